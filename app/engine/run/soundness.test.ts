// Grows random expressions one step at a time, keeping each step that checks, and runs what comes of it.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseProject, projectText } from '../file/file.ts';
import { analyse } from '../flow/analysis.ts';
import { functionsFor } from '../functions/catalog.ts';
import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { setAt } from '../json/pointer.ts';
import { DEFAULT_HOST, RunContext } from '../runtime/run-context.ts';
import { toJson } from '../runtime/write.ts';
import { misfitOf } from '../schema/fits.ts';
import {
  assign,
  boolean,
  date,
  dateTime,
  dictionary,
  guid,
  input,
  integer,
  json,
  list,
  load,
  local,
  named,
  nullable,
  number,
  object,
  output,
  project,
  string,
  timeStamp,
} from '../testing/projects.ts';
import { compileProject } from './program.ts';
import { readInputs, runFlow } from './run-flow.ts';

const KEYS = {
  text: [string, '"12"'],
  amount: [number, '0.1234567890123456789'],
  whole: [integer, '2'],
  flag: [boolean, 'true'],
  id: [guid, '"123e4567-e89b-12d3-a456-426614174000"'],
  day: [date, '"2024-02-29"'],
  time: [dateTime, '"2025-03-30T01:30:00.5+01:00"'],
  stamp: [timeStamp, '1700000000'],
  bytes: [{ type: 'string', contentEncoding: 'base64' }, '"/wBh"'],
  any: [json, '{"n":[1,"a",null]}'],
  none: [nullable(string), 'null'],
  numbers: [list(nullable(number)), '[3,null,1.5]'],
  rows: [list(named('Row')), '[{"n":1,"tags":["a"]},{"n":2,"tags":[],"note":"b"}]'],
  table: [dictionary(date), '{"12":"2025-01-01"}'],
  open: [object({ n: integer }, { additionalProperties: string }), '{"n":1,"k":"v"}'],
  either: [{ oneOf: [named('Row'), string, list(boolean)] }, '{"n":3,"tags":[]}'],
};
const $defs = { Row: object({ n: number, tags: list(string), 'note?': string }) };
const shape = object(Object.fromEntries(Object.entries(KEYS).map(([key, [type]]) => [key, type])));
const data = parseJson(`{${Object.entries(KEYS).map(([key, [, text]]) => `"${key}":${text}`)}}`);
const base = load(
  project([input('x', shape), local('unset', string), output(json)], [assign('out', 'null')], { $defs }),
);
const analysis = analyse(base);
const at = '/flows/0/actions/0/value';

const ATOMS = [
  ...Object.keys(KEYS).map((key) => `x.${key}`),
  'unset',
  'null',
  '[]',
  '{}',
  '0',
  '-1',
  '2.5',
  '""',
  '"days"',
  '1e30',
];
const LAMBDAS = [
  'i => i',
  'i => i.n',
  'i => i.tags',
  'i => i.note',
  'i => i == x.whole',
  'i => i.n > 1',
  'i => { a: i }',
  'i => [i]',
];

function stepsAfter(text, type, pick) {
  const other = () => pick(ATOMS);
  const argument = ({ kind, starter }) =>
    ({ lambda: pick(LAMBDAS), typeName: 'Row' })[kind] ?? pick([starter, other()]);
  const calls = functionsFor(type).map(({ name, parameters }) => {
    const given = parameters.filter(({ optional }) => !optional || pick([true, false]));
    return `(${text}).${name}(${given.map(argument).join(', ')})`;
  });
  const operator = pick(['+', '-', '*', '/', '%', '==', '<', '??', '&&']);
  return [
    ...calls,
    `(${text}) ${operator} ${other()}`,
    `${other()} ?? (${text})`,
    `(${text}).${pick(['n', 'tags', 'key', 'items', 'a', 'value'])}`,
    `(${text})[${other()}]`,
    `[${text}, ${other()}]`,
    `{ n: ${text} }`,
    `x.flag ? ${text} : ${other()}`,
  ];
}

function grow(random) {
  const pick = (choices) => choices[random.next().value % choices.length];
  let { site } = analysis.tryExpression(pick(ATOMS), { at });
  for (let tries = 0; tries < 8; tries++) {
    const trial = analysis.tryExpression(pick(stepsAfter(site.text, site.type, pick)), { at });
    if (trial.isValid) site = trial.site;
  }
  return site.text;
}

const expression = fc.infiniteStream(fc.noBias(fc.nat())).map(grow);

it('a checked flow gives values of their types, or fails with a run error', async () => {
  await fc.assert(
    fc.asyncProperty(expression, async (text) => {
      // A log takes any type as it is, so the tracer sees the expression's own.
      const [flow] = compileProject(setAt(base, '/flows/0/actions/0', { kind: 'log', value: text }), {
        trace: true,
      }).flows;
      const ignore = () => undefined;
      const value = (_, type, held) => {
        const written = toJson(type, held, flow.options);
        if (!text.includes('unset')) expect(misfitOf(type, written), text).toBeUndefined();
      };
      const tracer = { startFlow: ignore, enter: ignore, step: ignore, write: ignore, probe: ignore, value };
      await runFlow(
        flow,
        readInputs(flow, new Map([['x', data]])),
        new RunContext(DEFAULT_HOST, tracer),
      ).catch((error) => {
        if (!(error instanceof RunError)) throw new Error(text, { cause: error });
      });
    }),
    { numRuns: Number(process.env.TYPELOOM_RUNS ?? 600) },
  );
});

it('saving and opening gives the same project', () => {
  const mapping = fc.letrec((tie) => ({
    mapping: fc.oneof(
      { maxDepth: 3 },
      fc.string({ unit: 'binary' }),
      fc
        .array(
          fc.tuple(
            fc.oneof(fc.string(), fc.constantFrom('__proto__', 'fields', 'each', '7')),
            tie('mapping'),
          ),
          { maxLength: 3 },
        )
        .map((entries) => ({ fields: new Map(entries) })),
      fc.record({ each: fc.string(), in: fc.string(), to: tie('mapping') }, { noNullPrototype: true }),
    ),
  })).mapping;
  fc.assert(
    fc.property(mapping, fc.json({ maxDepth: 3 }), (value, schema) => {
      const changed = setAt(setAt(base, at, value), '/flows/0/variables/1/type', parseJson(schema));
      expect(parseProject(projectText(changed))).toEqual(changed);
    }),
  );
});
