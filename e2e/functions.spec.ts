import { selectAction } from './support/actions.ts';
import { expect, expectAccessible, openProject, test } from './support/index.ts';
import { addStep, field, gapIn, option, pick, resultOf } from './support/values.ts';

const SAMPLE = {
  customer: { name: 'Ada', city: 'London', password: 'secret' },
  sizes: ['S', 'M'],
  stock: [4, 7],
  price: '1.234,50 €',
};
const STARTS = { customer: 'x.customer', pairs: 'x.sizes', price: 'x.price', id: 'x.customer.name' };
const PROJECT = {
  format: 2,
  name: 'Functions',
  flows: [
    {
      name: 'main',
      variables: [
        { name: 'x', role: 'input', samples: [JSON.stringify(SAMPLE)] },
        { name: 'out', role: 'output', type: {} },
      ],
      actions: Object.entries(STARTS).map(([key, value]) => ({
        kind: 'assign',
        target: `out.${key}`,
        value,
      })),
    },
  ],
};

test('keys, a second list, a locale and a hash are chosen by mouse', async ({ page }) => {
  await openProject(page, PROJECT);
  const value = field(page, 'Value');

  await selectAction(page, 'out.customer');
  await addStep(value, 'Keep only some keys');
  await value.getByRole('checkbox', { name: 'name' }).check();
  await value.getByRole('checkbox', { name: 'city' }).check();
  await expect(resultOf(value)).toContainText('London');
  await expect(resultOf(value)).not.toContainText('secret');
  await expectAccessible(page);

  await selectAction(page, 'out.pairs');
  await addStep(value, 'Pair with another list');
  await pick(gapIn(value), 'x.stock');
  await expect(resultOf(value)).toContainText(/"S".*4/);

  await selectAction(page, 'out.price');
  await value.getByRole('button', { name: 'Add step', exact: true }).click();
  await page.getByPlaceholder('Search steps').fill('NUMBERVALUE');
  await option(page, 'Convert to a number').click();
  await value.getByRole('button', { name: 'Add locale' }).click();
  await value.getByRole('button', { name: 'Change locale' }).click();
  await expect(option(page, 'German')).toContainText('1234.5');
  await option(page, 'German').click();
  await expect(resultOf(value)).toContainText('1234.5');

  await selectAction(page, 'out.id');
  await addStep(value, 'Hash');
  await expect(resultOf(value)).toContainText('99a563ab2f6e21e9');
});
