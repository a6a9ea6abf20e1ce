import type { Page } from '@playwright/test';
import { actionNode, selectAction } from './support/actions.ts';
import { choose, drag, expect, expectAccessible, fillCode, openProject, test } from './support/index.ts';
import { addStep, field, gapIn, option, pick, pickFixed, resultOf, showHover } from './support/values.ts';
import { variableRow } from './support/variables.ts';

const ORDER = {
  customer: { first: 'Ada', last: 'Lovelace' },
  'ship to': 'London',
  country: 'GB',
  placed: '2025-03-31',
  lines: [
    { sku: 'A', price: 1.1, qty: 2 },
    { sku: 'B', price: 96.79, qty: 5 },
  ],
};

const project = (values: Record<string, string>) => ({
  format: 1,
  name: 'Values',
  flows: [
    {
      name: 'main',
      variables: [
        {
          name: 'order',
          role: 'input',
          samples: [ORDER, { ...ORDER, country: 'FR' }].map((one) => JSON.stringify(one)),
        },
        { name: 'out', role: 'output', samples: ['{"name":"","country":"","day":"","total":0}'] },
      ],
      actions: Object.entries(values).map(([key, value]) => ({
        kind: 'assign',
        target: `out.${key}`,
        value,
      })),
    },
  ],
});

const dialog = (page: Page, name: string) => page.getByRole('dialog', { name });

test('values are built without typing an expression', async ({ page }) => {
  test.slow();
  await openProject(page, project({ name: '', country: '', day: 'order.placed.toDate()', total: '' }));
  const value = field(page, 'Value');

  await test.step('joined text; what is unfinished is no alarm', async () => {
    await selectAction(page, 'out.name');
    await expect(value).toContainText('Needs a String.');
    await gapIn(value).click();
    await expect(option(page, 'order.customer.first')).toContainText('String · "Ada"');
    await option(page, 'order.customer.first').click();
    await addStep(value, 'Join with');
    await expect(gapIn(value)).toBeFocused();
    await expect(value.getByRole('alert')).toHaveCount(0);
    await pick(gapIn(value), 'A space');
    await addStep(value, 'Join with');
    await pick(gapIn(value), 'order.customer.last');
    await value.getByRole('button', { name: 'Add step', exact: true }).click();
    await expect(option(page, 'Upper case')).toContainText('"ADA LOVELACE"');
    await expect(option(page, 'Round')).toHaveCount(0);
    await expectAccessible(page);
    await option(page, 'Upper case').click();
    await expect(resultOf(value)).toContainText('"ADA LOVELACE"');
  });

  await test.step('a lookup table with the rows of the samples, and a default', async () => {
    await selectAction(page, 'out.country');
    await drag(variableRow(page, 'country'), gapIn(value));
    await addStep(value, 'Look up in a new table');
    const table = dialog(page, 'New lookup table');
    await expect(table.getByLabel('Key of row 2')).toHaveValue('FR');
    await table.getByLabel('Value of row 1').fill('United Kingdom');
    await table.getByLabel('For any other key').fill('Elsewhere');
    await table.getByRole('button', { name: 'Save' }).click();
    await expect(variableRow(page, 'countryTable')).toBeVisible();
    await expect(value.getByRole('textbox', { name: 'If no value, use' })).toHaveValue('Elsewhere');
    await expect(resultOf(value)).toContainText('"United Kingdom"');
  });

  await test.step('a date pattern from the choices', async () => {
    await selectAction(page, 'out.day');
    await addStep(value, 'Format as text');
    await value.getByRole('button', { name: 'Change pattern' }).click();
    await expect(option(page, 'd MMMM yyyy')).toContainText('31 March 2025');
    await option(page, 'd MMMM yyyy').click();
    await expect(resultOf(value)).toContainText('"31 March 2025"');
  });

  await test.step('a filter and a sum over the items', async () => {
    await selectAction(page, 'out.total');
    await pick(gapIn(value), 'order.lines');
    await addStep(value, 'Keep items where');
    await pick(gapIn(value), 'item.qty');
    await choose(value.getByRole('combobox', { name: 'Comparison' }), 'is more than');
    await pickFixed(gapIn(value), 'Number');
    await page.keyboard.type('2');
    await addStep(value, 'Sum');
    await pick(gapIn(value), 'item.price');
    await pick(value.getByRole('button', { name: 'Add a step to key', exact: true }), 'Times');
    await pick(gapIn(value), 'item.qty');
    await expect(resultOf(value)).toContainText('483.95');
    await expectAccessible(page);
    await value.getByRole('radio', { name: 'Type' }).click();
    await value.getByRole('textbox').focus();
    await expect(value.getByRole('textbox')).toHaveValue(
      'order.lines.filter(item => item.qty > 2).sum(item => item.price * item.qty)',
    );
  });
});

test('a value is typed with completion, hover and quick fixes', async ({ page }) => {
  await openProject(page, project({ name: 'order.country  + + 1', total: '0' }));
  const value = field(page, 'Value');
  const input = value.getByRole('textbox');
  await selectAction(page, 'out.name');
  await value.getByRole('button', { name: 'Edit as text' }).click();
  await expect(input).toHaveValue('order.country  + + 1');
  await expect(value.locator('.squiggly-error')).toBeVisible();

  await fillCode(value, 'Value', '');
  await page.keyboard.type('order.shi');
  await expect(page.getByRole('option', { name: /^ship to/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(input).toHaveValue('order["ship to"]');
  await page.keyboard.type('.leng');
  await expect(page.getByRole('option', { name: /^length/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(value.getByRole('alert')).toContainText('String');
  await showHover(value, 'length', 'length(): Integer');

  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').getByText(/toString/)).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(resultOf(value)).toContainText('"6"');

  await fillCode(value, 'Value', '');
  await drag(variableRow(page, 'country'), value.locator('.monaco-editor').first());
  await expect(actionNode(page, 'out.name')).toContainText('order.country');

  await value.getByRole('radio', { name: 'Build' }).click();
  await value.getByRole('radio', { name: 'Type' }).click();
  await selectAction(page, 'out.total');
  await expect(value.getByRole('radio', { name: 'Type' })).toBeChecked();
});

test('a target can be a new variable, or an entry of a Dictionary', async ({ page }) => {
  const file = project({ total: 'order.lines.count()' });
  const totals = { name: 'totals', type: { type: 'object', additionalProperties: { type: 'number' } } };
  await openProject(page, {
    ...file,
    flows: file.flows.map((flow) => ({ ...flow, variables: [...flow.variables, totals] })),
  });
  await selectAction(page, 'out.total');
  const target = field(page, 'To');
  const place = target.getByRole('button', { name: /^To: / });
  await place.click();
  await page.keyboard.type('howMany');
  await option(page, 'New variable howMany…').click();
  await dialog(page, 'New variable').getByRole('button', { name: 'Create' }).click();
  await expect(variableRow(page, 'howMany')).toContainText('Numerical');
  await expect(place).toHaveText('howMany');

  await pick(place, 'An entry of totals');
  await drag(variableRow(page, 'country'), gapIn(target));
  await expect(actionNode(page, 'totals[order.country]')).toContainText('= 2');
  await expectAccessible(page);
});
