import { describe, expect, test } from 'vitest';
import { RunError } from '../../json/errors.ts';
import { parseJson } from '../../json/json-parse.ts';
import { jsonText } from '../../json/json-write.ts';
import { toJson } from '../../runtime/write.ts';
import {
  addItem,
  assign,
  boolean,
  compute,
  date,
  dictionary,
  flow,
  forEach,
  input,
  integer,
  json,
  list,
  load,
  local,
  named,
  object,
  output,
  project,
  string,
  withFlows,
} from '../../testing/projects.ts';
import { resolve, type Type } from '../../types/model.ts';
import { compileProject } from '../program.ts';
import { runJson } from '../run-json.ts';
import { readInputsToShow } from './fill.ts';

const address = object({ city: string, zip: string });
const person = object({ id: integer, name: string, home: named('Address'), work: named('Address') });
const tree = object({ name: string, size: integer, children: list(named('Tree')) });
const $defs = { Address: address, Person: person, Tree: tree };
const Person = named('Person');

const compiled = (source) =>
  compileProject(
    load({ ...source, format: 2, $defs, options: { ignoreUnusedKeys: true, ...source.options } }),
  ).flows[0]!;
const run = (source, data) =>
  runJson(compiled(source), new Map([['x', JSON.stringify(data)]])).then(
    (text) => JSON.parse(text!),
    (error) =>
      error instanceof RunError
        ? `${error.problems[0].code} ${error.problems[0].path}`
        : Promise.reject(error),
  );

/** The keys that are checked, such as `home{city} id`. */
function keysOf(type: Type, around: Type[] = []): string {
  const shape = resolve(type);
  if (around.includes(shape)) return '↑';
  const inner = (part: Type) => keysOf(part, [...around, shape]);
  if (shape.kind === 'list') return inner(shape.items);
  if (shape.kind === 'dictionary') return inner(shape.values);
  if (shape.kind === 'oneOf') return shape.variants.map(inner).join('|');
  if (shape.kind !== 'object') return '';
  return Array.from(
    shape.fields,
    ([key, field]) => key + (inner(field.type) && `{${inner(field.type)}}`),
  ).join(' ');
}
const checked = (source) => keysOf(compiled(source).inputs[0]!.type);
const ALL = 'id name home{city zip} work{city zip}';

describe('the keys that are checked', () => {
  test.each([
    ['x.first().name', 'name'],
    ['x.count()', ''],
    ['x.map(p => p.home.toJsonText() + p.work.city)', 'home{city zip} work{city}'],
    ['x.filter(p => p.home != null).sortBy(p => p.id).map(p => p.name)', 'id name home'],
    ['x.groupBy(p => p.home.city).map(g => g.key + g.items.sum(p => p.id).toString())', 'id home{city}'],
    ['x.map(p => { who: p, where: p.work }).map(pair => pair.where.zip)', 'work{zip}'],
    ['x.map(p => (p.id > 1 ? p.home : p.work).city)', 'id home{city} work{city}'],
    ['x.flatMap(p => [p.home, p.work]).map(a => a.zip)', 'home{zip} work{zip}'],
    ['x.toDictionary(p => p.name).values().map(p => p.id)', 'id name'],
    ['x.map(p => p.has("name"))', 'name'],
    ['x.map(p => p.home == p.work)', 'home{city zip} work{city zip}'],
    ['x.map(p => p.home[p.name])', 'name home{city zip}'],
    ['x.distinct().count()', ALL],
    ['x', ALL],
  ])('%s', (expression, keys) => {
    expect(checked(compute(list(Person), expression, json))).toBe(keys);
  });

  test('of a copy are those that its destination keeps', () => {
    expect(checked(compute(Person, 'x', object({ home: object({ zip: string }) })))).toBe('home{zip}');
    expect(
      checked(compute(Person, { fields: { home: 'x.home' } }, object({ home: dictionary(string) }))),
    ).toBe('home{city zip}');
  });

  test('are followed through variables and loops, but not through disabled actions', () => {
    const variables = [
      input('x', list(Person)),
      local('kept', list(Person)),
      local('last', Person),
      output(string),
    ];
    const actions = [
      forEach('p', 'x', assign('out', 'last.work.zip'), assign('last', 'p'), addItem('kept', 'p')),
      { kind: 'removeItems', list: 'kept', item: 'k', where: 'k.id > 2' },
      { ...assign('out', 'last.name'), disabled: true },
    ];
    expect(checked(project(variables, actions))).toBe('id work{zip}');
  });

  test('are followed through named values and names of the object being built', () => {
    const to = {
      as: 'me',
      with: { boss: 'x.find(q => q.id == p.id)' },
      fields: { at: 'p.home', text: 'me.at.city + (boss.name ?? "")' },
    };
    const rows = list(object({ at: object({ city: string }), text: string }));
    expect(checked(compute(list(Person), { each: 'p', in: 'x', to }, rows))).toBe('id name home{city}');
  });

  test('are followed into called flows, also one that calls itself', async () => {
    const call = (value) => ({ kind: 'call', flow: 'total', inputs: { node: value }, target: 'part' });
    const source = withFlows([
      flow(
        'main',
        [input('x', named('Tree')), local('part', integer), output(integer)],
        [call('x'), assign('out', 'part')],
      ),
      flow(
        'total',
        [input('node', named('Tree')), local('part', integer), output(integer)],
        [
          assign('out', 'node.size'),
          forEach('child', 'node.children', call('child'), assign('out', 'out + part')),
        ],
      ),
    ]);
    expect(checked(source)).toBe('size children{↑}');
    expect(
      await run(source, { size: 1, children: [{ size: 2, name: 5, children: [{ size: 4, children: [] }] }] }),
    ).toBe(7);
  });

  test('include those of response headers', () => {
    const source = compute(Person, 'x.name', string);
    Object.assign(source.flows[0]!, {
      http: { method: 'POST', path: '/a', headers: { 'X-City': 'x.home.city' } },
    });
    expect(checked(source)).toBe('name home{city}');
  });
});

