// Grows random flows over every function, and holds `ignoreUnusedKeys` to the strict reading.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyse } from '../../flow/analysis.ts';
import { functionsFor } from '../../functions/catalog.ts';
import { ProjectError } from '../../json/problems.ts';
import { jsonText } from '../../json/json-write.ts';
import { toSchema } from '../../schema/to-schema.ts';
import {
  assign,
  date,
  dictionary,
  flow,
  input,
  integer,
  json,
  list,
  load,
  local,
  named,
  nullable,
  object,
  output,
  string,
  withFlows,
} from '../../testing/projects.ts';
import { isSimple, resolve, type Type } from '../../types/model.ts';
import { compileProject } from '../program.ts';
import { runJson } from '../run-json.ts';
import { objectsOf } from './places.ts';

const tagged = (tag, keys) => ({
  ...object({ type: { ...string, const: tag }, id: integer, ...keys }),
  title: tag,
});
const $defs = {
  Part: object({ id: integer, day: date }),
  Row: object({
    id: integer,
    name: string,
    'note?': string,
    part: named('Part'),
    parts: list(named('Part')),
  }),
  Tree: object({ id: integer, name: string, parts: list(named('Tree')) }),
};
const shape = object({
  rows: list(named('Row')),
  others: list(named('Row')),
  one: named('Row'),
  none: nullable(object({ id: integer, name: string })),
  table: dictionary(named('Row')),
  tree: named('Tree'),
  closed: object({ id: integer, part: named('Part') }, { additionalProperties: false }),
  open: object({ id: integer, part: named('Part') }, { additionalProperties: integer }),
  pets: list({
    oneOf: [tagged('cat', { part: named('Part') }), tagged('dog', { part: object({ id: integer }) })],
  }),
  either: { anyOf: [named('Row'), named('Part'), string] },
});

const part = (id, day = 1) => ({ id, day: `2025-01-0${day}` });
const row = (id, name, day) => ({ id, name, part: part(id, day), parts: [part(1, day), part(1, 9)] });
const DATA = {
  // The first two differ only deep inside.
  rows: [row(2, 'b', 1), row(2, 'b', 2), { ...row(1, 'name', 3), note: 'n' }],
  others: [row(2, 'b', 2), row(4, 'd', 4)],
  one: row(2, 'b', 2),
  none: null,
  table: { name: row(5, 'e', 5), b: row(6, 'f', 6) },
  tree: { id: 1, name: 'a', parts: [{ id: 2, name: 'b', parts: [{ id: 3, name: 'c', parts: [] }] }] },
  closed: { id: 1, part: part(7) },
  open: { id: 1, part: part(8), name: 3 },
  pets: [
    { type: 'dog', id: 1, part: { id: 2 } },
    { type: 'cat', id: 2, part: part(3) },
  ],
  either: part(9),
};

const SOURCES = Object.keys(DATA).map((key) => `x.${key}`);
const KEYS = [
  'id',
  'name',
  'note',
  'part',
  'parts',
  'day',
  'key',
  'items',
  'value',
  'item',
  'first',
  'second',
  'a',
];
const BODIES = [
  'i',
  'i.id',
  'i.name',
  'i.part',
  'i.parts',
  'i.id > 1',
  '{ a: i, id: 1 }',
  '[i]',
  'i.part ?? x.one.part',
  'x.one',
];

const at = '/flows/0/actions/0/value';
const analysis = analyse(
  load(withFlows([flow('main', [input('x', shape), output(json)], [assign('out', 'null')])], { $defs })),
);

function stepsAfter(text, type, pick) {
  const argument = ({ kind, starter }) =>
    ({ lambda: `i => ${pick(BODIES)}`, typeName: 'Part' })[kind] ??
    pick([starter, pick(SOURCES), '"name"', '["id"]']);
  const calls = functionsFor(type).map(({ name, parameters }) => {
    const given = parameters.filter(({ optional }) => !optional || pick([true, false]));
    return `(${text}).${name}(${given.map(argument).join(', ')})`;
  });
  const others = [
    `(${text}) ?? ${pick(SOURCES)}`,
    `(${text}) == ${pick(SOURCES)}`,
    `(${text})[${pick(['0', '"b"', 'x.one.name'])}]`,
    `[${text}, ${pick(SOURCES)}]`,
    `{ a: ${text}, id: x.one }`,
    `x.one.id > 1 ? ${text} : ${pick(SOURCES)}`,
  ];
  return pick([calls, calls, others, KEYS.map((key) => `(${text}).${key}`)]);
}

