import { expect, test } from 'vitest';
import { parseProject } from '../../engine/file/file.ts';
import { analyse } from '../../engine/flow/analysis.ts';
import { STRING } from '../../engine/types/model.ts';
import { readableKeys } from '../edits/keys.ts';
import { COMPARISON_NAMES, comparisonFits, counterpartOf } from './comparisons.ts';
import { chainOf } from './model.ts';
import { isDrawable, readChain } from './read.ts';
import { sampleValuesOf } from './sample-values.ts';
import { stepChoices } from './step-choices.ts';
import { tablesIn, withTable } from './tables.ts';
import { isWritable, placesIn } from './targets.ts';
import { writeChain } from './write.ts';

const sample = { note: 'a', paid: true, any: null, tags: ['x'], lines: [{ sku: 'A', qty: 1 }, { sku: 'B' }] };
const project = parseProject(
  JSON.stringify({
    format: 1,
    name: 'Orders',
    flows: [
      {
        name: 'main',
        variables: [
          { name: 'order', role: 'input', samples: [JSON.stringify(sample)] },
          { name: 'day', role: 'input', type: { type: 'string', format: 'date' } },
          { name: 'totals', type: { type: 'object', additionalProperties: { type: 'number' } } },
        ],
        actions: [{ kind: 'forEach', item: 'line', in: 'order.lines', do: [{ kind: 'log', value: '' }] }],
      },
    ],
  }),
);
const at = '/flows/0/actions/0/do/0/value';
const analysis = analyse(project);
const scope = analysis.scopeAt(at);
const keys = readableKeys(scope);
const check = (text: string) => analysis.tryExpression(text, { at });

test('the keys of the innermost item come first', () => {
  expect(keys.slice(0, 4).map(({ text }) => text)).toEqual(['line', 'line.sku', 'line.qty', 'order']);
});

test.each(keys)(
  'every step offered after $text can be drawn, and checks once it is whole',
  ({ text, type }) => {
    for (const { result, example, keywords } of stepChoices({ value: readChain({ text }), type, scope })) {
      expect(isDrawable(writeChain(result))).toBe(true);
      if (example) expect([keywords, check(writeChain(example)).problems]).toEqual([keywords, []]);
    }
  },
);

test.each(keys)('every comparison offered for $text checks', ({ text, type }) => {
  const left = readChain({ text });
  for (const comparison of COMPARISON_NAMES.filter((name) => comparisonFits(name, type))) {
    const right = counterpartOf(comparison, type) === type ? left : readChain({ text: `${text}[0]` });
    const conditions = chainOf({ kind: 'conditions', join: 'all', rows: [{ left, comparison, right }] });
    expect(check(writeChain(conditions)).problems).toEqual([]);
  }
});

test("a loop item's key has the values of every item in the samples", () => {
  const { site } = check('line.sku');
  expect(sampleValuesOf(analysis, site, site.node)).toEqual(['A', 'B']);
});

test('a saved table is found again, and saving it again changes its rows', () => {
  const table = { name: 'names', valueType: STRING, entries: new Map([['A', 'Apple']]) };
  const changed = { ...table, entries: new Map([['B', 'Bean']]) };
  const saved = withTable(withTable(project, '/flows/0', table), '/flows/0', changed);
  expect(tablesIn(analyse(saved).scopeAt(at))).toEqual([changed]);
});

test('variables and their entries can be written, and loop items cannot', () => {
  expect(
    placesIn(scope)
      .slice(0, 2)
      .map(({ text }) => text),
  ).toEqual(['totals', 'totals[()]']);
  const texts = ['totals[line.sku]', 'line.sku', 'order.note.trim()'];
  expect(texts.map((text) => isWritable(text, scope))).toEqual([true, false, false]);
});
