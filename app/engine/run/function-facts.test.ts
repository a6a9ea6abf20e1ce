// Holds what each definition declares to what its implementation does. Calls are put together from the receivers and
// arguments below, so a new function is tried without a case of its own.
import { describe, expect, it } from 'vitest';
import { analyse } from '../flow/analysis.ts';
import { FUNCTIONS, functionsNamed } from '../functions/catalog.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
import { jsonText } from '../json/json-write.ts';
import { toSchema } from '../schema/to-schema.ts';
import {
  compute,
  dictionary,
  integer,
  json,
  list,
  load,
  named,
  nullable,
  object,
  string,
} from '../testing/projects.ts';
import { resolve } from '../types/model.ts';
import { compileProject } from './program.ts';
import { runJson } from './run-json.ts';
import { trimToUsedKeys } from './used-keys.ts';

const $defs = { Row: object({ id: integer }) };
const row = (id, name, unread) => ({ id, name, parts: [{ id, unread }], unread });
// The first two differ only in a key that no call names.
const ROWS = [row(2, 'b', 'p'), row(2, 'b', 'q'), row(1, 'a', 'r'), row(3, 'c', 's')];
const DATA = {
  rows: ROWS,
  others: [ROWS[1], row(4, 'd', 't')],
  nested: [ROWS.slice(0, 2), ROWS.slice(2)],
  table: { a: ROWS[0], b: ROWS[2] },
  one: ROWS[0],
  open: { id: 1, more: 'm' },
  choice: { id: 1 },
  numbers: [2, 1, 2],
  text: 'b',
  json: [{ id: 1 }, { id: 2 }],
  jsonObject: { id: 1 },
};

/** The input's type, with or without the key `unread`. */
function inputType(more) {
  const item = object({ id: integer, name: string, parts: list(object({ id: integer, ...more })), ...more });
  return object({
    rows: list(item),
    others: list(item),
    nested: list(list(item)),
    table: dictionary(item),
    one: item,
    open: object({ id: integer }, { additionalProperties: string }),
    choice: { oneOf: [named('Row'), string] },
    numbers: list(integer),
    text: string,
    json,
    jsonObject: json,
  });
}
const [FULL, LEAN] = [inputType({ unread: string }), inputType({})];

const projectOf = (text, { from = FULL, to = json } = {}) => load(compute(from, text, to, { $defs }));
const [FULL_ANALYSIS, LEAN_ANALYSIS] = [FULL, LEAN].map((from) => analyse(projectOf('1', { from })));
const check = (text, analysis = FULL_ANALYSIS) =>
  analysis.tryExpression(text, { at: '/flows/0/actions/0/value' });

async function outcomeOf(project, data: unknown = DATA) {
  const [flow] = compileProject(project).flows;
  return runJson(flow, new Map([['x', JSON.stringify(data)]])).then(
    (text) => JSON.parse(text ?? ''),
    (error) => `!${error.problems[0].code}`,
  );
}
const valueOf = (text) => outcomeOf(projectOf(`(${text}).toJson()`));

function argumentsFor({ kind, starter }) {
  if (kind === 'typeName') return ['Row'];
  if (kind === 'value') return [starter, 'x.others', 'x.one', 'x.table', '"name"', '["name"]'];
  return ['item', 'item.id', 'item.name', 'item.parts', 'item.id > 1'].map((body) => `item => ${body}`);
}

/** Every call of a function that has no problem. */
function callsOf(definition: FunctionDefinition) {
  let longest: string[][] = [[]];
  const argumentLists = [...longest];
  for (const parameter of definition.parameters) {
    longest = longest.flatMap((args) => argumentsFor(parameter).map((arg) => [...args, arg]));
    argumentLists.push(...longest);
  }
  return Object.keys(DATA)
    .map((key) => `x.${key}`)
    .filter((receiver) => definition.receiver.accepts(resolve(check(receiver).site.type)))
    .map((receiver) => (definition.sorts === 'further' ? `${receiver}.sortBy(item => 0)` : receiver))
    .flatMap((receiver) =>
      argumentLists.map((args) => ({
        receiver,
        args,
        text: `${receiver}.${definition.name}(${args.join(', ')})`,
      })),
    )
    .filter(({ text }) => check(text).isValid);
}

const isSame = (left, right) => JSON.stringify(left) === JSON.stringify(right);

/** The values that a makeup may stand for, where it names values that the call was given. */
function candidatesOf(makeup, given) {
  if (makeup.kind === 'argument') return given.args[makeup.position];
  if (makeup.kind === 'itemOf') return candidatesOf(makeup.list, given).flat();
  if (makeup.kind === 'entryValue') return Object.values(given.receiver);
  if (makeup.kind === 'joined') return [makeup.lists.flatMap((part) => candidatesOf(part, given).flat())];
  if (makeup.kind === 'entries')
    return [Object.entries(given.receiver).map(([key, value]) => ({ key, value }))];
  return [given.receiver];
}

