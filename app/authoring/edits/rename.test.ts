import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { compileProject } from '../../engine/run/program.ts';
import { readInputs, runFlow } from '../../engine/run/run-flow.ts';
import { parseJson } from '../../engine/json/json-parse.ts';
import { jsonText } from '../../engine/json/json-write.ts';
import { list, number, object, string as text } from '../../engine/testing/projects.ts';
import '../../engine/testing/seed.ts';
import { walkType } from '../../engine/types/paths.ts';
import { parseProject } from '../../engine/file/file.ts';
import type { Project } from '../../engine/project/model.ts';
import { getAt } from '../../engine/json/pointer.ts';
import {
  bindingNameFault,
  flowNameFault,
  keyNameFault,
  renameBinding,
  renameFlow,
  renameKey,
  renameType,
} from './index.ts';
import { typeOfOwner, type TypePlace } from '../../engine/project/type-places.ts';
import { trimToUsedKeys } from '../../engine/run/used-keys.ts';

const ORDER = JSON.stringify({
  id: 'A-1',
  unread: { deep: 1 },
  buyer: { name: 'Ada', city: 'Oslo', age: 36 },
  pay: { last4: '1234' },
  raw: { a: 1, b: 2 },
  lines: [
    { sku: 'x', qty: 2, note: 'n', tags: ['a', 'b'] },
    { sku: 'y', qty: 5, note: 'm', tags: [] },
  ],
});

const SHOP = parseProject(
  JSON.stringify({
    format: 1,
    name: 'Shop',
    $defs: {
      Card: object({ last4: text }),
      Cash: object({ change: number }),
      Pay: { oneOf: [{ $ref: '#/$defs/Card' }, { $ref: '#/$defs/Cash' }] },
    },
    flows: [
      {
        name: 'main',
        variables: [
          { name: 'order', role: 'input', samples: [ORDER] },
          { name: 'rate', type: { ...number, default: 3 } },
          { name: 'pay', type: { $ref: '#/$defs/Pay' } },
          { name: 'who', type: object({ name: text, city: text }) },
          { name: 'rows', type: list(object({ sku: text, qty: number })) },
          { name: 'sum', type: { ...number, default: 0 } },
          { name: 'out', role: 'output', type: list({}) },
        ],
        actions: [
          { kind: 'assign', target: 'who', value: 'order.buyer' },
          { kind: 'assign', target: 'rows', value: 'order.lines.filter(x => x.qty < rate)' },
          { kind: 'addItem', list: 'rows', item: '{ sku: order["id"], qty: rate }' },
          {
            kind: 'addItem',
            list: 'rows',
            item: { fields: { sku: 'who.name + who.city', qty: 'order.lines.sum(line => line.qty * rate)' } },
          },
          {
            kind: 'forEach',
            item: 'row',
            index: 'i',
            in: 'rows',
            do: [
              {
                kind: 'addItem',
                list: 'out',
                item: 'order.lines.map(x => x.tags.map(y => y + x.sku + row.sku + (row.qty + i).toString()).join("-")).join("/")',
              },
            ],
          },
          {
            kind: 'call',
            flow: 'double',
            inputs: { n: 'order.lines.sum(rate => rate.qty) + rate' },
            target: 'sum',
          },
          { kind: 'addItem', list: 'out', item: 'sum' },
          { kind: 'assign', target: 'pay', value: '"{\\"last4\\":\\"9\\"}".parseJson().as(Pay).orFail()' },
          {
            kind: 'switch',
            value: 'pay.variant()',
            cases: [
              { is: '"Card"', do: [{ kind: 'addItem', list: 'out', item: 'pay.variant() == "Card"' }] },
            ],
          },
        ],
        tests: [{ name: 'one', inputs: { order: ORDER } }],
      },
      {
        name: 'double',
        http: { method: 'GET', path: '/double/{n}' },
        variables: [
          { name: 'n', role: 'input', in: 'path', type: number },
          { name: 'twice', role: 'output', type: number },
        ],
        actions: [{ kind: 'assign', target: 'twice', value: 'n * 2' }],
      },
    ],
  }),
);

/** The first flow's result for the input of its saved test. */
async function resultOf(project: Project): Promise<string> {
  const flow = compileProject(project).flows[0]!;
  const inputs = Array.from(
    project.flows[0]!.tests![0]!.inputs!,
    ([name, json]) => [name, parseJson(json)] as const,
  );
  return jsonText((await runFlow(flow, readInputs(flow, new Map(inputs))))!);
}

const variable = (index: number): string => `/flows/0/variables/${index}`;
const keyPlace = (index: number, ...keys: string[]): TypePlace => ({
  owner: variable(index),
  path: keys.map((key) => ({ key })),
});

const DECLARATIONS = [
  ...SHOP.flows.flatMap(({ variables }, flow) =>
    variables.map((_, index) => `/flows/${flow}/variables/${index}/name`),
  ),
  '/flows/0/actions/4/item',
  '/flows/0/actions/4/index',
];

function keyPlaces(project: Project): TypePlace[] {
  const places: TypePlace[] = [];
  for (const owner of [0, 3, 4].map(variable)) {
    walkType(typeOfOwner(project, owner)!, (_, path) => {
      if (typeof path.at(-1) === 'object') places.push({ owner, path });
    });
  }
  return places;
}

