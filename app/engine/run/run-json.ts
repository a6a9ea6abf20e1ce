// Running a compiled flow from JSON text to JSON text. Results and faults are those of `run-flow.ts`, which is slower.
import { JsonBuffer, readerFor, writerFor } from '../formats/compiled/index.ts';
import type { CompiledWriter } from '../formats/compiled/writer.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { Value } from '../json/values.ts';
import { RunContext } from '../runtime/run-context.ts';
import type { CompiledFlow } from './program.ts';
import { readInputs, writeOutput } from './run-flow.ts';

/** Most outputs are small, and share one buffer. One that has grown past this size is let go. */
const LARGEST_KEPT_BUFFER = 64 * 1024;
let spareBuffer = new JsonBuffer();

/** A flow's result, checked, as compact JSON text. `write` is the compiled writer of its output, if it has one. */
export function outputTextBy(
  write: CompiledWriter | undefined,
  flow: CompiledFlow,
  result: Value,
): string | undefined {
  const buffer = spareBuffer;
  try {
    if (write?.(buffer, result)) return buffer.text();
  } finally {
    if (buffer.capacity > LARGEST_KEPT_BUFFER) spareBuffer = new JsonBuffer();
    buffer.length = 0;
  }
  const json = writeOutput(flow, result);
  return json === undefined ? undefined : jsonText(json);
}

/** Undefined for a flow without an output. */
export const outputText = (flow: CompiledFlow, result: Value): string | undefined =>
  outputTextBy(flow.outputType && writerFor(flow.outputType, flow.options), flow, result);

/** As `readInputs`, from the JSON text of each input. */
function readInputTexts(flow: CompiledFlow, texts: ReadonlyMap<string, string>): Value[] {
  const values = flow.inputs.map(({ variable, type }) => {
    const text = texts.get(variable.name);
    return text === undefined ? undefined : readerFor(type, flow.options)(text);
  });
  if (values.every((value) => value !== undefined)) return values;
  return readInputs(flow, new Map(Array.from(texts, ([name, text]) => [name, parseJson(text)])));
}

/** Takes the JSON text of each input by its name. Rejects with a RunError where the data or the run fails. */
export async function runJson(
  flow: CompiledFlow,
  texts: ReadonlyMap<string, string>,
  run = new RunContext(),
): Promise<string | undefined> {
  return outputText(flow, await flow.execute(readInputTexts(flow, texts), run));
}
