// Sends the HTTP request action with `fetch`, in Node and in a browser's worker alike.
import { raise, RunError } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import type { OutgoingRequest, Reply } from '../runtime/run-context.ts';
import { parseUrl, refuseUnlistedHost } from './hosts.ts';
import { type PreparedRequest, prepareRequest, redirected } from './prepare.ts';
import { readReply } from './reply.ts';

export const DEFAULT_TIMEOUT_SECONDS = 10;
export const DEFAULT_REPLY_BYTES = LIMITS.requestBytes;

const MOST_REDIRECTS = 10;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const WORKS_OUTSIDE = 'will work from the command line.';

const CAUSES = new Map([
  ['ECONNREFUSED', 'Nothing is listening there.'],
  ['ENOTFOUND', 'No host has that name.'],
  ['EAI_AGAIN', 'Its name could not be looked up.'],
  ['ECONNRESET', 'It broke the connection.'],
  ['UND_ERR_SOCKET', 'It closed the connection.'],
]);

/** Node gives the cause of a failure. A browser hides it, and the likeliest is then its own cross-origin rule. */
function causeOf(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  if (!(cause instanceof Error))
    return `Either it cannot be reached, or the browser blocked the call (CORS). A blocked call ${WORKS_OUTSIDE}`;
  const code = 'code' in cause ? String(cause.code) : cause.message;
  return CAUSES.get(code) ?? `The cause is: ${code}.`;
}

function fetchOnce({ url, ...init }: PreparedRequest, signal: AbortSignal): Promise<Response> {
  if (url.username !== '' || url.password !== '')
    raise(
      'request-failed',
      'An address cannot hold a user name or a password. Send them in an Authorization header.',
    );
  return fetch(url, {
    ...init,
    signal,
    redirect: 'manual',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  });
}

/** Follows redirects itself, so that each new host is checked before anything is sent to it. */
async function follow(
  first: PreparedRequest,
  hosts: readonly string[],
  signal: AbortSignal,
): Promise<Response> {
  let request = first;
  refuseUnlistedHost(request.url, hosts);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const { host } = request.url;
    const response = await fetchOnce(request, signal);
    if (response.type === 'opaqueredirect')
      raise(
        'request-failed',
        `${host} redirects, and a browser does not tell where to. The call ${WORKS_OUTSIDE}`,
      );
    const location = response.headers.get('location');
    if (location === null || !REDIRECT_STATUSES.includes(response.status)) return response;
    await response.body?.cancel();
    const url =
      parseUrl(location, request.url) ??
      raise('request-failed', `${host} redirects to something that is no address.`);
    refuseUnlistedHost(url, hosts, request.url);
    request = redirected(request, response.status, url);
  }
  return raise('request-failed', `${first.url.host} redirects more than ${MOST_REDIRECTS} times.`);
}

/** The `request` of a `Host`. Any status is a reply. The time-out covers the redirects and the whole body. */
export async function sendRequest(request: OutgoingRequest, signal?: AbortSignal): Promise<Reply> {
  const { hosts, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, maxReplyBytes = DEFAULT_REPLY_BYTES } = request;
  const prepared = prepareRequest(request);
  const stopper = new AbortController();
  const timer = setTimeout(() => stopper.abort(), Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  const stop = (): void => stopper.abort();
  signal?.addEventListener('abort', stop);
  try {
    const response = await follow(prepared, hosts, stopper.signal);
    return await readReply(response, Math.min(maxReplyBytes, LIMITS.documentBytes));
  } catch (error) {
    const { host } = prepared.url;
    const isLate = stopper.signal.aborted;
    stopper.abort();
    if (error instanceof RunError) throw error;
    if (isLate) raise('request-failed', `${host} did not reply within the time-out of ${timeoutSeconds} s.`);
    return raise('request-failed', `${host} gave no reply. ${causeOf(error)}`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
