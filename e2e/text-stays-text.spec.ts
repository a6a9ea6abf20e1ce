import type { Locator, Page } from '@playwright/test';
import { selectAction } from './support/actions.ts';
import { expect, expectAccessible, fillCode, openProject, region, test } from './support/index.ts';
import { mapper, openMapper } from './support/mapper.ts';
import { field, showHover } from './support/values.ts';
import { sampleDialog, variableRow } from './support/variables.ts';

/** HTML, Markdown, both quotes and a template. Drawn as markup, it makes an element that names `planted`. */
const markup = (place: string): string =>
  `${place}<img src=planted onerror=alert(1)>"'\`\${alert(2)}![a](planted)[b](https://127.0.0.1/planted)`;

const KEY = markup('key');
const READ = `order[${JSON.stringify(KEY)}]`;
const text = { type: 'string', title: markup('title'), description: markup('about') };
const properties = { [KEY]: { ...text, enum: [markup('value'), markup('allowed')] } };
const sample = JSON.stringify({ [KEY]: markup('value') });
const type = { $ref: '#/$defs/Order' };

const PROJECT = {
  format: 1,
  name: markup('project'),
  service: { title: markup('service') },
  $defs: { Order: { type: 'object', description: markup('type'), properties, required: [KEY] } },
  flows: [
    {
      name: 'main',
      description: markup('flow'),
      http: { method: 'POST', path: '/orders' },
      variables: [
        { name: 'order', role: 'input', type, samples: [sample] },
        { name: 'copy', role: 'output', type },
      ],
      actions: [
        { kind: 'assign', label: markup('label'), target: 'copy', value: { fields: { [KEY]: READ } } },
        { kind: 'log', value: READ },
      ],
      tests: [
        {
          name: markup('test'),
          inputs: { order: sample },
          output: JSON.stringify({ [KEY]: markup('other') }),
        },
      ],
    },
    { name: markup('name'), variables: [{ name: markup('variable') }], actions: [] },
  ],
};

async function expectAsText(scope: Locator, place: string): Promise<void> {
  await expect(scope).toContainText(`${place}<img src=planted`);
  await expect(
    scope.page().locator('[src*=planted], [href*=planted], [data-href*=planted], [onerror]'),
  ).toHaveCount(0);
}

async function checkScreen(scope: Locator, place: string): Promise<void> {
  await expectAsText(scope, place);
  await expectAccessible(scope.page());
}

async function runCommand(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: 'Commands' }).click();
  await page.getByRole('option', { name: title }).click();
}

test.use({ colorScheme: 'dark' });

test('text stays text on every screen, and each is accessible in the dark theme', async ({
  page,
  pageFaults,
}) => {
  page.on('dialog', (dialog) => {
    pageFaults.push(`A script ran and showed ${dialog.message()}`);
    void dialog.dismiss();
  });
  const dialog = page.getByRole('dialog');
  const showTab = (name: string): Promise<void> => page.getByRole('tab', { name }).click();
  await openProject(page, PROJECT);

  await test.step('the flow and the panels under it', async () => {
    await expectAsText(region(page, 'Actions'), 'label');
    await expectAsText(region(page, 'Variables'), 'key');
    await expectAsText(region(page, 'Preview').getByRole('tree', { name: 'Output copy' }), 'value');
    await page.getByRole('radio', { name: 'Table' }).click();
    await page.getByRole('grid').press('ArrowDown');
    await expect(page.getByRole('gridcell', { selected: true })).toContainText('value<img');
    await selectAction(page, 'Display');
    await checkScreen(field(page, 'Value'), 'key');
    await showTab('Console');
    await checkScreen(region(page, 'Console'), 'value');
    await showTab('Tests');
    await checkScreen(region(page, 'Tests'), 'test');
    await showTab('Problems');
    await expectAsText(region(page, 'Problems'), 'variable');
  });

  await test.step("Monaco's completion and hover", async () => {
    const value = field(page, 'Value');
    await value.getByRole('radio', { name: 'Type' }).click();
    await fillCode(value, 'Value', 'order');
    await page.keyboard.type('.');
    await expectAsText(page.getByRole('listbox', { name: 'Suggest' }), 'key');
    await page.keyboard.press('Enter');
    await showHover(value, 'key<img');
    await expectAsText(page.locator('.monaco-hover:visible'), 'about');
    await fillCode(value, 'Value', `order[${JSON.stringify(markup('lost'))}]`);
    await showHover(value, 'lost<img');
    await expectAsText(page.locator('.monaco-hover:visible'), 'lost');
    await value.getByRole('radio', { name: 'Build' }).click();
    await page.getByRole('button', { name: 'Close the action' }).click();
  });

  await test.step('a key, a sample and the mapper', async () => {
    await variableRow(page, KEY).dblclick();
    await checkScreen(dialog, 'about');
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Sample of order' }).click();
    await checkScreen(sampleDialog(page).getByRole('tree'), 'key');
    await sampleDialog(page).getByRole('button', { name: 'Cancel' }).click();
    await openMapper(page, 'Set copy');
    await expectAsText(mapper(page), 'value');
    await mapper(page).getByRole('button', { name: 'Edit key<img' }).click();
    await checkScreen(dialog, 'about');
    await dialog.getByRole('button', { name: 'Value: ' }).or(dialog.locator('[data-slot]')).first().click();
    await expectAsText(page.getByRole('listbox'), 'allowed');
    await page.keyboard.press('Escape');
    await dialog.getByRole('button', { name: 'Done' }).click();
  });

  await test.step('the other pages and the dialogs', async () => {
    await page.getByRole('radio', { name: 'Types' }).click();
    await checkScreen(region(page, 'Types'), 'key');
    await page.getByRole('radio', { name: 'API' }).click();
    await checkScreen(region(page, 'API'), 'name');
    for (const title of ['Open settings', 'Show keyboard shortcuts', 'Show all projects', 'Map by example']) {
      await runCommand(page, title);
      await expect(dialog.getByRole('heading').first()).toBeVisible();
      await checkScreen(page.locator('body'), 'project');
      await page.keyboard.press('Escape');
    }
    await page.getByRole('button', { name: 'Start page' }).click();
    await checkScreen(page.getByRole('main'), 'project');
  });
});
