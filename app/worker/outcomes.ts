// From a message to what is published for it.
import { parseProject } from '../engine/file/index.ts';
import { type Format, readerFor, readFile } from '../engine/formats/index.ts';
import { formatOfMedia, mediaOf } from '../engine/http/index.ts';
import {
  forAuthor,
  type Json,
  jsonText,
  parseJson,
  RunError,
  type RunProblem,
  type Value,
} from '../engine/json/index.ts';
import { mainInputOf } from '../engine/project/index.ts';
import {
  type CompiledFlow,
  compileProject,
  type FlowInput,
  type GivenInput,
  outputText,
  readSettingsOf,
  textValue,
  writeOutput,
} from '../engine/run/index.ts';
import { type Host, RunContext } from '../engine/runtime/index.ts';

export interface RunnerSetup {
  projectText: string;
  flowName: string;
  /** The inputs other than the first, by name. They are read once. */
  inputs: ReadonlyMap<string, GivenInput>;
  unwrap: boolean;
}

export interface Task {
  /** The message's number in its stream. */
  sequence: number;
  data: Uint8Array;
  /** Its Content-Type header, if it has one. */
  contentType?: string;
}

/** Results are JSON texts. */
export type Outcome = { results: string[] } | { errors: readonly RunProblem[] };

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

function textOf(data: Uint8Array): string | undefined {
  try {
    return UTF_8.decode(data);
  } catch {
    return undefined;
  }
}

/** A message as JSON where it is that, else as its text, else as base64. */
function recordText(data: Uint8Array): string {
  const text = textOf(data);
  if (text === undefined) return `{"base64":"${Buffer.from(data).toString('base64')}"}`;
  try {
    return jsonText(parseJson(text));
  } catch {
    return jsonText(text);
  }
}

/** Without `data` its record is null, and the message is found in the stream by its sequence. */
export const rejectText = (
  sequence: number,
  data: Uint8Array | undefined,
  errors: readonly RunProblem[],
): string =>
  `{"sequence":${sequence},"record":${data ? recordText(data) : 'null'},"errors":${JSON.stringify(errors.map(forAuthor))}}`;

const unwrapped = (json: Json): Json[] =>
  Array.isArray(json) ? json : [json].filter((result) => result !== null);

function resultsOf(flow: CompiledFlow, result: Value, unwrap: boolean): string[] {
  if (unwrap) return unwrapped(writeOutput(flow, result) ?? null).map((item) => jsonText(item));
  const text = outputText(flow, result);
  return text === undefined ? [] : [text];
}

async function furtherValue(
  flow: CompiledFlow,
  input: FlowInput,
  given: GivenInput | undefined,
): Promise<Value> {
  try {
    if (!given || 'text' in given) return textValue(input, given, flow.options);
    return (await readFile(given.bytes, readSettingsOf(input, given, flow.options))).value;
  } catch (error) {
    if (error instanceof RunError)
      for (const problem of error.problems) problem.variable ??= input.variable.name;
    throw error;
  }
}

/** Rejects with a RunError where a further input does not fit. What it gives never rejects with one. */
export async function outcomeMaker(
  setup: RunnerSetup,
  host: Host,
): Promise<(task: Task) => Promise<Outcome>> {
  const flow = compileProject(parseProject(setup.projectText)).flows.find(
    ({ flow }) => flow.name === setup.flowName,
  );
  const main = flow?.inputs.find(({ variable }) => variable === mainInputOf(flow.flow));
  if (!flow || !main) throw new TypeError(`${setup.flowName} is no flow with an input.`);
  const values: Value[] = [];
  for (const input of flow.inputs)
    values.push(
      input === main ? null : await furtherValue(flow, input, setup.inputs.get(input.variable.name)),
    );
  const position = flow.inputs.indexOf(main);
  const readAhead = readerFor(main.type, flow.options);

  const read = async (bytes: Uint8Array, format: Format): Promise<Value> =>
    (await readFile(bytes, readSettingsOf(main, { bytes, format }, flow.options))).value;

  return async ({ data, contentType }) => {
    try {
      const format = (contentType && formatOfMedia(mediaOf(contentType))) || 'json';
      const ahead = format === 'json' ? readAhead(textOf(data) ?? '') : undefined;
      const record = ahead === undefined ? await read(data, format) : ahead;
      const result = flow.execute(values.with(position, record), new RunContext(host));
      return { results: resultsOf(flow, result instanceof Promise ? await result : result, setup.unwrap) };
    } catch (error) {
      if (error instanceof RunError) return { errors: error.problems };
      throw error;
    }
  };
}
