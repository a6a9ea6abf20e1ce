// A compiled flow as callers see it, in the library and in an exported module alike.
import type { CompiledFlow } from '../compile/program.ts';
import { runFlow } from '../compile/run-flow.ts';
import { jsonText } from '../formats/json-write.ts';
import { sendRequest } from '../http/send.ts';
import { RunError } from '../runtime/errors.ts';
import { DEFAULT_HOST, FlowFailure, RunContext } from '../runtime/run-context.ts';
import { type Flow, FlowError, type RunOptions } from './api.ts';
import { readGiven } from './inputs.ts';
import { toPlain } from './plain.ts';

const contextFor = ({ log = console.error }: RunOptions): RunContext =>
  new RunContext({
    ...DEFAULT_HOST,
    log: (value) => log(typeof value === 'string' ? value : jsonText(value)),
    request: sendRequest,
  });

function asFlowError(error: unknown): unknown {
  if (!(error instanceof RunError)) return error;
  if (!(error instanceof FlowFailure)) return new FlowError(error.problems);
  const { problems, status, body } = error;
  return new FlowError(problems, { status, bodyJson: body === undefined ? undefined : jsonText(body) });
}

export const runnerOf = (flow: CompiledFlow): Flow => ({
  async run(inputs, options = {}) {
    try {
      return toPlain((await runFlow(flow, readGiven(flow, inputs), contextFor(options))) ?? null);
    } catch (error) {
      throw asFlowError(error);
    }
  },

  async runJson(text, options = {}) {
    try {
      return jsonText(
        (await runFlow(flow, readGiven(flow, options.inputs, text), contextFor(options))) ?? null,
      );
    } catch (error) {
      throw asFlowError(error);
    }
  },
});
