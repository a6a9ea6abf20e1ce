import type { Locator, Page } from '@playwright/test';
import { expect, region } from './index.ts';

/** A value or target field of the inspector, by its label. */
export const field = (page: Page, label: string): Locator =>
  region(page, 'Inspector').getByRole('group', { name: label, exact: true }).first();

export const resultOf = (valueField: Locator): Locator => valueField.getByRole('group', { name: 'Result' });

/** The row of the open list that has exactly this title. */
export const option = (page: Page, title: string): Locator =>
  page
    .getByRole('option')
    .filter({ has: page.getByText(title, { exact: true }) })
    .first();

/** Opens a list of keys or steps, and picks the row with the title. */
export async function pick(trigger: Locator, title: string): Promise<void> {
  await trigger.click();
  await option(trigger.page(), title).click();
  await expect(trigger.page().getByRole('listbox')).toBeHidden();
}

/** Opens the list of values, and presses a button under it, such as "Text" or "New GUID". */
export async function pickFixed(trigger: Locator, title: string): Promise<void> {
  await trigger.click();
  const list = trigger.page().getByRole('dialog', { name: 'Choose a value' });
  await list.getByRole('button', { name: title, exact: true }).click();
}

/** The first slot of a field that is still to be chosen. */
export const gapIn = (scope: Locator): Locator => scope.getByRole('button', { name: /^Choose / }).first();

export const addStep = (valueField: Locator, title: string): Promise<void> =>
  pick(valueField.getByRole('button', { name: 'Add step', exact: true }), title);

/** Hovers over a word in a typed value. Monaco drops a hover that is on its way when the field changes, so it may take several tries. */
export const showHover = (value: Locator, word: string, expected = word): Promise<void> =>
  expect(async () => {
    await value.page().mouse.move(0, 0);
    await value.locator('.view-line').getByText(word).first().hover();
    await expect(value.page().locator('.monaco-hover:visible')).toContainText(expected, { timeout: 1500 });
  }).toPass({ timeout: 20_000 });
