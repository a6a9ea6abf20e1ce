import { advised } from '../json/advice.ts';
import { raise, RunError, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { type Numeric, numberText } from '../json/numbers.ts';
import { counted } from '../json/words.ts';
import type { Json, Struct } from '../json/values.ts';
import type { Tracer } from './tracer.ts';

/** An HTTP request action with its expressions evaluated. Null means that a value is not set. */
export interface OutgoingRequest {
  /** A JSON Pointer to the action. */
  at: string;
  method: string;
  url: string | null;
  /** How many `.` and `..` the author wrote into the path. Any further one comes from a value. */
  ownDotSegments?: number;
  query: [name: string, value: Json][];
  headers: [name: string, value: Json][];
  body?: Json;
  /** For a Binary body, how its bytes are spelt in `body`. */
  bodySpelling?: 'base64' | 'base16';
  /** The project's `hosts`. */
  hosts: readonly string[];
  timeoutSeconds?: number;
  maxReplyBytes?: number;
  retries?: number;
  sampleReply?: string;
  sampleReplies?: readonly string[];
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
  wait(seconds: number): Promise<void>;
}

const LONGEST_WAIT_SECONDS = 24 * 60 * 60;

/** Rejects with the signal's reason where that stops it. */
export const pause = (seconds: number, signal?: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', stop);
      resolve();
    }, seconds * 1000);
    signal?.addEventListener('abort', stop, { once: true });
  });

export const DEFAULT_HOST: Host = {
  now: () => Date.now(),
  newGuid: () => crypto.randomUUID(),
  log: () => undefined,
  request: () => raise('request-failed', 'HTTP requests cannot be sent from here.'),
  wait: (seconds) => pause(seconds),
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

/** In a preview or a test, a request has had all of its sample replies. A loop around it ends there. */
export class RepliesRanOut extends RunError {
  constructor() {
    super([
      { code: 'request-failed', message: 'This request has used up its sample replies. Give it another.' },
    ]);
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

  refuseMorePasses(most: number): never {
    const cause = `The loop has made ${counted(most, 'pass', 'passes')}, which is its limit, and its condition still holds.`;
    const advice = 'Check that its actions change what the condition tests, or raise the limit.';
    throw new RunError([{ code: 'limit', ...advised(cause, advice) }]);
  }

  /** Throws on whatever else has ended a loop. */
  leaveLoop(thrown: unknown): void {
    if (!(thrown instanceof RepliesRanOut)) throw thrown;
  }

  wait(value: Numeric | null): Promise<void> {
    const seconds = value === null ? NaN : Number(numberText(value));
    if (seconds > LONGEST_WAIT_SECONDS)
      raise('limit', `A Wait of ${seconds} seconds is longer than a day, which is the limit.`);
    if (!(seconds >= 0))
      raise('constraint', `A Wait needs 0 seconds or more, but has ${value === null ? 'null' : seconds}.`);
    return this.host.wait(seconds);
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
  if (!(error instanceof RunError) || error instanceof RepliesRanOut || error.problems[0].code === 'limit')
    throw error;
  return { code: error.problems[0].code, message: error.message };
}
