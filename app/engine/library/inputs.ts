// From what a caller gives to the values that a flow runs on.
import { checkParsed } from '../formats/check.ts';
import type { CompiledReader } from '../formats/compiled/reader.ts';
import { json as jsonCodec } from '../formats/json.ts';
import { readText } from '../formats/read-text.ts';
import { raise, raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS, refuseLargeDocument } from '../json/limits.ts';
import type { Value } from '../json/values.ts';
import { environmentNameOf, mainInputOf } from '../project/model.ts';
import type { CompiledFlow } from '../run/program.ts';
import { readInputs } from '../run/run-flow.ts';
import { describeWithArticle } from '../types/describe.ts';
import { fromPlain, isPlainObject } from './plain.ts';

type Input = CompiledFlow['inputs'][number];

const isSecret = ({ variable }: Input): boolean => variable.in === 'env';

/** A browser has no environment, so there a secret must be among the inputs. */
const environmentText = ({ variable }: Input): string | undefined =>
  (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env?.[
    environmentNameOf(variable)
  ];

function documentValue(
  { options }: CompiledFlow,
  { type }: Input,
  text: unknown,
  read?: CompiledReader,
): Value {
  if (typeof text !== 'string') raise('invalid-json', 'runJson takes JSON text. For plain values, use run.');
  refuseLargeDocument(text.length);
  const value = read?.(text);
  if (value !== undefined) return value;
  const parsed = jsonCodec.parse(text.replace(/^\uFEFF/, ''), { type, options, notify: () => undefined });
  return checkParsed(parsed, type, options);
}

function plainValue(flow: CompiledFlow, input: Input, value: unknown): Value {
  const text = value === undefined && isSecret(input) ? environmentText(input) : undefined;
  if (text !== undefined) return readText(text, input.type, flow.options).value;
  const given = new Map(value === undefined ? [] : [[input.variable.name, fromPlain(value)]]);
  return readInputs({ ...flow, inputs: [input] }, given)[0] ?? null;
}

function problemsOf({ problems }: RunError, input: Input): RunProblem[] {
  const variable = input.variable.name;
  if (!isSecret(input)) return problems.map((problem) => ({ ...problem, variable }));
  // The usual messages quote the value.
  const ways = `Give it as an input, or in ${environmentNameOf(input.variable)}.`;
  const message = `The secret ${variable} needs ${describeWithArticle(input.type)}. ${ways}`;
  return [{ code: problems[0].code, message, variable }];
}

function unknownInputs({ flow, inputs }: CompiledFlow, given: ReadonlyMap<string, unknown>): RunProblem[] {
  const names = inputs.map(({ variable }) => variable.name);
  const known = names.length > 0 ? `It has ${names.join(', ')}.` : 'It has none.';
  return Array.from(given)
    .filter(([name, value]) => value !== undefined && !names.includes(name))
    .map(([name]) => ({
      code: 'extra-key',
      message: `The flow ${flow.name} has no input "${name}". ${known}`,
    }));
}

/** `text` is JSON for the first input that is no secret. The faults of all inputs are thrown together. */
export function readGiven(
  flow: CompiledFlow,
  plain: unknown = {},
  text?: unknown,
  read?: CompiledReader,
): Value[] {
  if (!isPlainObject(plain)) raise('wrong-type', 'The inputs must be an object, with a key for each input.');
  const given = new Map(Object.entries(plain));
  const documentName = text === undefined ? undefined : mainInputOf(flow.flow)?.name;
  const problems = unknownInputs(flow, given);
  const values = flow.inputs.map((input) => {
    const value = given.get(input.variable.name);
    try {
      if (input.variable.name !== documentName) return plainValue(flow, input, value);
      if (value !== undefined)
        raise('extra-key', `${input.variable.name} is given both as text and as a value.`);
      return documentValue(flow, input, text, read);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      problems.push(...problemsOf(error, input));
      return null;
    }
  });
  raiseAll(problems.slice(0, LIMITS.reportedFaults));
  return values;
}
