import type { Locator, Page } from '@playwright/test';
import { downloadProject, expect, expectAccessible, fillCode, goToWelcome, test } from './support/index.ts';
import { drawLine, mapper, targetRow } from './support/mapper.ts';
import { downloadOutput } from './support/preview.ts';
import { expectSaved } from './support/projects.ts';

const dialogOf = (page: Page): Locator => page.getByRole('dialog', { name: 'Map by example' });
const reviewOf = (page: Page): Locator => page.getByRole('group', { name: 'Review of the found mapping' });
const button = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });

async function fillPair(page: Page, input: object, output: object): Promise<void> {
  await fillCode(dialogOf(page), 'Input', JSON.stringify(input));
  await fillCode(dialogOf(page), 'Wanted output', JSON.stringify(output));
}

async function paste(page: Page, value: object): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(value, null, 2));
  await page.keyboard.press('ControlOrMeta+V');
}

test('two pastes and three clicks lead from the first screen to a correct preview', async ({
  page,
  context,
}) => {
  const input = {
    user: { first: 'Ada', last: 'Lovelace' },
    lines: [
      { sku: 'tea', count: 3, price: 4.1 },
      { sku: 'mug', count: 2, price: 12.5 },
    ],
  };
  const output = {
    name: 'Ada Lovelace',
    items: [
      { code: 'TEA', amount: 12.3 },
      { code: 'MUG', amount: 25 },
    ],
  };
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await goToWelcome(page);

  await page.getByRole('button', { name: 'Map by example' }).click();
  await expect(page.getByRole('textbox', { name: 'Input' })).toBeFocused();
  await paste(page, input);
  await page.getByRole('group', { name: 'Wanted output' }).click();
  await paste(page, output);
  await button(page, 'Find the mapping').click();

  await expect(reviewOf(page)).toContainText('Nothing is left to check.');
  expect(JSON.parse(await downloadOutput(page))).toEqual(output);
});

test('what one example leaves open is marked, and a second settles it without losing a line', async ({
  page,
}) => {
  await goToWelcome(page);
  await page.getByRole('button', { name: 'Map by example' }).click();
  await fillCode(dialogOf(page), 'Input', '{\n  "name": "Ada",\n}');
  await expect(dialogOf(page).getByRole('alert')).toContainText(/line \d/i);
  await fillCode(dialogOf(page), 'Wanted output', '{}');
  await expect(button(page, 'Find the mapping')).toBeDisabled();
  await expectAccessible(page);
  await fillPair(
    page,
    { name: 'Ada', nick: 'Countess', billing: 'Oslo', shipping: 'Oslo', rows: [{ n: 'pen' }, { n: 'ink' }] },
    {
      name: 'Ada',
      city: 'Oslo',
      kind: 'person',
      rows: [
        { n: 'pen', tag: 'q7' },
        { n: 'ink', tag: 'z2' },
      ],
    },
  );
  await button(page, 'Find the mapping').click();

  await expect(reviewOf(page)).toContainText('Nothing in the input explains rows[].tag.');
  await expect(button(mapper(page), 'Review kind: fixed')).toBeVisible();
  await button(mapper(page), 'Review city: unsure').click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'source.shipping Use' }).click();
  await expect(targetRow(page, 'result.city')).toContainText('shipping');
  await button(page, 'Undo').click();
  await expect(button(mapper(page), 'Review city: unsure')).toBeVisible();

  await targetRow(page, 'result.name').hover();
  await button(mapper(page), 'Clear name').click();
  await drawLine(page, 'source.nick', 'result.name');
  await button(page, 'Add another example').click();
  await expect(button(page, 'Example 2')).toHaveAttribute('aria-pressed', 'true');
  await fillPair(
    page,
    { name: 'Bo', nick: 'Skipper', billing: 'Rome', shipping: 'Bern', rows: [{ n: 'cup' }] },
    { name: 'Bo', city: 'Bern', kind: 'person', rows: [{ n: 'cup', tag: 'k5' }] },
  );
  await button(page, 'Find the mapping').click();
  await expect(page.getByRole('row', { name: 'name source.nick source.name' })).toBeVisible();
  await button(page, 'Keep my lines').click();

  await expect(reviewOf(page)).toContainText('Mapped from 2 examples.');
  await expect(button(mapper(page), 'Review city: unsure')).toBeHidden();
  const [flow] = JSON.parse((await downloadProject(page)).text).flows;
  expect(flow.actions[0].value.fields).toMatchObject({ name: 'source.nick', city: 'source.shipping' });
  expect(flow.tests).toHaveLength(2);

  await button(page, 'Undo').click();
  const [undone] = JSON.parse((await downloadProject(page)).text).flows;
  expect(undone.actions[0].value.fields).toMatchObject({ name: 'source.nick', city: 'source.billing' });
  expect(undone.tests).toHaveLength(1);
});

test('marks say why, and outlast a reload until they are settled', async ({ page }) => {
  await goToWelcome(page);
  await page.getByRole('button', { name: 'Map by example' }).click();
  await fillPair(
    page,
    { gift: false, rates: { USD: 1.08, GBP: 0.85 } },
    {
      test: false,
      kind: 'quote',
      rows: [
        { no: 1, currency: 'USD', rate: 1.08 },
        { no: 2, currency: 'GBP', rate: 0.85 },
      ],
    },
  );
  await button(page, 'Find the mapping').click();
  await button(mapper(page), 'Review kind: fixed').click();
  await page.getByRole('button', { name: /Keep$/ }).click();
  await expectSaved(page);

  await page.reload();
  await expect(reviewOf(page)).toContainText('Mapped from 1 example.');
  await expect(button(mapper(page), 'Review kind: fixed')).toBeHidden();
  await button(mapper(page), 'Review test: unsure').click();
  await expect(page.getByRole('group', { name: 'test' })).toContainText('by chance');
  await page.getByRole('button', { name: 'source.gift Use' }).click();
  await expect(targetRow(page, 'result.test')).toContainText('gift');
});

test('Cancel ends the search and its worker, and keeps the examples', async ({ page }) => {
  await goToWelcome(page);
  await page.getByRole('button', { name: 'Map by example' }).click();
  await button(page, 'Try it with an order').click();
  await expect(dialogOf(page)).toContainText('Lovelace');
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  // A worker that is never told what to do stands for a search that takes long.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (this: Worker, message) {
      if (!message.pairs) return post.call(this, message);
      Worker.prototype.postMessage = post;
    };
  });
  const started = page.waitForEvent('worker');
  await button(page, 'Find the mapping').click();
  const ended = (await started).waitForEvent('close');
  await button(page, 'Cancel').click();
  await ended;

  await button(page, 'Find the mapping').click();
  expect(JSON.parse(await downloadOutput(page))).toMatchObject({ invoice: 'INV-1042', name: 'Ada Lovelace' });
});
