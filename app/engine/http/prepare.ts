// An HTTP request action as it goes on the wire. Messages never quote a URL or a header's value: they may hold secrets.
import { raise } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import type { OutgoingRequest } from '../runtime/run-context.ts';
import { parseUrl } from './hosts.ts';
import { formatOfMedia, JSON_MEDIA, mediaOf } from './media.ts';
import { isHeaderName, isHeaderValue, wireTexts } from './wire-text.ts';

export interface PreparedRequest {
  method: string;
  url: URL;
  headers: Headers;
  body?: string;
}

const FORM_MEDIA = 'application/x-www-form-urlencoded';

/** Spaces become `%20`, which every server reads as a space, where `+` is not safe. */
function formText(entries: Iterable<[string, Json]>): string {
  const pairs = [...entries].flatMap(([name, value]) => wireTexts(value).map((text) => [name, text]));
  return new URLSearchParams(pairs).toString().replaceAll('+', '%20');
}

function urlOf({ url: text, query }: OutgoingRequest): URL {
  if (text === null) raise('request-failed', 'The address of the request is not set.');
  const url =
    parseUrl(text) ??
    raise(
      'request-failed',
      'The address of the request is not a full URL, such as https://api.example.com/items.',
    );
  url.search = [url.search.slice(1), formText(query)].filter((part) => part !== '').join('&');
  return url;
}

function headersOf(request: OutgoingRequest): Headers {
  const headers = new Headers();
  for (const [name, value] of request.headers) {
    if (!isHeaderName(name)) raise('request-failed', `"${name}" cannot be the name of a header.`);
    for (const text of wireTexts(value)) {
      if (!isHeaderValue(text))
        raise(
          'request-failed',
          `The header ${name} holds a line break or a character that a header cannot carry.`,
        );
      headers.append(name, text);
    }
  }
  if (!headers.has('accept')) headers.set('accept', `${JSON_MEDIA}, */*;q=0.8`);
  return headers;
}

/** JSON, unless the action's own Content-Type asks for a form, or for a text as it stands. */
function bodyText(body: Json, contentType: string): string {
  const media = mediaOf(contentType);
  if (media === FORM_MEDIA && isJsonObject(body)) return formText(body);
  return typeof body === 'string' && formatOfMedia(media) !== 'json' ? body : jsonText(body);
}

export function prepareRequest(request: OutgoingRequest): PreparedRequest {
  const prepared = { method: request.method.toUpperCase(), url: urlOf(request), headers: headersOf(request) };
  if (request.body === undefined) return prepared;
  if (prepared.method === 'GET' || prepared.method === 'HEAD')
    raise(
      'request-failed',
      `A ${prepared.method} request cannot have a body. Use POST, or put the values in the query.`,
    );
  const contentType = prepared.headers.get('content-type') ?? JSON_MEDIA;
  prepared.headers.set('content-type', contentType);
  return { ...prepared, body: bodyText(request.body, contentType) };
}

/** The request that follows a redirect. The action's own headers stay with the origin that they were meant for. */
export function redirected(request: PreparedRequest, status: number, url: URL): PreparedRequest {
  const isSameOrigin = url.origin === request.url.origin;
  const kept = [...request.headers].filter(
    ([name]) => isSameOrigin || name === 'accept' || name === 'content-type',
  );
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  if (!becomesGet) return { ...request, url, headers: new Headers(kept) };
  return { method: 'GET', url, headers: new Headers(kept.filter(([name]) => name !== 'content-type')) };
}
