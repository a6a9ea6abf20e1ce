// Stores a message's outcome under ids by which the broker knows a second copy.
import type { JsMsg } from '@nats-io/jetstream';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type RunProblem } from '../engine/json/index.ts';
import type { Broker, Destination } from './broker.ts';
import { type Outcome, rejectText } from './outcomes.ts';

/** Room for the header that holds the id. */
const HEADER_BYTES = 'NATS/1.0\r\nNats-Msg-Id: :4294967295\r\n\r\n'.length;
const RETRY_PAUSE_MS = 500;
const SHORT_MESSAGE_LENGTH = 200;
const RESULTS_AT_ONCE = 64;

export interface Publishing {
  broker: Broker;
  /** The same for all workers that do the same work, and so may take each other's outcomes for their own. */
  workId: string;
  warn: (text: string) => void;
  /** Ends the retries, so that the message stays unacknowledged. */
  signal: AbortSignal;
}

/** A stream that was made anew counts from 1 again, so the message's time is part of its id. */
const idOf = ({ info }: JsMsg, workId: string): string =>
  `${info.stream}:${info.streamSequence}:${info.timestampNanos}:${workId}`;

const fits = (text: string, id: string, { mostBytes }: Destination): boolean =>
  // A UTF-16 unit takes at most 3 bytes, which spares nearly every text the counting.
  (text.length + id.length) * 3 + HEADER_BYTES <= mostBytes ||
  Buffer.byteLength(text + id) + HEADER_BYTES <= mostBytes;

/** A broker that is away or full may take it later, and nothing else can be done with it, so this keeps trying. */
async function store(
  text: string,
  msgID: string,
  { subject }: Destination,
  { broker, warn, signal }: Publishing,
): Promise<void> {
  for (;;) {
    try {
      await broker.client.publish(subject, text, { msgID });
      return;
    } catch (error) {
      if (broker.connection.isClosed()) throw error;
      warn(`Cannot publish to ${subject} (${messageOf(error)}). Trying again.`);
      await sleep(RETRY_PAUSE_MS, undefined, { signal });
    }
  }
}

function storeReject(
  message: JsMsg,
  id: string,
  errors: readonly RunProblem[],
  publishing: Publishing,
): Promise<void> {
  const { rejects } = publishing.broker;
  const shortest = errors
    .slice(0, 1)
    .map(({ code, message: text }) => ({ code, message: text.slice(0, SHORT_MESSAGE_LENGTH) }));
  const forms = [rejectText(message.seq, message.data, errors), rejectText(message.seq, undefined, errors)];
  return store(
    forms.find((text) => fits(text, id, rejects)) ?? rejectText(message.seq, undefined, shortest),
    id,
    rejects,
    publishing,
  );
}

/**
 * The first result has the id that a reject would have, so that one stream which stores both subjects never keeps both
 * for a message, even where a second run of it ends otherwise. Gives what the message has ended as.
 */
export async function publishOutcome(
  message: JsMsg,
  outcome: Outcome,
  publishing: Publishing,
): Promise<'results' | 'rejects'> {
  const { results: destination } = publishing.broker;
  const id = idOf(message, publishing.workId);
  if ('errors' in outcome) {
    await storeReject(message, id, outcome.errors, publishing);
    return 'rejects';
  }
  const tooLarge = outcome.results.find((text) => !fits(text, id, destination));
  if (tooLarge !== undefined) {
    const cause = `A result has ${Buffer.byteLength(tooLarge)} bytes, but a message on ${destination.subject} may have ${destination.mostBytes} with its headers.`;
    return publishOutcome(message, { errors: [{ code: 'limit', message: cause }] }, publishing);
  }
  const [first, ...others] = outcome.results;
  if (first !== undefined) await store(first, id, destination, publishing);
  for (let start = 0; start < others.length; start += RESULTS_AT_ONCE) {
    const some = others.slice(start, start + RESULTS_AT_ONCE);
    await Promise.all(
      some.map((text, index) => store(text, `${id}:${start + index + 1}`, destination, publishing)),
    );
  }
  return 'results';
}
