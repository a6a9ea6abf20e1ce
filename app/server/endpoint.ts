// One operation at work: a call's inputs go in, the flow runs, and an answer comes out.
import type { Analysis } from '../engine/flow/index.ts';
import { isHeaderValue, wireTexts } from '../engine/http/index.ts';
import { raise, RunError, type Value } from '../engine/json/index.ts';
import { type Body, DEFAULT_FAIL_STATUS, failureBody } from '../engine/openapi/index.ts';
import {
  isBodiless,
  onTheWire,
  type Operation,
  operationsOf,
  outputOf,
  type Project,
  VERSION_KEY,
  versionModeOf,
  versionsOf,
} from '../engine/project/index.ts';
import { type CompiledFlow, type Program, writeOutput } from '../engine/run/index.ts';
import { FlowFailure, type Host, RunContext } from '../engine/runtime/index.ts';
import { writeBody, writeResult } from './bodies.ts';
import { growthDegree } from './growth.ts';
import {
  type Answer,
  type RoutedRequest,
  problem,
  type RequestFault,
  serverFault,
  textAnswer,
  unexpectedFault,
} from './messages.ts';
import { type EnvironmentVariables, InputReader } from './request-inputs.ts';

interface Surroundings {
  environment: EnvironmentVariables;
  host: Host;
}

/** The log gets the first fault's code but not its path, whose keys are the caller's data. */
function badInput(faults: RequestFault[]): Answer {
  const [first] = faults;
  const answer = problem(
    400,
    first && faults.length === 1 ? first.message : `The request has ${faults.length} faults.`,
    faults,
  );
  return { ...answer, note: first?.in && `${first.code} in the ${first.in}` };
}

/** A problem's message may quote data or a secret, so the log gets only its code and its place. */
function answerToFault(error: unknown): Answer {
  if (!(error instanceof RunError)) return unexpectedFault(error);
  const [{ code, at, path }] = error.problems;
  const place =
    at ?? (path === undefined ? 'the inputs or the headers' : `${JSON.stringify(path)} of the output`);
  return serverFault(`${code} at ${place}`);
}

function addResponseHeaders({ headers }: Answer, { responseHeaders }: RunContext): void {
  for (const [name, value] of responseHeaders) {
    const texts = wireTexts(value);
    if (!texts.every(isHeaderValue))
      raise('constraint', 'A header cannot carry this.', { at: `the header ${name}` });
    if (texts.length > 0) headers[name.toLowerCase()] = texts.length === 1 ? texts.join() : texts;
  }
}

export class Endpoint {
  readonly project: Project;
  readonly inputs: InputReader;
  readonly takesBody: boolean;
  readonly givesBody: boolean;
  readonly sendsRequests: boolean;
  /** See `growthDegree`. */
  readonly growth: number;
  private readonly output?: Body;
  private readonly host: Host;
  /** The request headers that choose among this operation's answers, for caches. */
  private readonly vary: string;

  constructor(
    readonly operation: Operation,
    private readonly compiled: CompiledFlow,
    private readonly analysis: Analysis,
    { environment, host }: Surroundings,
  ) {
    const { project } = analysis;
    const { flow, media, status } = operation;
    const { options, outputType, isAsync } = compiled;
    const output = outputOf(flow);
    this.project = project;
    this.host = host;
    this.inputs = new InputReader(onTheWire(compiled.inputs), {
      options,
      environment,
      firstMedia: media[0],
    });
    this.output = output && outputType && { name: output.name, type: outputType };
    this.takesBody = this.inputs.body !== undefined;
    this.givesBody = output !== undefined && !isBodiless(status);
    this.sendsRequests = isAsync;
    this.growth = growthDegree(analysis, flow.name);
    const isVersionInHeader = versionModeOf(project) === 'header' && versionsOf(project).length > 0;
    this.vary = [...(media.length > 1 ? ['Accept'] : []), ...(isVersionInHeader ? [VERSION_KEY] : [])].join(
      ', ',
    );
  }

  /** It never throws. */
  async answer(call: RoutedRequest): Promise<Answer> {
    try {
      const answer = await this.run(call);
      if (this.vary !== '') answer.headers.vary = [answer.headers.vary ?? [], this.vary].flat().join(', ');
      return answer;
    } catch (error) {
      return answerToFault(error);
    }
  }

  private async run(call: RoutedRequest): Promise<Answer> {
    const read = await this.inputs.read(call);
    if ('faults' in read) return badInput(read.faults);
    const run = new RunContext(this.host);
    let result: Value;
    try {
      result = await this.compiled.execute(read.values, run);
    } catch (error) {
      if (error instanceof FlowFailure) return this.failure(error, call.media);
      throw error;
    }
    const { status } = this.operation;
    let answer: Answer = { status, headers: {} };
    if (this.givesBody && this.output) {
      answer = textAnswer(
        call.media,
        await writeResult(this.compiled, result, call.media, this.output),
        status,
      );
    } else {
      // An output that is not sent must still fit its type.
      writeOutput(this.compiled, result);
    }
    addResponseHeaders(answer, run);
    return answer;
  }

  private async failure(
    { status = DEFAULT_FAIL_STATUS, body, message, problems }: FlowFailure,
    media: string,
  ): Promise<Answer> {
    if (isBodiless(status)) return { status, headers: {} };
    if (body === undefined) return problem(status, message, [{ code: 'failed', message }]);
    return textAnswer(
      media,
      await writeBody(body, media, failureBody(this.analysis, problems[0].at ?? '')),
      status,
    );
  }
}

/** The published flows of a program, by the pointer of each. */
export function endpointsOf({ analysis, flows }: Program, surroundings: Surroundings): Map<string, Endpoint> {
  const endpoints = new Map<string, Endpoint>();
  for (const operation of operationsOf(analysis.project)) {
    const compiled = flows.find(({ at }) => at === operation.at);
    if (compiled) endpoints.set(operation.at, new Endpoint(operation, compiled, analysis, surroundings));
  }
  return endpoints;
}
