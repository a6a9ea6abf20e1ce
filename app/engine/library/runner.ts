// A compiled flow as callers see it, in the library and in an exported module alike.
import { forAuthor } from '../json/advice.ts';
import { RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import type { Linker } from '../code/index.ts';
import { type CompiledReader, compileReader } from '../formats/compiled/reader.ts';
import { type CompiledWriter, compileWriter } from '../formats/compiled/writer.ts';
import { mainInputOf } from '../project/model.ts';
import type { FlowOutline } from '../run/outline.ts';
import type { CompiledFlow } from '../run/program.ts';
import { runFlow } from '../run/run-flow.ts';
import { outputTextBy } from '../run/run-json.ts';
import { DEFAULT_HOST, FlowFailure, type Host, RunContext } from '../runtime/run-context.ts';
import { type Flow, FlowError, type RunOptions } from './api.ts';
import { runFile } from './files.ts';
import { readGiven } from './inputs.ts';
import { toPlain } from './plain.ts';

/** The fast ways by which `runJson` reads the first input and writes the output, where the flow has them. */
export interface JsonRoute {
  read?: CompiledReader;
  write?: CompiledWriter;
}

export function jsonRouteOf({ flow, inputs, outputType, options }: FlowOutline, link?: Linker): JsonRoute {
  const input = inputs.find(({ variable }) => variable.name === mainInputOf(flow)?.name);
  return {
    read: input && compileReader(input.type, options, link),
    write: outputType && compileWriter(outputType, options, link),
  };
}

function asFlowError(error: unknown): unknown {
  if (!(error instanceof RunError)) return error;
  if (!(error instanceof FlowFailure)) return new FlowError(error.problems.map(forAuthor));
  const { problems, status, body } = error;
  return new FlowError(problems, { status, bodyJson: body === undefined ? undefined : jsonText(body) });
}

/** `makeRoute` is called when `runJson` is first used. */
export function runnerOf(
  flow: CompiledFlow,
  makeRoute: () => JsonRoute,
  request = DEFAULT_HOST.request,
): Flow {
  let route: JsonRoute | undefined;
  const hostFor = ({ log = console.error }: RunOptions): Host => ({
    ...DEFAULT_HOST,
    log: (value) => log(typeof value === 'string' ? value : jsonText(value)),
    request,
  });
  return {
    async run(inputs, options = {}) {
      try {
        return toPlain(
          (await runFlow(flow, readGiven(flow, inputs), new RunContext(hostFor(options)))) ?? null,
        );
      } catch (error) {
        throw asFlowError(error);
      }
    },

    async runJson(text, options = {}) {
      try {
        const { read, write } = (route ??= makeRoute());
        const result = await flow.execute(
          readGiven(flow, options.inputs, text, read),
          new RunContext(hostFor(options)),
        );
        return outputTextBy(write, flow, result) ?? 'null';
      } catch (error) {
        throw asFlowError(error);
      }
    },

    async runFile(bytes, options = {}) {
      try {
        return await runFile(flow, bytes, options, hostFor(options));
      } catch (error) {
        throw asFlowError(error);
      }
    },
  };
}
