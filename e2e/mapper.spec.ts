import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { addAction } from './support/actions.ts';
import {
  choose,
  chooseFile,
  drag,
  expect,
  expectAccessible,
  fillCode,
  openProject,
  region,
  test,
} from './support/index.ts';
import { drawLine, drawnLines, mapper, openMapper, sourceRow, targetRow } from './support/mapper.ts';
import { shownOutput } from './support/preview.ts';
import { sampleDialog, variableRow } from './support/variables.ts';

const ORDERS = JSON.parse(readFileSync('public/examples/orders.typeloom.json', 'utf8'));

const output = async (page: Page): Promise<unknown> => JSON.parse(await shownOutput(page));
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const pick = (page: Page, name: string | RegExp) => page.getByRole('option', { name }).first().click();

function projectOf(input: unknown, target: unknown, value: unknown = '') {
  const variables = [
    { name: 'person', role: 'input', samples: [JSON.stringify(input)] },
    { name: 'card', role: 'output', samples: [JSON.stringify(target)] },
  ];
  return {
    format: 1,
    name: 'Cards',
    flows: [{ name: 'main', variables, actions: [{ kind: 'assign', target: 'card', value }] }],
  };
}

test('maps orders to invoices with the mouse alone, and finds the same lines after a reload', async ({
  page,
}) => {
  test.slow();
  await page.setViewportSize({ width: 1440, height: 1000 });
  const [{ variables, tests }] = ORDERS.flows;
  await openProject(page, { ...ORDERS, flows: [{ name: 'main', variables, actions: [] }] });
  await addAction(page, 'Assign');
  await drag(
    variableRow(page, 'invoices'),
    region(page, 'Inspector').getByRole('group', { name: 'To', exact: true }),
  );
  await button(page, 'Open the field mapper').click();
  await expect(button(page, '11 required keys left')).toBeVisible();

  await test.step('two levels of lists', async () => {
    await drawLine(page, 'orders[].lines[].sku', 'invoices[].items[].sku');
    await expect(targetRow(page, 'invoices[].items')).toContainText('each of order.lines');
    await drawLine(page, 'orders[].lines[].name', 'invoices[].items[].description');
    await sourceRow(page, 'orders[].lines[].qty').click();
    await targetRow(page, 'invoices[].items[].quantity').click();
    await drawLine(page, 'orders[].lines[].qty', 'invoices[].items[].amount');
    await drawLine(page, 'orders[].lines[].price', 'invoices[].items[].amount');
    await pick(page, /Multiply by price\s*69.8/);
    await drawLine(page, 'orders[].customer.email', 'invoices[].email');
  });

  await test.step('a number to text', async () => {
    await drawLine(page, 'orders[].id', 'invoices[].number');
    await expect(page.getByRole('dialog', { name: 'Fix number' })).toContainText('"1041"');
    expect(await drawnLines(page)).toContain('Line from orders[].id to invoices[].number, needs a fix');
    await expectAccessible(page);
    await button(page, /toString/).click();
  });

  await test.step('a joined name', async () => {
    await drawLine(page, 'orders[].customer.firstName', 'invoices[].billTo');
    await drawLine(page, 'orders[].customer.lastName', 'invoices[].billTo');
    await pick(page, 'Join with a space');
    await expect(targetRow(page, 'invoices[].billTo')).toContainText('"Ada Lovelace"');
  });

  await test.step('a formatted date', async () => {
    await drawLine(page, 'orders[].placedAt', 'invoices[].date');
    await pick(page, 'Write it like 14/03/2025');
  });

  await test.step('a lookup table, and a default for a nullable key', async () => {
    await drawLine(page, 'orders[].customer.country', 'invoices[].country');
    await drawLine(page, 'countries', 'invoices[].country');
    await pick(page, 'Look it up in countries');
    await page
      .getByRole('dialog', { name: 'Fix country' })
      .getByRole('alert')
      .getByRole('button')
      .first()
      .click();
    await drawLine(page, 'orders[].note', 'invoices[].note');
    await page
      .getByRole('dialog', { name: 'Fix note' })
      .getByRole('alert')
      .getByRole('button')
      .first()
      .click();
  });

  await test.step('a filter', async () => {
    await button(page, 'Edit items').click();
    await button(page, 'Add a filter').click();
    const filter = page.getByRole('group', { name: 'Filter', exact: true });
    await drag(sourceRow(page, 'orders[].lines[].qty'), filter.getByRole('button', { name: 'Choose Key' }));
    await choose(filter.getByRole('combobox', { name: 'Comparison' }), 'is more than');
    await filter.getByRole('button', { name: /^(Choose|Change) Compared with/ }).click();
    await button(page, /^Number$/).click();
    await button(page, 'Done').click();
    await expect(targetRow(page, 'invoices[].items')).toContainText('2 items');
  });

  await test.step('a total', async () => {
    await drawLine(page, 'orders[].lines[].price', 'invoices[].total');
    await pick(page, 'Sum of every price');
    await drawLine(page, 'orders[].lines[].qty', 'invoices[].total');
    await pick(page, /Multiply each by its qty\s*82.4/);
  });

  await expect(mapper(page)).toContainText('All required keys mapped');
  expect(await output(page)).toEqual(JSON.parse(tests[0].output));
  const lines = await drawnLines(page);
  expect(lines).toContain('Filter from orders[].lines[].qty to invoices[].items');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect.poll(() => drawnLines(page)).toEqual(lines);
});

