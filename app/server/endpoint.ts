// One operation at work: a call's inputs go in, the flow runs, and an answer comes out.
import type { Analysis } from '../engine/flow/index.ts';
import { formatDefinition } from '../engine/formats/index.ts';
import { isHeaderValue, wireTexts } from '../engine/http/index.ts';
import { raise, RunError, type Value } from '../engine/json/index.ts';
import { DEFAULT_FAIL_STATUS, failureBody } from '../engine/openapi/index.ts';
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
import { formatOfBody, type Soon, whenReady, writeBody, writeResult } from './bodies.ts';
import { growthDegree } from './growth.ts';
import {
  type Answer,
  headerOf,
  type RoutedRequest,
  bodyAnswer,
  problem,
  type RequestFault,
  serverFault,
  unexpectedFault,
} from './messages.ts';
import { type EnvironmentVariables, InputReader } from './request-inputs.ts';

/** At about this many steps, a run takes too little time and memory for another request to notice. */
const FEW_STEPS = 1_000_000;
const MOST_SMALL_BYTES = 32 * 1024;
/** Holds what was assumed, skipped or changed while a body was read or written. */
const NOTICE_HEADER = 'typeloom-notice';
/** Clients refuse an answer whose headers are long. */
const MOST_NOTICES = 8;
const LONGEST_NOTICE = 600;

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

function withResponseHeaders(answer: Answer, { responseHeaders }: RunContext): Answer {
  const { headers } = answer;
  for (const [name, value] of responseHeaders) {
    const texts = wireTexts(value);
    if (!texts.every(isHeaderValue))
      raise('constraint', 'A header cannot carry this.', { at: `the header ${name}` });
    if (texts.length > 0) headers[name.toLowerCase()] = texts.length === 1 ? texts.join() : texts;
  }
  return answer;
}

/** A header holds only ASCII for certain, so anything else is escaped as in an address. */
const noticeText = (notice: string): string =>
  notice
    .slice(0, LONGEST_NOTICE)
    .replace(/[^ -$&-~]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));

export class Endpoint {
  readonly project: Project;
  readonly inputs: InputReader;
  readonly takesBody: boolean;
  readonly givesBody: boolean;
  /** True where its flow sends requests or has a Wait. */
  readonly waits: boolean;
  /** The most bytes of a request whose run is bound to be short. Negative where none is. */
  private readonly smallBytes: number;
  /** True where inputs come from headers or cookies, whose bytes then count. */
  private readonly readsHeaders: boolean;
  /** The request headers that choose among this operation's answers, for caches. */
  private readonly vary: string;

  constructor(
    readonly operation: Operation,
    private readonly compiled: CompiledFlow,
    private readonly analysis: Analysis,
    environment: EnvironmentVariables,
  ) {
    const { project } = analysis;
    const { flow, media, status } = operation;
    const { options, isAsync } = compiled;
    const output = outputOf(flow);
    this.project = project;
    this.inputs = new InputReader(onTheWire(compiled.inputs), {
      options,
      environment,
      firstMedia: media[0],
    });
    this.takesBody = this.inputs.body !== undefined;
    this.givesBody = output !== undefined && !isBodiless(status);
    this.waits = isAsync;
    const degree = growthDegree(analysis, flow.name);
    this.smallBytes = degree === Infinity ? -1 : Math.min(MOST_SMALL_BYTES, FEW_STEPS ** (1 / degree));
    this.readsHeaders = flow.variables.some(
      (variable) => variable.in === 'header' || variable.in === 'cookie',
    );
    const isVersionInHeader = versionModeOf(project) === 'header' && versionsOf(project).length > 0;
    this.vary = [...(media.length > 1 ? ['Accept'] : []), ...(isVersionInHeader ? [VERSION_KEY] : [])].join(
      ', ',
    );
  }

  /** True where the work on this request has a small bound. A packed body has none: it may unpack to any size. */
  isSmall({ pathValues, query, headers, body, media }: RoutedRequest): boolean {
    let size = query.length + (body?.length ?? 0);
    for (const text of pathValues.values()) size += text.length;
    if (this.readsHeaders) for (const text of Object.values(headers)) size += String(text).length;
    const isPacked = (type: string): boolean => formatDefinition(formatOfBody(type)).binary === true;
    return (
      size <= this.smallBytes &&
      !isPacked(media) &&
      !isPacked(headerOf(headers, 'content-type') ?? this.operation.media[0])
    );
  }

  /** It never throws. */
  answer(call: RoutedRequest, host: Host): Soon<Answer> {
    try {
      const notices: string[] = [];
      const answer = whenReady(
        whenReady(this.inputs.read(call, notices), (read) =>
          'faults' in read
            ? badInput(read.faults)
            : this.run(read.values, new RunContext(host), call.media, notices),
        ),
        (given) => this.withOwnHeaders(given, notices),
      );
      return answer instanceof Promise ? answer.catch(answerToFault) : answer;
    } catch (error) {
      return answerToFault(error);
    }
  }

  private withOwnHeaders(answer: Answer, notices: string[]): Answer {
    if (this.vary !== '') answer.headers.vary = [answer.headers.vary ?? [], this.vary].flat().join(', ');
    if (notices.length > 0) answer.headers[NOTICE_HEADER] = notices.slice(0, MOST_NOTICES).map(noticeText);
    return answer;
  }

  private run(values: Value[], run: RunContext, media: string, notices: string[]): Soon<Answer> {
    const succeeded = (result: Value): Soon<Answer> => this.success(result, run, media, notices);
    const failed = (error: unknown): Promise<Answer> =>
      error instanceof FlowFailure ? this.failure(error, media) : Promise.reject(error);
    let result: Soon<Value>;
    try {
      result = this.compiled.execute(values, run);
    } catch (error) {
      return failed(error);
    }
    return result instanceof Promise ? result.then(succeeded, failed) : succeeded(result);
  }

  private success(result: Value, run: RunContext, media: string, notices: string[]): Soon<Answer> {
    const { status } = this.operation;
    if (this.givesBody)
      return whenReady(writeResult(this.compiled, result, media, notices), (body) =>
        withResponseHeaders(bodyAnswer(media, body, status), run),
      );
    // An output that is not sent must still fit its type.
    writeOutput(this.compiled, result);
    return withResponseHeaders({ status, headers: {} }, run);
  }

  private async failure(
    { status = DEFAULT_FAIL_STATUS, body, message, problems }: FlowFailure,
    media: string,
  ): Promise<Answer> {
    if (isBodiless(status)) return { status, headers: {} };
    if (body === undefined) return problem(status, message, [{ code: 'failed', message }]);
    return bodyAnswer(
      media,
      await writeBody(body, media, failureBody(this.analysis, problems[0].at ?? '')),
      status,
    );
  }
}

/** The published flows of a program, by the pointer of each. */
export function endpointsOf(
  { analysis, flows }: Program,
  environment: EnvironmentVariables,
): Map<string, Endpoint> {
  const endpoints = new Map<string, Endpoint>();
  for (const operation of operationsOf(analysis.project)) {
    const compiled = flows.find(({ at }) => at === operation.at);
    if (compiled) endpoints.set(operation.at, new Endpoint(operation, compiled, analysis, environment));
  }
  return endpoints;
}
