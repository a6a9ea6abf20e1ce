import { expect, test } from 'vitest';
import { assign } from '../../engine/testing/projects.ts';
import { originsOf } from './origin.ts';
import { type PlaceStep, placeText } from './places.ts';
import { ORDER, output, setupOf } from './testing/setups.ts';

/** Each link as its pointer, less the flow's, and its sources. */
async function trail(variables: object[], actions: object[], ...steps: PlaceStep[]) {
  const origins = await originsOf(setupOf({ variables: [ORDER, ...variables], actions }), {
    variable: 'out',
    steps,
  });
  return origins.map(({ at, sources }) => [at.replace('/flows/0/actions/', ''), ...sources.map(placeText)]);
}

const eachLine = (...actions: object[]) => ({
  kind: 'forEach',
  item: 'line',
  in: 'order.lines',
  do: actions,
});
const addSku = eachLine({ kind: 'addItem', list: 'out', item: 'line.sku' });

test('the last write counts, and a value that nothing set has no origin', async () => {
  const variables = [output('out', { a: '', b: '' })];
  const actions = [assign('out.a', '"x"'), assign('out.a', 'order.id + "!"')];
  expect(await trail(variables, actions, 'a')).toEqual([['1/value', 'order.id']]);
  expect(await trail(variables, actions, 'b')).toEqual([]);
});

test('a loop item leads to its position in the input', async () => {
  expect(await trail([output('out', [''])], [addSku], 2)).toEqual([['0/do/0/item', 'order.lines[2].sku']]);
});

test('positions are followed through filtered lists inside each other', async () => {
  const tags = { each: 'tag', in: 'line.tags', where: 'tag != "skip"', to: 'tag' };
  const lines = { each: 'line', in: 'order.lines', where: 'line.qty > 0', to: { fields: { tags } } };
  expect(await trail([output('out', [{ tags: [''] }])], [assign('out', lines)], 1, 'tags', 1)).toEqual([
    ['0/value/to/fields/tags/to', 'order.lines[2].tags[2]'],
  ]);
});

test('a position that sorting or a function hides is left open', async () => {
  const sorted = { each: 'line', in: 'order.lines.sortBy(x => x.sku)', to: 'line.sku' };
  expect(await trail([output('out', [''])], [assign('out', sorted)], 0)).toEqual([
    ['0/value/to', 'order.lines[].sku'],
  ]);
  const sum = assign('out', 'order.lines.sum(x => x.qty)');
  expect(await trail([output('out', 0)], [sum])).toEqual([['0/value', 'order.lines[].qty']]);
});

test('a value is followed back through another variable', async () => {
  const variables = [output('out', [{ name: '' }]), { name: 'row', samples: ['{"name":""}'] }];
  const loop = eachLine(assign('row.name', 'line.sku'), { kind: 'addItem', list: 'out', item: 'row' });
  expect(await trail(variables, [loop], 1, 'name')).toEqual([
    ['0/do/1/item', 'row.name'],
    ['0/do/0/value', 'order.lines[1].sku'],
  ]);
});

test('removing items does not hide where the others came from', async () => {
  const remove = { kind: 'removeItems', list: 'out', item: 'sku', where: 'sku == "pen"' };
  expect(await trail([output('out', [''])], [addSku, remove], 0)).toEqual([
    ['0/do/0/item', 'order.lines[1].sku'],
  ]);
});

test('a key that reads another is followed through it, and a named value to what it reads', async () => {
  const row = { as: 'row', fields: { code: 'row.sku', sku: 'label' } };
  const value = {
    each: 'line',
    index: 'i',
    in: 'order.lines',
    with: { label: 'line.sku + i.toString()' },
    to: row,
  };
  expect(await trail([output('out', [{ code: '', sku: '' }])], [assign('out', value)], 1, 'code')).toEqual([
    ['0/value/to/fields/code', 'out[1].sku'],
    ['0/value/to/fields/sku', 'order.lines[1].sku'],
  ]);
});