function grow(pick) {
  let { site } = analysis.tryExpression(pick(SOURCES), { at });
  for (let tries = pick([4, 8, 16]); tries > 0 && objectsOf(site.type).length > 0; tries--) {
    const trial = analysis.tryExpression(pick(stepsAfter(site.text, site.type, pick)), { at });
    if (trial.isValid) site = trial.site;
  }
  return site;
}

/** A type that the value can be copied to, without some of its keys. */
function narrowed(type: Type, pick, depth = 0): Type {
  const { nullable: mayBeNull } = type;
  const inner = (held: Type) => narrowed(held, pick, depth + 1);
  const whole = resolve(type);
  if (depth > 4 || isSimple(type)) return type;
  if (whole.kind === 'list') return { kind: 'list', items: inner(whole.items), nullable: mayBeNull };
  if (whole.kind === 'dictionary')
    return { kind: 'dictionary', values: inner(whole.values), nullable: mayBeNull };
  if (whole.kind !== 'object') return type;
  const fields = [...whole.fields].filter(() => pick([true, false]));
  const kept = fields.map(([key, field]) => [key, { ...field, type: inner(field.type) }] as const);
  return { kind: 'object', fields: new Map(kept), extras: 'ignore', nullable: mayBeNull };
}

/** The value reaches the output at once, through a variable, or through another flow. */
function flowsFor(pick) {
  const { text, type } = grow(pick);
  const between = narrowed(type, pick);
  const [held, given] = [between, narrowed(between, pick)].map((each) =>
    JSON.parse(jsonText(toSchema(each))),
  );
  const main = (actions) => flow('main', [input('x', shape), local('held', held), output(given)], actions);
  return [
    pick([
      main([assign('out', text)]),
      main([assign('held', text), assign('out', 'held')]),
      main([{ kind: 'call', flow: 'other', inputs: { y: text }, target: 'out' }]),
    ]),
    flow('other', [input('y', held), output(given)], [assign('out', 'y')]),
  ];
}

/** The data with nonsense under each key that the type leaves out. */
function spoiled(type: Type, data) {
  const cut = resolve(type);
  if (data === null) return data;
  if (cut.kind === 'list') return data.map((item) => spoiled(cut.items, item));
  if (cut.kind !== 'object' || !cut.cutFrom) return data;
  const entries = Object.entries(data).map(([key, value]) => {
    const field = cut.fields.get(key);
    return [key, field ? spoiled(field.type, value) : [false]];
  });
  return Object.fromEntries(entries);
}

const flows = fc
  .infiniteStream(fc.noBias(fc.nat()))
  .map((random) => flowsFor((choices) => choices[random.next().value % choices.length]));
const outcomeOf = (main, data) =>
  runJson(main, new Map([['x', JSON.stringify(data)]])).catch(
    (error) => error.problems ?? Promise.reject(error),
  );

function compiled(source, ignoreUnusedKeys) {
  try {
    return compileProject(load(withFlows(source, { format: 2, $defs, options: { ignoreUnusedKeys } })))
      .flows[0];
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}

it('never changes what the strict reading gives, whatever the unused keys hold', async () => {
  await fc.assert(
    fc.asyncProperty(flows, async (source) => {
      const [strict, tolerant] = [compiled(source, false), compiled(source, true)];
      fc.pre(strict !== undefined);
      const expected = await outcomeOf(strict, DATA);
      expect(await outcomeOf(tolerant, DATA)).toEqual(expected);
      expect(await outcomeOf(tolerant, spoiled(tolerant!.inputs[0]!.type, DATA))).toEqual(expected);
    }),
    { numRuns: Number(process.env.TYPELOOM_RUNS ?? 400) },
  );
}, 60_000);
