// Two everyday jobs, from the start page to the result, by mouse and within their counts of steps.
import type { Page } from '@playwright/test';
import { choose, expect, expectAccessible, fillCode, goToWelcome, test } from './support/index.ts';
import { drawLine, drawnLines, drawWithin, mapper, targetRow } from './support/mapper.ts';
import { shownOutput } from './support/preview.ts';
import { countSteps, type StepCounter } from './support/steps.ts';
import { addStep, gapIn, option, pick, pickFixed } from './support/values.ts';
import { sampleDialog } from './support/variables.ts';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const answer = (page: Page, title: string | RegExp) =>
  page.getByRole('option', { name: title }).first().click();

async function pasteSample(page: Page, sample: unknown): Promise<void> {
  await fillCode(sampleDialog(page), 'Sample text', JSON.stringify(sample));
  await sampleDialog(page).getByRole('button', { name: 'Save', exact: true }).click();
}

/** Pastes both samples into a new project, and opens the mapper. */
async function begin(page: Page, source: unknown, wanted: unknown): Promise<StepCounter> {
  await goToWelcome(page);
  const steps = await countSteps(page);
  await button(page, 'Paste a sample').click();
  await pasteSample(page, source);
  await button(page, 'Paste the output you want').click();
  await pasteSample(page, wanted);
  await button(page, 'Map source to result').click();
  return steps;
}

const ORDER = {
  order_number: 1042,
  created_at: '2025-03-04T09:30:00Z',
  currency: 'EUR',
  email: 'ada@example.com',
  customer: { first_name: 'Ada', last_name: 'King' },
  address: { street: '12 Mill Lane', city: 'Lyon', zip: '69001', country_code: 'FR' },
  line_items: [
    { sku: 'TEA-1', title: 'Green tea', quantity: 3, price: '12.90' },
    { sku: 'POT-7', title: 'Teapot', quantity: 1, price: '89.00' },
  ],
};

/** Another order's invoice: it shows the form, and none of the values. */
const INVOICE_SAMPLE = {
  orderNumber: '977',
  date: '28.02.2024',
  currency: 'USD',
  buyer: {
    name: 'Bo Lee',
    email: 'bo@example.com',
    street: '1 High St',
    city: 'York',
    zip: 'Y1',
    country: 'England',
  },
  lines: [{ position: 1, sku: 'X', title: 'Cup', quantity: 2, price: 4.5, amount: 9 }],
  subtotal: 9,
  shipping: 4.9,
  total: 13.9,
};

test('a shop order becomes an invoice of 20 keys in at most 45 steps', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1440, height: 1100 });
  const steps = await begin(page, ORDER, INVOICE_SAMPLE);
  await button(page, /^Auto-map$/).click();
  await button(page, 'Accept all').click();

  await test.step('a date, a name and a row number', async () => {
    await drawLine(page, 'source.created_at', 'result.date');
    await answer(page, 'Write it like 04.03.2025');
    await drawLine(page, 'source.customer.last_name', 'result.buyer.name');
    await answer(page, 'Join with a space');
    await button(page, 'Edit position').click();
    await button(page, 'Use the row number').click();
  });

  await test.step('a country lookup', async () => {
    await button(page, 'Edit country').click();
    await addStep(page.getByRole('group', { name: 'country', exact: true }), 'Look up in a new table');
    const table = page.getByRole('dialog', { name: 'New lookup table' });
    await table.getByLabel('Value of row 1').fill('France');
    await table.getByLabel('For any other key').fill('Elsewhere');
    await table.getByRole('button', { name: 'Save' }).click();
    await button(page, 'Done').click();
  });

  await test.step('line totals and their sum', async () => {
    await drawLine(page, 'source.line_items[].quantity', 'result.lines[].amount');
    await drawLine(page, 'source.line_items[].price', 'result.lines[].amount');
    await answer(page, /Convert and multiply by price\s*38.7/);
    await drawWithin(page, 'result.lines[].amount', 'result.subtotal');
    await answer(page, 'Sum of every amount');
  });

  await test.step('shipping by that total, and the grand total', async () => {
    await button(page, 'Edit shipping').click();
    const value = page.getByRole('group', { name: 'shipping', exact: true });
    await pickFixed(gapIn(value), 'If … otherwise');
    await gapIn(value).click();
    await expect(option(page, 'thisResult.subtotal')).toContainText('127.7');
    await option(page, 'thisResult.subtotal').click();
    await choose(value.getByRole('combobox', { name: 'Comparison' }), 'is more than');
    for (const number of ['100', '2.5', '4.9']) {
      await pickFixed(gapIn(value), 'Number');
      await page.keyboard.type(number);
    }
    await expectAccessible(page);
    await button(page, 'Done').click();
    await drawWithin(page, 'result.subtotal', 'result.total');
    await drawWithin(page, 'result.shipping', 'result.total');
    await answer(page, /Add shipping\s*130.2/);
  });

  await expect(mapper(page)).toContainText('All required keys mapped');
  await steps.expectAtMost(45);
  expect(await drawnLines(page)).toContain('Line from result.subtotal to result.shipping');
  // 3 × 12.90 = 38.70, and with 89.00 that is 127.70: above 100, so shipping is 2.50.
  expect(JSON.parse(await shownOutput(page))).toEqual({
    orderNumber: '1042',
    date: '04.03.2025',
    currency: 'EUR',
    buyer: {
      name: 'Ada King',
      email: 'ada@example.com',
      street: '12 Mill Lane',
      city: 'Lyon',
      zip: '69001',
      country: 'France',
    },
    lines: [
      { position: 1, sku: 'TEA-1', title: 'Green tea', quantity: 3, price: 12.9, amount: 38.7 },
      { position: 2, sku: 'POT-7', title: 'Teapot', quantity: 1, price: 89, amount: 89 },
    ],
    subtotal: 127.7,
    shipping: 2.5,
    total: 130.2,
  });
});

