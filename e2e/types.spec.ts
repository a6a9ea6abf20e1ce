import type { Page } from '@playwright/test';
import {
  choose,
  chooseFile,
  downloadFrom,
  downloadProject,
  expect,
  expectAccessible,
  openProject,
  region,
  test,
} from './support/index.ts';

const project = {
  format: 1,
  name: 'Shop',
  $defs: { Customer: { type: 'object', properties: { code: { type: 'string' } }, required: ['code'] } },
  flows: [
    {
      name: 'main',
      variables: [
        {
          name: 'buyer',
          role: 'input',
          type: { $ref: '#/$defs/Customer' },
          samples: ['{"code":"A-17"}', '{"code":"b9"}'],
        },
        { name: 'result', role: 'output', type: { type: 'string' } },
      ],
      actions: [{ kind: 'assign', target: 'result', value: 'buyer.code' }],
    },
  ],
};

const OPENAPI = `openapi: 3.0.3
components:
  schemas:
    Customer:
      type: object
      properties:
        email: { type: string, nullable: true }
    Invoice:
      type: object
      required: [customer]
      properties:
        customer: { $ref: '#/components/schemas/Customer' }
        total: { type: number, $dynamicRef: '#amount' }
`;

async function openTypes(page: Page) {
  await openProject(page, project);
  await page.getByRole('banner').getByText('Types', { exact: true }).click();
  return region(page, 'Types');
}

const savedProject = async (page: Page) => JSON.parse((await downloadProject(page)).text);

test('a pattern shows which samples match, and a named type is made, renamed and exported', async ({
  page,
}) => {
  const types = await openTypes(page);
  await types.getByRole('treeitem', { name: 'code' }).click();
  await types.getByRole('button', { name: 'Add rule' }).click();
  await page.getByText('Pattern', { exact: true }).click();
  const pattern = types.getByRole('textbox', { name: 'Pattern' });
  await pattern.fill('^[A-Z');
  await expect(pattern).toHaveAttribute('aria-invalid', 'true');
  await pattern.fill('^[A-Z]-\\d+$');
  await expect(types.getByText(/1 of 2/).first()).toBeVisible();
  await expectAccessible(page);

  await types.getByRole('button', { name: 'Rename the type' }).click();
  await types.getByRole('textbox', { name: 'Name of the type' }).fill('Client');
  await page.keyboard.press('Enter');
  await expect(types.getByRole('list', { name: 'Uses' })).toContainText('buyer');
  await types.getByRole('treeitem', { name: 'code' }).dblclick();
  await page.keyboard.type('number\n');

  await types.getByRole('button', { name: 'New type' }).click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('Order');
  await page.keyboard.press('Enter');
  await types.getByRole('button', { name: 'Add key' }).click();
  await page.keyboard.type('client\n');
  await choose(types.getByRole('group', { name: 'Settings' }).getByLabel('Type', { exact: true }), /^Client/);

  const exported = await downloadFrom(types.getByRole('button', { name: 'Export as JSON Schema' }));
  expect(JSON.parse(exported.text)).toMatchObject({
    properties: { client: { $ref: '#/$defs/Client' } },
    $defs: { Client: { properties: { number: { pattern: '^[A-Z]-\\d+$' } } } },
  });
  const [{ variables, actions }] = (await savedProject(page)).flows;
  expect([variables[0].type.$ref, actions[0].value]).toEqual(['#/$defs/Client', 'buyer.number']);
});

test('an import waits for a name clash to be settled, and gives a mapping its target', async ({ page }) => {
  const types = await openTypes(page);
  await types.getByRole('button', { name: 'Import' }).click();
  const dialog = page.getByRole('dialog');
  await chooseFile(dialog.getByRole('button', { name: 'Open files' }), 'shop.yaml', OPENAPI);
  await expect(dialog.getByText('Name taken')).toBeVisible();
  await expect(dialog.getByRole('list', { name: 'Not kept' })).toContainText('Invoice.total');
  await expect(dialog.getByRole('button', { name: /^Import/ })).toBeDisabled();
  await dialog.getByRole('radio', { name: 'Rename' }).click();
  await dialog.getByRole('textbox', { name: 'New name for Customer' }).fill('Payer');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import 2 types' }).click();
  await choose(dialog.getByLabel('Output'), 'Invoice');
  await dialog.getByRole('button', { name: 'Use in the flow' }).click();

  await expect(region(page, 'Variables')).toContainText('Invoice');
  const { $defs, flows } = await savedProject(page);
  expect($defs.Customer).toEqual(project.$defs.Customer);
  expect($defs.Payer.properties.email.type).toEqual(['string', 'null']);
  expect($defs.Invoice.properties.customer).toEqual({ $ref: '#/$defs/Payer' });
  expect(flows[0].variables[1].type).toEqual({ $ref: '#/$defs/Invoice' });
});