describe('what an object says of its keys', () => {
  const dated = (more) => object({ a: string, b: date }, more);

  test('unknown keys are still refused, and unused ones are not', async () => {
    const closed = dated({ additionalProperties: false });
    const source = project(
      [input('x', closed), local('copy', object({ b: date, a: string, 'c?': string })), output(string)],
      [assign('copy', 'x'), assign('out', 'copy.a')],
    );
    expect(await run(source, { a: 'A', b: 5 })).toBe('A');
    expect(await run(source, { a: 'A', c: 5 })).toBe('extra-key /c');
  });

  test('extra keys are checked only where they are used', async () => {
    const open = dated({ additionalProperties: integer });
    expect(await run(compute(open, 'x.a', string), { a: 'A', c: 'no' })).toBe('A');
    expect(await run(compute(open, 'x.extras()', json), { a: 'A', b: '2025-01-01', c: 'no' })).toBe(
      'wrong-type /c',
    );
  });

  test('a rule on an object needs the keys that it names', () => {
    const paid = object(
      { a: string, 'card?': string, 'cvc?': string, b: date },
      { dependentRequired: { card: ['cvc'] } },
    );
    expect(checked(compute(paid, 'x.a', string))).toBe('a card cvc');
    expect(checked(compute(dated({ minProperties: 2 }), 'x.a', string))).toBe('a b');
  });

  test('a rule against repeats needs every key', () => {
    expect(checked(compute({ ...list(dated({})), uniqueItems: true }, 'x.count()', integer))).toBe('a b');
    expect(checked(compute({ ...list(dated({})), minItems: 1 }, 'x.count()', integer))).toBe('');
  });
});

describe('a One of', () => {
  const tagged = (tag, keys) => ({ ...object({ type: { ...string, const: tag }, ...keys }), title: tag });
  const pets = {
    oneOf: [tagged('cat', { name: string, lives: integer }), tagged('dog', { name: string, good: boolean })],
  };

  test('with tags needs only those', async () => {
    const source = compute(pets, 'x.variant() + x.name', string);
    expect(checked(source)).toBe('type name|type name');
    expect(await run(source, { type: 'dog', name: 'Rex', good: 'very' })).toBe('dogRex');
    expect(await run(source, { type: 'cow', name: 'Moo' })).toBe('no-variant ');
  });

  test('without tags needs every key, since any may decide', () => {
    const either = { anyOf: [object({ name: string, lives: integer }), object({ name: string })] };
    expect(checked(compute(either, 'x.variant()', string))).toBe('name lives|name');
  });
});

test('a preview has the values of unused keys, as far as they fit', () => {
  const source = compute(Person, 'x.name', string);
  const data = '{"id":7,"name":"Ada","home":{"city":"Bath","zip":5}}';
  const [value] = readInputsToShow(compiled(source), new Map([['x', parseJson(data)]]));
  const whole = compiled({ ...source, options: { ignoreUnusedKeys: false } });
  expect(jsonText(toJson(whole.inputs[0]!.type, value!, whole.options))).toBe(
    '{"id":7,"name":"Ada","home":{"city":"Bath","zip":null},"work":null}',
  );
});
