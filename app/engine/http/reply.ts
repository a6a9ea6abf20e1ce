import { raise, RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import type { Json } from '../json/values.ts';
import { canonicalEncoding, decodeText, tryDecodeText } from '../runtime/encodings.ts';
import type { Reply } from '../runtime/run-context.ts';
import { charsetOf, formatOfMedia, mediaOf } from './media.ts';

/** Counts bytes as they arrive, after any decompression, so that no reply can fill the memory. */
async function bytesOf(response: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > maxBytes)
      raise('limit', `The reply is larger than ${maxBytes} bytes, which is the limit of this request.`);
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function textOf(bytes: Uint8Array, contentType: string): string {
  const encoding = canonicalEncoding(charsetOf(contentType) ?? '') ?? 'utf-8';
  return (tryDecodeText(bytes, encoding) ?? decodeText(bytes, 'windows-1252')).replace(/^\ufeff/, '');
}

/** Many servers mislabel JSON, so an object or a list is read whatever its label. `123` as plain text stays text. */
function bodyOf(text: string, contentType: string): Json {
  const mayBeJson =
    contentType === '' || formatOfMedia(mediaOf(contentType)) === 'json' || /^\s*[{[]/.test(text);
  try {
    return mayBeJson ? parseJson(text) : text;
  } catch (error) {
    if (error instanceof RunError && error.problems[0].code === 'invalid-json') return text;
    throw error;
  }
}

export async function readReply(response: Response, maxBytes: number): Promise<Reply> {
  const contentType = response.headers.get('content-type') ?? '';
  const text = textOf(await bytesOf(response, maxBytes), contentType);
  // Only `get` joins the values of a repeated Set-Cookie.
  const headers = new Map(Array.from(response.headers, ([name]) => [name, response.headers.get(name) ?? '']));
  return { status: response.status, headers, body: bodyOf(text, contentType) };
}
