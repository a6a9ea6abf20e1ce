// Conversions to the simple types.
import { raise } from '../json/errors.ts';
import { excerpt, jsonText } from '../json/json-write.ts';
import {
  isNumeric,
  isWhole,
  type Numeric,
  numberFromText,
  numberText,
  withoutFraction,
} from '../json/numbers.ts';
import { CalendarDate, DateTime, type Json, type Value, Variant } from '../json/values.ts';
import { parseWithPattern } from '../runtime/date-patterns.ts';
import {
  dateOf,
  dateTimeFromSeconds,
  inZone,
  isDuration,
  parseDateTime,
  startOfDay,
} from '../runtime/dates.ts';
import { parseGuid } from '../runtime/guids.ts';
import { readLocalNumber } from '../runtime/local-numbers.ts';
import { toJson } from '../runtime/write.ts';
import {
  BINARY,
  BOOLEAN,
  DATE,
  DATE_TIME,
  DURATION,
  GUID,
  INTEGER,
  NUMBER,
  type ResolvedType,
  resolve,
  STRING,
  TIME_STAMP,
} from '../types/model.ts';
import { DATE_PATTERN, LOCALE } from './arguments.ts';
import type { Call, FunctionDefinition, Implementation, SimpleKind, SimpleReceiver } from './definition.ts';
import { bytesOf, ENCODING, kitOfEncoding, textOfBytes } from './encoded.ts';
import type { Kits } from './kits/index.ts';

/** Json is taken too, and so is a One of whose variants all are. */
function convertible(label: string, ...kinds: SimpleKind[]): SimpleReceiver {
  const accepts = (type: ResolvedType): boolean =>
    type.kind === 'oneOf'
      ? type.variants.every((variant) => accepts(resolve(variant)))
      : type.kind === 'json' || kinds.some((kind) => kind === type.kind);
  return { label: `${label} or Json`, isSimple: true, accepts };
}

const unwrapped = (value: Value): Value => (value instanceof Variant ? unwrapped(value.value) : value);

/** `convert` gives undefined for a value that it cannot convert, which fails the run. */
function converter(
  { receiver, options }: Call,
  wanted: string,
  convert: (value: Value, ...args: string[]) => Value | undefined,
): (value: Value, ...args: string[]) => Value {
  return (value: Value, ...args: string[]) => {
    const converted = convert(unwrapped(value), ...args);
    if (converted !== undefined) return converted;
    const manner = args.length === 0 ? '' : ` with ${args.map((arg) => excerpt(arg)).join(' and ')}`;
    const shown = excerpt(toJson(receiver, value, options));
    return raise('conversion-failed', `${shown} cannot be converted to ${wanted}${manner}.`);
  };
}

function numberOf(value: Value): Numeric | undefined {
  if (typeof value === 'string') return numberFromText(value);
  return isNumeric(value) ? withoutFraction(value) : undefined;
}

function wholeNumberOf(value: Value): Numeric | undefined {
  const number = numberOf(value);
  return number !== undefined && isWhole(number) ? number : undefined;
}

/** A number counts as seconds since 1970 only where its type says so. */
function dateTimeReader({
  receiver,
  options: { timeZone, locale: usualLocale },
}: Call): (value: Value, pattern?: string, locale?: string) => DateTime | undefined {
  const isTimeStamp = resolve(receiver).kind === 'timeStamp';
  return (value, pattern, locale = usualLocale) => {
    if (typeof value === 'string') {
      return pattern === undefined
        ? parseDateTime(value, timeZone)
        : parseWithPattern(value, pattern, timeZone, locale);
    }
    if (value instanceof DateTime) return value;
    if (value instanceof CalendarDate) return startOfDay(value, timeZone);
    const instant = isTimeStamp ? dateTimeFromSeconds(value as Numeric) : undefined;
    return instant && inZone(instant, timeZone);
  };
}

/** Writes a simple value or Json as `toString()` does. */
export function textWriter(
  { receiver, options }: Call,
  kits: Kits,
): (value: Value, encoding?: string) => string {
  return (value, encoding = options.encoding) => {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return numberText(value);
    const plain = unwrapped(value);
    if (plain instanceof Uint8Array) return textOfBytes(plain, encoding, kits);
    const json: Json = toJson(receiver, value, options);
    if (isNumeric(json)) return numberText(withoutFraction(json));
    return typeof json === 'string' ? json : jsonText(json);
  };
}

