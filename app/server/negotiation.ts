import Negotiator from 'negotiator';
import { charsetOf, mediaOf } from '../engine/http/index.ts';
import type { Operation } from '../engine/project/index.ts';
import { isEncoding } from '../engine/runtime/index.ts';
import { headerOf, type RequestHeaders } from './messages.ts';

/** The operation's media type that the request likes best; undefined where it accepts none. */
export function replyMedia({ media }: Operation, headers: RequestHeaders): string | undefined {
  const accept = headerOf(headers, 'accept');
  if (accept === undefined || accept === '*/*' || accept === '' || accept === media[0]) return media[0];
  // Replies are always UTF-8, and a charset in Accept would otherwise match nothing.
  return new Negotiator({ headers: { accept: accept.replace(/;\s*charset=[^;,]*/gi, '') } }).mediaType(media);
}

const hasBody = (headers: RequestHeaders): boolean =>
  headers['transfer-encoding'] !== undefined || (headers['content-length'] ?? '0') !== '0';

/** Why the operation cannot read the request's body; undefined where it can. A body without a type is taken for its first. */
export function bodyMediaFault({ media }: Operation, headers: RequestHeaders): string | undefined {
  const contentType = headerOf(headers, 'content-type') ?? media[0];
  if (!hasBody(headers)) return undefined;
  if ((headers['content-encoding'] ?? 'identity') !== 'identity') return 'Send the body without compression.';
  if (contentType === media[0]) return undefined;
  if (!media.includes(mediaOf(contentType))) return `Send the body as ${media.join(' or ')}.`;
  return isEncoding(charsetOf(contentType) ?? 'utf-8')
    ? undefined
    : 'The charset of the body is not known. Use utf-8.';
}
