import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import {
  chooseFile,
  downloadFrom,
  downloadProject,
  expect,
  expectAccessible,
  goToWelcome,
  openBlankProject,
  test,
} from './support/index.ts';
import { chooseFromMenu, expectSaved, projectName, projectRow, renameProject } from './support/projects.ts';
import { denyStorage, fillStorage, restoreStorage, type StorageDump } from './support/storage.ts';

const storageOfFormat = (format: number): StorageDump =>
  JSON.parse(readFileSync(new URL(`fixtures/storage-${format}.json`, import.meta.url), 'utf8'));

/** Stops the page's timers, so that no edit is saved in the ordinary way from here on. */
async function holdBackSaving(page: Page): Promise<void> {
  await page.evaluate(() => void Object.assign(window, { setTimeout: () => 0 }));
}

async function dropFile(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });
}

test('a reload or a closed tab straight after an edit loses nothing', async ({ page, context }) => {
  await openBlankProject(page);
  await expectSaved(page);
  await page.getByRole('radio', { name: 'Types' }).click();
  await holdBackSaving(page);
  await projectName(page).getByRole('button').click();
  await page.getByRole('textbox', { name: 'Project name' }).fill('Still being typed');
  await page.reload();
  await expect(projectName(page)).toHaveText('Still being typed');
  await expect(page.getByRole('radio', { name: 'Types' })).toBeChecked();

  await holdBackSaving(page);
  await renameProject(page, 'Closed at once');
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.close();
  const next = await context.newPage();
  await next.goto('./');
  await expect(projectName(next)).toHaveText('Closed at once');
  await next.getByRole('button', { name: 'Start page' }).click();
  await expect(next.getByRole('list', { name: 'Projects' }).getByRole('listitem')).toHaveCount(1);
});

test('two tabs follow each other, and keep both versions of edits that cross', async ({ page, context }) => {
  await openBlankProject(page);
  await expectSaved(page);
  const other = await context.newPage();
  await other.goto('./');
  await renameProject(other, 'Shared');
  await expect(projectName(page)).toHaveText('Shared');
  await expect(page.getByText('changed in another tab')).toBeVisible();

  await holdBackSaving(page);
  await renameProject(page, 'Mine');
  await renameProject(other, 'Theirs');
  await expectSaved(other);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('alert').filter({ hasText: 'two tabs' })).toContainText(
    'Both versions are kept',
  );
  await expect(projectName(page)).toHaveText('Mine (conflicting copy)');

  await other.getByRole('button', { name: 'Start page' }).click();
  await expect(projectRow(other, 'Theirs')).toBeVisible();
  await expect(projectRow(other, 'Mine (conflicting copy)')).toBeVisible();
});

test('full storage is loud, offers a download, and recovers', async ({ page }) => {
  await openBlankProject(page);
  await expectSaved(page);
  const makeRoom = await fillStorage(page);
  await renameProject(page, 'Too much');
  const notice = page.getByRole('alert').filter({ hasText: 'is not saved' });
  await expect(notice).toContainText('storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Start page' }).click();
  const file = await downloadFrom(notice.getByRole('button', { name: 'Download' }));
  expect(JSON.parse(file.text).name).toBe('Too much');
  await expectAccessible(page);
  await makeRoom();
  await notice.getByRole('button', { name: 'Try again' }).click();
  await expect(notice).toBeHidden();
  await expect(projectRow(page, 'Too much')).toBeVisible();
});

test('with storage denied the editor works, and asks before the tab closes', async ({ page }) => {
  await denyStorage(page);
  await goToWelcome(page);
  await expect(page.getByText('Projects cannot be kept in this browser')).toBeVisible();
  await page.getByRole('button', { name: 'Blank project' }).click();
  await renameProject(page, 'Nowhere');
  const notice = page.getByRole('alert').filter({ hasText: '“Nowhere” is not saved' });
  expect((await downloadFrom(notice.getByRole('button', { name: 'Download' }))).name).toBe(
    'Nowhere.typeloom.json',
  );

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
});

