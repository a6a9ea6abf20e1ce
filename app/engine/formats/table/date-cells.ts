// The dates of one column.
import { excerpt } from '../../json/json-write.ts';
import type { Options } from '../../json/options.ts';
import { SECONDS_A_DAY } from '../../runtime/calendar.ts';
import { parseWithPattern } from '../../runtime/date-patterns.ts';
import { dateOf, dateText, dateTimeText, parseDateTime } from '../../runtime/dates.ts';
import { withAdvice } from '../../runtime/faults.ts';
import { offsetAt } from '../../runtime/zones.ts';
import { type DateReadings, dateReadings, isoTime, missingDay, YEAR_LAST } from '../date-spellings.ts';
import { Unreadable } from '../text-values.ts';
import { BOTH, type ColumnEvidence, DAY_FIRST, MONTH_FIRST } from './evidence.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|T)/;
const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?$/;
const TWO_DIGIT_YEAR = /^(\d\d?([-/. ])(?:\d\d?|\p{L}{3,9})\2)(\d\d)(?![\d:])/u;
const TIME_WITHOUT_OFFSET = /^.{10}[T ][\d:.,]+$/;
const TIME_AT_END = /(?:T|,? +)\d\d?:\d\d.*$/;
const SET_THE_PATTERN = "If all files of this input agree, set the date pattern in the input's file form.";

const questionOf = (text: string): 'slashed' | 'dotted' => (/^\d+\./.test(text) ? 'dotted' : 'slashed');

/** True for a pattern such as `yyyy-dd-MM`, under which ISO 8601 cannot be taken at its word. */
export const bendsIso = (pattern = ''): boolean => /^y+[-/. ]+d/.test(pattern);

/** How often a zone's clocks show a time: 1, but for 0 and 2 where they change. */
export function timesShown(zone: string, wallSeconds: number): number {
  const before = offsetAt(zone, wallSeconds - SECONDS_A_DAY);
  const after = offsetAt(zone, wallSeconds + SECONDS_A_DAY);
  if (before === after) return 1;
  return [before, after].filter((offset) => offsetAt(zone, wallSeconds - offset * 60) === offset).length;
}

export class DateCells {
  constructor(
    private readonly evidence: ColumnEvidence,
    private readonly options: Options,
  ) {}

  /** Takes the evidence of a cell without reading it. Gives its question where it is ambiguous. */
  weigh(text: string): 'slashed' | 'dotted' | undefined {
    const full = this.withFullYear(text);
    if (!YEAR_LAST.test(full)) return undefined;
    const { dayFirst, monthFirst } = this.readingsOf(full);
    return dayFirst !== monthFirst && dayFirst && monthFirst ? questionOf(text) : undefined;
  }

  /** Gives ISO 8601, or else the text, for the type to refuse. */
  read(text: string, kind: 'date' | 'dateTime'): string | Unreadable {
    const iso = this.isoOf(text);
    return iso instanceof Unreadable ? iso : this.fitted(iso, kind);
  }

  /** ISO 8601 as a value of the kind takes it. */
  fitted(iso: string, kind: 'date' | 'dateTime'): string {
    if (kind === 'date') return iso.replace(MIDNIGHT, '');
    if (this.options.timeZone !== 'UTC' && TIME_WITHOUT_OFFSET.test(iso)) this.checkClock(iso);
    return iso;
  }

  private isoOf(text: string): string | Unreadable {
    const { form } = this.evidence.file;
    const bent = bendsIso(form.dates) ? this.byPattern(text) : undefined;
    if (bent !== undefined) return bent;
    if (ISO_DATE.test(text)) return text;
    const { dayFirst, monthFirst } = this.readingsOf(this.withFullYear(text));
    if (dayFirst && monthFirst && dayFirst !== monthFirst) return this.settle(text, dayFirst, monthFirst);
    const only = dayFirst ?? monthFirst ?? this.byPattern(text);
    return only ?? this.refusal(text);
  }

