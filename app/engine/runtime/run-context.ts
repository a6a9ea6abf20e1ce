import { raise, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import type { Json, Struct } from '../json/values.ts';
import type { Tracer } from './tracer.ts';

/** An HTTP request action with its expressions evaluated. Null means that a value is not set. */
export interface OutgoingRequest {
  /** A JSON Pointer to the action. */
  at: string;
  method: string;
  url: string | null;
  query: [name: string, value: Json][];
  headers: [name: string, value: Json][];
  body?: Json;
  /** The project's `hosts`. */
  hosts: readonly string[];
  timeoutSeconds?: number;
  maxReplyBytes?: number;
  sampleReply?: string;
}

export interface Reply {
  status: number;
  /** By lower-case name. */
  headers: Map<string, string>;
  body: Json;
}

/** Everything outside a flow that it can reach. */
export interface Host {
  /** Milliseconds since 1970. */
  now(): number;
  newGuid(): string;
  log(value: Json, at: string): void;
  request(request: OutgoingRequest): Promise<Reply>;
}

export const DEFAULT_HOST: Host = {
  now: () => Date.now(),
  newGuid: () => crypto.randomUUID(),
  log: () => undefined,
  request: () => raise('request-failed', 'HTTP requests cannot be sent from here.'),
};

/** How a Fail action ends a run. */
export class FlowFailure extends RunError {
  constructor(
    message: string | null,
    readonly status: number | undefined,
    readonly body: Json | undefined,
  ) {
    super([{ code: 'failed', message: message ?? 'The flow failed.' }]);
  }
}

/** The state of one run, shared by the flows that it calls and by nothing else. */
export class RunContext {
  /** The values of the outermost flow's `http.headers`, once it has ended. */
  responseHeaders: [name: string, value: Json][] = [];
  depth = 0;
  /** Counts the calls that were handed a list which their caller changes in place. See `listIndex`. */
  epoch = 0;

  constructor(
    readonly host: Host = DEFAULT_HOST,
    readonly tracer?: Tracer,
  ) {}

  enterFlow(): void {
    if (this.depth++ > LIMITS.nestedCalls) {
      raise(
        'limit',
        `Flows have called each other more than ${LIMITS.nestedCalls} deep, which is the limit.`,
      );
    }
  }
}

/** Names the action in an error that does not name one yet. What JavaScript cannot hold becomes `limit`. */
export function locate(error: unknown, at: string): unknown {
  if (error instanceof RangeError) {
    return new RunError([
      { code: 'limit', message: 'A value has grown too large or too deep to work with.', at },
    ]);
  }
  if (error instanceof RunError) error.problems.forEach((problem: RunProblem) => (problem.at ??= at));
  return error;
}

/** What a Try action gives its catch branch. A limit is not caught: the run must end. */
export function caught(error: unknown): Struct {
  if (!(error instanceof RunError) || error.problems[0].code === 'limit') throw error;
  return { code: error.problems[0].code, message: error.message };
}
