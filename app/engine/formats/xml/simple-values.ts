// The text of an element or an attribute as a simple value, in the spellings of XML Schema.
import type { Options } from '../../json/options.ts';
import { dateOfEpochDay, epochDayOf } from '../../runtime/calendar.ts';
import { dateText, parseDate } from '../../runtime/dates.ts';
import { PLAIN_SPELLING, type Spelling, TextReader } from '../text-values.ts';
import type { XmlAnnotation } from './annotation.ts';

const ZONED_DAY = /^(\d{4}-\d\d-\d\d)(Z|[+-](?:0\d|1[0-4]):[0-5]\d)$/;
const END_OF_DAY = /^(\d{4}-\d\d-\d\d)T24:00:00(?:\.0+)?(Z|[+-]\d\d:\d\d)?$/;

export const isZonedDay = (text: string): boolean => ZONED_DAY.test(text.trim());

function isoDate(text: string, kind: 'date' | 'dateTime'): string {
  const [, day, zone] = ZONED_DAY.exec(text) ?? [];
  if (day) return kind === 'date' ? day : `${day}T00:00:00${zone}`;
  const [, ended, endZone = ''] = END_OF_DAY.exec(text) ?? [];
  const date = ended === undefined ? undefined : parseDate(ended);
  return date ? `${dateText(dateOfEpochDay(epochDayOf(date) + 1))}T00:00:00${endZone}` : text;
}

const XML_SPELLING: Spelling = {
  ...PLAIN_SPELLING,
  date: isoDate,
  boolean: (text) => (text === '1' || text === '0' ? text === '1' : PLAIN_SPELLING.boolean(text)),
};

export const xmlTextReader = (options: Options): TextReader => new TextReader(options, XML_SPELLING);

/** XML Schema's `whiteSpace` facet. */
export function withWhitespaceRule(text: string, { whitespace }: XmlAnnotation): string {
  if (whitespace === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  return whitespace === 'collapse' ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}
