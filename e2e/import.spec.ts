import { zipSync } from 'fflate';
import { xmllintVerdicts, xsd } from '../app/authoring/import/testing/xmllint.ts';
import { addAction } from './support/actions.ts';
import { addFiles, bytesFrom, chooseFiles, openConvert, saveButton } from './support/convert.ts';
import { choose, drag, expect, expectAccessible, openProject, region, test } from './support/index.ts';
import { drawLine } from './support/mapper.ts';
import { variableRow } from './support/variables.ts';

const SCHEMAS = {
  'payments.xsd': xsd(
    `<xs:import namespace="urn:example:money" schemaLocation="money.xsd"/>
    <xs:element name="payment-run"><xs:complexType><xs:sequence>
      <xs:element name="payment" maxOccurs="unbounded"><xs:complexType><xs:sequence>
        <xs:element name="payee" type="xs:string"/>
        <xs:element ref="m:amount"/>
        <xs:choice><xs:element name="iban" type="xs:string"/><xs:element name="card" type="xs:string"/></xs:choice>
      </xs:sequence></xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>`,
    'targetNamespace="urn:example:payments" xmlns:m="urn:example:money" elementFormDefault="qualified"',
  ),
  'money.xsd': xsd(
    `<xs:element name="amount"><xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">
      <xs:attribute name="currency" type="xs:string" use="required"/>
    </xs:extension></xs:simpleContent></xs:complexType></xs:element>`,
    'targetNamespace="urn:example:money"',
  ),
};

const SAMPLE = '[{"name": "Ada", "sum": 12.5, "unit": "EUR", "account": "DE02"}]';
const PROJECT = {
  format: 2,
  name: 'Payments',
  flows: [{ name: 'main', variables: [{ name: 'rows', role: 'input', samples: [SAMPLE] }], actions: [] }],
};

test('a CSV is mapped by mouse to an imported XSD, and gives a document that xmllint finds valid', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 1000 });
  await openProject(page, PROJECT);
  const dialog = page.getByRole('dialog');
  const showPage = (name: string) => page.getByRole('banner').getByText(name, { exact: true }).click();

  await test.step('import, with a file that is missing at first', async () => {
    await showPage('Types');
    await region(page, 'Types').getByRole('button', { name: 'Import' }).click();
    const zip = zipSync({
      'xsd/payments.xsd': Buffer.from(SCHEMAS['payments.xsd']),
      'readme.txt': Buffer.from('-'),
    });
    await chooseFiles(dialog.getByRole('button', { name: 'Open files' }), { 'standard.zip': zip });
    await expect(dialog).toContainText(/A file is missing\s*money\.xsd/);
    await expectAccessible(page);
    await chooseFiles(dialog.getByRole('button', { name: 'Add files' }), {
      'money.xsd': SCHEMAS['money.xsd'],
    });
    await expect(dialog).toContainText('Not kept: nothing');
    await dialog.getByRole('button', { name: 'Import 3 types' }).click();
    await choose(dialog.getByLabel('Output'), 'PaymentRun');
    await dialog.getByRole('button', { name: 'Use in the flow' }).click();
  });

  await test.step('find a deep key, and read a rule', async () => {
    await showPage('Types');
    await page.getByRole('searchbox', { name: 'Search keys at any depth' }).fill('curr');
    const keys = page.getByRole('tree', { name: 'Keys of PaymentRun' });
    await expect(keys.getByRole('treeitem').last()).toContainText('@currency');
    await page.getByRole('tree', { name: 'Named types' }).getByText('Payment', { exact: true }).click();
    await expect(page.getByRole('group', { name: 'Rules' })).toContainText(
      'It must have exactly one of iban and card.',
    );
    await showPage('Flow');
  });

  await test.step('map', async () => {
    await addAction(page, 'Assign');
    await drag(
      variableRow(page, 'paymentRun'),
      region(page, 'Inspector').getByRole('group', { name: 'To', exact: true }),
    );
    await page.getByRole('button', { name: 'Open the field mapper' }).click();
    await drawLine(page, 'rows[].name', 'paymentRun.payment[].payee');
    await drawLine(page, 'rows[].sum', 'paymentRun.payment[].amount.#text');
    await drawLine(page, 'rows[].unit', 'paymentRun.payment[].amount.@currency');
    await drawLine(page, 'rows[].account', 'paymentRun.payment[].iban');
    await page.keyboard.press('Escape');
  });

  await openConvert(page);
  await choose(page.getByLabel('Save results as'), 'XML');
  await addFiles(page, { 'march.csv': 'name,sum,unit,account\nBo & Co,7.25,CHF,CH93\nCy,100,EUR,FR14\n' });
  const document = String(await bytesFrom(saveButton(page, 'march.csv')));
  expect(document).toMatch(
    /<payee>Bo &amp; Co<\/payee>\s*<m:amount currency="CHF">7.25<\/m:amount>\s*<iban>CH93/,
  );
  expect(xmllintVerdicts(SCHEMAS, [document, document.replaceAll('iban', 'bic')])).toEqual([true, false]);
});
