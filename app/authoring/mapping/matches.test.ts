import { expect, test } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { setAt } from '../../engine/json/pointer.ts';
import { addItem, forEach, load, project } from '../../engine/testing/projects.ts';
import { connect } from './connect.ts';
import { disconnect } from './disconnect.ts';
import { groupedBy } from './groups.ts';
import { matchCount } from './match-keys.ts';
import { storedMatch, withMatch } from './matches.ts';
import { mapperModel } from './model.ts';
import { loopIn } from './targets.ts';
import { Workbench } from './testing/workbench.ts';
import { pathLabel, walkTree } from './tree.ts';

const customers = [
  { id: 1, name: 'Ava' },
  { id: 2, name: 'Max' },
  { id: 3, name: 'Ida' },
];
const orders = [
  { id: 1, customerId: 2, total: 5 },
  { id: 2, customerId: 9, total: 6 },
  { id: 3, customerId: 2, total: 7 },
];
const target = [
  { id: 0, name: '' },
  { id: 0, name: null },
];

const joining = (source = { orders, customers }) =>
  new Workbench({ source, target }).connect('src.orders[].id', 'out[].id');
const NAME = ['src.customers[].name', 'out[].name'] as const;

test('a key of a second list is matched by the key that points at it, not by ids that agree by chance', async () => {
  const bench = joining();
  const { setting } = bench.drop(...NAME).match!;
  expect([setting.own, setting.other].map(pathLabel)).toEqual([
    'src.orders[].customerId',
    'src.customers[].id',
  ]);
  expect(matchCount(setting)).toEqual({ rows: 3, matched: 2, several: 0 });
  expect(
    await bench
      .match(...NAME)
      .connect(...NAME)
      .run(),
  ).toEqual([
    { id: 1, name: 'Max' },
    { id: 2, name: null },
    { id: 3, name: 'Max' },
  ]);
  expect(bench.lines).toContain('match src.orders[].customerId out');
});

test('rows without a match are left out, and taken in again', async () => {
  const bench = joining()
    .match(...NAME, { keepsUnmatched: false })
    .connect(...NAME);
  expect(await bench.run()).toEqual([
    { id: 1, name: 'Max' },
    { id: 3, name: 'Max' },
  ]);
  const { model } = bench;
  const match = storedMatch(model, model.target, 'customer')!;
  expect(match.setting.keepsUnmatched).toBe(false);
  bench.project = withMatch(model, match, { ...match.setting, keepsUnmatched: true });
  expect(await bench.run()).toHaveLength(3);
});

test.each([
  ['a number and a text', 2, '2', 'text'],
  ['a number and padded digits', 2, '002', 'numbers'],
  ['texts in different letter case', 'ab ', 'AB', 'Letter case'],
])('%s are brought into one form', async (_, buyer, code, words) => {
  const bench = joining({ orders: [{ id: 7, buyer }], customers: [{ code, name: 'Max' }] });
  expect(bench.drop(...NAME).match!.setting.comparison.words).toContain(words);
  expect(
    await bench
      .match(...NAME)
      .connect(...NAME)
      .run(),
  ).toEqual([{ id: 7, name: 'Max' }]);
});

test('two items that both lack the key do not match', async () => {
  const bench = joining({
    orders: [
      { id: 1, customerId: 'a' },
      { id: 2, customerId: null },
    ],
    customers: [
      { id: null, name: 'Nobody' },
      { id: 'a', name: 'Ava' },
    ],
  });
  expect(
    await bench
      .match(...NAME)
      .connect(...NAME)
      .run(),
  ).toEqual([
    { id: 1, name: 'Ava' },
    { id: 2, name: null },
  ]);
});

test('every row of the sample is counted', () => {
  const many = Array.from({ length: 500 }, (_, id) => ({ id, customerId: id < 450 ? 1 : 9 }));
  expect(matchCount(joining({ orders: many, customers }).drop(...NAME).match!.setting)).toMatchObject({
    rows: 500,
    matched: 450,
  });
});

test('several matches are all taken, to be summed or listed', async () => {
  const wanted = [{ name: '', spent: 0, orders: [{ id: 0 }] }];
  const bench = new Workbench({ source: { orders, customers }, target: wanted })
    .connect('src.customers[].name', 'out[].name')
    .match('src.orders[].id', 'out[].orders[].id')
    .connect('src.orders[].id', 'out[].orders[].id')
    .connect('src.orders[].total', 'out[].spent', 'Sum');
  expect(await bench.run()).toEqual([
    { name: 'Ava', spent: 0, orders: [] },
    { name: 'Max', spent: 12, orders: [{ id: 1 }, { id: 3 }] },
    { name: 'Ida', spent: 0, orders: [] },
  ]);
});

test("no match is offered for a list of the loop's own item", () => {
  const bench = joining({ orders: [{ id: 1, customers }], customers: [] });
  expect(bench.drop('src.orders[].customers[].name', 'out[].name').match).toBeUndefined();
});

test('removing a match removes its lines and its filter', () => {
  const bench = joining()
    .match(...NAME, { keepsUnmatched: false })
    .connect(...NAME);
  const { model } = bench;
  bench.project = disconnect(
    model,
    model.lines.find(({ kind }) => kind === 'match')!,
  );
  expect(bench.mapping).toEqual(joining().mapping);
});

test('grouping keeps what a match gave', async () => {
  const bench = joining()
    .match(...NAME, { keepsUnmatched: false })
    .connect(...NAME);
  const { model } = bench;
  const grouped = groupedBy(loopIn(model.target.mapping)!, 'order.customerId', model.names);
  bench.project = setAt(bench.project, model.target.id, grouped);
  expect(await bench.run()).toEqual([{ id: 1, name: 'Max' }]);
});

test('inside a For each, the object that is mapped holds the match', () => {
  const variables = [
    { name: 'src', role: 'input', samples: [JSON.stringify({ orders, customers })] },
    { name: 'out', role: 'output', samples: [JSON.stringify(target)] },
  ];
  const loaded = load(project(variables, [forEach('order', 'src.orders', addItem('out', ''))]));
  const model = mapperModel(analyse(loaded), '/flows/0/actions/0/do/0/item');
  const name = walkTree(model.sources).find((node) => pathLabel(node) === NAME[0])!;
  const match = connect(model, name, model.target.parts[1]!).match!;
  const { item } = withMatch(model, match, match.setting).flows[0].actions[0].do[0];
  expect([...item.with]).toEqual([
    ['customer', 'src.customers.find(customer => customer.id == order.customerId)'],
  ]);
});
