// What the cells of a sample show of how its files write numbers and dates. Only columns of nothing else count.
import { dateReadings, YEAR_LAST } from '../date-spellings.ts';
import type { FileForm } from '../file-form.ts';
import { amountParts, numberReadings } from '../number-spellings.ts';
import type { Row } from './cells.ts';
import { COMMA, DAY_FIRST, MONTH_FIRST, onlyWay, POINT, type Ways } from './evidence.ts';

const LONGEST_NUMBER = 40;

/** Spellings that have only one order, each with the pattern that writes it. */
const PLAIN_PATTERNS: [RegExp, string][] = [
  [/^\d{4}\/\d\d\/\d\d$/, 'yyyy/MM/dd'],
  [/^\d{4}\/\d\d?\/\d\d?$/, 'yyyy/M/d'],
  [/^\d{4}\.\d\d\.\d\d$/, 'yyyy.MM.dd'],
  [/^\d\d-[a-z]{3}-\d{4}$/i, 'dd-MMM-yyyy'],
  [/^\d\d? [a-z]{3} \d{4}$/i, 'd MMM yyyy'],
  [/^\d\d? [a-z]{3,} \d{4}$/i, 'd MMMM yyyy'],
  [/^[a-z]{3} \d\d?, \d{4}$/i, 'MMM d, yyyy'],
  [/^[a-z]{3,} \d\d?, \d{4}$/i, 'MMMM d, yyyy'],
];

/** The ways that alone can read a text, given which can at all. */
const shownBy = (first: unknown, second: unknown): Ways =>
  onlyWay((first === undefined ? 0 : 1) | (second === undefined ? 0 : 2));

class ColumnSurvey {
  /** Undefined once a cell is something else. */
  marks: Ways | undefined = 0;
  orders: Ways | undefined = 0;
  private mark?: string;
  private isPadded = true;
  private patterns = PLAIN_PATTERNS;
  private hasText = false;

  add(text: string, locale: string): void {
    this.hasText = true;
    if (this.marks !== undefined && !/^-?\d+$/.test(text)) this.addNumber(text, this.marks);
    if (this.orders !== undefined) this.addDate(text, this.orders, locale);
  }

  /** `order` is the file's, where its columns have settled one. */
  pattern(order: Ways): string | undefined {
    if (this.orders === undefined || !this.hasText) return undefined;
    if (this.mark === undefined) return this.patterns[0]?.[1];
    const way = order || (this.mark === '.' && this.orders === 0 ? DAY_FIRST : 0);
    if (way === 0) return undefined;
    const [day, month] = this.isPadded ? ['dd', 'MM'] : ['d', 'M'];
    return [...(way === MONTH_FIRST ? [month, day] : [day, month]), 'yyyy'].join(this.mark);
  }

  private addNumber(text: string, marks: Ways): void {
    const isShort = text.length <= LONGEST_NUMBER && !/[eE][+-]?\d{4}/.test(text);
    const { '.': byPoint, ',': byComma } = numberReadings(isShort ? amountParts(text).number : '');
    this.marks = (byPoint ?? byComma) === undefined ? undefined : marks | shownBy(byPoint, byComma);
  }

  private addDate(text: string, orders: Ways, locale: string): void {
    const { dayFirst, monthFirst } = dateReadings(text, locale);
    this.orders = (dayFirst ?? monthFirst) === undefined ? undefined : orders | shownBy(dayFirst, monthFirst);
    this.patterns = this.patterns.filter(([look]) => look.test(text));
    const [, first = '', mark, second = ''] = YEAR_LAST.exec(text) ?? [];
    this.mark ??= mark;
    this.isPadded &&= mark === undefined || first.length + second.length === 4;
  }
}

export class FormSurvey {
  private readonly columns: ColumnSurvey[] = [];

  constructor(
    private readonly blanks: readonly string[],
    private readonly locale: string,
  ) {}

  add({ cells, fault }: Row): void {
    for (const [position, cell] of fault === undefined ? cells.entries() : []) {
      const text = typeof cell === 'string' ? cell.trim() : '';
      if (text === '' || this.blanks.includes(text)) continue;
      (this.columns[position] ??= new ColumnSurvey()).add(text, this.locale);
    }
  }

  /** Columns that contradict each other show nothing. */
  form(): Pick<FileForm, 'decimal' | 'dates'> {
    const mark = onlyWay(this.columns.reduce((ways, { marks = 0 }) => ways | marks, 0));
    const order = onlyWay(this.columns.reduce((ways, { orders = 0 }) => ways | orders, 0));
    const patterns = this.columns.flatMap((column) => column.pattern(order) ?? []);
    const dates = patterns.find((pattern) => !/MMM|^y/.test(pattern)) ?? patterns[0];
    return {
      ...(mark === POINT && { decimal: '.' }),
      ...(mark === COMMA && { decimal: ',' }),
      ...(dates !== undefined && { dates }),
    };
  }
}
