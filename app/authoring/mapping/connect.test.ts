import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { getAt, setAt } from '../../engine/json/pointer.ts';
import { connect } from './connect.ts';
import { disconnect } from './disconnect.ts';
import { splitSort, withSorts } from './loops.ts';
import { mapperModel } from './model.ts';
import { addMappedKey } from './scaffold.ts';
import { loopIn, unmappedCount } from './targets.ts';
import { Workbench } from './testing/workbench.ts';
import { findNode, walkTree } from './tree.ts';

const source = {
  shop: 'Acme',
  owner: { first: 'Ada', last: 'King', age: 36 },
  tags: ['a', 'b'],
  orders: [
    {
      id: 'A',
      lines: [
        { sku: 'x', qty: 1 },
        { sku: 'y', qty: 2 },
      ],
    },
    { id: 'B', lines: [{ sku: 'z', qty: 4 }] },
  ],
};
const NESTED = [{ ref: '', shop: '', items: [{ code: '', of: '' }] }];

describe('lines between lists', () => {
  test('make nested loops, reuse them, and allow outer values', async () => {
    const bench = new Workbench({ source, target: NESTED })
      .connect('src.orders[].lines[].sku', 'out[].items[].code')
      .connect('src.orders[].id', 'out[].items[].of')
      .connect('src.shop', 'out[].shop')
      .connect('src.orders[].id', 'out[].ref');
    const items = { each: 'line', in: 'order.lines', to: { fields: { code: 'line.sku', of: 'order.id' } } };
    expect(JSON.stringify(bench.mapping)).toBe(
      JSON.stringify({
        each: 'order',
        in: 'src.orders',
        to: { fields: { ref: 'order.id', shop: 'src.shop', items } },
      }),
    );
    expect(bench.lines).toContain('loop src.orders[].lines out[].items');
    expect(await bench.run()).toMatchObject([{ items: [{ code: 'x' }, { code: 'y' }] }, { ref: 'B' }]);
  });

  test('an outer value drawn first waits for its loop', async () => {
    const bench = new Workbench({ source, target: [{ ref: '', shop: '' }] }).connect(
      'src.shop',
      'out[].shop',
    );
    expect(bench.mapping).toMatchObject({ in: '' });
    expect(await bench.connect('src.orders[].id', 'out[].ref').run()).toHaveLength(2);
  });

  test('two levels flatten into one, with the outer keys still in reach', async () => {
    const bench = new Workbench({ source, target: [{ ref: '', code: '', again: '' }] })
      .connect('src.orders[].id', 'out[].ref')
      .connect('src.orders[].lines[].sku', 'out[].code', 'Make one item')
      .connect('src.orders[].id', 'out[].again');
    expect(await bench.run()).toEqual(['Ax', 'Ay', 'Bz'].map(([ref, code]) => ({ ref, code, again: ref })));
    expect(bench.lines).toEqual([
      'loop src.orders[].lines out',
      'value src.orders[].id out[].ref',
      'value src.orders[].lines[].sku out[].code',
      'value src.orders[].id out[].again',
    ]);
  });

  test('so does an inner list that is dropped on a list', async () => {
    const bench = new Workbench({ source, target: [{ ref: '' }] }).connect('src.orders[].lines', 'out');
    expect(await bench.connect('src.orders[].id', 'out[].ref').run()).toEqual([
      { ref: 'A' },
      { ref: 'A' },
      { ref: 'B' },
    ]);
  });

  test('a sort is read back from the list, and is a line of its own', async () => {
    const bench = new Workbench({ source, target: [{ ref: '' }] }).connect('src.orders[].id', 'out[].ref');
    const { target } = bench.model;
    const sort = { key: 'order.id', descending: true };
    const sorted = withSorts(loopIn(target.mapping)!, [sort]);
    expect(splitSort(sorted)).toEqual({ list: 'src.orders', sorts: [sort] });
    bench.project = setAt(bench.project, target.id, sorted);
    expect(await bench.run()).toEqual([{ ref: 'B' }, { ref: 'A' }]);
    const { model } = bench;
    bench.project = disconnect(
      model,
      model.lines.find(({ kind }) => kind === 'sort')!,
    );
    expect(bench.mapping).toMatchObject({ in: 'src.orders' });
  });
});

test.each([
  ['src.orders[].lines[].qty', 0, 'Sum', 7],
  ['src.orders[].lines[].qty', '', 'Join', '1, 2, 4'],
  ['src.orders', 0, 'Count', 2],
  ['src.orders', '', 'Join every id', 'A, B'],
  ['src.tags', '', 'Join', 'a, b'],
  ['src.orders[].lines[].sku', [''], undefined, ['x', 'y', 'z']],
  ['src.tags', [''], undefined, ['a', 'b']],
  ['src.shop', [''], undefined, ['Acme']],
])('%s dropped on a key like %j with %s gives %j', async (from, value, answer, expected) => {
  const bench = new Workbench({ source, target: { value } }).connect(from, 'out.value', answer);
  expect(await bench.run()).toEqual({ value: expected });
});

test('a second key joins a text, and taking a line away takes its separator too', async () => {
  const bench = new Workbench({ source, target: { name: '' } })
    .connect('src.owner.first', 'out.name')
    .connect('src.owner.last', 'out.name', 'Join with a space')
    .connect('src.owner.age', 'out.name', 'Join with a comma');
  expect(await bench.run()).toEqual({ name: 'Ada King, 36' });
  const { model } = bench;
  const without = (position: number): unknown => {
    bench.project = disconnect(model, model.lines[position]!);
    return bench.run();
  };
  expect(await without(0)).toEqual({ name: 'King, 36' });
  expect(await without(1)).toEqual({ name: 'Ada, 36' });
  expect(await without(2)).toEqual({ name: 'Ada King' });
});

