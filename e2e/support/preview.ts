import type { Locator, Page } from '@playwright/test';
import { downloadFrom, expect, region } from './index.ts';

/** A column of the Preview tab: Input, Output, Run, Faults of the input or Offers. */
export const previewPane = (page: Page, name: string): Locator =>
  region(page, 'Preview').getByRole('group', { name, exact: true });

/** A row of the output or the variables, named as `total: 7` or `name: "Ada"`. Only rows near the view exist. */
export const outputRow = (page: Page, name: string | RegExp): Locator =>
  previewPane(page, 'Output').getByRole('treeitem', { name });

/** Waits for the current run, and gives its output (or its variables, if it has none) as downloaded. */
export async function downloadOutput(page: Page, format = 'JSON'): Promise<string> {
  await expect(previewPane(page, 'Output')).toHaveAttribute('aria-busy', 'false');
  await previewPane(page, 'Output').getByRole('button', { name: 'Download', exact: true }).click();
  return (await downloadFrom(page.getByRole('menuitem', { name: format, exact: true }))).text;
}

/** The same from the text view, for a preview that offers no download. */
export async function shownOutput(page: Page): Promise<string> {
  const pane = previewPane(page, 'Output');
  await expect(pane).toHaveAttribute('aria-busy', 'false');
  await pane.getByRole('radio', { name: 'Text' }).click();
  const text = await pane.getByRole('document').innerText();
  await pane.getByRole('radio', { name: 'Tree' }).click();
  return text;
}
