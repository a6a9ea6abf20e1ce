import type { Locator, Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { actionNode, addAction, connector } from './support/actions.ts';
import {
  downloadProject,
  drag,
  expect,
  expectAccessible,
  openBlankProject,
  region,
  test,
} from './support/index.ts';
import { pressByKeyboard, searchAndPick, tabTo } from './support/keyboard.ts';
import { outputRow } from './support/preview.ts';
import { field, gapIn, pickFixed, resultOf } from './support/values.ts';
import { createVariable, sampleDialog, variableRow } from './support/variables.ts';

const CUSTOMER = '{"firstname":"string","isActive":true,"lastLoginInDays":10}';
const CUSTOMERS = `{"customers":[${CUSTOMER}]}`;

const row = (page: Page, name: string): Locator =>
  region(page, 'Variables').getByRole('treeitem', { name, exact: true }).last();

/** Drags an Assign from the palette, and its target from the variables. Gives the field for its value. */
async function assignTo(page: Page, name: string, place = connector(page)): Promise<Locator> {
  await addAction(page, 'Assign', place);
  await drag(row(page, name), gapIn(field(page, 'To')));
  return field(page, 'Value');
}

async function convert(value: Locator, { given, needed, fix }: Record<string, string>): Promise<void> {
  const alert = value.getByRole('alert');
  await expect(alert.getByRole('definition')).toHaveText([needed!, given!]);
  await alert.getByRole('button', { name: fix }).first().click();
  await expect(alert).toBeHidden();
}

test('the tutorial, with the mouse', async ({ page }) => {
  test.slow();
  await openBlankProject(page);

  await test.step('variables take their types from samples', async () => {
    await createVariable(page, { name: 'JS1', role: 'Input', sample: CUSTOMERS });
    await createVariable(page, { name: 'JSCustomer', role: 'Output', sample: CUSTOMER });
    await expect(row(page, 'firstname')).toContainText('String');
    await expect(row(page, 'isActive')).toContainText('Boolean');
    await expect(row(page, 'lastLoginInDays')).toContainText('Numerical');
  });

  await test.step('fixed values show in the preview', async () => {
    await pickFixed(gapIn(await assignTo(page, 'firstname')), 'Text');
    await page.keyboard.type('John Doe');
    await pickFixed(gapIn(await assignTo(page, 'isActive')), 'true');
    await pickFixed(gapIn(await assignTo(page, 'lastLoginInDays')), 'Number');
    await page.keyboard.type('5');
    await expect(outputRow(page, 'firstname: "John Doe"')).toBeVisible();
    await expect(outputRow(page, 'isActive: true')).toBeVisible();
    await expect(outputRow(page, 'lastLoginInDays: 5')).toBeVisible();
  });

  await test.step('a mismatch raises the alert, and a conversion clears it', async () => {
    const value = await assignTo(page, 'firstname');
    await pickFixed(gapIn(value), 'New GUID');
    await expect(value.getByRole('alert')).toContainText(/= "[0-9a-f]{8}-/);
    await expectAccessible(page);
    await convert(value, { given: 'GUID', needed: 'String', fix: 'toString()' });
    await expect(resultOf(value)).toContainText(/"[0-9a-f]{8}-/);

    await pickFixed(gapIn(await assignTo(page, 'firstname')), 'Date and time now');
    await convert(value, { given: 'DateTime', needed: 'String', fix: 'toString()' });

    await pickFixed(gapIn(await assignTo(page, 'lastLoginInDays')), 'TimeStamp now');
    await convert(value, { given: 'TimeStamp', needed: 'Numerical', fix: 'toNumerical()' });

    await createVariable(page, { name: 'response', role: 'Local', type: 'JXPResponse' });
    await createVariable(page, { name: 'JSResponse', role: 'Local' });
    await assignTo(page, 'JSResponse');
    await drag(row(page, 'response'), gapIn(value));
    await convert(value, { given: 'JXPResponse', needed: 'Json', fix: 'toJson()' });
  });

  await test.step('lists', async () => {
    await createVariable(page, { name: 'JSLstCustomers', role: 'Output', type: 'List of Json' });
    await createVariable(page, { name: 'lstGUID', role: 'Local', type: 'List of GUID' });
    await addAction(page, 'Add item to List');
    await drag(row(page, 'JSLstCustomers'), gapIn(field(page, 'List')));
    await drag(row(page, 'JSCustomer'), gapIn(field(page, 'Item')));

    const value = await assignTo(
      page,
      'JSLstCustomers',
      connector(page, 'before Add JSCustomer to JSLstCustomers'),
    );
    await drag(row(page, 'lstGUID'), gapIn(value));
    await convert(value, { given: 'List of GUID', needed: 'List of Json', fix: 'toJsonList()' });
  });

  await test.step('everything survives a reload, and runs from a shell', async () => {
    const before = await downloadProject(page);
    await page.reload();
    await expect(variableRow(page, 'JSCustomer')).toBeVisible();
    await expect(actionNode(page, 'John Doe')).toBeVisible();
    const { path, text } = await downloadProject(page);
    expect(text).toBe(before.text);

    const command = ['--import', 'tsx', 'app/cli/main.ts', 'run', path, '--input', '-'];
    const output = execFileSync(process.execPath, command, { input: CUSTOMERS, encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual([
      {
        firstname: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
        isActive: true,
        lastLoginInDays: expect.any(Number),
      },
    ]);
  });
});

test("the tutorial's core, by keyboard alone", async ({ page }) => {
  const { keyboard } = page;
  const dialog = (name: string | RegExp): Locator => page.getByRole('dialog', { name });
  await page.goto('./');
  await pressByKeyboard(page.getByRole('button', { name: 'Blank project' }));

  await pressByKeyboard(region(page, 'Variables').getByRole('button', { name: 'New variable' }).first());
  await expect(dialog('New variable').getByLabel('Name')).toBeFocused();
  await keyboard.type('JSCustomer');
  await keyboard.press('Tab');
  await keyboard.press('ArrowRight', { delay: 50 });
  await expect(page.getByRole('radio', { name: 'Output' })).toBeChecked();
  await pressByKeyboard(dialog('New variable').getByRole('button', { name: 'Sample' }));
  await expect(sampleDialog(page).getByRole('textbox', { name: 'Sample text' })).toBeFocused();
  await keyboard.type(CUSTOMER);
  await pressByKeyboard(sampleDialog(page).getByRole('button', { name: 'Save', exact: true }));
  await expect(variableRow(page, 'firstname')).toContainText('String');

  async function assign(target: string, value: string): Promise<void> {
    await keyboard.press('a');
    await searchAndPick(dialog(/action/i), 'Assign');
    await pressByKeyboard(gapIn(field(page, 'To')));
    await searchAndPick(dialog('Choose a place'), target);
    await pressByKeyboard(gapIn(field(page, 'Value')));
    await searchAndPick(dialog('Choose a value'), value);
    await expect(field(page, 'Value').locator(':focus')).toBeVisible();
  }

  await tabTo(connector(page));
  for (const [key, value] of Object.entries({
    firstname: 'John Doe',
    isActive: 'true',
    lastLoginInDays: '5',
  })) {
    await assign(key, value);
    await keyboard.press('Escape');
  }
  await expect(outputRow(page, 'firstname: "John Doe"')).toBeVisible();
  await expect(outputRow(page, 'isActive: true')).toBeVisible();
  await expect(outputRow(page, 'lastLoginInDays: 5')).toBeVisible();

  await assign('firstname', 'new guid');
  await pressByKeyboard(field(page, 'Value').getByRole('button', { name: 'toString()' }));
  await expect(outputRow(page, /^firstname: "[0-9a-f]{8}-/)).toBeVisible();
  await expect(field(page, 'Value').locator(':focus')).toBeVisible();
});
