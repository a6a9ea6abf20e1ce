import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

/** The open project's name in the header. */
export const projectName = (page: Page): Locator =>
  page.getByRole('banner').getByRole('heading', { level: 1 });

export const expectSaved = (page: Page): Promise<void> =>
  expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();

export async function renameProject(page: Page, name: string): Promise<void> {
  await projectName(page).getByRole('button').click();
  await page.getByRole('textbox', { name: 'Project name' }).fill(name);
  await page.keyboard.press('Enter');
}

export async function chooseFromMenu(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** A row of the list of projects, on the welcome screen or in the Projects dialog. */
export const projectRow = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole('listitem', { name, exact: true });
