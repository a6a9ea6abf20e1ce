import type { Locator, Page } from '@playwright/test';
import { expect, fillCode, region } from './index.ts';

interface NewVariable {
  name: string;
  role: 'Input' | 'Output' | 'Local';
  /** As the editor shows it, such as "List of GUID". Json where absent. */
  type?: string;
  sample?: string;
}

/** The first row for a variable, loop name or key in the variables panel. It can be dragged. */
export const variableRow = (page: Page, name: string): Locator =>
  region(page, 'Variables').getByRole('treeitem', { name, exact: true }).first();

export const sampleDialog = (page: Page): Locator => page.getByRole('dialog', { name: /^Samples of / });

/** Picks a type, such as "Numerical" or "List of GUID", in the type picker of a form. */
export async function chooseType(form: Locator, type: string): Promise<void> {
  await form.getByLabel('Type', { exact: true }).click();
  const picker = form.page().getByRole('dialog', { name: 'Choose a type' });
  await picker.getByRole('combobox').fill(type);
  await picker
    .getByRole('option')
    .filter({ has: form.page().getByText(type, { exact: true }) })
    .first()
    .click();
}

export async function createVariable(page: Page, { name, role, type, sample }: NewVariable): Promise<void> {
  await region(page, 'Variables').getByRole('button', { name: 'New variable' }).first().click();
  const form = page.getByRole('dialog', { name: 'New variable' });
  await form.getByLabel('Name').fill(name);
  await form.getByRole('radio', { name: role }).click();
  if (type) await chooseType(form, type);
  await form.getByRole('button', { name: sample === undefined ? 'Create' : 'Sample' }).click();
  if (sample !== undefined) {
    await fillCode(sampleDialog(page), 'Sample text', sample);
    await sampleDialog(page).getByRole('button', { name: 'Save', exact: true }).click();
  }
  await expect(variableRow(page, name)).toBeVisible();
}
