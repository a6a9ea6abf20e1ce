import { expect, test } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { setAt } from '../../engine/json/pointer.ts';
import { clear } from './clear.ts';
import { repoint } from './disconnect.ts';
import { mapperModel } from './model.ts';
import { repointElsewhere } from './other-reads.ts';
import { withVariant } from './scaffold.ts';
import { unmappedCount } from './targets.ts';
import { Workbench } from './testing/workbench.ts';
import { pathLabel, walkTree } from './tree.ts';

const source = { id: 'A', buyer: { name: 'Ada' }, lines: [{ sku: 'X', qty: 2 }] };
const tagged = (kind: string) => ({
  properties: { kind: { const: kind }, number: { type: 'string' } },
  required: ['kind', 'number'],
});

test("a variant's tag is filled in, follows the chosen variant, and goes with the last line", async () => {
  const bench = new Workbench({ source, targetType: { oneOf: [tagged('card'), tagged('bank')] } });
  expect(unmappedCount(bench.model.target)).toBe(1);
  expect(await bench.connect('src.id', 'out.number').run()).toEqual({ kind: 'card', number: 'A' });

  const { model } = bench;
  const bank = mapperModel(model.analysis, model.target.id, new Map([[model.target.id, 1]]));
  bench.project = withVariant(model, model.target, bank.target);
  expect(await bench.run()).toEqual({ kind: 'bank', number: 'A' });
  expect(bench.model.target.variant).toBe(1);

  bench.project = clear(bench.project, bench.ends('src', 'out.number').target);
  expect(bench.model.target.isMapped).toBe(false);
});

test.each(['src.lines', 'src.lines[].sku', 'src.lines[].qty'])('%s fills a Dictionary', async (from) => {
  const bench = new Workbench({ source, targetType: { additionalProperties: { type: 'number' } } });
  expect(await bench.connect(from, 'out', 'qty by sku').run()).toEqual({ X: 2 });
});

test('keys dropped on Json become its keys', async () => {
  const bench = new Workbench({ source, targetType: {} }).connect('src.id', 'out', 'Add the key id');
  expect(await bench.connect('src.buyer.name', 'out').run()).toEqual({ id: 'A', name: 'Ada' });
});

test.each([
  ['src.lines[].count', 'src.lines[].qty', 'src.lines.sum(row => row.count)', 'line.count', 'line.qty'],
  ['src.name', 'src.buyer.name', 'src.name', 'src.name + src.other', 'src.buyer.name + src.other'],
  ['src.buyer.code', 'src.id', 'src.buyer.code', 'src.buyer.code + src.code', 'src.id + src.code'],
])('re-pointing %s to %s takes other actions along', (lost, found, mapping, before, after) => {
  const bench = new Workbench({ source, targetType: {}, mapping });
  const loop = { kind: 'forEach', item: 'line', in: 'src.lines', do: [{ kind: 'log', value: before }] };
  bench.project = setAt(bench.project, '/flows/0/actions/1', loop);
  const { model, source: missing } = bench.ends(lost);
  const ends = { missing, source: walkTree(model.sources).find((node) => pathLabel(node) === found)! };
  const { project, count } = repointElsewhere(model, repoint(model, missing, ends.source)!, ends);
  expect([count, analyse(project).sites.get('/flows/0/actions/1/do/0/value')?.text]).toEqual([1, after]);
});
