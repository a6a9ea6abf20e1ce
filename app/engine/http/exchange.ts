// One request and its reply, with no redirect followed. `fetch` does it anywhere; programs in Node pass a stricter way.
import { advised, type Advised } from '../json/advice.ts';
import { RunError } from '../json/errors.ts';

export interface PreparedRequest {
  method: string;
  url: URL;
  headers: Headers;
  body?: Uint8Array<ArrayBuffer>;
}

export interface WireReply {
  status: number;
  /** Names are in lower case, and may repeat. Each character of a value is one byte. */
  headers: [name: string, value: string][];
  /** Unpacked. It throws where the body is cut off or damaged. */
  body: AsyncIterable<Uint8Array>;
  /** Lets go of a body that is not read. */
  discard(): void;
}

/** Rejects where there is no reply. Anything but a RunError is put into words by `causeOf`. */
export type Exchange = (request: PreparedRequest, signal: AbortSignal) => Promise<WireReply>;

const WORKS_OUTSIDE = 'A call that a browser blocks works under "typeloom edit", and from the command line.';

const CAUSES = new Map([
  ['ECONNREFUSED', 'Nothing is listening there.'],
  ['ENOTFOUND', 'No host has that name.'],
  ['EAI_AGAIN', 'Its name could not be looked up.'],
  ['ECONNRESET', 'It broke the connection.'],
  ['EPIPE', 'It broke the connection.'],
  ['UND_ERR_SOCKET', 'It closed the connection.'],
  ['Z_BUF_ERROR', 'Its compressed body ends early.'],
  ['Z_DATA_ERROR', 'Its compressed body is damaged.'],
]);

/** Node gives the cause of a failure. A browser hides it, and the likeliest is then its own cross-origin rule. */
export function causeOf(error: unknown): Advised {
  const cause = error instanceof Error && !('code' in error) ? error.cause : error;
  if (!(cause instanceof Error))
    return advised('Either it cannot be reached, or the browser blocked the call (CORS).', WORKS_OUTSIDE);
  const code = 'code' in cause ? String(cause.code) : cause.message;
  // That is all that Node's `fetch` makes of the status 407.
  if (code === '') return { message: 'A proxy may be asking for a login (status 407).' };
  return { message: CAUSES.get(code) ?? `The cause is: ${code}.` };
}

async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) yield next.value;
}

export const exchangeByFetch: Exchange = async ({ url, headers: given, ...init }, signal) => {
  const headers = new Headers(given);
  // Node's `fetch` takes a compressed body that ends early for a whole one. A browser ignores this header.
  if (!headers.has('accept-encoding')) headers.set('accept-encoding', 'identity');
  const response = await fetch(url, {
    ...init,
    headers,
    signal,
    redirect: 'manual',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  });
  if (response.type === 'opaqueredirect') {
    const cause = `${url.host} redirects, and a browser does not tell where to.`;
    throw new RunError([{ code: 'request-failed', ...advised(cause, WORKS_OUTSIDE) }]);
  }
  return {
    status: response.status,
    headers: [...response.headers],
    body: chunksOf(response),
    discard: () => void response.body?.cancel().catch(() => undefined),
  };
};