test('inside a For each, a key of its list means its item, and the list itself means all of them', () => {
  const bench = new Workbench({ source, target: { id: '', count: 0 } });
  const at = '/flows/0/actions/0';
  const loop = { kind: 'forEach', item: 'current', in: 'src.orders', do: [getAt(bench.project, at)] };
  const model = mapperModel(analyse(setAt(bench.project, at, loop)), `${at}/do/0/value`);
  const [id, count] = model.target.children;
  const firstText = (from: string, to: typeof id) =>
    connect(model, findNode(model.sources, from)!, to!).choices[0]?.text;
  expect(model.sources[0]?.keys.get('id')?.samples).toEqual(['A', 'B']);
  expect(firstText('/src/orders/~*/id', id)).toBe('current.id');
  expect(firstText('/src/orders', count)).toBe('src.orders.count()');
});

test('an object dropped on a list of objects makes its one item', async () => {
  const bench = new Workbench({ source, target: [{ name: '' }] }).connect('src.owner', 'out');
  expect(await bench.connect('src.owner.first', 'out[].name').run()).toEqual([{ name: 'Ada' }]);
});

test('a mismatch is drawn as it is, broken, and nothing converts', () => {
  const bench = new Workbench({ source, target: { age: '' } }).connect('src.owner.age', 'out.age');
  expect(bench.mapping).toEqual({ fields: { age: 'src.owner.age' } });
  expect(bench.lines).toEqual(['value src.owner.age out.age broken']);
});

test('a line into something copied whole keeps its other keys', async () => {
  const bench = new Workbench({ source, target: source.orders, mapping: 'src.orders' });
  expect(await bench.connect('src.shop', 'out[].lines[].sku').run()).toMatchObject([
    {},
    { id: 'B', lines: [{ sku: 'Acme', qty: 4 }] },
  ]);
});

describe('open and recursive targets', () => {
  test.each([{}, { type: 'object', additionalProperties: { type: 'string' } }])(
    '%j takes any key',
    async (targetType) => {
      const bench = new Workbench({ source, targetType });
      const { model } = bench;
      bench.project = addMappedKey(model, model.target, 'a/b');
      expect(await bench.connect('src.shop', 'out.a/b').run()).toEqual({ 'a/b': 'Acme' });
    },
  );

  test('a Dictionary is a list of keys and values', async () => {
    const sourceType = { type: 'object', additionalProperties: { type: 'number' } };
    const bench = new Workbench({ source: { a: 1 }, sourceType, target: [{ name: '', n: 0 }] });
    expect(await bench.connect('src[].key', 'out[].name').connect('src[].value', 'out[].n').run()).toEqual([
      { name: 'a', n: 1 },
    ]);
  });

  test('a One of shows the variant that its mapped keys belong to', () => {
    const variant = (key: string) => ({ properties: { [key]: { type: 'string' } }, required: [key] });
    const targetType = { oneOf: [variant('card'), variant('iban')] };
    const { target } = new Workbench({ source, targetType, mapping: { fields: { iban: 'src.shop' } } }).model;
    expect([target.variant, target.children.map(({ name }) => name), unmappedCount(target)]).toEqual([
      1,
      ['iban'],
      0,
    ]);
  });

  test('a key of one variant of a source is read behind a test for that variant', async () => {
    const variant = (key: string) => ({ properties: { [key]: { type: 'string' } }, required: [key] });
    const sourceType = { items: { oneOf: [variant('card'), variant('iban')] } };
    const targetType = { items: { properties: { iban: { type: 'string' } } } };
    const bench = new Workbench({ source: [{ card: '1' }, { iban: '2' }], sourceType, targetType });
    expect(await bench.connect('src[].iban', 'out[].iban').run()).toEqual([{}, { iban: '2' }]);
    expect(bench.lines).toEqual(['loop src out', 'value src[].iban out[].iban']);
  });

  test('a recursive type unfolds as far as it is asked to', () => {
    const node = { $ref: '#/$defs/Node' };
    const $defs = { Node: { properties: { name: { type: 'string' }, next: node }, required: ['name'] } };
    const { target } = new Workbench({ source, targetType: node, $defs }).model;
    expect(walkTree([target])).toHaveLength(3);
    expect(target.children[1]?.children[1]?.children[0]?.name).toBe('name');
    expect(unmappedCount(target)).toBe(1);
  });
});

test('any run of drops reads only names that are in scope, and shows each line that it drew', () => {
  const drops = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 6 });
  const property = fc.property(drops, (steps) => {
    const bench = new Workbench({ source, target: { list: NESTED, words: [''], box: { n: 0, text: '' } } });
    for (const [from, to, answer] of steps) {
      const { model } = bench;
      const [sources, targets] = [walkTree(model.sources.slice(0, 1)), walkTree([model.target])];
      const target = targets[to % targets.length]!;
      const { choices, pairsKeys } = connect(model, sources[from % sources.length]!, target);
      const choice = choices[answer % choices.length];
      if (!choice) continue;
      bench.project = choice.project;
      const after = bench.model;
      if (!pairsKeys) expect(after.lines.map((line) => line.target.id)).toContain(target.id);
      expect(
        after.analysis.problems.filter(({ code }) => code === 'unknown-function' || code === 'invalid-name'),
      ).toEqual([]);
      expect(after.sources.filter(({ isMissing }) => isMissing)).toEqual([]);
    }
  });
  fc.assert(property);
});
