// The cells of one column, as the JSON of its type.
import { isNumeric } from '../../json/numbers.ts';
import type { Options } from '../../json/options.ts';
import type { Json } from '../../json/values.ts';
import { withAdvice } from '../../runtime/faults.ts';
import { fitsType } from '../../runtime/read.ts';
import { describeWithArticle } from '../../types/describe.ts';
import { admitsNull, type Field, resolve, type ResolvedType, type Type } from '../../types/model.ts';
import { PLAIN_SPELLING, TextReader, Unreadable } from '../text-values.ts';
import { type Cell, cellText, DateCell, ErrorCell, PaddedNumber } from './cells.ts';
import { DateCells } from './date-cells.ts';
import { ColumnEvidence, type FileEvidence } from './evidence.ts';
import { NumberCells } from './number-cells.ts';

type Kind = ResolvedType['kind'];

const FORMULA_GUARD = /^'(?=[+-])/;
const FULL_WIDTH_DIGIT = /[０-９]/;
const STANDS_FOR_NOTHING = /^(?:#?n\/?a|n\.a\.|k\.a\.|nan|null|nil|none|\\N|[-–—?.]+|#[A-Z/0]+[!?])$/i;
/** As spreadsheets in other languages save them. */
const TRUE_WORDS =
  /^(?:wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|sann|tosi|prawda|pravda|igaz|истина)$/i;
const FALSE_WORDS = /^(?:falsch|faux|falso|onwaar|falskt|falsk|usann|epätosi|fałsz|nepravda|hamis|ложь)$/i;

const emptyAdvice = (text: string): string =>
  `To read it as an empty cell, list ${text} under empty in the input's file form.`;

function booleanInAnyLanguage(text: string): boolean | undefined {
  return (
    PLAIN_SPELLING.boolean(text) ?? (TRUE_WORDS.test(text) || (FALSE_WORDS.test(text) ? false : undefined))
  );
}

export function kindsOf(declared: Type): Kind[] {
  const type = resolve(declared);
  return type.kind === 'oneOf' ? type.variants.flatMap(kindsOf) : [type.kind];
}

export const isNumberKind = (kind: Kind): boolean =>
  kind === 'number' || kind === 'integer' || kind === 'timeStamp';
const isDateKind = (kind: Kind): boolean => kind === 'date' || kind === 'dateTime';

/** True for a type whose cells can show a decimal mark or an order of day and month. */
export const givesEvidence = (type: Type): boolean =>
  kindsOf(type).some((kind) => isNumberKind(kind) || isDateKind(kind));

/** What an empty cell gives. Undefined leaves the key out. */
export function emptyValue({ type, required }: Field, options: Options): Json | Unreadable | undefined {
  if (admitsNull(type)) return null;
  if (!required) return undefined;
  if (kindsOf(type).includes('string')) return '';
  if (options.allowNullAsDefault) return null;
  return new Unreadable({
    code: 'null-not-allowed',
    text: `needs ${describeWithArticle(type)}, but its cell is empty. Fill it in, or let its type be null.`,
    advice: [', or let its type be null'],
  });
}

/** A cell that has a kind, as JSON. A number that is padded to a length is a code, such as a postcode. */
function jsonOf(cell: Exclude<Cell, string | ErrorCell>): Json {
  if (cell instanceof DateCell) return cell.text;
  if (cell instanceof PaddedNumber) return /^\d+$/.test(cell.text) ? cell.text : cell.value;
  return cell;
}

export class CellReader {
  readonly evidence: ColumnEvidence;
  readonly kind: Kind;
  private readonly numbers?: NumberCells;
  private readonly dates?: DateCells;
  private readonly reader: TextReader;
  private readonly blanks?: Set<string>;
  /** True where spaces are data. */
  private readonly isText: boolean;

  constructor(
    readonly type: Type,
    name: string,
    file: FileEvidence,
    private readonly options: Options,
  ) {
    const kinds = kindsOf(type);
    const isWhole = !kinds.includes('number');
    const holdsText = kinds.includes('string');
    this.kind = resolve(type).kind;
    this.isText = this.kind === 'string' || this.kind === 'json';
    this.evidence = new ColumnEvidence(file, name, isWhole);
    if (kinds.some(isNumberKind))
      this.numbers = new NumberCells(this.evidence, { isWhole, readsAmounts: !holdsText });
    if (kinds.some(isDateKind)) this.dates = new DateCells(this.evidence, options);
    if (file.form.empty?.length) this.blanks = new Set(file.form.empty.map((text) => text.trim()));
    this.reader = new TextReader(options, {
      number: (text) => this.numbers?.read(text),
      date: (text, kind) => this.dates?.read(text, kind),
      boolean: holdsText ? PLAIN_SPELLING.boolean : booleanInAnyLanguage,
    });
  }

  isEmpty(cell: Cell): boolean {
    if (cell === '' || this.blanks?.has(cellText(cell).trim())) return true;
    return typeof cell === 'string' && !this.isText && cell.trim() === '';
  }

  /** Takes the evidence of a cell without reading it. With `isAwaited`, an ambiguous one waits for later rows. */
  weigh(cell: Cell, isAwaited: boolean): void {
    if (typeof cell !== 'string' || this.isEmpty(cell)) return;
    const text = this.plainText(cell).trim();
    const mark = text.includes('.') ? 'point' : 'comma';
    const question = this.numbers?.weigh(text) ? mark : this.dates?.weigh(text);
    if (question && isAwaited) this.evidence.expect(question);
  }

  /** For a cell that is not empty. */
  read(cell: Cell): Json | Unreadable {
    if (typeof cell === 'string') return this.isText ? cell : this.readText(cell);
    if (cell instanceof ErrorCell) {
      const text = `holds the error ${cell.text}. ${cell.why ?? 'Correct the formula in the workbook.'}`;
      return new Unreadable(withAdvice({ code: 'wrong-type', text }, emptyAdvice(cell.text)));
    }
    const { kind } = this;
    if (kind === 'json') return jsonOf(cell);
    if (cell instanceof DateCell && (kind === 'date' || kind === 'dateTime') && this.dates)
      return this.dates.fitted(cell.text, kind);
    const json = cell instanceof PaddedNumber && kind !== 'oneOf' ? cell.value : jsonOf(cell);
    if (isNumberKind(kind) && isNumeric(json)) return json;
    if (kind === 'oneOf' && fitsType(this.type, json, this.options)) return json;
    // The number's own text has a decimal point, whatever the cells of text around it have.
    return this.numbers
      ? new TextReader(this.options).read(this.type, cellText(cell))
      : this.read(cellText(cell));
  }

  private readText(cell: string): Json | Unreadable {
    const json = this.reader.read(this.type, this.plainText(cell));
    if (!(json instanceof Unreadable) || !STANDS_FOR_NOTHING.test(cell.trim())) return json;
    return new Unreadable(withAdvice(json.complaint, emptyAdvice(cell.trim())));
  }

  /** Without the guard against formulas, and in a column that has no text, with ASCII for full-width digits. */
  private plainText(cell: string): string {
    const text = cell.replace(FORMULA_GUARD, '');
    return FULL_WIDTH_DIGIT.test(text) && (isNumberKind(this.kind) || isDateKind(this.kind))
      ? text.normalize('NFKC')
      : text;
  }
}
