import { expect, test } from 'vitest';
import { parseProject } from '../../engine/file/file.ts';
import { analyse } from '../../engine/flow/analysis.ts';
import { readableKeys } from './keys.ts';

const variant = (title: string, key: string) => ({
  title,
  properties: { kind: { const: title }, [key]: { type: 'string' } },
  required: ['kind', key],
});
const type = { oneOf: [variant('Card', 'last4'), variant('Bank', 'iban')] };
const log = { kind: 'log', value: '' };
const actions = [log, { kind: 'switch', value: 'paid.variant()', cases: [{ is: '"Bank"', do: [log] }] }];
const flows = [{ name: 'main', variables: [{ name: 'paid', role: 'input', type }], actions }];
const analysis = analyse(parseProject(JSON.stringify({ format: 1, name: 'Test', flows })));

test.each([
  ['outside a Switch, the keys that its variants share', '0', ['paid', 'paid.kind']],
  ["in a case, that variant's keys", '1/cases/0/do/0', ['paid', 'paid.kind', 'paid.iban']],
])('a One of offers, %s', (_, place, offered) => {
  const at = `/flows/0/actions/${place}/value`;
  expect(readableKeys(analysis.scopeAt(at)).map(({ text }) => text)).toEqual(offered);
  for (const text of offered) expect(analysis.tryExpression(text, { at }).problems).toEqual([]);
});
