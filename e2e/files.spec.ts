import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import {
  choose,
  chooseFile,
  downloadFrom,
  downloadProject,
  expect,
  expectAccessible,
  fillCode,
  goToWelcome,
  test,
} from './support/index.ts';
import { previewPane } from './support/preview.ts';
import { countSteps } from './support/steps.ts';
import { sampleDialog, variableRow } from './support/variables.ts';

const WORKBOOK = readFileSync('app/engine/formats/xlsx/fixtures/libreoffice.xlsx');

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const savedVariables = async (page: Page) =>
  JSON.parse((await downloadProject(page)).text).flows[0].variables;

async function startWithSample(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Paste a sample' }).click();
  await expect(sampleDialog(page)).toBeVisible();
}

test('nested JSON becomes a flat CSV with semicolons in six clicks', async ({ page }) => {
  const orders = [
    {
      id: 1,
      to: { name: 'Zoë; Co', address: { city: 'Bern' } },
      lines: [
        { sku: 'A', price: 4.1 },
        { sku: 'B', price: 12 },
      ],
    },
    { id: 2, to: { name: 'Ada' }, lines: [] },
  ];
  await goToWelcome(page);
  const steps = await countSteps(page);
  await startWithSample(page);
  await fillCode(sampleDialog(page), 'Sample text', JSON.stringify(orders));
  await button(page, 'Save').click();
  await button(page, 'Make the output like the input').click();
  await page.getByRole('radio', { name: 'Semicolon' }).click();
  await expect(page.getByRole('region', { name: 'First rows' })).toContainText('id;to.name;to.address.city');
  await expectAccessible(page);
  await button(page, 'Make the output').click();
  const file = await downloadFrom(previewPane(page, 'Output').getByRole('button', { name: 'Download CSV' }));

  await steps.expectAtMost(6);
  expect(file.name).toBe('result.csv');
  expect(readFileSync(file.path)).toEqual(
    Buffer.from(
      'id;to.name;to.address.city;lines.sku;lines.price\n1;"Zoë; Co";Bern;A;4.1\n1;"Zoë; Co";Bern;B;12\n2;Ada;;;\n',
    ),
  );
});

test("a sample's file sets the form, and a change of the form reads it again", async ({ page }) => {
  await goToWelcome(page);
  await startWithSample(page);
  const csv = 'item;price;day\r\nTea;2,50;31.03.2025\r\nMug;k.A.;01.04.2025\r\nSum;2,50;\r\n';
  await chooseFile(button(page, 'Choose a file'), 'prices.csv', csv);
  const settings = page.getByRole('region', { name: 'File settings' });
  await expect(settings.getByRole('radio', { name: 'Semicolon' })).toBeChecked();
  await expect(settings.getByRole('cell', { name: 'Sum' })).toBeVisible();

  await settings.getByLabel('Last rows to leave out').fill('1');
  await settings.getByLabel('Counts as empty').fill('k.A.');
  await page.keyboard.press('Enter');
  await expect(settings.getByRole('cell')).toHaveText(['Tea', '2,50', '31.03.2025', 'Mug', '', '01.04.2025']);
  await button(page, 'Use 2 sharper types').click();
  await expect(settings.getByRole('cell')).toHaveText(['Tea', '2.5', '2025-03-31', 'Mug', '', '2025-04-01']);
  await expectAccessible(page);
  await button(page, 'Save').click();

  const form = {
    format: 'csv',
    separator: ';',
    decimal: ',',
    dates: 'dd.MM.yyyy',
    skipLast: 1,
    empty: ['k.A.'],
  };
  expect((await savedVariables(page))[0].file).toEqual(form);
});

test('a workbook is a sample by any of its sheets, and its cells keep their kind', async ({ page }) => {
  await goToWelcome(page);
  await startWithSample(page);
  await chooseFile(button(page, 'Choose a file'), 'orders.xlsx', WORKBOOK);
  const key = (name: string) => sampleDialog(page).getByRole('treeitem', { name, exact: true });
  await expect(key('Day')).toContainText('Date');
  await choose(page.getByLabel('Sheet'), 'Notes');
  await expect(key('note')).toContainText('broken');
  await choose(page.getByLabel('Sheet'), 'Orders');
  await expect(key('Paid')).toContainText('Boolean');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(variableRow(page, 'At')).toContainText('DateTime');

  await button(page, 'Make the output like the input').click();
  await button(page, 'Make the output').click();
  const { path } = await downloadFrom(
    previewPane(page, 'Output').getByRole('button', { name: 'Download Excel' }),
  );
  const sheet = strFromU8(unzipSync(readFileSync(path))['xl/worksheets/sheet1.xml']!);
  expect(sheet).toMatch(/<t>01067<\/t>.*<c r="C2"><v>4.1<\/v>.*<c r="F2" s="2"><v>45730<\/v>/);
  expect((await savedVariables(page))[0].file).toEqual({ format: 'xlsx', sheet: 'Orders' });
});
