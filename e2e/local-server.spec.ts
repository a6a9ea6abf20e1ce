// What only works under `typeloom edit`: a project that is a file on disk, and requests through the relay.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { chooseFile, expect, expectAccessible, region } from './support/index.ts';
import { test } from './support/local-server.ts';
import { expectSaved, projectName, renameProject } from './support/projects.ts';

const named = (name: string) =>
  JSON.stringify({ format: 1, name, flows: [{ name: 'main', variables: [], actions: [] }] });

test('a file is saved at each edit, follows the disk, and loses neither side', async ({
  page,
  typeloomEdit,
}, info) => {
  const path = info.outputPath('shop.typeloom.json');
  const nameOnDisk = () => JSON.parse(readFileSync(path, 'utf8')).name;
  writeFileSync(path, named('Shop'));
  const editor = await typeloomEdit(path);
  await expect(projectName(page)).toHaveText('Shop');
  await expectSaved(page);
  expect(readFileSync(path, 'utf8')).toBe(named('Shop'));

  await renameProject(page, 'Edited');
  await expect.poll(nameOnDisk).toBe('Edited');
  writeFileSync(path, named('Pulled'));
  await expect(projectName(page)).toHaveText('Pulled');

  await test.step('while the file is broken, an edit waits, and is then kept beside it', async () => {
    writeFileSync(path, '<<<<<<< ours');
    await expect(page.getByRole('alert')).toContainText('not being saved to shop.typeloom.json');
    await renameProject(page, 'Mine');
    await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
    expect(readFileSync(path, 'utf8')).toBe('<<<<<<< ours');
    writeFileSync(path, named('Merged'));
    await expect(projectName(page)).toHaveText('Merged');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Open my version' }).click();
    await expect(projectName(page)).toHaveText('Mine (conflicting copy)');
    await page.getByRole('button', { name: 'Open shop.typeloom.json' }).click();
    await page.getByRole('button', { name: 'Dismiss' }).first().click();
    expect(nameOnDisk()).toBe('Merged');
  });

  rmSync(path);
  await page.getByRole('button', { name: 'Save it again' }).click();
  await expect.poll(() => existsSync(path) && nameOnDisk()).toBe('Merged');

  await editor.stop();
  await renameProject(page, 'Too late');
  await expect(page.getByRole('alert').getByRole('button', { name: 'Download the project' })).toBeVisible();
});

test('Send reaches an API without CORS once its host is confirmed, and keeps no secret', async ({
  page,
  typeloomEdit,
  mockApi,
}) => {
  const keys: unknown[] = [];
  const host = await mockApi(({ headers }, reply) => reply.end(`{"stock":${keys.push(headers['x-key'])}41}`));
  const variables = [
    { name: 'key', role: 'input', in: 'env', type: { type: 'string' } },
    { name: 'reply', type: { format: 'jxp-response' } },
  ];
  const request = {
    kind: 'request',
    label: 'Ask',
    method: 'GET',
    url: `"http://${host}/"`,
    headers: { 'x-key': 'key' },
    target: 'reply',
  };
  const project = {
    format: 2,
    name: 'Stock',
    hosts: [host],
    flows: [{ name: 'main', variables, actions: [request] }],
  };
  const editor = await typeloomEdit();
  await chooseFile(
    page.getByRole('button', { name: 'Open a file' }),
    'p.typeloom.json',
    JSON.stringify(project),
  );
  await region(page, 'Actions').getByText('Ask').click();
  const send = region(page, 'Inspector').getByRole('button', { name: 'Send', exact: true });
  await send.click();
  await page.getByRole('dialog').getByLabel('key').fill('open-sesame');
  await page.keyboard.press('Enter');

  const question = page.getByRole('dialog', { name: 'Send requests from this computer?' });
  await expect(question).toContainText(host);
  await expectAccessible(page);
  await question.getByRole('button', { name: 'Cancel' }).click();
  await send.click();
  expect(keys).toEqual([]);
  await question.getByRole('button', { name: 'Allow and send' }).click();
  await expect(region(page, 'Inspector')).toContainText('141');
  await send.click();
  await expect(region(page, 'Inspector')).toContainText('241');
  expect(keys).toEqual(['open-sesame', 'open-sesame']);

  await expectSaved(page);
  const stored = JSON.stringify(await page.context().storageState({ indexedDB: true }));
  expect(stored).toContain('Stock');
  expect(stored + editor.log()).not.toContain('open-sesame');
});

test('the editor says where storage is not promised, and where a project has gone', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => false));
  await page.goto('./');
  await page.getByRole('button', { name: 'Blank project' }).click();
  await expectSaved(page);
  await page.getByText('Saved', { exact: true }).hover();
  await expect(page.getByRole('tooltip')).toContainText('may clear them');

  await page.evaluate(() => new Promise((done) => (indexedDB.deleteDatabase('typeloom').onsuccess = done)));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('no longer in this browser');
});
