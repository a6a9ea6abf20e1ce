// A compiled flow as callers see it, in the library and in an exported module alike.
import { sendRequest } from '../http/send.ts';
import { forAuthor } from '../json/advice.ts';
import { RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import type { Value } from '../json/values.ts';
import type { CompiledFlow } from '../run/program.ts';
import { runFlow, writeOutput } from '../run/run-flow.ts';
import { DEFAULT_HOST, FlowFailure, RunContext } from '../runtime/run-context.ts';
import { type Flow, FlowError, type RunOptions } from './api.ts';
import { type ReadAhead, readGiven } from './inputs.ts';
import { toPlain } from './plain.ts';

const contextFor = ({ log = console.error }: RunOptions): RunContext =>
  new RunContext({
    ...DEFAULT_HOST,
    log: (value) => log(typeof value === 'string' ? value : jsonText(value)),
    request: sendRequest,
  });

function asFlowError(error: unknown): unknown {
  if (!(error instanceof RunError)) return error;
  if (!(error instanceof FlowFailure)) return new FlowError(error.problems.map(forAuthor));
  const { problems, status, body } = error;
  return new FlowError(problems, { status, bodyJson: body === undefined ? undefined : jsonText(body) });
}

/** How `runJson` reads and writes. An exported module may not evaluate code, so it has no compiled ways. */
interface JsonRoute {
  readAhead?: ReadAhead;
  outputText(flow: CompiledFlow, result: Value): string | undefined;
}

const GENERAL_ROUTE: JsonRoute = {
  outputText: (flow, result) => jsonText(writeOutput(flow, result) ?? null),
};

export const runnerOf = (flow: CompiledFlow, route = GENERAL_ROUTE): Flow => ({
  async run(inputs, options = {}) {
    try {
      return toPlain((await runFlow(flow, readGiven(flow, inputs), contextFor(options))) ?? null);
    } catch (error) {
      throw asFlowError(error);
    }
  },

  async runJson(text, options = {}) {
    try {
      const inputs = readGiven(flow, options.inputs, text, route.readAhead);
      return route.outputText(flow, await flow.execute(inputs, contextFor(options))) ?? 'null';
    } catch (error) {
      throw asFlowError(error);
    }
  },
});