test('Auto-map proposes lines, to accept one by one or all at once, and leaves existing ones', async ({
  page,
}) => {
  const input = {
    id: 7,
    first_name: 'Ada',
    last_name: 'King',
    nick: 'A',
    phones: [{ kind: 'home', tel: '123' }],
  };
  const target = { Id: '', FirstName: '', LastName: '', numbers: [{ Phone: '', kind: '' }] };
  await openProject(page, projectOf(input, target, { fields: { FirstName: 'person.nick' } }));
  await openMapper(page, 'card');
  await button(page, /^Auto-map$/).click();
  await expect(mapper(page)).toContainText('4 lines proposed');
  await expectAccessible(page);
  await button(page, 'Accept the line to Id').click();
  await expect(targetRow(page, 'card.Id')).toContainText('"7"');
  await button(page, 'Reject the line to LastName').click();
  await button(page, 'Accept all').click();
  await expect(targetRow(page, 'card.LastName')).toContainText('required');

  await page.getByRole('searchbox', { name: 'Search the source' }).fill('king');
  await expect(sourceRow(page, 'person.id')).toHaveCount(0);
  await mapper(page)
    .getByRole('group', { name: 'Target', exact: true })
    .getByRole('radio', { name: 'Unmapped' })
    .click();
  await expect(targetRow(page, 'card.Id')).toHaveCount(0);
  await drawLine(page, 'person.last_name', 'card.LastName');
  expect(await output(page)).toEqual({
    Id: '7',
    FirstName: 'A',
    LastName: 'King',
    numbers: [{ Phone: '123', kind: 'home' }],
  });
});

test('maps by keyboard alone', async ({ page }) => {
  await openProject(page, projectOf({ given: 'Ada', family: 'King', years: 36 }, { name: '', age: '' }));
  await openMapper(page, 'card');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const sources = page.getByRole('tree', { name: 'Source keys' });

  await press('g', 'Enter', 'n', 'Enter', 'f', 'Enter', 'Enter');
  await expect(page.getByRole('option', { name: 'Join with a space' })).toBeVisible();
  await press('Enter');
  await expect(sources).toBeFocused();
  await press('y', 'Enter', 'ArrowDown', 'Enter');
  await expect(button(page, /toString/)).toBeFocused();
  await press('ControlOrMeta+Z');
  await expect(targetRow(page, 'card.age')).toContainText('required');
  await press('Enter', 'Enter');
  await expect(button(page, /toString/)).toBeFocused();
  await press('Enter');
  await expect(targetRow(page, 'card.age')).toContainText('"36"');

  await press('Enter', 'Escape', 'Delete');
  await expect(targetRow(page, 'card.age')).toContainText('required');
  // A value that is opened and left blank makes no undo step.
  await press('Enter');
  await expect(page.getByRole('dialog', { name: 'Edit card.age' })).toBeVisible();
  await press('Escape', 'ControlOrMeta+Z', 'Escape');
  await expect(region(page, 'Actions')).toBeVisible();
  expect(await output(page)).toEqual({ name: 'Ada King', age: '36' });
});

