import { beforeAll, expect, it } from 'vitest';
import { xsd } from '../../authoring/import/testing/xmllint.ts';
import { buildCli, Sandbox } from '../testing/sandbox.ts';

beforeAll(buildCli, 60_000);

const MAIN = xsd(
  '<xs:include schemaLocation="codes.xsd"/><xs:element name="a" type="Code"/><xs:element name="pay-order" type="xs:ID"/>',
);
const CODES = xsd('<xs:simpleType name="Code"><xs:restriction base="xs:string"/></xs:simpleType>');

it('prints one schema with the files that are referred to, and the losses apart', async () => {
  const box = new Sandbox({ 'main.xsd': MAIN, 'codes.xsd': CODES });
  const { status, stdout, stderr } = await box.start('import main.xsd').ended;
  const { $ref, $defs } = JSON.parse(stdout);
  expect([status, $ref, Object.keys($defs)]).toEqual([0, '#/$defs/a', ['a', 'PayOrder', 'Code']]);
  expect(stderr).toMatch(/^Not kept in PayOrder: That an ID/);
  expect(JSON.parse((await box.start('import main.xsd --root pay-order').ended).stdout).$ref).toBe(
    '#/$defs/PayOrder',
  );
  expect(await box.start('import main.xsd --root Coda').ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean Code?'),
  });
});

it('names a file that is missing, and prints no schema', async () => {
  const heard = await new Sandbox({ 'main.xsd': MAIN }).start('import main.xsd').ended;
  expect(heard).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'error: main.xsd needs codes.xsd, which is missing.\n',
  });
});
