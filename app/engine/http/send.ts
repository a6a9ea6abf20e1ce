// Sends the HTTP request action: its redirects, its time-out and its retries.
import type { Advised } from '../json/advice.ts';
import { raise, RunError } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { type OutgoingRequest, pause, type Reply } from '../runtime/run-context.ts';
import { causeOf, type Exchange, exchangeByFetch, type PreparedRequest, type WireReply } from './exchange.ts';
import { parseUrl, refuseUnlistedHost } from './hosts.ts';
import { prepareRequest, redirected } from './prepare.ts';
import { readReply } from './reply.ts';
import { pauseAfter } from './retries.ts';

export const DEFAULT_TIMEOUT_SECONDS = 10;
export const DEFAULT_REPLY_BYTES = LIMITS.requestBytes;

/** As many as `fetch` follows. */
const MOST_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Sending {
  exchange?: Exchange;
  /** Stops the request and its retries, which then reject with the signal's reason. */
  signal?: AbortSignal;
}

/** The host gave no whole reply, so trying again may help. */
class NoReply extends RunError {
  constructor(message: string, advice?: Advised['advice']) {
    super([{ code: 'request-failed', message, advice }]);
  }
}

/** Bytes past ASCII are escaped as they stand, which is right for UTF-8 and for any other encoding. */
const locationOf = ({ headers }: WireReply): string | undefined =>
  headers
    .find(([name]) => name === 'location')?.[1]
    .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

/** Follows redirects itself, so that each new host is checked before anything is sent to it. */
async function follow(
  first: PreparedRequest,
  hosts: readonly string[],
  exchange: (request: PreparedRequest) => Promise<WireReply>,
): Promise<WireReply> {
  let request = first;
  refuseUnlistedHost(request.url, hosts);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const { host, username, password } = request.url;
    if (username !== '' || password !== '')
      raise(
        'request-failed',
        'An address cannot hold a user name or a password. Send them in an Authorization header.',
      );
    const reply = await exchange(request);
    const location = locationOf(reply);
    if (location === undefined || !REDIRECT_STATUSES.includes(reply.status)) return reply;
    reply.discard();
    const url =
      parseUrl(location, request.url) ??
      raise('request-failed', `${host} redirects to something that is no address.`);
    refuseUnlistedHost(url, hosts, request.url);
    request = redirected(request, reply.status, url);
  }
  return raise('request-failed', `${first.url.host} redirects more than ${MOST_REDIRECTS} times.`);
}

/** The time-out covers the redirects and the whole body. */
async function tryOnce(
  prepared: PreparedRequest,
  { hosts, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, maxReplyBytes = DEFAULT_REPLY_BYTES }: OutgoingRequest,
  { exchange = exchangeByFetch, signal }: Sending,
): Promise<Reply> {
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const timer = setTimeout(stop, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  signal?.addEventListener('abort', stop);
  let reply: WireReply | undefined;
  try {
    reply = await follow(prepared, hosts, (request) => exchange(request, stopper.signal));
    return await readReply(reply, Math.min(maxReplyBytes, LIMITS.documentBytes));
  } catch (error) {
    const { host } = prepared.url;
    const isLate = stopper.signal.aborted;
    stop();
    signal?.throwIfAborted();
    if (error instanceof RunError) throw error;
    if (isLate) throw new NoReply(`${host} did not reply within the time-out of ${timeoutSeconds} s.`);
    const { message, advice } = causeOf(error);
    throw new NoReply(`${host} gave ${reply ? 'only part of a' : 'no'} reply. ${message}`, advice);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

/** The `request` of a `Host`. Any status is a reply. */
export async function sendRequest(request: OutgoingRequest, sending: Sending = {}): Promise<Reply> {
  const prepared = await prepareRequest(request);
  for (let attempt = 0; attempt < (request.retries ?? 0); attempt++) {
    const reply = await tryOnce(prepared, request, sending).catch((error: unknown) => {
      if (error instanceof NoReply) return undefined;
      throw error;
    });
    const seconds = pauseAfter(attempt, reply);
    if (reply && seconds === undefined) return reply;
    await pause(seconds ?? 0, sending.signal);
  }
  return tryOnce(prepared, request, sending);
}
