// The simple types that XSD defines itself, and what is known of any simple type.
import { type Numeric, parseNumber } from '../../../engine/json/index.ts';
import type { XsdNode } from './document.ts';
import { translatePattern } from './patterns.ts';

export type BoundFacet = 'minInclusive' | 'maxInclusive' | 'minExclusive' | 'maxExclusive';
export type CountFacet = 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits';

/** A simple type with the facets of all that it is derived from. */
export interface SimpleModel {
  /** What holds its values. A `moment` is a time or a part of a date, which has no type of its own. */
  family:
    | 'string'
    | 'boolean'
    | 'decimal'
    | 'integer'
    | 'date'
    | 'dateTime'
    | 'duration'
    | 'moment'
    | 'base64'
    | 'base16'
    | 'list'
    | 'union';
  whitespace: string;
  /** The texts that the built-in type takes, as a pattern and as words that go on from "must be". */
  form?: { pattern: string; words: string };
  /** Each must match. They have no anchors. */
  patterns: readonly string[];
  enumeration?: readonly string[];
  counts: Partial<Record<CountFacet, number>>;
  bounds: Partial<Record<BoundFacet, string>>;
  /** The range of a built-in integer. */
  range?: readonly [least: Numeric | undefined, most: Numeric | undefined];
  /** The type of a list's items, or the types of a union. */
  members: readonly SimpleModel[];
  losses: readonly string[];
  /** The named definition, for as long as nothing has been added to it. */
  definition?: XsdNode;
}

export const TEXT: SimpleModel = {
  family: 'string',
  whitespace: 'preserve',
  patterns: [],
  counts: {},
  bounds: {},
  members: [],
  losses: [],
};
export const TOKEN: SimpleModel = { ...TEXT, whitespace: 'collapse' };

const formed = (family: SimpleModel['family'], pattern: string, words: string): SimpleModel => ({
  ...TOKEN,
  family,
  form: { pattern, words },
});

const ZONE = '(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';
const YEAR = '-?(?!0000)(?:[1-9]\\d*)?\\d{4}';
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY_OF_ANY_YEAR = `${MONTH}-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`;
const FOURTH = '0[48]|[2468][048]|[13579][26]';
const DAY = `(?:${YEAR}-(?:${DAY_OF_ANY_YEAR})|(?:\\d\\d(?:${FOURTH})|(?:${FOURTH})00)-02-29)`;
const TIME = '(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)';
const DECIMAL = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const NAME_WITHOUT_COLON = translatePattern('[\\i-[:]][\\c-[:]]*');

const duration = (days: string, hasTime: boolean, example: string): SimpleModel =>
  formed(
    'duration',
    `-?P(?=.)${[...days].map((unit) => `(?:\\d+${unit})?`).join('')}${hasTime ? '(?:T(?=.)(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?)?' : ''}`,
    `a duration such as ${example}`,
  );

function integer(least?: bigint, most?: bigint): SimpleModel {
  const exact = (bound: bigint | undefined): Numeric | undefined =>
    bound === undefined ? undefined : parseNumber(String(bound));
  return { ...formed('integer', '[+-]?\\d+', 'a whole number'), range: [exact(least), exact(most)] };
}
const signed = (bits: bigint): SimpleModel => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint): SimpleModel => integer(0n, 2n ** bits - 1n);

const losing = (model: SimpleModel, loss: string): SimpleModel => ({ ...model, losses: [loss] });
const listOf = (item: SimpleModel): SimpleModel => ({
  ...TOKEN,
  family: 'list',
  members: [item],
  counts: { minLength: 1 },
});

const FLOAT = formed('decimal', `${DECIMAL}(?:[eE][+-]?\\d+)?|-?INF|NaN`, 'a number');
const NCNAME = formed(
  'string',
  NAME_WITHOUT_COLON,
  'an XML name: no space or colon, and a letter or _ first',
);
const NMTOKEN = formed(
  'string',
  translatePattern('\\c+'),
  'one word of letters, digits, ".", ":", "_" or "-"',
);
const IDREF = losing(NCNAME, 'That an IDREF names an ID of the document is not tested.');
const ENTITY = losing(NCNAME, 'That an ENTITY is declared is not tested.');
const QNAME = losing(
  formed(
    'string',
    `(?:${NAME_WITHOUT_COLON}:)?${NAME_WITHOUT_COLON}`,
    'an XML name, with or without a prefix',
  ),
  'A QName is text, so its prefix is not declared with it.',
);

export const BUILT_INS: ReadonlyMap<string, SimpleModel> = new Map(
  Object.entries({
    anySimpleType: TEXT,
    anyAtomicType: TEXT,
    string: TEXT,
    normalizedString: { ...TEXT, whitespace: 'replace' },
    token: TOKEN,
    anyURI: TOKEN,
    language: formed('string', '[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*', 'a language code such as en or de-CH'),
    Name: formed('string', translatePattern('\\i\\c*'), 'an XML name: no space, and a letter or _ first'),
    NCName: NCNAME,
    NMTOKEN,
    NMTOKENS: listOf(NMTOKEN),
    ID: losing(NCNAME, 'That an ID stands only once in a document is not tested.'),
    IDREF,
    IDREFS: listOf(IDREF),
    ENTITY,
    ENTITIES: listOf(ENTITY),
    QName: QNAME,
    NOTATION: QNAME,
    boolean: formed('boolean', 'true|false|1|0', 'true or false'),
    decimal: formed('decimal', DECIMAL, 'a number'),
    float: FLOAT,
    double: FLOAT,
    integer: integer(),
    nonNegativeInteger: integer(0n),
    positiveInteger: integer(1n),
    nonPositiveInteger: integer(undefined, 0n),
    negativeInteger: integer(undefined, -1n),
    long: signed(64n),
    int: signed(32n),
    short: signed(16n),
    byte: signed(8n),
    unsignedLong: unsigned(64n),
    unsignedInt: unsigned(32n),
    unsignedShort: unsigned(16n),
    unsignedByte: unsigned(8n),
    date: formed('date', DAY + ZONE, 'a date such as 2025-03-31'),
    dateTime: formed('dateTime', `${DAY}T${TIME}${ZONE}`, 'a date and time such as 2025-03-31T14:30:00'),
    dateTimeStamp: formed(
      'dateTime',
      `${DAY}T${TIME}${ZONE.slice(0, -1)}`,
      'a date and time such as 2025-03-31T14:30:00Z',
    ),
    time: formed('moment', TIME + ZONE, 'a time such as 14:30:00'),
    gYear: formed('moment', YEAR + ZONE, 'a year such as 2025'),
    gYearMonth: formed('moment', `${YEAR}-${MONTH}${ZONE}`, 'a month such as 2025-03'),
    gMonth: formed('moment', `--${MONTH}${ZONE}`, 'a month such as --03'),
    gMonthDay: formed('moment', `--(?:${DAY_OF_ANY_YEAR}|02-29)${ZONE}`, 'a day such as --03-31'),
    gDay: formed('moment', `---(?:0[1-9]|[12]\\d|3[01])${ZONE}`, 'a day such as ---31'),
    duration: duration('YMD', true, 'P1Y2M3DT4H, without weeks'),
    yearMonthDuration: duration('YM', false, 'P1Y2M'),
    dayTimeDuration: duration('D', true, 'P3DT4H'),
    hexBinary: formed('base16', '(?:[\\da-fA-F]{2})*', 'pairs of hexadecimal digits'),
    base64Binary: formed('base64', '[A-Za-z\\d+/ ]*(?:= ?){0,2}', 'base64'),
  }),
);
