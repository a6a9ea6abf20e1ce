import { isNumeric, numberText } from '../../json/numbers.ts';
import { formatDate } from '../../runtime/date-patterns.ts';
import { parseDate } from '../../runtime/dates.ts';
import type { WriteContext } from '../codec.ts';
import { type Cell, cellText, DateCell } from '../table/cells.ts';
import { refuseUnworkable } from '../file-form.ts';

const FORMULA = /^(?:[\t\r]|\s*[=+@-])/;
const SIGNED_NUMBER = /^[+-](?:\d+(?:[.,]\d+)*|[.,]\d+)$/;
const FORMULA_NOTICE = "Text that a spreadsheet would take as a formula was written with a leading '.";
const FORMULA_ADVICE = ' Turn on rawCsvText to write it as it is.';
/** A reader that detects the separator could take `;`, a tab or `|` for one. */
const NEEDS_QUOTES = /[";\t|\r\n\ufeff]|^ | $/;
/** Text that starts with none of these, holds none of those and ends in no space is written as it is, if it is ASCII. */
export const FORMULA_STARTS = '=+@-\t\n\v\f\r ';
export const QUOTED_SIGNS = '";\t|\r\n';

/** Cells as text, in the file's form. */
export class CsvSpeller {
  readonly separator: string;
  readonly lineEnd: string;

  constructor(private readonly context: WriteContext) {
    refuseUnworkable(context.form ?? {}, 'invalid-csv');
    this.separator = context.form?.separator ?? ',';
    this.lineEnd = context.form?.lineEnd ?? '\n';
  }

  header(names: string[]): string {
    return this.context.form?.header === false ? '' : this.line(names);
  }

  line(cells: Cell[]): string {
    if (cells.length === 0) return '';
    // A lone empty cell would be an empty line, which readers skip.
    return (cells.map((cell) => this.cell(cell)).join(this.separator) || '""') + this.lineEnd;
  }

  cell(cell: Cell): string {
    const text = this.textOf(cell);
    const needsQuotes = NEEDS_QUOTES.test(text) || text.includes(this.separator);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  }

  private textOf(cell: Cell): string {
    const { form, options, notify } = this.context;
    if (cell instanceof DateCell && form?.dates !== undefined) {
      const day = parseDate(cell.text);
      if (day) return formatDate(day, form.dates, options.locale);
    }
    if (isNumeric(cell)) return numberText(cell).replace('.', form?.decimal ?? '.');
    if (typeof cell !== 'string') return cellText(cell);
    if (options.rawCsvText || !FORMULA.test(cell) || SIGNED_NUMBER.test(cell)) return cell;
    notify(FORMULA_NOTICE + FORMULA_ADVICE, [FORMULA_ADVICE]);
    return `'${cell}`;
  }
}
