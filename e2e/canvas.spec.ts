import type { Page } from '@playwright/test';
import { actionNode, addAction, connector, dragToConnector, selectAction } from './support/actions.ts';
import {
  choose,
  downloadProject,
  expect,
  expectAccessible,
  openProject,
  region,
  test,
} from './support/index.ts';
import { variableRow } from './support/variables.ts';

const ORDER = {
  name: 'order',
  role: 'input',
  samples: ['{"id":"A-17","lines":[{"sku":"pen"},{"sku":"ink"}]}'],
};
const INVOICE = { name: 'invoice', role: 'output', samples: ['{"number":"1","skus":["a"]}'] };

const projectWith = (variables: object[], actions: object[], ...flows: object[]): object => ({
  format: 1,
  name: 'Graph',
  flows: [{ name: 'main', variables, actions }, ...flows],
});

const log = (value: string): object => ({ kind: 'log', value });

async function expectAt(page: Page, sentence: string, place: string): Promise<void> {
  await expect(actionNode(page, sentence)).toHaveAttribute('data-action', `/flows/0/actions/${place}`);
}

test('builds and rearranges a flow with the mouse', async ({ page }) => {
  await openProject(page, projectWith([ORDER, INVOICE], []));
  await page.getByRole('button', { name: 'Map order to invoice' }).click();
  await expect(region(page, 'Field mapper')).toBeVisible();
  await page.getByRole('button', { name: /^Undo/ }).click();

  await dragToConnector(variableRow(page, 'lines'), connector(page));
  const loop = 'For each line in order.lines';
  await expect(actionNode(page, loop)).toContainText('2 passes');

  await dragToConnector(variableRow(page, 'number'), connector(page, `before ${loop}`));
  await expectAt(page, 'Set invoice.number to a value', '0');
  await addAction(page, 'Exit');
  await expectAt(page, 'Exit the flow', '2');

  const assign = actionNode(page, 'Set invoice.number');
  await dragToConnector(assign, connector(page, `at the end of ${loop}`));
  await expectAt(page, 'Set invoice.number', '0/do/0');
  await expect(actionNode(page, loop).getByRole('img', { name: '1 problem' })).toBeVisible();

  // A container cannot go inside itself, nor where it already is.
  await actionNode(page, loop).hover();
  await page.mouse.down();
  await connector(page, `at the end of ${loop}`).hover({ force: true });
  await expect(page.locator('[data-drop] > [data-slot]')).toHaveAttribute('data-slot', '/flows/0/actions/2');
  await page.mouse.up();
  await expectAt(page, loop, '0');

  await page.getByRole('button', { name: `Fold ${loop}` }).click();
  await dragToConnector(actionNode(page, 'Exit the flow'), connector(page, `before ${loop}`));
  await expectAt(page, loop, '1');
  await expect(actionNode(page, loop)).toContainText('1 action inside');
  await page.getByRole('button', { name: `Unfold ${loop}` }).click();
  await dragToConnector(assign, connector(page));
  await expectAt(page, 'Set invoice.number', '2');

  await actionNode(page, 'Exit the flow').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await choose(connector(page, `at the end of ${loop}`), /^Condition/);
  await expectAt(page, 'If a condition', '0/do/0');
  await expectAccessible(page);
});

test('edits a long flow from the keyboard', async ({ page }) => {
  const loop = { kind: 'forEach', item: 'line', in: 'order.lines', do: [log('line.sku')] };
  const filler = Array.from({ length: 500 }, (_, index) => log(`"step ${index}"`));
  await openProject(page, projectWith([ORDER], [log('order.id'), loop, ...filler]));
  const { keyboard } = page;
  await expect(actionNode(page, 'Display line.sku')).toContainText('"ink"2×');
  expect(await page.locator('[data-action]').count()).toBeLessThan(30);

  await keyboard.press('ArrowDown');
  await keyboard.press('Alt+ArrowDown');
  await expectAt(page, 'Display order.id', '0/do/0');
  await expect(actionNode(page, 'Display order.id')).toBeFocused();
  await keyboard.press('ControlOrMeta+X');
  await keyboard.press('ControlOrMeta+V');
  await expectAt(page, 'Display order.id', '0/do/1');
  await keyboard.press('ControlOrMeta+D');
  await keyboard.press('d');
  await expect(actionNode(page, 'Display order.id').last()).toContainText('Disabled');
  await keyboard.press('Delete');
  await expect(actionNode(page, 'Display order.id')).toHaveCount(1);

  await keyboard.press('ArrowLeft');
  await keyboard.press('Enter');
  await expect(region(page, 'Inspector').locator(':focus')).toBeVisible();
  await page.getByRole('textbox', { name: 'Item name' }).fill('entry');
  await keyboard.press('Enter');
  await expect(actionNode(page, 'Display entry.sku')).toBeVisible();
  await keyboard.press('Escape');

  await keyboard.press('/');
  await keyboard.type('step 499');
  await keyboard.press('Escape');
  await expect(actionNode(page, 'step 499')).toBeInViewport();
  await keyboard.press('a');
  await page.getByRole('combobox', { name: 'Search for an action' }).pressSequentially('exit');
  await keyboard.press('Enter');
  await expectAt(page, 'Exit the flow', '501');
  await expect(actionNode(page, 'Exit the flow')).toBeFocused();
});

test('switches on a One of, and calls a flow from a case', async ({ page }) => {
  const variant = (title: string, key: string): object => ({
    title,
    type: 'object',
    properties: { [key]: { type: 'string' } },
    required: [key],
  });
  const type = { oneOf: [variant('Card', 'last4'), variant('Transfer', 'iban')] };
  const payment = { name: 'payment', role: 'input', type, samples: ['{"iban":"DE89"}'] };
  const audit = {
    name: 'audit',
    variables: [{ name: 'note', role: 'input', type: { type: 'string' } }],
    actions: [],
  };
  await openProject(
    page,
    projectWith(
      [payment],
      [{ kind: 'switch', value: 'payment', cases: [] }, log('payment.iban.toLower()')],
      audit,
    ),
  );

  await selectAction(page, 'Switch on payment');
  await page.getByRole('button', { name: 'Add a case for each variant' }).click();
  const caseOf = (name: string) =>
    page.getByRole('button', { name: new RegExp(`^Add an action at the end of .*${name}`) });
  await dragToConnector(actionNode(page, 'Display payment.iban'), caseOf('Transfer'));
  await expect(actionNode(page, 'Display payment.iban')).toContainText('= "de89"');

  await addAction(page, 'Call flow', caseOf('Card'));
  await choose(page.getByRole('combobox', { name: 'Flow', exact: true }), 'audit');
  await expect(region(page, 'Inspector').getByRole('group', { name: 'note', exact: true })).toBeVisible();
  await expectAccessible(page);

  expect(JSON.parse((await downloadProject(page)).text).flows[0].actions).toEqual([
    {
      kind: 'switch',
      value: 'payment.variant()',
      cases: [
        { is: '"Card"', do: [{ kind: 'call', flow: 'audit', inputs: { note: '' } }] },
        { is: '"Transfer"', do: [log('payment.iban.toLower()')] },
      ],
    },
  ]);
});
