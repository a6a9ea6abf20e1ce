// A request's body as bytes. It is what its Content-Type says, or it is refused.
import { formatDefinition } from '../formats/catalog.ts';
import { advised } from '../json/advice.ts';
import { raise, RunError } from '../json/errors.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { fromBase64, fromHex } from '../runtime/bytes.ts';
import { canonicalEncoding, utf8Bytes } from '../runtime/encodings.ts';
import type { OutgoingRequest } from '../runtime/run-context.ts';
import { charsetOf, formatOfMedia, mediaOf } from './media.ts';
import { formText } from './wire-text.ts';

const FORM_MEDIA = 'application/x-www-form-urlencoded';
const JSON_LINES_MEDIA = /^application\/(?:x-)?(?:ndjson|jsonl|jsonlines)$/;
/** JSON is text, and some services ask for it under a label of their own, such as `application/x-amz-json-1.1`. */
const TAKES_JSON_MEDIA = /^text\/plain$|json|javascript/;

function refuse(cause: string, advice: string): never {
  throw new RunError([{ code: 'request-failed', ...advised(cause, advice) }]);
}

function textOf(body: Json, media: string): string {
  if (formatOfMedia(media) === 'json') return jsonText(body);
  if (typeof body === 'string') return body;
  if (media === FORM_MEDIA && isJsonObject(body)) return formText(body);
  if (JSON_LINES_MEDIA.test(media) && Array.isArray(body))
    return body.map((item) => `${jsonText(item)}\n`).join('');
  if (TAKES_JSON_MEDIA.test(media)) return jsonText(body);
  return refuse(
    `The request’s Content-Type is ${media}, but its body is neither text nor Binary.`,
    'Write it as such text first, as toXmlText() and toCsvText() do, or take the header away to send JSON.',
  );
}

/** The header's charset, else the one that the text itself declares, else UTF-8. */
function encodingOf(text: string, contentType: string): string {
  const format = formatOfMedia(mediaOf(contentType));
  const name =
    charsetOf(contentType) ?? (format && formatDefinition(format).declaredEncoding?.(text)) ?? 'utf-8';
  return (
    canonicalEncoding(name) ?? refuse(`The request’s body cannot be written in "${name}".`, 'Use utf-8.')
  );
}

export async function bodyBytes(
  body: Json,
  { bodySpelling }: Pick<OutgoingRequest, 'bodySpelling'>,
  contentType: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const media = mediaOf(contentType);
  if (bodySpelling && typeof body === 'string' && formatOfMedia(media) !== 'json') {
    const bytes = bodySpelling === 'base64' ? fromBase64(body) : fromHex(body);
    return new Uint8Array(bytes ?? raise('request-failed', `The request’s body is not ${bodySpelling}.`));
  }
  const text = textOf(body, media);
  const encoding = encodingOf(text, contentType);
  if (media === FORM_MEDIA && isJsonObject(body) && encoding !== 'utf-8' && /%[89A-F]/.test(text))
    refuse(
      `A form is written in UTF-8, but this one is labelled ${encoding}.`,
      'Take the charset out of its Content-Type.',
    );
  if (encoding === 'utf-8') return new Uint8Array(utf8Bytes(text));
  // The other encodings come with large tables.
  const { encodeText } = await import('../runtime/encode-text.ts');
  // Without an order in its name, UTF-16 shows that by a mark (RFC 2781).
  const isMarked = encoding.startsWith('utf-16') && !/[bl]e$/i.test(charsetOf(contentType) ?? '');
  return new Uint8Array(encodeText(isMarked ? `\ufeff${text}` : text, encoding));
}
