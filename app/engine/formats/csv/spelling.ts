// `1,234` and `03/04/2025` each have two meanings. Other cells can settle which holds; nothing is guessed.
import { equals } from '../../json/equality.ts';
import { excerpt } from '../../json/json-write.ts';
import { numberFromText } from '../../json/numbers.ts';
import type { Json } from '../../json/values.ts';
import { type DateOrder, dateReadings } from '../date-spellings.ts';
import { type DecimalMark, numberReadings } from '../number-spellings.ts';
import { PLAIN_SPELLING, Unreadable, type Spelling } from '../text-values.ts';

const PLAIN_WHOLE = /^-?\d+$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|T)/;
const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?$/;
const TWO_DIGIT_YEAR = /^\d\d?([-/.])\w{1,3}\1\d\d(?!\d)/;

/** The ways of writing that a file has shown, out of two. */
export class Evidence<Way extends string> {
  readonly seen = new Set<Way>();
  /** Counts the cells that were read before anything was known. */
  doubts = 0;

  constructor(private readonly ways: readonly [Way, Way]) {}

  /** The meanings that a text can have in the two ways. A text that only one way can read is evidence of it. */
  weigh<Meaning extends Json>(readings: Record<Way, Meaning | undefined>): Meaning[] {
    const [firstWay, secondWay] = this.ways;
    const first: Meaning | undefined = readings[firstWay];
    const second: Meaning | undefined = readings[secondWay];
    if (first !== undefined && second !== undefined) {
      if (equals(first, second)) return [first];
      if (this.seen.size === 0) this.doubts++;
      return [first, second];
    }
    const only = first ?? second;
    if (only === undefined) return [];
    this.seen.add(first === undefined ? secondWay : firstWay);
    return [only];
  }

  /** The way that the file keeps to, if it has shown one and not the other. */
  get settled(): Way | undefined {
    return this.seen.size === 1 ? [...this.seen][0] : undefined;
  }
}

export class DecimalMarks extends Evidence<DecimalMark> {
  constructor(private readonly separator: string) {
    super(['.', ',']);
  }

  /**
   * The decimal mark to read a text such as `1.234` by. Its point is one unless something speaks against that, as
   * semicolons do, which spreadsheets use where the mark is a comma. Between commas it never groups digits.
   */
  markFor(text: string): DecimalMark | undefined {
    if (!text.includes('.') || this.separator === ';') return this.settled;
    if (!this.seen.has(',')) return '.';
    return this.separator === ',' ? undefined : this.settled;
  }
}

const refuse = (text: string): Unreadable => new Unreadable({ code: 'wrong-type', text });

/** The decimal mark is learnt from the whole file, the order of day and month from one column. */
export class ColumnSpelling implements Spelling {
  readonly dateOrders = new Evidence<DateOrder>(['dayFirst', 'monthFirst']);
  readonly boolean = PLAIN_SPELLING.boolean;

  constructor(private readonly marks: DecimalMarks) {}

  number(text: string): Json | Unreadable | undefined {
    if (PLAIN_WHOLE.test(text)) return numberFromText(text);
    const readings = numberReadings(text);
    const [first, second] = this.marks.weigh(readings);
    if (first === undefined || second === undefined) return first;
    const mark = this.marks.markFor(text);
    if (mark) return readings[mark];
    const plain = text.replace(/[.,]/, '');
    const fraction = `${text.replace(',', '.')}0`;
    return refuse(
      `is ${excerpt(text)}, which is ambiguous: it can mean ${excerpt(first)} or ${excerpt(second)}, and the ` +
        `file's other numbers do not settle whether the decimal mark is a point or a comma. Write ${plain} or ${fraction}.`,
    );
  }

  date(text: string, kind: 'date' | 'dateTime'): string | Unreadable | undefined {
    const [first, second] = this.dateMeanings(text);
    const advice = 'Write it like 2025-03-31, or read it as a String and convert it with a date pattern.';
    if (second !== undefined) {
      return refuse(
        `is ${excerpt(text)}, which is ambiguous: it can mean ${first} or ${second}, and the column's other ` +
          `dates do not settle whether the day or the month comes first. ${advice}`,
      );
    }
    if (first !== undefined) return kind === 'date' ? first.replace(MIDNIGHT, '') : first;
    if (TWO_DIGIT_YEAR.test(text)) {
      return refuse(`is ${excerpt(text)}, which is ambiguous: its year has only two digits. ${advice}`);
    }
    return text;
  }

  private dateMeanings(text: string): (string | undefined)[] {
    if (ISO_DATE.test(text)) return [text];
    const readings = dateReadings(text);
    const meanings = this.dateOrders.weigh(readings);
    const order = this.dateOrders.settled;
    return order && meanings.length > 1 ? [readings[order]] : meanings;
  }
}
