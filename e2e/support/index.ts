import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { expect } from './test.ts';

export { expect, test } from './test.ts';

/** A part of the screen: Variables, Actions, Inspector, Field mapper, Preview, Problems, Console, Tests, Types or API. */
export const region = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });

/** Answers the file chooser that a click on the control opens. */
export async function chooseFile(control: Locator, name: string, content: string | Buffer): Promise<void> {
  const chooser = control.page().waitForEvent('filechooser');
  await control.click();
  await (
    await chooser
  ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

/** Loads the editor, and leaves the project that it reopens, if there is one. */
export async function goToWelcome(page: Page): Promise<void> {
  await page.goto('./');
  const home = page.getByRole('button', { name: 'Start page' });
  await home.or(page.getByRole('button', { name: 'Blank project' })).waitFor();
  if (await home.isVisible()) await home.click();
}

/** Opens a project, given as its file's text or as a plain object, from the welcome screen. */
export async function openProject(page: Page, project: string | object): Promise<void> {
  await goToWelcome(page);
  const text = typeof project === 'string' ? project : JSON.stringify(project);
  await chooseFile(page.getByRole('button', { name: 'Open a file' }), 'project.typeloom.json', text);
  await expect(region(page, 'Actions')).toBeVisible();
}

export async function openBlankProject(page: Page): Promise<void> {
  await goToWelcome(page);
  await page.getByRole('button', { name: 'Blank project' }).click();
  await expect(region(page, 'Actions')).toBeVisible();
}

/** The file that a click on the control downloads. */
export async function downloadFrom(control: Locator): Promise<{ name: string; path: string; text: string }> {
  const started = control.page().waitForEvent('download');
  await control.click();
  const download = await started;
  const path = await download.path();
  return { name: download.suggestedFilename(), path, text: await readFile(path, 'utf8') };
}

export async function downloadProject(page: Page): ReturnType<typeof downloadFrom> {
  await page.getByRole('button', { name: 'Project menu' }).click();
  return downloadFrom(page.getByRole('menuitem', { name: 'Download' }));
}

/** Drags with the real mouse. The target is looked for once the drag is under way, since it may appear only then. */
export async function drag(source: Locator, target: Locator): Promise<void> {
  const { mouse } = source.page();
  await source.hover();
  const from = await centreOf(source);
  await mouse.down();
  await mouse.move(from.x + 6, from.y + 6);
  await target.scrollIntoViewIfNeeded();
  const to = await centreOf(target);
  await mouse.move(to.x, to.y, { steps: 3 });
  await mouse.up();
}

async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = (await locator.boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Replaces the text of the code editor with the given label, by pasting. */
export async function fillCode(scope: Page | Locator, label: string | RegExp, text: string): Promise<void> {
  const input = scope.getByRole('textbox', { name: label, exact: true });
  await input.focus();
  await input.press('ControlOrMeta+A');
  if (text === '') return input.press('Delete');
  await input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** Opens a Select or a PickerPopover, and picks the option whose name holds the text. */
export async function choose(trigger: Locator, option: string | RegExp): Promise<void> {
  await trigger.click();
  await trigger.page().getByRole('option', { name: option }).first().click();
}

/** Fails on any serious or critical fault that axe-core finds on the screen as it is. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(faults).toEqual([]);
}