test('a sample that loses a mapped key leaves its lines flagged until they are re-pointed', async ({
  page,
}) => {
  const fields = { name: 'person.name', email: 'person.mail', link: '"mailto:" + person.mail' };
  await openProject(
    page,
    projectOf({ name: 'Ada', mail: 'a@example.com' }, { name: '', email: '', link: '' }, { fields }),
  );
  await variableRow(page, 'person').click();
  await region(page, 'Variables')
    .getByRole('button', { name: /^Sample/ })
    .first()
    .click();
  await fillCode(
    sampleDialog(page),
    'Sample text',
    '{"name": "Ada", "contact": {"address": "b@example.com"}}',
  );
  await expect(sampleDialog(page)).toContainText('contact');
  await sampleDialog(page).getByRole('button', { name: /^Save/ }).click();

  await openMapper(page, 'card');
  await expect(sourceRow(page, 'person.mail')).toContainText('missing');
  await expect
    .poll(() => drawnLines(page))
    .toEqual([
      'Line from person.mail to card.email, needs a fix',
      'Line from person.mail to card.link, needs a fix',
      'Line from person.name to card.name',
    ]);
  await drag(sourceRow(page, 'person.mail'), sourceRow(page, 'person.contact.address'));
  await expect(sourceRow(page, 'person.mail')).toHaveCount(0);
  expect(await output(page)).toEqual({ name: 'Ada', email: 'b@example.com', link: 'mailto:b@example.com' });
});

test('an imported schema is a target, with its required keys and variants', async ({ page }) => {
  const way = (title: string, key: string) => ({
    title,
    type: 'object',
    properties: { [key]: { type: 'string' } },
    required: [key],
  });
  const schema = {
    title: 'Member',
    type: 'object',
    required: ['memberId', 'pays'],
    properties: {
      memberId: { type: 'string', format: 'uuid' },
      plan: { type: 'string', default: 'free' },
      pays: { oneOf: [way('Card', 'cardNumber'), way('Bank', 'iban')] },
      sponsor: { $ref: '#' },
    },
  };
  const id = '3f2c0c1e-7a55-4b0e-9d6a-2b1f5c8e4a10';
  await openProject(page, projectOf({ member_id: id, account: 'FR76' }, {}));
  await page.getByRole('banner').getByText('Types', { exact: true }).click();
  await region(page, 'Types').getByRole('button', { name: 'Import' }).first().click();
  await chooseFile(button(page, 'Open files'), 'member.json', JSON.stringify(schema));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await choose(page.getByRole('dialog').getByLabel('Output'), 'Member');
  await button(page, 'Use in the flow').click();

  await openMapper(page, 'card');
  await expect(button(page, '2 required keys left')).toBeVisible();
  await expect(targetRow(page, 'card.plan')).not.toContainText('required');
  await button(page, /^Auto-map$/).click();
  await expect(targetRow(page, 'card.memberId')).toContainText('Convert to a GUID');
  await button(page, 'Accept all').click();
  await button(page, 'Edit pays').click();
  await choose(page.getByLabel('Variant to build'), 'Bank');
  await button(page, 'Done').click();
  await drawLine(page, 'person.account', 'card.pays.iban');
  expect(await output(page)).toEqual({ memberId: id, pays: { iban: 'FR76' } });
});

test('draws only what is in view of 2,000 keys and 300 lines', async ({ page }) => {
  const keys = (prefix: string) =>
    Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [prefix + index, `v${index}`]));
  const fields = Object.fromEntries(
    Array.from({ length: 300 }, (_, index) => [`to${index}`, `person.from${index * 6}`]),
  );
  await openProject(page, projectOf(keys('from'), keys('to'), { fields }));
  await openMapper(page, 'card');
  await expect(mapper(page)).toContainText('300 lines');
  expect(await mapper(page).getByRole('treeitem').count()).toBeLessThan(80);
  await expect.poll(() => drawnLines(page)).toContain('Line from person.from60 to card.to10');

  await page.getByRole('searchbox', { name: 'Search the source' }).fill('v1999');
  await page.getByRole('tree', { name: 'Target keys' }).press('End');
  await drawLine(page, 'person.from1999', 'card.to1999');
  await expect(targetRow(page, 'card.to1999')).toContainText('person.from1999');
});