test('storage with format 2 opens whole, with its review marks', async ({ page }) => {
  const stored = storageOfFormat(2);
  await restoreStorage(page, stored);
  await page.goto('./');
  await expect(page.getByRole('button', { name: 'Review city: unsure' })).toBeVisible();

  await chooseFromMenu(page, 'Project menu', 'All projects');
  await page
    .getByRole('dialog', { name: 'Projects' })
    .getByRole('button', { name: 'Every addition' })
    .click();
  await expect(page.getByRole('button', { name: 'No problems' })).toBeVisible();
  expect(JSON.parse((await downloadProject(page)).text)).toEqual(
    JSON.parse(stored.indexedDB.projects[0].text),
  );
});

test('version 1 storage opens, and a damaged project leaves the others usable', async ({ page }) => {
  await restoreStorage(page, storageOfFormat(1));
  await page.goto('./');
  await expect(projectName(page)).toHaveText('Every feature');
  await expect(page.getByRole('button', { name: 'Flow: withTax' })).toBeVisible();

  await chooseFromMenu(page, 'Project menu', 'All projects');
  const list = page.getByRole('dialog', { name: 'Projects' });
  await expect(projectRow(list, 'From the journal')).toBeVisible();
  await expect(projectRow(list, 'Damaged project')).toBeVisible();
  await projectRow(list, 'Cut off').getByRole('button', { name: 'Cut off' }).click();
  const refusal = page.getByRole('dialog', { name: 'could not be opened' });
  await expect(refusal).toContainText(/line 1/i);
  const rescued = await downloadFrom(refusal.getByRole('button', { name: 'Download it as it is' }));
  expect(rescued.text).toBe('{"format": 1, "name": "Cut off", "flows": [{"na');

  await projectRow(list, 'From the journal').getByRole('button', { name: 'Duplicate' }).click();
  await projectRow(list, 'From the journal (copy)').getByRole('button', { name: 'Delete' }).click();
  await expect(list.getByRole('button', { name: 'Restore' })).toBeVisible();
  await expectAccessible(page);
  await list.getByRole('button', { name: 'Restore' }).click();
  await list.getByRole('button', { name: 'From the journal (copy)' }).click();
  await expect(projectName(page)).toHaveText('From the journal (copy)');

  await chooseFromMenu(page, 'Project menu', 'Delete project');
  await expect(projectRow(page, 'Every feature')).toBeVisible();
  await page
    .getByRole('region', { name: 'Notifications' })
    .getByRole('button', { name: 'Undo' })
    .last()
    .click();
  await expect(projectName(page)).toHaveText('From the journal (copy)');
});

test('a broken or newer file never replaces the open project', async ({ page }) => {
  await goToWelcome(page);
  const name = '<img src=x onerror=alert(1)>';
  const good = { format: 1, name, flows: [{ name: 'main', variables: [], actions: [] }] };
  await dropFile(page, 'good.typeloom.json', `\uFEFF${JSON.stringify(good)}`);
  await expect(projectName(page)).toHaveText(name);

  const refusal = page.getByRole('dialog', { name: 'could not be opened' });
  const wrongAction = { ...good, flows: [{ name: 'main', variables: [], actions: [{ kind: 'dance' }] }] };
  for (const [text, cause] of [
    ['{\n  "format": 1,\n  "name" "Orders"\n}', /line 3/i],
    [JSON.stringify({ ...good, format: 99 }), /newer/],
    [JSON.stringify(wrongAction), /flows\/0\/actions\/0/],
  ] as const) {
    await dropFile(page, 'bad.typeloom.json', text);
    await expect(refusal).toContainText(cause);
    await refusal.getByRole('button', { name: 'OK' }).click();
  }
  expect(JSON.parse((await downloadProject(page)).text)).toMatchObject({ ...good, format: 2 });

  await page.getByRole('button', { name: 'Start page' }).click();
  await chooseFile(page.getByRole('button', { name: 'Open a file' }), 'order.json', '{"id": 7}');
  await page.getByRole('dialog').getByRole('treeitem', { name: 'id' }).waitFor();
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  expect(JSON.parse((await downloadProject(page)).text).flows[0].variables[0].samples).toEqual(['{"id": 7}']);
});
