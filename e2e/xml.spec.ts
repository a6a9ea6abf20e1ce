import { expect, expectAccessible, openBlankProject, openProject, test } from './support/index.ts';
import { downloadOutput } from './support/preview.ts';
import { createVariable, variableRow } from './support/variables.ts';

test('an XML sample keeps its root and namespaces in its type', async ({ page }) => {
  await openBlankProject(page);
  const sample =
    '<feed xmlns="urn:feed" xmlns:dc="urn:dc"><title>T</title><dc:creator>Desk</dc:creator></feed>';
  await createVariable(page, { name: 'news', role: 'Input', sample });

  await variableRow(page, 'dc:creator').click();
  await page.keyboard.press('Enter');
  const settings = page.getByRole('dialog', { name: 'Settings of dc:creator' });
  await expect(settings.getByLabel('Namespace', { exact: true })).toHaveValue('urn:dc');
  await expect(settings.getByLabel('Prefix')).toHaveValue('dc');
  await expectAccessible(page);
});

test('a root element and a namespace are set in the forms, and are written', async ({ page }) => {
  const type = { type: 'object', properties: { id: { type: 'string' }, by: { type: 'string' } } };
  const variables = [{ name: 'out', role: 'output', type }];
  const actions = [{ kind: 'assign', target: 'out', value: '{ id: "7", by: "Bo" }' }];
  await openProject(page, { format: 2, name: 'Order', flows: [{ name: 'main', variables, actions }] });

  async function setNames(row: string, fields: Record<string, string>): Promise<void> {
    await variableRow(page, row)
      .getByRole('button', { name: `More for ${row}` })
      .click();
    await page.getByRole('menuitem', { name: 'Type and rules' }).click();
    const settings = page.getByRole('dialog', { name: `Settings of ${row}` });
    await settings.getByText('In XML').click();
    for (const [label, text] of Object.entries(fields))
      await settings.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Escape');
  }
  await setNames('out', { 'Root element': 'purchase-order', Namespace: 'urn:shop' });
  await setNames('by', { Prefix: 'dc', Element: 'creator', Namespace: 'urn:dc' });

  await expect(variableRow(page, 'by')).toContainText('dc:creator');

  await expect
    .poll(async () => (await downloadOutput(page, 'XML')).replace(/>\s+/g, '>'))
    .toContain('<purchase-order xmlns="urn:shop" xmlns:dc="urn:dc"><id>7</id><dc:creator>Bo</dc:creator>');
});
