import type { Locator, Page } from '@playwright/test';
import { selectAction } from './actions.ts';
import { drag, expect, region } from './index.ts';

export const mapper = (page: Page): Locator => region(page, 'Field mapper');

export async function openMapper(page: Page, sentence: string | RegExp): Promise<void> {
  await selectAction(page, sentence);
  await region(page, 'Inspector').getByRole('button', { name: 'Open the field mapper' }).click();
  await expect(mapper(page).getByRole('tree', { name: 'Target keys' })).toBeVisible();
}

const row = (page: Page, tree: string, path: string): Locator =>
  mapper(page).getByRole('tree', { name: tree }).getByRole('treeitem', { name: path, exact: true });

/** A row by its path, such as `order.lines[].sku`. Only rows near the view exist. */
export const sourceRow = (page: Page, path: string): Locator => row(page, 'Source keys', path);

export const targetRow = (page: Page, path: string): Locator => row(page, 'Target keys', path);

export const drawLine = (page: Page, from: string, to: string): Promise<void> =>
  drag(sourceRow(page, from), targetRow(page, to));

/** The lines in view, each as `Line from SOURCE to TARGET`, in the order of the alphabet. */
export const drawnLines = (page: Page): Promise<string[]> =>
  mapper(page)
    .getByRole('group', { name: 'Lines', exact: true })
    .getByRole('img')
    .evaluateAll((lines) => lines.map((line) => line.getAttribute('aria-label')!).sort());

/** Drags one target key onto another. */
export const drawWithin = (page: Page, from: string, to: string): Promise<void> =>
  drag(targetRow(page, from), targetRow(page, to));
