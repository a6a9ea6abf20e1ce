import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';

/** A value as a header or a query holds it: nothing for null, one text for each item of a list. */
export const wireTexts = (value: Json): string[] =>
  (Array.isArray(value) ? value : [value])
    .filter((item) => item !== null)
    .map((item) => (typeof item === 'string' ? item : jsonText(item)));

export const isHeaderName = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name);

export const isHeaderValue = (text: string): boolean => /^[\t\x20-\x7e\x80-\xff]*$/.test(text);

/** Spaces become `%20`, which every server reads as a space, where `+` is not safe. */
export function formText(entries: Iterable<[string, Json]>): string {
  const pairs = [...entries].flatMap(([name, value]) => wireTexts(value).map((text) => [name, text]));
  return new URLSearchParams(pairs).toString().replaceAll('+', '%20');
}

/** How many parts of an address's path are `.` or `..`, in any spelling that the URL Standard resolves. */
export const countDotSegments = (address: string): number =>
  address
    .trim()
    .replace(/[\t\n\r]|[?#].*/gs, '')
    .split(/[/\\]/)
    .filter((segment) => /^(?:\.|%2e){1,2}$/i.test(segment)).length;

/** Sending such a request twice does what sending it once does (RFC 9110, 9.2.2). */
export const isSafeToRepeat = (method: string): boolean =>
  /^(?:GET|HEAD|OPTIONS|TRACE|PUT|DELETE)$/i.test(method);
