import { expect, test } from 'vitest';
import { setAt } from '../../engine/json/pointer.ts';
import { repointCandidates } from './disconnect.ts';
import { groupedBy } from './groups.ts';
import { loopIn } from './targets.ts';
import { Workbench } from './testing/workbench.ts';

const source = [
  { order: 'A', who: 'Ada', sku: 'x', qty: 1 },
  { order: 'B', who: 'Bo', sku: 'y', qty: 0 },
  { order: 'A', who: 'Ada', sku: 'z', qty: 4 },
];
const target = [{ id: '', name: '', lines: [{ sku: '' }], total: 0 }];

function group(bench: Workbench): Workbench {
  const { target: list, names } = bench.model;
  bench.project = setAt(bench.project, list.id, groupedBy(loopIn(list.mapping)!, 'item.order', names));
  return bench;
}

test('grouping keeps the lines that were drawn, and the filter', async () => {
  const bench = new Workbench({ source, target })
    .connect('src[].order', 'out[].id')
    .connect('src[].who', 'out[].name')
    .connect('src[].sku', 'out[].lines[].sku');
  bench.project = setAt(bench.project, `${bench.model.target.id}/where`, 'item.qty > 0');
  group(bench).connect('src[].qty', 'out[].total', 'Sum');
  expect(bench.lines).toContain('value src[].who out[].name');
  expect(await bench.run()).toEqual([
    { id: 'A', name: 'Ada', lines: [{ sku: 'x' }, { sku: 'z' }], total: 5 },
  ]);
});

test("a group's first item needs no default", async () => {
  const bench = new Workbench({ source, target: [{ id: '', name: '' }] }).connect('src[].order', 'out[].id');
  group(bench).connect('src[].who', 'out[].name', 'First');
  expect(await bench.run()).toEqual([
    { id: 'A', name: 'Ada' },
    { id: 'B', name: 'Bo' },
  ]);
});

test("objects dropped on a list of values ask for the key, the one like the target's sample first", async () => {
  const bench = new Workbench({ source: { rows: source }, target: { tags: ['y'] } });
  expect(bench.drop('src.rows', 'out.tags').choices[0]?.title).toBe('Every sku');
  expect(await bench.connect('src.rows', 'out.tags', 'Every sku').run()).toEqual({ tags: ['x', 'y', 'z'] });
});

test('a lost object is likeliest replaced by one with the keys that were read in it', () => {
  const { model, source: lost } = new Workbench({
    source: { issue: { url: '' }, author: { login: '' } },
    target: { by: '' },
    mapping: { fields: { by: 'src.issue.user.login' } },
  }).ends('src.issue.user');
  expect(repointCandidates(model, lost)[0]?.name).toBe('author');
});