function comesFrom(value, makeup, given) {
  switch (makeup.kind) {
    case 'untraced':
      return true;
    case 'someItems':
      return Array.isArray(value) && value.every((item) => given.receiver.some((own) => isSame(own, item)));
    case 'listOf':
      return Array.isArray(value) && value.every((item) => comesFrom(item, makeup.item, given));
    case 'objectOf':
      return (
        isSame(Object.keys(value), Object.keys(makeup.keys)) &&
        Object.keys(value).every((key) => comesFrom(value[key], makeup.keys[key], given))
      );
    default:
      return candidatesOf(makeup, given).some((candidate) => isSame(candidate, value));
  }
}

/** The calls whose result is not made of what the makeup says. */
async function againstOrigin(definition: FunctionDefinition, makeup = definition.makeup) {
  const wrong: string[] = [];
  for (const { receiver, args, text } of callsOf(definition)) {
    const valuesOf = async (arg) =>
      arg.includes('=>') ? valueOf(`${receiver}.map(${arg})`) : [await valueOf(arg)];
    const given = { receiver: await valueOf(receiver), args: await Promise.all(args.map(valuesOf)) };
    const value = await valueOf(text);
    if (value !== '!conversion-failed' && !comesFrom(value, makeup, given)) wrong.push(text);
  }
  return wrong;
}

/** The calls whose result changes when the input is trimmed to the keys that count as read. */
async function againstKeysRead(definition: FunctionDefinition) {
  const wrong: string[] = [];
  for (const { text } of callsOf(definition)) {
    // The output has no place for `unread`, so only the function can need it.
    const to = JSON.parse(jsonText(toSchema(check(text, LEAN_ANALYSIS).site.type)));
    const project = projectOf(text, { to });
    const trimmed = trimToUsedKeys(analyse(project), '/flows/0/variables/0').project;
    if (!isSame(await outcomeOf(trimmed), await outcomeOf(project))) wrong.push(text);
  }
  return wrong;
}

const those = (has: (definition: FunctionDefinition) => unknown) =>
  FUNCTIONS.filter(has).map((definition) => [`${definition.family} ${definition.name}`, definition] as const);

describe.each(those(({ makeup }) => makeup))('%s', (_, definition) => {
  it('is reached by a call that this file can write', () => expect(callsOf(definition)).not.toEqual([]));

  it('has the makeup of its namesakes', () => {
    for (const { makeup } of functionsNamed(definition.name))
      if (makeup) expect(makeup).toEqual(definition.makeup);
  });

  if (definition.makeup?.kind !== 'untraced')
    it('makes its result of what its makeup names', async () =>
      expect(await againstOrigin(definition)).toEqual([]));

  if (definition.readsKeys !== 'all' || definition.parameters.some(({ isPassedOn }) => isPassedOn))
    it('needs no key that counts as unread', async () =>
      expect(await againstKeysRead(definition)).toEqual([]));
});

it.each(those(({ searchesFor }) => searchesFor))(
  '%s needs only the items that match',
  async (_, definition) => {
    const call = `${definition.name}(item => item.id < 3)`;
    const result = await valueOf(`x.rows.reverse().${call}`);
    expect(await valueOf(`x.rows.reverse().filter(item => item.id < 3).${call}`)).toEqual(result);
    if (definition.searchesFor === 'firstMatch') expect(result).toEqual(ROWS[2]);
  },
);

it.each(those(({ onNull }) => onNull))('%s does with null what it says', async (_, definition) => {
  const [{ receiver, args }] = callsOf(definition);
  const type = FULL.properties[receiver.slice('x.'.length)];
  const text = `x.${definition.name}(${args.join(', ')}).toJson()`;
  const outcome = await outcomeOf(projectOf(text, { from: type === json ? json : nullable(type) }), null);
  if (definition.onNull === 'givesValue') expect(String(outcome)).not.toMatch(/^!/);
  else expect(outcome).toBe(definition.onNull === 'givesTrue' ? true : '!null-not-allowed');
});

describe('a false claim', () => {
  it('of a makeup is found', async () => {
    const [[map], [filter]] = [functionsNamed('map'), functionsNamed('filter')];
    expect(await againstOrigin(map, filter.makeup)).toContain('x.rows.map(item => item.id)');
  });

  it.each(['distinct', 'toJson', 'keys'])('that %s reads no keys is found', async (name) => {
    const [definition] = functionsNamed(name);
    const { readsKeys } = definition;
    definition.readsKeys = 'none';
    const wrong = await againstKeysRead(definition).finally(() => (definition.readsKeys = readsKeys));
    expect(wrong).not.toEqual([]);
  });
});
