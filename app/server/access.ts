// Who may call: the API key, and the pages of other origins.
import { createHash, timingSafeEqual } from 'node:crypto';
import { METHODS } from '../engine/project/index.ts';
import { type Answer, headerOf, problem, type RequestHeaders, withHeaders } from './messages.ts';

const PREFLIGHT_SECONDS = '600';

/** Digests are all of one length, so comparing them takes the same time whatever was sent. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** A test that gives the refusal for a request without the key. */
export function keyGuard(apiKey: string): (headers: RequestHeaders) => Answer | undefined {
  const expected = digest(apiKey);
  const refusal = withHeaders(problem(401, 'Send the API key in the header "Authorization: Bearer KEY".'), {
    'www-authenticate': 'Bearer',
  });
  return (headers) => {
    const token = /^bearer +(.+)$/i.exec(headerOf(headers, 'authorization') ?? '')?.[1];
    return token !== undefined && timingSafeEqual(digest(token), expected) ? undefined : refusal;
  };
}

/** Lets pages of the listed origins call the server. `*` stands for any, and then no cookies are allowed. */
export class Cors {
  constructor(private readonly origins: readonly string[]) {}

  /** The answer to a browser's preflight; undefined for any other request. */
  preflight(method: string, headers: RequestHeaders): Answer | undefined {
    if (method !== 'OPTIONS' || headers['access-control-request-method'] === undefined) return undefined;
    if (this.allowedOrigin(headers) === undefined)
      return problem(403, 'Pages of this origin may not call the service.');
    const allowed = {
      'access-control-allow-methods': METHODS.join(', '),
      'access-control-allow-headers': headerOf(headers, 'access-control-request-headers') ?? '',
      'access-control-max-age': PREFLIGHT_SECONDS,
      vary: 'Access-Control-Request-Headers',
    };
    return { status: 204, headers: allowed };
  }

  share(answer: Answer, headers: RequestHeaders): Answer {
    const origin = this.allowedOrigin(headers);
    const vary = [answer.headers.vary ?? [], 'Origin'].flat().join(', ');
    if (origin === undefined) return withHeaders(answer, { vary });
    return withHeaders(answer, {
      vary,
      'access-control-allow-origin': origin,
      'access-control-expose-headers': Object.keys(answer.headers).join(', '),
      ...(origin !== '*' && { 'access-control-allow-credentials': 'true' }),
    });
  }

  private allowedOrigin(headers: RequestHeaders): string | undefined {
    const origin = headerOf(headers, 'origin');
    if (origin !== undefined && this.origins.includes(origin)) return origin;
    return this.origins.includes('*') ? '*' : undefined;
  }
}
