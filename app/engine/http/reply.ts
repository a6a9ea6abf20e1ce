import { formatDefinition } from '../formats/catalog.ts';
import { raise, RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import type { Json } from '../json/values.ts';
import { canonicalEncoding, latin1Text, tryDecodeText } from '../runtime/encodings.ts';
import type { Reply } from '../runtime/run-context.ts';
import type { WireReply } from './exchange.ts';
import { charsetOf, formatOfMedia, mediaOf } from './media.ts';

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;
const SNIFFED_BYTES = 256;

/** Counts bytes as they arrive, after any decompression, so that no reply can fill the memory. */
async function bytesOf({ body }: WireReply, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes)
      raise('limit', `The reply is larger than ${maxBytes} bytes, which is the limit of this request.`);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** By its mark, else its header, else its own declaration (RFC 7303, 3.2). Undefined where none of them names one. */
function statedEncoding(bytes: Uint8Array, contentType: string): string | undefined {
  const start = latin1Text(bytes.subarray(0, SNIFFED_BYTES));
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const declared = formatDefinition('xml').declaredEncoding?.(start);
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  const possible = canonicalEncoding(declared ?? '')?.replace(/^utf-16.*/, 'utf-8');
  return marked ?? canonicalEncoding(charsetOf(contentType) ?? '') ?? possible;
}

/** A byte that is not valid becomes U+FFFD, and the rest is read as it was meant. */
function textOf(bytes: Uint8Array, contentType: string): string {
  const stated = statedEncoding(bytes, contentType);
  const whole = tryDecodeText(bytes, stated ?? 'utf-8');
  if (whole !== undefined) return whole.replace(/^\ufeff/, '');
  const mended = new TextDecoder(stated).decode(bytes);
  // With nothing stated, and no letter that is valid UTF-8, it is taken for the usual older encoding.
  const isOlder = stated === undefined && !/[^\0-\x7f\ufffd]/.test(mended);
  return isOlder ? (tryDecodeText(bytes, 'windows-1252') ?? mended) : mended;
}

function tryParse(text: string): Json | RunError {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof RunError && error.problems[0].code === 'invalid-json') return error;
    throw error;
  }
}

/** Many servers mislabel JSON, so an object or a list is read whatever its label. `123` as plain text stays text. */
function bodyOf(text: string, contentType: string, status: number): Json {
  const isLabelledJson = formatOfMedia(mediaOf(contentType)) === 'json';
  const startsAsJson = /^\s*[{[]/.test(text);
  if (contentType !== '' && !isLabelledJson && !startsAsJson) return text;
  const json = tryParse(text);
  if (!(json instanceof RunError)) return json;
  // JSON Lines are often labelled JSON, and the text of an error is of use as it is.
  const hasWholeLine = !(tryParse(text.trimStart().replace(/[\r\n].*/s, '')) instanceof RunError);
  if (!isLabelledJson || !startsAsJson || hasWholeLine || status >= 300) return text;
  const { line = 1, column = 1 } = json.problems[0];
  return raise(
    'request-failed',
    `The reply is JSON that is cut off or damaged, at line ${line}, column ${column}.`,
  );
}

/** A cookie may hold commas, so several stand on lines of their own (RFC 9110, 5.3). */
export function joinHeaders(headers: WireReply['headers']): Reply['headers'] {
  const joined = new Map<string, string>();
  for (const [name, value] of headers) {
    const earlier = joined.get(name);
    joined.set(
      name,
      earlier === undefined ? value : `${earlier}${name === 'set-cookie' ? '\n' : ', '}${value}`,
    );
  }
  return new Map([...joined].sort(([left], [right]) => (left < right ? -1 : 1)));
}

export async function readReply(reply: WireReply, maxBytes: number): Promise<Reply> {
  const headers = joinHeaders(reply.headers);
  const contentType = headers.get('content-type') ?? '';
  const text = textOf(await bytesOf(reply, maxBytes), contentType);
  return { status: reply.status, headers, body: bodyOf(text, contentType, reply.status) };
}
