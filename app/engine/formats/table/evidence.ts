// `1,234` and `03/04/2025` each have two meanings. Cells with only one show how their file is written; nothing is guessed.
import type { Notify } from '../codec.ts';
import { giveUp } from '../compiled/give-up.ts';
import type { FileForm } from '../file-form.ts';

/** A set of the two ways to write a number or a date, as bits. */
export type Ways = number;

export const POINT = 1;
export const COMMA = 2;
export const DAY_FIRST = 1;
export const MONTH_FIRST = 2;
export const BOTH = 3;

/** The one way of a set, or 0 where it has none or both. */
export const onlyWay = (ways: Ways): Ways => (ways === BOTH ? 0 : ways);

/** What an ambiguous cell asks, by its look: `1.234`, `1,234`, `03/04/2025` or `03.04.2025`. */
export type Question = 'point' | 'comma' | 'slashed' | 'dotted';

/** The kinds of cells that show a way. */
export interface Shown {
  /** `2,5` */
  marks: Ways;
  /** `4.317` in a column of Integers. */
  wholeMarks: Ways;
  /** `31/12/2025`, with points too. */
  orders: Ways;
  /** `31.12.2025` */
  dottedOrders: Ways;
}

const nothingShown = (): Shown => ({ marks: 0, wholeMarks: 0, orders: 0, dottedOrders: 0 });

/** The order of a pattern that ends with its year. */
function orderOf(pattern = ''): Ways {
  if (/^dd?[-/. ]+MM?[-/. ]+y/.test(pattern)) return DAY_FIRST;
  return /^MM?[-/. ]+dd?[-/. ]+y/.test(pattern) ? MONTH_FIRST : 0;
}

/** What the columns of one file have shown together, and what its form states. */
export class FileEvidence {
  readonly shown = nothingShown();
  readonly columns: ColumnEvidence[] = [];
  readonly statedMark: Ways;
  readonly statedOrder: Ways;
  /** Weighs all rows to come. It is called once, before the first ambiguous cell is read. */
  lookAhead?: () => void;
  /** While this is set, whatever would change the evidence or give a notice gives up instead. */
  isFrozen = false;
  private readonly topics = new Set<string>();

  constructor(
    readonly separator: string | undefined,
    readonly form: FileForm,
    private readonly notify: Notify,
  ) {
    // A file that has commas between its cells, against its form, is not one of those with decimal commas.
    const isOtherKind = separator === ',' && form.decimal === ',' && (form.separator ?? ',') !== ',';
    this.statedMark =
      form.decimal === undefined || isOtherKind ? 0 : { '.': POINT, ',': COMMA }[form.decimal];
    this.statedOrder = orderOf(form.dates);
  }

  /** True where a later row could still change how a cell that has been weighed is read. */
  get hasOpenQuestions(): boolean {
    return this.columns.some((column) => column.hasOpenQuestions);
  }

  willChange(): void {
    if (this.isFrozen) giveUp();
  }

  /** Gives one notice for each topic. `advice` is a sentence for the flow's author. */
  say(topic: string, notice: () => string, advice?: string): void {
    if (this.topics.has(topic)) return;
    this.willChange();
    this.topics.add(topic);
    if (advice === undefined) this.notify(notice());
    else this.notify(`${notice()} ${advice}`, [` ${advice}`]);
  }
}

/** What a column has shown. Its own cells count first, then the file's other columns, and then the form. */
export class ColumnEvidence {
  readonly shown = nothingShown();
  /** The answers that hold until the file shows more; 0 where there is none. */
  readonly answers: Record<Question, Ways> = { point: 0, comma: 0, slashed: 0, dotted: 0 };
  private readonly asked = new Set<Question>();
  /** The first cell that was read by each answer. */
  private readonly passed = new Map<Question, { way: Ways; text: string }>();

  constructor(
    readonly file: FileEvidence,
    readonly name: string,
    private readonly isWhole: boolean,
  ) {
    file.columns.push(this);
  }

  get hasOpenQuestions(): boolean {
    return [...this.asked].some((question) => this.ownWays(question) === 0);
  }

  see(kind: keyof Shown, way: Ways): void {
    if ((this.shown[kind] & way) !== 0) return;
    this.file.willChange();
    this.shown[kind] |= way;
    this.file.shown[kind] |= way;
    for (const column of this.file.columns) column.reconsider();
  }

  /** Notes an ambiguous cell that is still to be read. */
  expect(question: Question): void {
    if (this.asked.has(question)) return;
    this.file.willChange();
    this.asked.add(question);
  }

  /** Makes sure that all which can be known is. */
  lookAhead(): void {
    const { lookAhead } = this.file;
    if (!lookAhead) return;
    this.file.willChange();
    this.file.lookAhead = undefined;
    lookAhead();
  }

  /** The way to read an ambiguous cell by, or 0 where nothing settles it. */
  answer(question: Question, text: string): Ways {
    if (this.answers[question] !== 0) return this.answers[question];
    this.file.willChange();
    this.lookAhead();
    const way = this.decide(question);
    if (way !== 0 && !this.passed.has(question)) this.passed.set(question, { way, text });
    return (this.answers[question] = way);
  }

  ownWays(question: Question): Ways {
    const { marks, wholeMarks, orders, dottedOrders } = this.shown;
    if (question === 'dotted') return dottedOrders;
    return question === 'slashed' ? orders : marks || wholeMarks;
  }

  private decide(question: Question): Ways {
    return question === 'point' || question === 'comma'
      ? this.decideMark(question)
      : this.decideOrder(question);
  }

  /**
   * The point of `1.234` is a decimal point unless something speaks against that, as semicolons do, which spreadsheets
   * use where the mark is a comma. Between commas it groups digits only where the form says so.
   */
  private decideMark(question: 'point' | 'comma'): Ways {
    const { shown, statedMark, separator } = this.file;
    const own = this.ownWays(question);
    const way = own === 0 ? onlyWay(shown.marks) || statedMark : onlyWay(own);
    if (question === 'comma') return way;
    if (way === COMMA && separator === ',' && statedMark !== COMMA && !this.isWhole) return 0;
    const isUnopposed = shown.marks === 0 && (shown.wholeMarks & COMMA) === 0 && separator !== ';';
    return way === 0 && own === 0 && isUnopposed && !this.isWhole ? POINT : way;
  }

  private decideOrder(question: 'slashed' | 'dotted'): Ways {
    const { shown, statedOrder, form } = this.file;
    const own = this.ownWays(question);
    if (own !== 0) return onlyWay(own);
    if (question === 'slashed') return statedOrder && (onlyWay(shown.orders) || statedOrder);
    return onlyWay(shown.dottedOrders) || (form.dates?.includes('.') && statedOrder) || DAY_FIRST;
  }

  /** Only a stream can have passed a cell before the row that bears on it. */
  private reconsider(): void {
    for (const [question, { way, text }] of this.passed) {
      if (this.decide(question) === way) continue;
      this.answers[question] = 0;
      this.passed.delete(question);
      const habit = question === 'point' || question === 'comma' ? 'decimal mark' : 'order of day and month';
      this.file.say(
        `contradiction ${this.name}`,
        () =>
          `A later row contradicts the ${habit} by which "${text}" was read in the column "${this.name}". ` +
          'Check the earlier rows: they may have been misread.',
      );
    }
  }
}
