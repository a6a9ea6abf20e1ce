import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';

/** A value as a header or a query holds it: nothing for null, one text for each item of a list. */
export const wireTexts = (value: Json): string[] =>
  (Array.isArray(value) ? value : [value])
    .filter((item) => item !== null)
    .map((item) => (typeof item === 'string' ? item : jsonText(item)));

export const isHeaderName = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name);

export const isHeaderValue = (text: string): boolean => /^[\t\x20-\x7e\x80-\xff]*$/.test(text);