  /** Gives the text itself where the type's own refusal says enough. */
  private refusal(text: string): string | Unreadable {
    const full = this.withFullYear(text);
    const why = missingDay(full, questionOf(text) === 'dotted' ? 'dayFirst' : undefined);
    if (why !== undefined)
      return new Unreadable({ code: 'wrong-type', text: `is ${excerpt(text)}, which is no date. ${why}` });
    if (full !== text || !TWO_DIGIT_YEAR.test(text)) return text;
    const cause = `is ${excerpt(text)}, which is ambiguous: its year has only two digits. Write it like 2025-03-31.`;
    const advice = "To read such years, set a date pattern with yy in the input's file form.";
    return new Unreadable(withAdvice({ code: 'wrong-type', text: cause }, advice));
  }

  /** A year of two digits is read only where the form's pattern has one, and then as patterns read it. */
  private withFullYear(text: string): string {
    if (this.evidence.file.form.dates?.includes('yyy') !== false) return text;
    return text.replace(TWO_DIGIT_YEAR, (whole, start: string, _, year: string) => {
      const day = parseWithPattern(year, 'yy', 'UTC');
      return day ? start + dateOf(day).year : whole;
    });
  }

  /** A text that only one order can read is evidence of that order. */
  private readingsOf(text: string): DateReadings {
    const readings = dateReadings(text, this.options.locale);
    if ((readings.dayFirst === undefined) === (readings.monthFirst === undefined)) return readings;
    const way = readings.dayFirst === undefined ? MONTH_FIRST : DAY_FIRST;
    this.evidence.see('orders', way);
    if (questionOf(text) === 'dotted') this.evidence.see('dottedOrders', way);
    return readings;
  }

  /** The form's pattern may have a time of its own, and otherwise one may follow it. */
  private byPattern(text: string): string | undefined {
    const pattern = this.evidence.file.form.dates;
    if (pattern === undefined) return undefined;
    const whole = parseWithPattern(text, pattern, 'UTC', this.options.locale);
    if (whole) return dateTimeText(whole).replace(/Z$/, /[XxZ]/.test(pattern) ? 'Z' : '');
    const time = TIME_AT_END.exec(text);
    const day = time && parseWithPattern(text.slice(0, time.index), pattern, 'UTC', this.options.locale);
    const iso = time ? isoTime(time[0]) : undefined;
    return day && iso !== undefined ? dateText(dateOf(day)) + iso : undefined;
  }

  private settle(text: string, dayFirst: string, monthFirst: string): string | Unreadable {
    const question = questionOf(text);
    const way = this.evidence.answer(question, text);
    if (way !== 0) return way === DAY_FIRST ? dayFirst : monthFirst;
    const isContradicted = this.evidence.ownWays(question) === BOTH;
    const cause = isContradicted
      ? 'its column has dates with the day first and dates with the month first'
      : "the column's other dates do not settle whether the day or the month comes first";
    const complaint = {
      code: 'wrong-type',
      text: `is ${excerpt(text)}, which is ambiguous: it can mean ${dayFirst} or ${monthFirst}, and ${cause}. Write it like 2025-03-31.`,
    } as const;
    return new Unreadable(isContradicted ? complaint : withAdvice(complaint, SET_THE_PATTERN));
  }

  private checkClock(iso: string): void {
    const { timeZone } = this.options;
    const wall = parseDateTime(iso, 'UTC');
    const times = wall ? timesShown(timeZone, wall.epochSeconds) : 1;
    const read = times !== 1 && parseDateTime(iso, timeZone);
    if (!read) return;
    const { file, name } = this.evidence;
    file.say(
      `clock ${times} ${name}`,
      () =>
        `The clocks of ${timeZone} ${times === 0 ? 'skip' : 'repeat'} the time ${iso.replace('T', ' ')} in the ` +
        `column "${name}". It was read as ${dateTimeText(read)}. Write such times with their offset.`,
    );
  }
}
