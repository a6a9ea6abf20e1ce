import { readFileSync } from 'node:fs';
import {
  downloadProject,
  expect,
  expectAccessible,
  goToWelcome,
  openBlankProject,
  openProject,
  region,
  test,
} from './support/index.ts';
import { chooseFromMenu, projectName } from './support/projects.ts';

const EXAMPLES: { title: string }[] = JSON.parse(
  readFileSync(new URL('../public/examples/index.json', import.meta.url), 'utf8'),
);

test('the welcome screen has three ways in', async ({ page }) => {
  await goToWelcome(page);
  const examples = region(page, 'Examples').getByRole('button');
  await expect(examples).toHaveCount(EXAMPLES.length);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Map by example' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await examples.first().click();
  await expect(page.getByRole('button', { name: 'No problems' })).toBeVisible();

  await page.getByRole('button', { name: 'Start page' }).click();
  await expect(region(page, 'Recent projects').getByRole('listitem')).toHaveCount(1);
  await page.getByRole('button', { name: 'Paste a sample' }).click();
  await expect(page.getByRole('dialog', { name: /sample/i })).toBeVisible();
});

test('flows, settings and hosts end up in the project file', async ({ page }) => {
  await openBlankProject(page);
  await page.getByRole('button', { name: 'Add a flow' }).click();
  const flowName = page.getByRole('textbox', { name: 'Flow name' });
  await flowName.fill('main');
  await expect(page.getByRole('navigation', { name: 'Flows' }).getByRole('alert')).toContainText('main');
  await flowName.fill('prices');
  await flowName.press('Enter');
  await chooseFromMenu(page, 'Flow menu', 'Describe flow');
  await expect(page.getByRole('textbox', { name: 'Description' })).toBeFocused();
  await page.keyboard.insertText('Looks up prices');
  await chooseFromMenu(page, 'Flow menu', 'Duplicate flow');
  await expect(page.getByRole('button', { name: 'Flow: prices_copy' })).toBeVisible();
  await chooseFromMenu(page, 'Flow menu', 'Delete flow');

  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  const decimalPoint = page.getByRole('switch', { name: 'Always write a decimal point' });
  await decimalPoint.check();
  await page.getByRole('button', { name: 'Time zone: UTC' }).click();
  await page.keyboard.type('new york');
  await page.getByRole('option', { name: 'America/New_York' }).click();
  await page.getByRole('tab', { name: 'prices' }).click();
  await expect(decimalPoint).toBeChecked();
  await decimalPoint.uncheck();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Allowed hosts' }).click();
  const host = page.getByRole('textbox', { name: 'Host' });
  await host.fill('two words');
  await host.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Type one host');
  await host.fill('https://api.example.com/v1');
  await host.press('Enter');
  await page.keyboard.press('Escape');

  expect(JSON.parse((await downloadProject(page)).text)).toMatchObject({
    options: { alwaysWriteFraction: true, timeZone: 'America/New_York' },
    hosts: ['api.example.com'],
    flows: [
      { name: 'main' },
      { name: 'prices', description: 'Looks up prices', options: { alwaysWriteFraction: false } },
    ],
  });
});

test('the Problems list leads to a problem and fixes it, and commands work by keyboard', async ({ page }) => {
  const mismatch = { kind: 'assign', target: 'text', value: 'GUID.newGUID()' };
  const variables = [{ name: 'text', role: 'output', type: { type: 'string' } }];
  await openProject(page, {
    format: 1,
    name: 'Faulty',
    flows: [
      { name: 'main', variables: [], actions: [] },
      { name: 'second', variables, actions: Array.from({ length: 60 }, () => mismatch) },
    ],
  });
  await page.getByRole('button', { name: '60 errors' }).click();
  const rows = region(page, 'Problems').getByRole('listitem');
  await expect(rows.first()).toContainText('Flow second › 1. Assign › Value');
  expect(await rows.count()).toBeLessThan(30);
  await expectAccessible(page);
  await rows.first().getByRole('button', { name: 'Flow second' }).click();
  await expect(page.getByRole('button', { name: 'Flow: second' })).toBeVisible();
  await rows.first().getByRole('button', { name: 'toString()' }).last().click();
  await expect(page.getByRole('button', { name: '59 errors' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('button', { name: '60 errors' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('rename the project');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Project name' })).toBeFocused();
  await page.keyboard.type('Renamed\n');
  await expect(projectName(page)).toHaveText('Renamed');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Search commands');
});

test('a panel that fails leaves the rest working', async ({ page }) => {
  await page.route(/TypesPage/, (route) => route.abort());
  await openBlankProject(page);
  await page.getByRole('radio', { name: 'Types' }).click();
  await expect(region(page, 'Types')).toContainText('stopped working');
  await page.getByRole('radio', { name: 'Flow' }).click();
  await expect(region(page, 'Variables')).toBeVisible();
  expect(JSON.parse((await downloadProject(page)).text).name).toBe('Untitled');
});
