// Simple values from JSON: as they stand, or through the conversions that `allowImplicitConversion` allows.
import { isNumeric, isWhole, numberFromText, numberText, withoutFraction } from '../json/numbers.ts';
import {
  CalendarDate,
  DateTime,
  EXTRAS_SLOT,
  type Json,
  slotOf,
  type Struct,
  type Value,
  Variant,
} from '../json/values.ts';
import { describeWithArticle } from '../types/describe.ts';
import type { BinaryType, SimpleType, Type } from '../types/model.ts';
import { fromBase64, fromHex } from './bytes.ts';
import {
  dateOf,
  dateText,
  dateTimeFromMillis,
  dateTimeText,
  inZone,
  isDuration,
  parseDate,
  parseDateTime,
} from './dates.ts';
import { type Complaint, describeJson } from './faults.ts';
import { parseGuid } from './guids.ts';

type Simple = SimpleType | BinaryType;

/** A smaller count of milliseconds would be a day before March 1973, and is far likelier to be seconds. */
const LEAST_MILLISECONDS = 1e11;
/** Many programs read `017` as octal, and in a code such as `007` the zeros matter. */
const LEADING_ZERO = /^[+-]?0\d/;

function fromText(type: Simple, text: string, timeZone: string): Value | undefined {
  switch (type.kind) {
    case 'string':
      return text;
    case 'guid':
      return parseGuid(text);
    case 'date':
      return parseDate(text);
    case 'dateTime':
      return parseDateTime(text, timeZone);
    case 'duration':
      return isDuration(text) ? text : undefined;
    case 'binary':
      return type.encoding === 'base64' ? fromBase64(text) : fromHex(text);
    default:
      return undefined;
  }
}

/** The value, where the JSON is of the type's own kind and form. */
export function readExact(type: Simple, json: Json, timeZone: string): Value | undefined {
  if (typeof json === 'string') return fromText(type, json, timeZone);
  if (typeof json === 'boolean') return type.kind === 'boolean' ? json : undefined;
  if (!isNumeric(json)) return undefined;
  const fits =
    type.kind === 'number' || ((type.kind === 'integer' || type.kind === 'timeStamp') && isWhole(json));
  return fits ? withoutFraction(json) : undefined;
}

/** The value that an implicit conversion gives, if there is one. */
export function readConverted(type: Simple, json: Json, timeZone: string): Value | undefined {
  switch (type.kind) {
    case 'string':
      if (typeof json === 'boolean') return String(json);
      return isNumeric(json) ? numberText(withoutFraction(json)) : undefined;
    case 'boolean':
      return json === 'true' || json === 'false' ? json === 'true' : undefined;
    case 'number':
    case 'integer':
    case 'timeStamp': {
      const number = typeof json === 'string' && !LEADING_ZERO.test(json) ? numberFromText(json) : undefined;
      return number === undefined ? undefined : readExact(type, number, timeZone);
    }
    case 'date':
    case 'dateTime': {
      const count = isNumeric(json) ? withoutFraction(json) : undefined;
      const instant =
        typeof count === 'number' && count >= LEAST_MILLISECONDS ? dateTimeFromMillis(count) : undefined;
      return instant && type.kind === 'date' ? dateOf(inZone(instant, timeZone)) : instant;
    }
    default:
      return undefined;
  }
}

/** A member of the value that an object was read as. Undefined where it was not kept. */
function memberOf(value: Value, key: string): Value | undefined {
  if (value instanceof Map) return value.get(key);
  const extras = (value as Struct)[EXTRAS_SLOT];
  return (value as Struct)[slotOf(key)] ?? (extras instanceof Map ? extras.get(key) : undefined);
}

/** What constraints are tested on: the JSON as it came, with what conversions made of its parts. */
export function formOf(json: Json, value: Value | undefined): Json {
  if (value === undefined || value === null || value === json) return json;
  if (value instanceof Variant) return formOf(json, value.value);
  if (typeof value === 'string' || typeof value === 'boolean' || isNumeric(value)) return value;
  if (typeof json === 'string') return json;
  if (Array.isArray(json)) return json.map((item, index) => formOf(item, (value as Value[])[index]));
  if (json instanceof Map)
    return new Map(Array.from(json, ([key, member]) => [key, formOf(member, memberOf(value, key))]));
  if (value instanceof DateTime) return dateTimeText(value);
  return value instanceof CalendarDate ? dateText(value) : json;
}

/** The pieces of the hints below that ask for another type, which only the flow's author can give. */
const AS_TIME_STAMP = ', which the type TimeStamp would read';
const AS_DATE_TIME = ', which a DateTime would keep';
const AS_NUMERICAL = ', which a Numerical would keep';
const AS_STRING = ', or read it as a String and convert it with a date pattern';
const OTHER_TYPES = [AS_TIME_STAMP, AS_DATE_TIME, AS_NUMERICAL, AS_STRING];

function dateHint(kind: 'date' | 'dateTime', json: Json): string {
  if (typeof json === 'number' && Number.isInteger(json) && json < LEAST_MILLISECONDS) {
    return `That looks like seconds since 1970${AS_TIME_STAMP}.`;
  }
  if (typeof json !== 'string') return '';
  if (kind === 'date' && parseDateTime(json, 'UTC')) return `That has a time of day${AS_DATE_TIME}.`;
  if (/^\d{4}-\d\d-\d\d/.test(json) && !parseDate(json.slice(0, 10))) return 'The calendar has no such day.';
  const example = kind === 'date' ? '2025-03-31' : '2025-03-31T14:30:00Z';
  return `Write it like ${example}${AS_STRING}.`;
}

function formHint(type: Type, json: Json): string {
  switch (type.kind) {
    case 'date':
    case 'dateTime':
      return dateHint(type.kind, json);
    case 'guid':
      return 'A GUID looks like 123e4567-e89b-12d3-a456-426614174000.';
    case 'duration':
      return 'A Duration looks like P3D or PT1H30M.';
    case 'binary':
      return type.encoding === 'base64' ? 'Write it in base64.' : 'Write it in pairs of hexadecimal digits.';
    case 'integer':
    case 'timeStamp':
      return isNumeric(json) ? `That has a fraction${AS_NUMERICAL}.` : '';
    default:
      return '';
  }
}

/** Says what was needed and found, with a hint: the one given, or else on the type's form. */
export function wrongType(type: Type, json: Json, hint = formHint(type, json)): Complaint {
  const needed = type.kind === 'object' ? 'an object' : describeWithArticle({ ...type, nullable: false });
  const advice = OTHER_TYPES.filter((piece) => hint.includes(piece));
  return {
    code: 'wrong-type',
    text: `needs ${needed}, but it is ${describeJson(json)}. ${hint}`.trimEnd(),
    ...(advice.length > 0 && { advice }),
  };
}
