import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { newProject } from '../../engine/project/model.ts';
import '../../engine/testing/seed.ts';
import { completionsAt, explanationAt } from './completion.ts';
import { replaceRanges } from '../../engine/expression/print.ts';

const sample = '{"customer":{"name":"Ada"},"ship to":"London","lines":[{"price":1.5}]}';
const analysis = analyse({
  ...newProject('Orders'),
  flows: [
    {
      name: 'main',
      variables: [{ name: 'order', role: 'input', samples: [sample] }],
      actions: [{ kind: 'log', value: '' }],
    },
  ],
});

const siteOf = (text: string) => analysis.tryExpression(text, { at: '/flows/0/actions/0/value' }).site;

/** `|` marks the cursor. */
const offered = (marked: string) =>
  completionsAt(siteOf(marked.replace('|', '')), marked.indexOf('|'), ['Customer']);

test.each([
  ['|', 'order', 'order'],
  ['ord|', 'order', 'order'],
  ['order.|', 'customer', 'order.customer'],
  ['order.cus|', 'customer', 'order.customer'],
  ['order.cus|t.name', 'customer', 'order.customer.name'],
  ['order.sh|', 'ship to', 'order["ship to"]'],
  ['1 + (order.customer.name.|', 'length', '1 + (order.customer.name.length'],
  ['order.lines.map(line => |', 'line', 'order.lines.map(line => line'],
  ['order.lines.map(line => line.pr|)', 'price', 'order.lines.map(line => line.price)'],
  ['GUID.|', 'newGUID', 'GUID.newGUID'],
  ['DateTime.Now().add(1, "|")', '"days"', 'DateTime.Now().add(1, "days")'],
  ['order.toJson().as(|)', 'Customer', 'order.toJson().as(Customer)'],
])('%s offers %s', (marked, label, completed) => {
  const completion = offered(marked).find((one) => one.label === label)!;
  expect(replaceRanges(marked.replace('|', ''), [completion])).toBe(completed);
});

test('only the functions of the type are offered, and nothing inside a text', () => {
  const labels = offered('order.lines[0].price.|').map(({ label }) => label);
  expect(labels).toContain('round');
  expect(labels).not.toContain('trim');
  expect(offered('"order.|"')).toEqual([]);
});

test('a key and a function are explained with their types', () => {
  const site = siteOf('order.customer.name.substring(1)');
  expect(explanationAt(site, 16)?.heading).toBe('name: String');
  expect(explanationAt(site, 22)?.heading).toBe('substring(start, end?): String');
});

test('every completion of any text lies within that text', () => {
  const pieces = fc.constantFrom('order', '.', 'lines', 'map(', 'x => ', '"', ')', '[', ' ', '+', ',', '1');
  fc.assert(
    fc.property(fc.array(pieces), fc.nat(), (parts, position) => {
      const text = parts.join('');
      const completions = completionsAt(siteOf(text), position % (text.length + 1));
      return completions.every(({ range: [start, end] }) => start >= 0 && start <= end && end <= text.length);
    }),
  );
});
