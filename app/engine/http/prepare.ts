// An HTTP request action as it goes on the wire. Messages never quote a URL or a header's value: they may hold secrets.
import { raise } from '../json/errors.ts';
import type { OutgoingRequest } from '../runtime/run-context.ts';
import { bodyBytes } from './body.ts';
import type { PreparedRequest } from './exchange.ts';
import { parseUrl } from './hosts.ts';
import { JSON_MEDIA } from './media.ts';
import { countDotSegments, formText, isHeaderName, isHeaderValue, wireTexts } from './wire-text.ts';

/** These describe the connection and the body's length. A value of the flow's could contradict what is sent. */
const FRAMING_HEADERS = [
  'connection',
  'content-length',
  'expect',
  'host',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
];

function urlOf({ url: text, query, ownDotSegments = 0 }: OutgoingRequest): URL {
  if (text === null) raise('request-failed', 'The address of the request is not set.');
  const url =
    parseUrl(text) ??
    raise(
      'request-failed',
      'The address of the request is not a full URL, such as https://api.example.com/items.',
    );
  if (countDotSegments(text) > ownDotSegments)
    raise(
      'request-failed',
      'A value in the address is "." or "..", which would lead to another path. Nothing was sent.',
    );
  url.search = [url.search.slice(1), formText(query)].filter((part) => part !== '').join('&');
  return url;
}

function headersOf(request: OutgoingRequest): Headers {
  const headers = new Headers();
  for (const [name, value] of request.headers) {
    if (!isHeaderName(name)) raise('request-failed', `"${name}" cannot be the name of a header.`);
    const texts = wireTexts(value);
    if (!texts.every(isHeaderValue))
      raise(
        'request-failed',
        `The header ${name} holds a line break or a character that a header cannot carry.`,
      );
    if (texts.length > 0) headers.append(name, texts.join(name.toLowerCase() === 'cookie' ? '; ' : ', '));
  }
  for (const name of FRAMING_HEADERS) headers.delete(name);
  if (!headers.has('accept')) headers.set('accept', `${JSON_MEDIA}, */*;q=0.8`);
  return headers;
}

export async function prepareRequest(request: OutgoingRequest): Promise<PreparedRequest> {
  const prepared = { method: request.method.toUpperCase(), url: urlOf(request), headers: headersOf(request) };
  if (request.body === undefined) return prepared;
  if (prepared.method === 'GET' || prepared.method === 'HEAD')
    raise(
      'request-failed',
      `A ${prepared.method} request cannot have a body. Use POST, or put the values in the query.`,
    );
  const contentType = prepared.headers.get('content-type') ?? JSON_MEDIA;
  prepared.headers.set('content-type', contentType);
  return { ...prepared, body: await bodyBytes(request.body, request, contentType) };
}

/** The request that follows a redirect. The action's own headers stay with the origin that they were meant for. */
export function redirected(request: PreparedRequest, status: number, url: URL): PreparedRequest {
  const isSameOrigin = url.origin === request.url.origin;
  const describesBody = (name: string): boolean => /^content-(?:type|encoding|language|location)$/.test(name);
  const kept = [...request.headers].filter(
    ([name]) => isSameOrigin || name === 'accept' || describesBody(name),
  );
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  if (!becomesGet) return { ...request, url, headers: new Headers(kept) };
  return { method: 'GET', url, headers: new Headers(kept.filter(([name]) => !describesBody(name))) };
}
