// Follows docs/tutorial.md, with the samples and the command that the page shows.
// With TYPELOOM_PICTURES set, it also writes the pictures in docs/images.
import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { choose, downloadProject, expect, fillCode, goToWelcome, test } from './support/index.ts';
import { drawLine, mapper, openMapper, targetRow } from './support/mapper.ts';
import { downloadOutput, previewPane } from './support/preview.ts';
import { sampleDialog, variableRow } from './support/variables.ts';

const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8');

const blocks = (language: string): string[] =>
  Array.from(TUTORIAL.matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)\n\`\`\``, 'g')), ([, text]) => text!);

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

async function picture(page: Page, name: string): Promise<void> {
  if (!process.env.TYPELOOM_PICTURES) return;
  await page.mouse.move(400, 20);
  // The results beside the choices come from the worker, and nothing marks their arrival.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function connect(page: Page, from: string, to: string, answer?: string): Promise<void> {
  await drawLine(page, `source${from}`, `result${to}`);
  if (answer) await page.getByRole('option', { name: answer }).click();
}

async function pasteOutput(page: Page, sample: string): Promise<void> {
  await press(page, 'Paste the output you want');
  await fillCode(sampleDialog(page), 'Sample text', sample);
  await press(page, 'Save');
  await press(page, 'Map source to result');
}

async function startWith(page: Page, sample: string): Promise<void> {
  await goToWelcome(page);
  await page.getByRole('button', { name: /Paste a sample/ }).click();
  await fillCode(sampleDialog(page), 'Sample text', sample);
}

/** Runs the built command line in a new folder that holds the files. */
function shellWith(files: Record<string, string>): (command: string) => string {
  const cwd = test.info().outputPath('shell');
  mkdirSync(cwd, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return (command) =>
    execFileSync(process.execPath, [resolve('dist/cli/main.js'), ...command.split(' ').slice(1)], {
      cwd,
      encoding: 'utf8',
    }).trim();
}

test('the tutorial page, from a sample to the shell', async ({ page }) => {
  const [order = '', invoice = ''] = blocks('json');
  const [command = '', printed = ''] = blocks('console')[0]!.replace('$ ', '').split('\n');

  await startWith(page, order);
  await expect(sampleDialog(page).getByRole('treeitem', { name: 'price' })).toBeVisible();
  await picture(page, 'tutorial-sample');
  await press(page, 'Save');
  await pasteOutput(page, invoice);

  await connect(page, '.customer.first', '.name');
  await connect(page, '.customer.last', '.name', 'Join with a space');
  await connect(page, '.lines[].sku', '.items[].code');
  await connect(page, '.lines[].qty', '.items[].quantity');
  await connect(page, '.lines[].price', '.total');
  await picture(page, 'tutorial-lines');
  await page.getByRole('option', { name: 'Sum of every price' }).click();
  await connect(page, '.lines[].qty', '.total', 'Multiply each by its qty');

  await connect(page, '.id', '.reference');
  await picture(page, 'tutorial-mismatch');
  await press(page, 'Convert with toString()');
  await expect(mapper(page)).toContainText('All required keys mapped');
  expect(JSON.parse(await downloadOutput(page))).toEqual(JSON.parse(printed));
  await previewPane(page, 'Output')
    .getByRole('treeitem', { name: /^items/ })
    .click();
  await page.keyboard.press('ArrowLeft');
  await picture(page, 'tutorial-preview');

  await press(page, 'Save as test');
  await expect(page.getByRole('tab', { name: 'Tests' })).toContainText('1 passing');
  await press(page, 'Untitled');
  await page.getByRole('textbox', { name: 'Project name' }).fill('Invoices');
  await page.keyboard.press('Enter');
  const { name, text } = await downloadProject(page);
  const shell = shellWith({ [name]: text, 'order.json': order });
  expect(shell(command)).toBe(printed);
  expect(shell('typeloom test Invoices.typeloom.json')).toContain('1 passed');

  if (!process.env.TYPELOOM_PICTURES) return;
  await goToWelcome(page);
  await page.getByRole('button', { name: /Orders to invoices/ }).click();
  await openMapper(page, /^Set/);
  await picture(page, 'mapper');
});

test("a spreadsheet's rows become orders, without an expression", async ({ page }) => {
  const csv = [
    'Order No;Customer;Date;Item;Unit Price',
    'A1;Müller;03.11.2026;Paper;4,50',
    'A1;Müller;03.11.2026;Toner;1.059,90',
    'A2;King;14.11.2026;Pen;0,35',
  ].join('\n');
  const orders = [
    {
      order: 'A1',
      customer: 'Müller',
      date: '2026-11-03',
      lines: [
        { item: 'Paper', price: 4.5 },
        { item: 'Toner', price: 1059.9 },
      ],
      total: 1064.4,
      via: '#shop',
    },
    {
      order: 'A2',
      customer: 'King',
      date: '2026-11-14',
      lines: [{ item: 'Pen', price: 0.35 }],
      total: 0.35,
      via: '#shop',
    },
  ];
  await startWith(page, csv);
  await press(page, 'Date: Make it a Date');
  await press(page, 'Save');
  await expect(variableRow(page, 'Date')).toContainText('2026-11-03');
  await pasteOutput(page, JSON.stringify(orders));

  await connect(page, '[].Order No', '[].order');
  await connect(page, '[].Customer', '[].customer');
  await connect(page, '[].Date', '[].date', 'Write it like 2026-11-03');
  await connect(page, '[].Item', '[].lines[].item');
  await connect(page, '[].Unit Price', '[].lines[].price');
  await press(page, 'Make Unit Price a Numerical');

  await targetRow(page, 'result[].lines').getByText('Choose a list to repeat for').click();
  await choose(page.getByRole('button', { name: /^Group result by a key/ }), 'Order No');
  await press(page, 'Done');
  await connect(page, '[].Unit Price', '[].total', 'Sum of every Unit Price');

  await targetRow(page, 'result[].via').hover();
  await targetRow(page, 'result[].via').getByText('Set a value…').click();
  await expect(page.getByRole('button', { name: 'Choose via' })).toBeFocused();
  await page.keyboard.type('#shop');
  await page.keyboard.press('Enter');
  await press(page, 'Done');

  expect(JSON.parse(await downloadOutput(page))).toEqual(orders);
  const { name, text } = await downloadProject(page);
  const shell = shellWith({ [name]: text, 'rows.csv': csv });
  expect(JSON.parse(shell(`typeloom run ${name} --input rows.csv`))).toEqual(orders);
});
