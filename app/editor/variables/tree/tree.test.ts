import { describe, expect, it } from 'vitest';
import { analyse } from '../../../engine/flow/analysis.ts';
import { samplesOf, typeOfVariable } from '../../../engine/project/variable-types.ts';
import {
  dictionary,
  list,
  load,
  named,
  number,
  object,
  project,
  string,
} from '../../../engine/testing/projects.ts';
import { describeType } from '../../../engine/types/describe.ts';
import { readingOf } from './reading.ts';
import { rowsOf, type Root } from './rows.ts';
import { sampleText, searchFor } from './sampleText.ts';

const type = object({
  'odd key?': string,
  lines: list(object({ sku: string, 'parts?': list(object({ size: number })) })),
  stock: dictionary(object({ count: number })),
  tree: named('Tree'),
});
const sample = '{"lines": [{"sku": null}, {"sku": "pen", "parts": [{"size": 3}]}]}';
const shop = load(
  project([{ name: 'order', role: 'input', type, samples: [sample] }], [], {
    $defs: { Tree: object({ leaf: string, branches: list(named('Tree')) }) },
  }),
);
const variable = shop.flows[0]!.variables[0]!;
const root: Root = {
  declaredAt: '',
  name: 'order',
  tag: 'input',
  type: typeOfVariable(shop, variable),
  samples: samplesOf(variable),
};
const rows = rowsOf([root], { folds: new Map() });
const row = (label: string) => rows.find((candidate) => candidate.label === label)!;
const found = (search: string) =>
  rowsOf([root], { folds: new Map(), matches: searchFor(search) }).map(({ label }) => label);

describe('the tree of keys', () => {
  it('shows the first sample value that is not null', () => {
    expect([row('lines'), row('sku')].map(sampleText)).toEqual(['2 items', '"pen"']);
  });

  it('finds keys by name or value with their parents, and enters a recursive type once', () => {
    expect(found('PEN')).toEqual(['order', 'lines', 'sku']);
    expect(found('leaf')).toEqual(['order', 'tree', 'leaf']);
  });

  it('drags each row as an expression of the type that the checker gives it', () => {
    const analysis = analyse(shop);
    for (const each of rows) {
      const reading = readingOf(each, new Map());
      const { site, problems } = analysis.tryExpression(reading.expression, { at: '/flows/0/actions/0' });
      expect(problems, reading.expression).toEqual([]);
      expect(describeType(reading.type), reading.expression).toBe(describeType(site.type));
    }
  });

  it('reads a key of a list through the loop over that list', () => {
    expect(readingOf(row('sku'), new Map()).expression).toBe('order.lines.map(item => item.sku)');
    expect(readingOf(row('sku'), new Map([['order.lines', 'line']])).expression).toBe('line.sku');
  });
});
