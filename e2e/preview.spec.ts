import type { Page } from '@playwright/test';
import { actionNode, selectAction } from './support/actions.ts';
import {
  chooseFile,
  expect,
  expectAccessible,
  fillCode,
  openProject,
  region,
  test,
} from './support/index.ts';
import { downloadOutput, outputRow, previewPane } from './support/preview.ts';

const projectOf = (flow: object) => ({ format: 1, name: 'Preview', flows: [{ name: 'main', ...flow }] });

const ORDERS = projectOf({
  variables: [
    {
      name: 'order',
      role: 'input',
      samples: [
        '{"id":9007199254740993,"lines":[{"sku":"pen","qty":2},{"sku":"ink","qty":5}]}',
        '{"id":2,"lines":[{"sku":"pad","qty":0}]}',
      ],
    },
    { name: 'rows', role: 'output', samples: ['[{"name":"","share":0,"order":0}]'] },
  ],
  actions: [
    {
      kind: 'forEach',
      item: 'line',
      in: 'order.lines',
      do: [
        {
          kind: 'addItem',
          list: 'rows',
          item: { fields: { name: 'line.sku.toUpper()', share: '10 / line.qty', order: 'order.id' } },
        },
        { kind: 'log', value: 'line.sku' },
      ],
    },
  ],
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name });

test('a run can be read, traced back and stepped through', async ({ page }) => {
  await openProject(page, ORDERS);
  const run = previewPane(page, 'Run');
  await expect(outputRow(page, 'order: 9007199254740993').first()).toBeVisible();
  expect(await downloadOutput(page, 'CSV')).toMatch(/name,share,order\s+PEN,5,9007199254740993\s+INK,2,/);

  await test.step('a value leads to its action and its source', async () => {
    await outputRow(page, 'name: "INK"').click();
    await expect(button(page, 'order.lines[1].sku')).toBeVisible();
    await expect(
      previewPane(page, 'Input').getByRole('treeitem', { name: 'sku: "ink", source' }),
    ).toBeInViewport();
    await expectAccessible(page);
  });

  await test.step('steps go both ways through the passes of a loop', async () => {
    await button(page, 'Step 5').click();
    await expect(run).toContainText('line 2 of 2');
    await expect(run.getByRole('list', { name: 'What changed' })).toContainText('rows[1]');
    await expect(actionNode(page, /^Add/)).toHaveAttribute('aria-current', 'step');
    await button(page, 'Step backwards').click();
    await expect(outputRow(page, 'sku: "ink", changed')).toBeVisible();
    await page.keyboard.press('[');
    await expect(run).toContainText('line 1 of 2');
    await page.keyboard.press(']');
    await expect(run).toContainText('Step 4 of 6');
    await button(page, 'Stop stepping').click();
  });

  await test.step('the table, the text and the console show the same run', async () => {
    await page.getByRole('radio', { name: 'Table' }).click();
    await expect(previewPane(page, 'Output').getByRole('row').last()).toHaveText('2"INK"29007199254740993');
    await previewPane(page, 'Output').getByRole('radio', { name: 'Text' }).click();
    await expect(previewPane(page, 'Output')).toContainText('"name": "PEN"');
    await tab(page, 'Console').click();
    await expect(region(page, 'Console').getByRole('listitem')).toHaveText([/^pen/, /^ink/]);
    await tab(page, 'Preview').click();
  });

  await test.step('a failure on another sample leads to its action', async () => {
    await button(page, 'Next sample').click();
    await expect(run.getByRole('alert')).toContainText('cannot be divided by 0');
    await run.getByRole('alert').getByRole('button').click();
    await expect(region(page, 'Inspector').getByRole('heading', { name: 'Add item to List' })).toBeVisible();
  });
});

test('other input gets offers, and a saved test notices a change', async ({ page }) => {
  await openProject(page, ORDERS);
  await button(page, 'Try other input').click();
  await fillCode(page, 'Input to try for order', '{"id":1,"lines":[{"sku":"cap","qty":"4"}]}');
  await expect(previewPane(page, 'Faults of the input')).toContainText('lines[0].qty needs a Numerical');
  await page.getByRole('radio', { name: 'Show as tree' }).click();
  await expect(page.getByRole('treeitem', { name: 'qty: "4", wrong type' })).toBeVisible();
  await expect(previewPane(page, 'Offers').getByRole('button', { name: 'Add as sample' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Convert input to the expected type').click();
  await expect(outputRow(page, 'share: 2.5')).toBeVisible();

  await button(page, 'Save as test').click();
  await expect(tab(page, 'Tests')).toContainText('1 passing');
  await selectAction(page, /^Add/);
  await page.keyboard.press('Delete');
  await expect(tab(page, 'Tests')).toContainText('1 failing');
  await tab(page, 'Tests').click();
  const tests = region(page, 'Tests');
  await expect(tests.getByRole('row').last()).toContainText('"name": "CAP"');
  await expectAccessible(page);

  await button(page, 'Accept new output').click();
  await tests.getByRole('textbox', { name: 'Name of the test' }).fill('No rows');
  await page.keyboard.press('Enter');
  await expect(tests.getByRole('treeitem', { name: 'No rows, passed' })).toBeVisible();
  await button(page, 'Delete test').click();
  await expect(tests).toContainText('No tests yet');

  await tab(page, 'Preview').click();
  const xml = '<order><id>3</id><lines><sku>mug</sku><qty>1</qty></lines></order>';
  await chooseFile(button(page, 'Try a file'), 'order.xml', xml);
  await expect(previewPane(page, 'Input')).toContainText('"id": 3');
  await button(page, 'Add as sample').click();
  await expect(previewPane(page, 'Input')).toContainText('Sample 3 of 3');
});

test('a run that takes too long is ended, by the limit or by Stop', async ({ page }) => {
  const loop = (item: string, inner: object) => ({ kind: 'forEach', item, in: 'list', do: [inner] });
  const count = { kind: 'assign', target: 'count', value: 'count + 1' };
  await page.clock.install();
  await openProject(
    page,
    projectOf({
      variables: [
        { name: 'list', role: 'input', samples: ['[1,2]', JSON.stringify(Array(3000).fill(1))] },
        { name: 'count', type: { type: 'integer', default: 0 } },
      ],
      actions: [loop('a', loop('b', loop('c', count)))],
    }),
  );
  const output = previewPane(page, 'Output');
  await expect(outputRow(page, 'count: 8')).toBeVisible();

  await button(page, 'Next sample').click();
  await expect(output).toHaveAttribute('aria-busy', 'true');
  await expect(button(page, 'Stop')).toBeVisible();
  await page.clock.fastForward(5000);
  await expect(output).toContainText('The run took more than 5 seconds');
  await expect(outputRow(page, 'count')).toHaveCount(0);

  await button(page, 'Run for up to 60 seconds').click();
  await button(page, 'Stop').click();
  await expect(output).toContainText('You stopped the run');

  await button(page, 'Previous sample').click();
  await expect(outputRow(page, 'count: 8')).toBeVisible();
});