const SHOP = {
  orders: [
    { id: 1, customer_id: '3', amount: 20 },
    { id: 2, customer_id: '1', amount: 35 },
    { id: 3, customer_id: '8', amount: 12 },
    { id: 4, customer_id: '3', amount: 50 },
  ],
  customers: [
    { id: 1, name: 'Ava', city: 'Oslo' },
    { id: 2, name: 'Max', city: 'Rome' },
    { id: 3, name: 'Ida', city: 'Bern' },
  ],
};

test('orders are joined to their customers in at most 15 steps', async ({ page }) => {
  const steps = await begin(page, SHOP, [{ id: 9, amount: 1, name: 'Bo', city: 'York' }]);
  const allowNull = (key: string) => button(page, `Let ${key} be null`).click();
  await drawLine(page, 'source.orders[].id', 'result[].id');
  await drawLine(page, 'source.orders[].amount', 'result[].amount');
  await drawLine(page, 'source.customers[].name', 'result[].name');
  const offer = page.getByRole('dialog', { name: 'Map name' });
  await expect(offer).toContainText('3 of 4 rows of orders find a match. Both are compared as text.');
  await expect(offer).not.toContainText('First');
  await expectAccessible(page);
  await button(page, 'Match by customer_id').click();
  await allowNull('name');
  await drawLine(page, 'source.customers[].city', 'result[].city');
  await allowNull('city');
  await steps.expectAtMost(15);

  const rows = [
    { id: 1, amount: 20, name: 'Ida', city: 'Bern' },
    { id: 2, amount: 35, name: 'Ava', city: 'Oslo' },
    { id: 3, amount: 12, name: null, city: null },
    { id: 4, amount: 50, name: 'Ida', city: 'Bern' },
  ];
  expect(JSON.parse(await shownOutput(page))).toEqual(rows);

  await test.step('the loop shows the match, leaves rows out, and sorts by two keys', async () => {
    await expect(targetRow(page, 'result')).toContainText('customer');
    await button(page, 'Edit result').click();
    await page.getByRole('radio', { name: 'Leave it out' }).click();
    await pick(button(page, 'Add a sort'), 'customer.name');
    await pick(button(page, 'Then sort by another key'), 'order.amount');
    await page
      .getByRole('group', { name: 'Then by order.amount' })
      .getByRole('radio', { name: 'Descending' })
      .click();
    await expectAccessible(page);
    await button(page, 'Done').click();
    await expect.poll(async () => JSON.parse(await shownOutput(page))).toEqual([rows[1], rows[3], rows[0]]);
  });
});
