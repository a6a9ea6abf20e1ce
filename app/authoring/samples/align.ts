import { isJsonObject, type Json, numberFromText } from '../../engine/json/index.ts';
import { childAt, resolve, type Type } from '../../engine/types/index.ts';

function alignText(type: Type, text: string): Json {
  const { kind } = resolve(type);
  if (kind === 'string' || kind === 'json') return text;
  if (text === '') return null;
  if (kind === 'boolean') return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text;
  return ['number', 'integer', 'timeStamp'].includes(kind) ? (numberFromText(text) ?? text) : text;
}

/**
 * CSV and XML hold only text, and XML cannot show a list of one. This reads such a sample as its variable's type
 * says, so that one more file does not undo the types chosen for the first. What does not fit stays as it is.
 */
export function alignWithType(type: Type | undefined, value: Json): Json {
  if (!type || type.kind === 'json' || value === null) return value;
  const items = childAt(type, 'items');
  if (items && Array.isArray(value)) return value.map((item) => alignWithType(items, item));
  if (items) return value === '' ? [] : [alignWithType(items, value)];
  if (typeof value === 'string') return alignText(type, value);
  if (!isJsonObject(value)) return value;
  return new Map(
    Array.from(value, ([key, inner]) => [
      key,
      alignWithType(childAt(type, { key }) ?? childAt(type, 'values'), inner),
    ]),
  );
}
