import type { Locator, Page } from '@playwright/test';
import { drag, expect, region } from './index.ts';

/** An action's node, by its sentence or a part of it, such as `Set total to 0`. */
export const actionNode = (page: Page, sentence: string | RegExp): Locator =>
  region(page, 'Actions').locator('[data-action]').filter({ hasText: sentence });

/** The + of a connector: `at the end`, `before SENTENCE`, or `at the end of BRANCH in SENTENCE`. */
export const connector = (page: Page, where = 'at the end'): Locator =>
  region(page, 'Actions').getByRole('button', { name: `Add an action ${where}`, exact: true });

/** Drags anything onto a connector. Giving the connector the focus pans the graph to it first. */
export async function dragToConnector(source: Locator, target: Locator): Promise<void> {
  await target.focus();
  await drag(source, target);
}

/** Drags an action, such as `Assign`, from the palette onto a connector, and waits for its form. */
export async function addAction(page: Page, title: string, target = connector(page)): Promise<void> {
  const palette = page.getByRole('toolbar', { name: 'Action palette' });
  await dragToConnector(palette.getByRole('button', { name: title, exact: true }), target);
  await expect(region(page, 'Inspector').getByRole('heading', { name: title, exact: true })).toBeVisible();
}

export async function selectAction(page: Page, sentence: string | RegExp): Promise<void> {
  const node = actionNode(page, sentence);
  await node.focus();
  await node.click();
}