/** Only bytes need an encoding to become text. */
export const mayBeBytes = ({ kind }: ResolvedType): boolean => kind === 'binary' || kind === 'oneOf';

const mayBeText = ({ kind }: ResolvedType): boolean => ['string', 'json', 'oneOf'].includes(kind);

const NUMBERS: SimpleKind[] = ['number', 'integer', 'timeStamp'];
const DATES: SimpleKind[] = ['date', 'dateTime', 'timeStamp'];
const OPTIONAL_PATTERN = { ...DATE_PATTERN, optional: true };

export const WRITABLE_AS_TEXT = convertible(
  'any simple value',
  ...NUMBERS,
  ...DATES,
  ...(['string', 'boolean', 'guid', 'duration', 'binary'] as const),
);

export const SIMPLE_CONVERSIONS: FunctionDefinition[] = [
  {
    name: 'toString',
    title: 'Convert to text',
    family: 'Convert',
    help: 'Writes the value as text. Dates are written as ISO 8601, and Binary is decoded.',
    example: { expression: '12.5.toString()', result: '"12.5"' },
    receiver: WRITABLE_AS_TEXT,
    parameters: [{ ...ENCODING, mattersFor: mayBeBytes }],
    result: () => STRING,
    kit: (call) => (mayBeBytes(resolve(call.receiver)) ? kitOfEncoding(call) : undefined),
    implement: textWriter,
  },
  {
    name: 'toNumerical',
    aliases: ['toNumber'],
    searchWords: ['NUMBERVALUE', 'float', 'toFloat', 'decimal'],
    title: 'Convert to a number',
    family: 'Convert',
    help: 'Reads a number with all its digits. With a locale it also reads grouping, a currency, brackets and outer spaces. A TimeStamp gives its seconds.',
    caution: 'Fails if the value is not a number.',
    example: { expression: '"19.90".toNumerical()', result: '19.9' },
    receiver: convertible('String, a number, TimeStamp', 'string', ...NUMBERS),
    parameters: [{ ...LOCALE, mattersFor: mayBeText }],
    result: () => NUMBER,
    implement(call: Call): Implementation {
      const convert = converter(call, 'a number', (value, locale) =>
        locale && typeof value === 'string' ? readLocalNumber(value, locale) : numberOf(value),
      );
      // A failure names the locale, also where it is that of the settings.
      return (value: Value, locale = call.options.locale) =>
        locale === '' ? convert(value) : convert(value, locale);
    },
  },
  {
    name: 'toInteger',
    title: 'Convert to a whole number',
    family: 'Convert',
    help: 'Reads a whole number. It never rounds; use round() for that.',
    caution: 'Fails if the value is not a whole number.',
    example: { expression: '"42".toInteger()', result: '42' },
    receiver: convertible('String, a number, TimeStamp', 'string', ...NUMBERS),
    parameters: [],
    result: () => INTEGER,
    implement: (call) => converter(call, 'a whole number', wholeNumberOf),
  },
  {
    name: 'toBoolean',
    searchWords: ['bool'],
    title: 'Convert to true or false',
    family: 'Convert',
    help: 'Reads the words true and false, in any letter case.',
    caution: 'Fails for anything but true and false.',
    example: { expression: '"true".toBoolean()', result: 'true' },
    receiver: convertible('String, Boolean', 'string', 'boolean'),
    parameters: [],
    result: () => BOOLEAN,
    implement: (call) =>
      converter(call, 'true or false', (value) => {
        if (typeof value === 'boolean') return value;
        const word = typeof value === 'string' ? value.toLowerCase() : '';
        return word === 'true' || word === 'false' ? word === 'true' : undefined;
      }),
  },
  {
    name: 'toGUID',
    title: 'Convert to a GUID',
    family: 'Convert',
    help: 'Reads a GUID in its usual form of 36 characters.',
    caution: 'Fails if the text is not a GUID.',
    example: {
      expression: '"123e4567-e89b-12d3-a456-426614174000".toGUID()',
      result: '"123e4567-e89b-12d3-a456-426614174000"',
    },
    receiver: convertible('String', 'string'),
    parameters: [],
    result: () => GUID,
    implement: (call) =>
      converter(call, 'a GUID', (value) => (typeof value === 'string' ? parseGuid(value) : undefined)),
  },
  {
    name: 'toDate',
    searchWords: ['DATEVALUE', 'parseDateTime'],
    title: 'Convert to a date',
    family: 'Convert',
    help: 'Reads a day, as ISO 8601 or by a pattern. A DateTime gives the day that its own clock shows.',
    caution: 'Drops any time of day, and fails if the value is not a date.',
    example: { expression: '"31.03.2025".toDate("dd.MM.yyyy")', result: '"2025-03-31"' },
    receiver: convertible('String, a date, TimeStamp', 'string', ...DATES),
    parameters: [OPTIONAL_PATTERN, LOCALE],
    result: () => DATE,
    implement(call: Call): Implementation {
      const read = dateTimeReader(call);
      return converter(call, 'a Date', (value, pattern, locale) => {
        if (value instanceof CalendarDate) return value;
        const instant = read(value, pattern, locale);
        return instant && dateOf(instant);
      });
    },
  },
  {
    name: 'toDateTime',
    searchWords: ['parseDateTime'],
    title: 'Convert to a date and time',
    family: 'Convert',
    help: 'Reads a moment, as ISO 8601 or by a pattern. Without an offset it is in the time zone of the settings.',
    caution: 'Fails if the value is not a date.',
    example: { expression: '"2025-03-31 14:30".toDateTime()', result: '"2025-03-31T14:30:00Z"' },
    receiver: convertible('String, a date, TimeStamp', 'string', ...DATES),
    parameters: [OPTIONAL_PATTERN, LOCALE],
    result: () => DATE_TIME,
    implement: (call) => converter(call, 'a DateTime', dateTimeReader(call)),
  },
  {
    name: 'toTimeStamp',
    searchWords: ['epoch', 'Unix time', 'toSeconds'],
    title: 'Convert to seconds since 1970',
    family: 'Convert',
    help: 'Gives the seconds since 1970 of a date, or takes a whole number as such seconds.',
    caution: 'Drops any fraction of a second from a date, and fails if the value is neither.',
    example: { expression: '"2023-11-14T22:13:20Z".toTimeStamp()', result: '1700000000' },
    receiver: convertible('String, a number, a date', 'string', ...NUMBERS, ...DATES),
    parameters: [],
    result: () => TIME_STAMP,
    implement(call: Call): Implementation {
      const read = dateTimeReader(call);
      return converter(call, 'a TimeStamp', (value) => wholeNumberOf(value) ?? read(value)?.epochSeconds);
    },
  },
  {
    name: 'toDuration',
    title: 'Convert to a duration',
    family: 'Convert',
    help: 'Reads a length of time in ISO 8601, such as P3D or PT1H30M.',
    caution: 'Fails if the text is not a duration.',
    example: { expression: '"PT1H30M".toDuration()', result: '"PT1H30M"' },
    receiver: convertible('String', 'string'),
    parameters: [],
    result: () => DURATION,
    implement: (call) =>
      converter(call, 'a Duration', (value) =>
        typeof value === 'string' && isDuration(value) ? value : undefined,
      ),
  },
  {
    name: 'toBinary',
    searchWords: ['base64ToBinary'],
    title: 'Convert to bytes',
    family: 'Convert',
    help: 'Gives the bytes of a text in an encoding. With "base64" or "hex", the bytes that the text spells.',
    caution: 'Fails if the encoding cannot hold the text.',
    example: { expression: '"é".toBinary("iso-8859-1").toHex()', result: '"e9"' },
    receiver: convertible('String', 'string'),
    parameters: [ENCODING],
    result: () => BINARY,
    kit: kitOfEncoding,
    implement: (call, kits) =>
      converter(call, 'Binary', (value, encoding = call.options.encoding) =>
        typeof value === 'string' ? bytesOf(value, encoding, kits) : undefined,
      ),
  },
];