function renamed(project: Project, [kind, pick, name]: [string, number, string]): Project {
  const chosen = <Item>(items: Item[]): Item => items[pick % items.length]!;
  if (kind === 'key') {
    const place = chosen(keyPlaces(project));
    return keyNameFault(project, { ...place, path: place.path.slice(0, -1) }, name)
      ? project
      : renameKey(project, place, name);
  }
  if (kind === 'binding') {
    const at = chosen(DECLARATIONS);
    return bindingNameFault(analyse(project), at, name) ? project : renameBinding(project, at, name);
  }
  if (flowNameFault(project, name) || project.$defs!.has(name)) return project;
  return kind === 'flow'
    ? renameFlow(project, pick % 2, name)
    : renameType(project, chosen([...project.$defs!.keys()]), name);
}

describe('renaming', () => {
  it('never changes the result of a flow', async () => {
    const expected = await resultOf(SHOP);
    const rename = fc.tuple(
      fc.constantFrom('binding', 'binding', 'key', 'key', 'flow', 'type'),
      fc.nat(),
      fc.constantFrom(
        'x',
        'y',
        'x2',
        'line',
        'rate',
        'row',
        'item',
        'Pay',
        'größe',
        'odd key',
        '__proto__',
        'length',
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(rename, { minLength: 1, maxLength: 5 }), async (renames) => {
        expect(await resultOf(renames.reduce(renamed, SHOP))).toBe(expected);
      }),
      { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 0) / 2) },
    );
  }, 60_000);

  it('moves a lambda parameter out of the way, and leaves one that hides the old name', () => {
    const project = renameBinding(SHOP, `${variable(1)}/name`, 'x');
    expect(getAt(project, '/flows/0/actions/1/value')).toBe('order.lines.filter(x2 => x2.qty < x)');
    expect(getAt(project, '/flows/0/actions/5/inputs/n')).toBe('order.lines.sum(rate => rate.qty) + x');
  });

  it('follows an input into calls and the HTTP path', () => {
    const project = renameBinding(SHOP, '/flows/1/variables/0/name', 'amount');
    expect(project.flows[1]!.http!.path).toBe('/double/{amount}');
    expect(getAt(project, '/flows/0/actions/5/inputs/amount')).toBeDefined();
  });

  it('refuses a name that a variable or a loop has', () => {
    const faultOf = (at: string, name: string) => bindingNameFault(analyse(SHOP), at, name);
    expect(faultOf(`${variable(1)}/name`, 'row')).toMatch(/already uses/);
    expect(faultOf('/flows/0/actions/4/item', 'sum')).toMatch(/already a variable/);
    expect(faultOf(`${variable(1)}/name`, 'twice')).toBeUndefined();
  });

  it('spells out the copy of an object whose key is renamed on one side', () => {
    const project = renameKey(SHOP, keyPlace(0, 'buyer', 'name'), 'full name');
    expect(getAt(project, '/flows/0/actions/0/value/fields/name')).toBe('order.buyer["full name"]');
    expect(project.flows[0]!.variables[0]!.type).toBeUndefined();
    expect(project.flows[0]!.variables[0]!.samples![0]).toContain('"buyer":{"full name":"Ada","city"');
  });

  it('tells apart the keys that two variants share', () => {
    const $defs = { A: object({ id: text, a: text }), B: object({ id: text, b: text }) };
    const type = list({ oneOf: [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }] });
    const items = [
      { fields: { id: '"1"', a: '"2"' } },
      { fields: { id: '"1"', b: '"2"' } },
      '{ id: "1", a: "2" }',
      '{ id: "1", b: "2" }',
    ];
    const flow = {
      name: 'main',
      variables: [{ name: 'all', type }],
      actions: items.map((item) => ({ kind: 'addItem', list: 'all', item })),
    };
    const before = parseProject(JSON.stringify({ format: 1, name: 'Two', $defs, flows: [flow] }));
    const project = renameKey(before, { owner: '/$defs/B', path: [{ key: 'id' }] }, 'code');
    expect(analyse(project).problems).toEqual([]);
    expect(getAt(project, '/flows/0/actions/1/item/fields/code')).toBe('"1"');
    expect(getAt(project, '/flows/0/actions/3/item')).toBe('{ code: "1", b: "2" }');
  });

  it('leaves alone a copy of the flow that shares its samples', () => {
    const twin = { ...SHOP.flows[0]!, name: 'twin' };
    const project = renameKey({ ...SHOP, flows: [...SHOP.flows, twin] }, keyPlace(0, 'id'), 'code');
    expect(getAt(project, '/flows/0/actions/2/item')).toBe('{ sku: order.code, qty: rate }');
    expect(project.flows[2]).toEqual(twin);
  });
});

describe('trimming', () => {
  const keysLeft = (project: Project): string[] =>
    keyPlaces(project).flatMap(({ owner, path }) =>
      owner === variable(0) ? [(path.at(-1) as { key: string }).key] : [],
    );

  it('keeps the keys that are read or copied, and the result', async () => {
    const { project, dropped } = trimToUsedKeys(analyse(SHOP), variable(0));
    expect(keysLeft(project)).toEqual(['id', 'buyer', 'name', 'city', 'lines', 'sku', 'qty', 'tags']);
    expect(dropped).toBe(5);
    expect(await resultOf(project)).toBe(await resultOf(SHOP));
  });

  it.each([
    'order.raw',
    'order.raw.toJsonText()',
    'order.raw.keys().count()',
    '[order.raw].distinct().count()',
  ])('keeps every key of an object that is used whole: %s', (item) => {
    const flow = { ...SHOP.flows[0]!, actions: [{ kind: 'addItem' as const, list: 'out', item }] };
    expect(keysLeft(trimToUsedKeys(analyse({ ...SHOP, flows: [flow] }), variable(0)).project)).toEqual([
      'raw',
      'a',
      'b',
    ]);
  });
});
