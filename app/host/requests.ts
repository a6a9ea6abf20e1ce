// Requests over Node's own HTTP client. Its `fetch` takes a compressed body that ends early for a whole one, turns the
// status 407 into a nameless failure, and does not tell when a kept connection had gone stale.
import { type IncomingMessage, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { pipeline, Readable, type Transform } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { type Exchange, isSafeToRepeat, type PreparedRequest, sendRequest } from '../engine/http/index.ts';
import { raise } from '../engine/json/index.ts';
import type { OutgoingRequest, Reply } from '../engine/runtime/index.ts';

const USUAL_HEADERS = { 'user-agent': 'typeloom', 'accept-encoding': 'gzip, deflate, br' };
const ZLIB_METHOD = 8;

/** By content coding. Each is given the first byte, since servers send `deflate` with and without zlib's wrapping. */
const UNPACKERS = new Map<string, (first: number) => Transform>([
  ['gzip', () => createGunzip()],
  ['x-gzip', () => createGunzip()],
  ['br', () => createBrotliDecompress()],
  ['deflate', (first) => ((first & 0x0f) === ZLIB_METHOD ? createInflate() : createInflateRaw())],
]);

/** Each of the unpackers fails where its data ends early. An empty body, as of a HEAD, stays empty. */
async function* unpacked(packed: AsyncIterable<Uint8Array>, coding: string): AsyncGenerator<Uint8Array> {
  const chunks = packed[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  const unpacker =
    UNPACKERS.get(coding) ??
    raise('request-failed', `The reply is compressed as "${coding}", which cannot be read.`);
  async function* all(): AsyncGenerator<Uint8Array> {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  // A failure reaches the reader through the last stream.
  yield* pipeline(Readable.from(all()), unpacker(first.value[0] ?? 0), () => undefined);
}

function bodyOf(message: IncomingMessage): AsyncIterable<Uint8Array> {
  const codings = (message.headers['content-encoding'] ?? '').toLowerCase().split(/\s*,\s*/);
  // Servers also put a charset or "none" here, which `fetch` passes over too.
  const applied = codings.filter(
    (coding) => UNPACKERS.has(coding) || /^(?:zstd|(?:x-)?compress)$/.test(coding),
  );
  return applied.reduceRight<AsyncIterable<Uint8Array>>(unpacked, message);
}

function open(request: PreparedRequest, signal: AbortSignal): Promise<IncomingMessage> {
  const { method, url, headers, body } = request;
  const send = url.protocol === 'https:' ? secureRequest : plainRequest;
  const length = body && { 'content-length': body.length };
  return new Promise((resolve, reject) => {
    const sent = send(url, {
      method,
      signal,
      headers: { ...USUAL_HEADERS, ...Object.fromEntries(headers), ...length },
    });
    let isAnswered = false;
    sent.on('response', (message) => {
      isAnswered = true;
      resolve(message);
    });
    sent.on('error', (error: NodeJS.ErrnoException) => {
      // The host closed a kept connection just as it was used again. A new one cannot fail in this way.
      const wasStale =
        !isAnswered && sent.reusedSocket && (error.code === 'ECONNRESET' || error.code === 'EPIPE');
      if (wasStale && isSafeToRepeat(method)) resolve(open(request, signal));
      else reject(error);
    });
    sent.end(body);
  });
}

const exchangeInNode: Exchange = async (request, signal) => {
  // A connection that was closed while the flow computed is noticed only once the event loop has polled.
  await nextTurn();
  await nextTurn();
  const message = await open(request, signal);
  const headers = Object.entries(message.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  return {
    status: message.statusCode ?? 0,
    headers,
    body: bodyOf(message),
    discard: () => message.destroy(),
  };
};

/** `signal` stops the request, which then rejects with its reason. */
export const sendFromNode = (request: OutgoingRequest, signal?: AbortSignal): Promise<Reply> =>
  sendRequest(request, { exchange: exchangeInNode, signal });
