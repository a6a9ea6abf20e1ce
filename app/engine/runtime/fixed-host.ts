import { raise, type RunProblem } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject } from '../json/values.ts';
import { parseDateTime } from './dates.ts';
import { DEFAULT_HOST, type Host, type OutgoingRequest, RepliesRanOut, type Reply } from './run-context.ts';

/** The time of a test that names none. */
export const DEFAULT_TEST_TIME = '2025-01-01T12:00:00Z';

const NO_SAMPLE_REPLY = 'Previews and tests send no requests. Give this one a sample reply.';

export const lacksSampleReply = ({ message }: RunProblem): boolean => message === NO_SAMPLE_REPLY;

function millisecondsOf(time: string): number {
  const instant =
    parseDateTime(time, 'UTC') ??
    raise(
      'wrong-type',
      `The test's time "${time}" is not a date and time. Write it like ${DEFAULT_TEST_TIME}.`,
    );
  return instant.epochSeconds * 1000 + Number(instant.fraction.padEnd(3, '0').slice(0, 3));
}

/** The reply that a request's `sampleReply` stands for. Its status is 200 and its body null unless it says otherwise. */
export function sampleReplyOf({ sampleReply, at }: Pick<OutgoingRequest, 'sampleReply' | 'at'>): Reply {
  if (sampleReply === undefined) {
    raise('request-failed', NO_SAMPLE_REPLY, { at });
  }
  const reply = parseJson(sampleReply);
  const status = isJsonObject(reply) ? (reply.get('status') ?? 200) : undefined;
  const headers = isJsonObject(reply) ? (reply.get('headers') ?? new Map()) : undefined;
  if (
    !isJsonObject(reply) ||
    typeof status !== 'number' ||
    !Number.isInteger(status) ||
    !isJsonObject(headers)
  ) {
    raise('request-failed', 'A sample reply must look like {"status": 200, "headers": {}, "body": …}.', {
      at,
    });
  }
  const texts = Array.from(headers, ([name, value]): [string, string] => [
    name.toLowerCase(),
    typeof value === 'string' ? value : jsonText(value),
  ]);
  return { status, headers: new Map(texts), body: reply.get('body') ?? null };
}

/**
 * Answers each request by its sample replies in turn, or each time by its one `sampleReply`. Once they have run out
 * they start again, so that a loop inside another has all of them at every pass of the outer one.
 */
export function sampleReplier(onRunOut?: (at: string) => void): Host['request'] {
  const used = new Map<string, number>();
  return async ({ at, sampleReply, sampleReplies = [] }) => {
    if (sampleReplies.length === 0) return sampleReplyOf({ at, sampleReply });
    const position = used.get(at) ?? 0;
    used.set(at, position < sampleReplies.length ? position + 1 : 0);
    if (position < sampleReplies.length) return sampleReplyOf({ at, sampleReply: sampleReplies[position] });
    onRunOut?.(at);
    throw new RepliesRanOut();
  };
}

export interface FixedHostSettings {
  /** ISO 8601. */
  now?: string;
  log?: Host['log'];
  /** Told the request whose sample replies have run out. */
  onRepliesRunOut?: (at: string) => void;
}

/**
 * A host under which a run always gives the same result: the clock stands still at `now`, GUIDs count up from 1,
 * a request is answered by its sample replies, and nothing waits. Each run needs a new one.
 */
export function fixedHost({
  now = DEFAULT_TEST_TIME,
  log = DEFAULT_HOST.log,
  onRepliesRunOut,
}: FixedHostSettings = {}): Host {
  const milliseconds = millisecondsOf(now);
  let guids = 0;
  return {
    now: () => milliseconds,
    newGuid: () => `00000000-0000-4000-8000-${(++guids).toString(16).padStart(12, '0')}`,
    log,
    request: sampleReplier(onRepliesRunOut),
    wait: async () => undefined,
  };
}
