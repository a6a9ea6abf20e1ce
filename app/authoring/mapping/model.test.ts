import { expect, test } from 'vitest';
import { clear } from './clear.ts';
import { moveMapping, repoint, repointCandidates } from './disconnect.ts';
import { unmappedCount } from './targets.ts';
import { Workbench } from './testing/workbench.ts';
import { anchorOf, pathLabel, visibleRows } from './tree.ts';

const source = { title: 'T', buyer: { name: 'Ada' }, rows: [{ cost: 2, kind: 'a' }] };

test.each([
  ['src.buyer.name.trim() + src["title"]', ['src.buyer.name', 'src.title']],
  ['src.rows.filter(r => r.cost > 1).map(r => r.kind).join(",")', ['src.rows[].cost', 'src.rows[].kind']],
  ['src.rows[0].kind ?? src.rows.last().kind ?? ""', ['src.rows[].kind']],
  [
    'src.rows.groupBy(src => src.kind).sum(g => g.items.sum(i => i.cost)).toString()',
    ['src.rows[].kind', 'src.rows[].cost'],
  ],
  ['GUID.newGUID().toString()', []],
])('%s has lines from %j', (text, paths) => {
  const { lines } = new Workbench({ source, target: { a: '' }, mapping: { fields: { a: text } } }).model;
  expect(lines.map((line) => pathLabel(line.source))).toEqual(paths);
});

test('required keys are counted on every parent, but not under an optional one that is left out', () => {
  const pair = {
    properties: { a: { type: 'string' }, b: { type: 'string' }, c: { type: 'string', default: '' } },
    required: ['a', 'b', 'c'],
  };
  const targetType = { properties: { main: pair, spare: pair }, required: ['main'] };
  const bench = new Workbench({ source, targetType });
  const counts = () => [bench.model.target, ...bench.model.target.children].map(unmappedCount);
  expect(counts()).toEqual([2, 2, 0]);
  bench.connect('src.title', 'out.spare.a');
  expect(counts()).toEqual([3, 2, 1]);
  bench.project = clear(bench.project, bench.ends('src', 'out.spare.a').target);
  expect(bench.mapping).toEqual({ fields: {} });
});

test('a line to a folded key ends at its visible ancestor', () => {
  const { model, source: cost } = new Workbench({ source, target: { a: 0 } }).ends('src.rows[].cost');
  const rows = visibleRows(model.sources, { isOpen: ({ name }) => name === 'src' });
  const anchor = anchorOf(cost, new Map(rows.map(({ node }, index) => [node.id, index])));
  expect([rows[anchor!.index]?.node.name, anchor?.isOwn]).toEqual(['rows', false]);
});

test('the lines of a lost key stay, and are re-pointed together', async () => {
  const list = { each: 'row', in: 'src.rows', where: 'row.price > 0', to: 'row.price' };
  const mapping = { fields: { title: 'src.title', list, sum: 'src.rows.sum(r => r.price * 2)' } };
  const bench = new Workbench({ source, target: { title: '', list: [0], sum: 0 }, mapping });
  expect(bench.lines.filter((line) => line.endsWith('broken'))).toHaveLength(3);
  const { model, source: missing } = bench.ends('src.rows[].price');
  const [likeliest] = repointCandidates(model, missing);
  bench.project = repoint(model, missing, likeliest!)!;
  expect(await bench.run()).toEqual({ title: 'T', list: [2], sum: 4 });
});

test('re-pointing a lost list mends the lines inside its loop', async () => {
  const mapping = { each: 'line', in: 'src.lines', to: { fields: { n: 'line.cost' } } };
  const bench = new Workbench({ source, target: [{ n: 0 }], mapping });
  const { model, source: missing } = bench.ends('src.lines');
  const rows = model.sources[0]!.keys.get('rows')!;
  expect(repoint(model, missing, rows.item!.keys.get('cost')!)).toBeUndefined();
  bench.project = repoint(model, missing, rows)!;
  expect(await bench.run()).toEqual([{ n: 2 }]);
});

test('a key that the target has lost keeps its line until it is moved', async () => {
  const bench = new Workbench({
    source,
    target: { heading: '' },
    mapping: { fields: { title: 'src.title' } },
  });
  expect(bench.lines).toEqual(['value src.title out.title broken']);
  const { model } = bench;
  const [lost, heading] = model.target.children;
  bench.project = moveMapping(model, lost!, heading!);
  expect(await bench.run()).toEqual({ heading: 'T' });
});
