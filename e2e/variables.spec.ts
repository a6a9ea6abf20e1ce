import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { selectAction } from './support/actions.ts';
import {
  downloadProject,
  expect,
  expectAccessible,
  fillCode,
  openBlankProject,
  openProject,
  region,
  test,
} from './support/index.ts';
import { downloadOutput, outputRow } from './support/preview.ts';
import { chooseType, createVariable, sampleDialog, variableRow } from './support/variables.ts';

async function dropFile(page: Page, name: string, bytes: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], fileName));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await sampleDialog(page)
    .getByRole('textbox', { name: 'Sample text' })
    .dispatchEvent('drop', { dataTransfer });
}

async function chooseInMenu(page: Page, row: string, item: string): Promise<void> {
  await variableRow(page, row)
    .getByRole('button', { name: `More for ${row}` })
    .click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function rename(page: Page, row: string, name: string): Promise<void> {
  await chooseInMenu(page, row, 'Rename');
  await page.getByLabel('New name').fill(name);
  await page.keyboard.press('Enter');
}

const openSamples = (page: Page, name: string) =>
  page.getByRole('button', { name: `Sample of ${name}` }).click();
const save = (page: Page) => sampleDialog(page).getByRole('button', { name: 'Save', exact: true }).click();
const savedFlow = async (page: Page) => JSON.parse((await downloadProject(page)).text).flows[0];

test('a broken sample is repaired, and an output is designed by hand', async ({ page }) => {
  await openBlankProject(page);
  await region(page, 'Variables').getByRole('button', { name: 'Paste a sample' }).click();
  const dialog = sampleDialog(page);
  await fillCode(
    dialog,
    'Sample text',
    "{'id': 9007199254740993, // from Python\n'paid': True, 'paid': False,}",
  );
  await expect(dialog.getByRole('alert').filter({ hasText: 'line 1, column 2' })).toBeVisible();
  await expect(dialog.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();

  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Escape');
  await dialog.getByRole('button', { name: 'Keep editing' }).click();

  await dialog.getByRole('button', { name: 'Repair' }).click();
  await expect(dialog.getByRole('list', { name: 'What the repair changed' })).toContainText('// from Python');
  await expect(dialog.getByText('The key "paid" is repeated on line 2.')).toBeVisible();
  await expect(dialog.getByRole('treeitem', { name: 'id', exact: true })).toContainText('9007199254740993');
  await expectAccessible(page);
  await save(page);
  await expect(variableRow(page, 'paid')).toContainText('Boolean');

  await createVariable(page, { name: 'receipt', role: 'Output' });
  await chooseInMenu(page, 'receipt', 'Add key');
  const form = page.getByRole('dialog', { name: 'Add a key to receipt' });
  await form.getByLabel('Name').fill('codes');
  await chooseType(form, 'List of GUID');
  await form.getByRole('button', { name: 'Add key' }).click();
  await expect(variableRow(page, 'codes')).toContainText('List of GUID');

  await createVariable(page, { name: 'total', role: 'Local', type: 'Numerical' });
  await chooseInMenu(page, 'total', 'Delete');
  await expect(variableRow(page, 'total')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+Z');
  expect((await savedFlow(page)).variables[2]).toEqual({
    name: 'total',
    type: { type: 'number', default: 0 },
  });
});

test('renames rewrite every use, and a changed sample shows its effect first', async ({ page }) => {
  const sample = '{"id":"A","note":"x","due":"2026-03-02","lines":[{"sku":"pen","qty":2}]}';
  await openProject(page, {
    format: 1,
    name: 'Orders',
    flows: [
      {
        name: 'main',
        variables: [
          { name: 'order', role: 'input', samples: [sample] },
          { name: 'codes', role: 'output', type: { type: 'array', items: { type: 'string' } } },
        ],
        actions: [
          { kind: 'assign', target: 'codes', value: 'order.lines.map(line => order.id + line.sku)' },
          { kind: 'addItem', list: 'codes', item: 'order.note' },
        ],
      },
    ],
  });
  await rename(page, 'order', 'codes');
  await expect(region(page, 'Variables').getByRole('alert')).toHaveText(
    'There is already a variable named codes.',
  );
  await page.keyboard.press('Escape');
  await rename(page, 'order', 'line');
  await rename(page, 'sku', 'item code');
  await variableRow(page, 'due').getByRole('button', { name: 'Make it a Date' }).click();
  await expectAccessible(page);

  await openSamples(page, 'line');
  await fillCode(
    sampleDialog(page),
    'Sample text',
    '{"id":"B","memo":"y","due":"2026-04-01","lines":[{"item code":"ink","qty":"2"}]}',
  );
  const effect = page.getByRole('region', { name: 'What saving changes' });
  await expect(effect.getByRole('listitem')).toHaveText([
    /Removed.*note/,
    /Changed.*lines\[\]\.qty.*Numerical → String/,
    /New.*memo/,
    /2. Add item to List.*note/,
  ]);
  await effect.getByRole('button', { name: 'Renamed to' }).click();
  await page.getByRole('menuitem', { name: 'memo' }).click();
  await expect(effect.getByRole('heading')).toContainText('no action breaks');
  await save(page);
  await expect(variableRow(page, 'due')).toContainText('Date');

  await chooseInMenu(page, 'line', 'Trim to used keys');
  const { variables, actions } = await savedFlow(page);
  expect(Object.keys(variables[0].type.properties)).toEqual(['id', 'memo', 'lines']);
  expect(actions[0].value).toBe('line.lines.map(line2 => line.id + line2["item code"])');
  expect(actions[1].item).toBe('line.memo');
});

test('dropped CSV files become nested JSON, or a new typed variable', async ({ page }) => {
  await openProject(page, readFileSync('public/examples/csv-to-json.typeloom.json', 'utf8'));
  const dialog = sampleDialog(page);
  await openSamples(page, 'rows');
  await dialog.getByRole('button', { name: 'Remove this sample' }).click();
  const csv = [
    '\ufeffOrder;Date;Customer;City;Product;Quantity;Unit price',
    '0007;2026-05-01;Zoë;Łódź;Tea;3;1.1',
    '0007;2026-05-01;Zoë;Łódź;Cup;1;2.2',
  ];
  await dropFile(page, 'orders.csv', Buffer.from(csv.join('\r\n'), 'utf16le'));
  await expect(dialog.getByRole('treeitem', { name: 'City' })).toContainText('Łódź');
  await save(page);
  await expect(outputRow(page, 'id: "0007"')).toBeVisible();
  const lines = [
    { product: 'Tea', quantity: 3, price: 1.1 },
    { product: 'Cup', quantity: 1, price: 2.2 },
  ];
  expect(JSON.parse(await downloadOutput(page))).toEqual([
    { id: '0007', date: '2026-05-01', customer: { name: 'Zoë', city: 'Łódź' }, lines, total: 5.5 },
  ]);

  await createVariable(page, { name: 'prices', role: 'Local' });
  await openSamples(page, 'prices');
  await dropFile(page, 'prices.csv', Buffer.from('name,price,sold\nCaf\xe9 \x80,2.50,TRUE\n', 'latin1'));
  await expect(dialog.getByText(/Windows-1252/)).toBeVisible();
  await expect(dialog.getByRole('treeitem', { name: 'name' })).toContainText('Café €');
  await expect(dialog.getByRole('treeitem', { name: 'price', exact: true })).toContainText('String');
  await dialog.getByRole('button', { name: 'Use 2 sharper types' }).click();
  await save(page);
  expect(JSON.parse((await savedFlow(page)).variables[2].samples[0])).toEqual([
    { name: 'Café €', price: 2.5, sold: true },
  ]);
});

test('loop names, keys and a lookup table are edited from the panel', async ({ page }) => {
  const variables = [{ name: 'order', role: 'input', samples: ['{"lines":[{"sku":"pen","qty":2}]}'] }];
  const actions = [
    { kind: 'forEach', item: 'line', in: 'order.lines', do: [{ kind: 'log', value: 'line.sku' }] },
  ];
  await openProject(page, { format: 1, name: 'Loop', flows: [{ name: 'main', variables, actions }] });
  await selectAction(page, /^Display/);
  await expect(variableRow(page, 'line')).toContainText('loop item');
  await expect(variableRow(page, 'sku')).toContainText('"pen"');
  await variableRow(page, 'line').click();
  await page.keyboard.press('F2');
  await page.keyboard.type('entry');
  await page.keyboard.press('Enter');
  await expect(variableRow(page, 'entry')).toBeVisible();

  await variableRow(page, 'lines').click();
  for (const key of ['End', 'Enter']) await page.keyboard.press(key);
  await chooseType(page.getByRole('dialog', { name: 'Settings of qty' }), 'Integer');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await createVariable(page, { name: 'names', role: 'Local', type: 'Dictionary of String' });
  await chooseInMenu(page, 'names', 'Lookup table');
  await page.getByRole('button', { name: 'Add row' }).click();
  await page.getByLabel('Key of row 1').fill('pen');
  await page.getByLabel('Value of row 1').fill('Fountain pen');
  await page.keyboard.press('Escape');

  const flow = await savedFlow(page);
  expect(flow.actions[0]).toMatchObject({ item: 'entry', do: [{ value: 'entry.sku' }] });
  expect(flow.variables[0].type.properties.lines.items.properties.qty).toEqual({ type: 'integer' });
  expect(flow.variables[1].type.default).toEqual({ pen: 'Fountain pen' });
});

test('a large sample is saved as a short version with the same type, whose result is no download', async ({
  page,
}) => {
  const items = Array.from({ length: 30_000 }, (_, id) => ({
    id,
    name: 'Ada',
    ...(id === 29_999 && { late: true }),
  }));
  await openBlankProject(page);
  await createVariable(page, { name: 'people', role: 'Input', sample: JSON.stringify(items) });
  await expect(variableRow(page, 'late')).toContainText('optional');
  expect(JSON.parse((await savedFlow(page)).variables[0].samples[0])).toHaveLength(101);
  await region(page, 'Preview').getByRole('button', { name: 'Convert', exact: true }).hover();
  await expect(page.getByRole('tooltip')).toContainText('It ran on a short version of the sample.');
});
