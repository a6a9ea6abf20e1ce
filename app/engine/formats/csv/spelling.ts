// `1,234` and `03/04/2025` each have two meanings. Other cells can settle which holds; nothing is guessed.
import { equals } from '../../runtime/equality.ts';
import { numberFromText } from '../../runtime/numbers.ts';
import type { Json } from '../../runtime/values.ts';
import { type DateOrder, dateReadings } from '../date-spellings.ts';
import { excerpt } from '../json-write.ts';
import { type DecimalMark, numberReadings } from '../number-spellings.ts';
import { PLAIN_SPELLING, Refusal, type Spelling } from '../text-values.ts';

const PLAIN_WHOLE = /^-?\d+$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|T)/;
const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?$/;
const TWO_DIGIT_YEAR = /^\d\d?([-/.])\w{1,3}\1\d\d(?!\d)/;

/** The ways of writing that a file has shown, out of two. */
export class Evidence<Way extends string> {
  private readonly seen = new Set<Way>();
  /** Counts the cells that were read before anything was known. */
  doubts = 0;

  constructor(
    private readonly ways: readonly [Way, Way],
    /** Holds while no cell shows otherwise. */
    private readonly usual?: Way,
  ) {}

  get isEmpty(): boolean {
    return this.seen.size === 0;
  }

  /** The one meaning that a text has here, or both where that is open. */
  choose<Meaning extends Json>(readings: Record<Way, Meaning | undefined>): Meaning[] {
    const possible = this.ways.filter((way) => readings[way] !== undefined);
    const meanings = possible.map((way) => readings[way] as Meaning);
    const [first, second] = meanings;
    if (possible[0] && second === undefined) this.seen.add(possible[0]);
    if (first === undefined || second === undefined || equals(first, second)) return meanings.slice(0, 1);
    if (this.isEmpty) this.doubts++;
    return this.seen.size === 1
      ? meanings.filter((_, index) => this.seen.has(this.ways[index] as Way))
      : meanings;
  }

  /** True where nothing speaks against the usual way. */
  allows(way: Way): boolean {
    return this.isEmpty && way === this.usual;
  }
}

/** Semicolons are how spreadsheets separate where the comma is the decimal mark, so there `1.234` is open. */
export const decimalMarksFor = (separator: string): Evidence<DecimalMark> =>
  new Evidence<DecimalMark>(['.', ','], separator === ';' ? undefined : '.');

const refuse = (text: string): Refusal => new Refusal({ code: 'wrong-type', text });

/** The decimal mark is learnt from the whole file, the order of day and month from one column. */
export class ColumnSpelling implements Spelling {
  readonly dateOrders = new Evidence<DateOrder>(['dayFirst', 'monthFirst']);
  readonly boolean = PLAIN_SPELLING.boolean;

  constructor(private readonly marks: Evidence<DecimalMark>) {}

  number(text: string): Json | Refusal | undefined {
    if (PLAIN_WHOLE.test(text)) return numberFromText(text);
    const [first, second] = this.marks.choose(numberReadings(text));
    if (first === undefined || second === undefined) return first;
    if (text.includes('.') && this.marks.allows('.')) return first;
    const plain = text.replace(/[.,]/, '');
    const fraction = `${text.replace(',', '.')}0`;
    return refuse(
      `is ${excerpt(text)}, which is ambiguous: it can mean ${excerpt(first)} or ${excerpt(second)}, and the ` +
        `file's other numbers do not settle whether the decimal mark is a point or a comma. Write ${plain} or ${fraction}.`,
    );
  }

  date(text: string, kind: 'date' | 'dateTime'): string | Refusal | undefined {
    const [first, second] = ISO_DATE.test(text) ? [text] : this.dateOrders.choose(dateReadings(text));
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
}
