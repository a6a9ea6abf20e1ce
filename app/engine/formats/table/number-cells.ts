// The numbers of one column.
import { equals } from '../../json/equality.ts';
import { RunError } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { isWhole, numberFromText, type Numeric } from '../../json/numbers.ts';
import { withAdvice } from '../../runtime/faults.ts';
import { amountParts, numberReadings } from '../number-spellings.ts';
import { Unreadable } from '../text-values.ts';
import { BOTH, type ColumnEvidence, COMMA, onlyWay, POINT, type Ways } from './evidence.ts';

const PLAIN_WHOLE = /^-?\d+$/;
const SET_THE_MARK = "If all files of this input agree, set the decimal mark in the input's file form.";

/** A text's meaning with a decimal point and with a decimal comma, where both exist and differ. */
type TwoMeanings = [Numeric, Numeric];

const questionOf = (text: string): 'point' | 'comma' => (text.includes('.') ? 'point' : 'comma');
const meaningBy = (way: Ways, meanings: TwoMeanings): Numeric => meanings[way === POINT ? 0 : 1];
const markName = (way: Ways): string => (way === POINT ? 'point' : 'comma');

export class NumberCells {
  private readonly currencies = new Set<string>();

  /** A column that may also hold text keeps `(5)` and `$5` as text, so it reads no amounts. */
  constructor(
    private readonly evidence: ColumnEvidence,
    private readonly traits: { isWhole: boolean; readsAmounts: boolean },
  ) {}

  /** Takes the evidence of a cell without reading it. True where the cell is ambiguous. */
  weigh(text: string): boolean {
    const hasComma = text.includes(',');
    if (!hasComma && !text.includes('.')) return false;
    try {
      const meanings = this.meaningsOf(this.partsOf(text).number);
      return Array.isArray(meanings) && this.wholeWay(meanings) === 0;
    } catch (error) {
      if (error instanceof RunError) return false;
      throw error;
    }
  }

  read(text: string): Numeric | Unreadable | undefined {
    if (PLAIN_WHOLE.test(text)) return numberFromText(text);
    const { number, currency } = this.partsOf(text);
    const meanings = this.meaningsOf(number);
    if (meanings === undefined) return undefined;
    if (currency !== undefined) this.noteCurrency(currency);
    if (!Array.isArray(meanings)) return meanings;
    const wholeWay = this.wholeWay(meanings);
    return wholeWay === 0 ? this.settle(number, meanings) : this.readWhole(number, meanings, wholeWay);
  }

  private partsOf(text: string): ReturnType<typeof amountParts> {
    return this.traits.readsAmounts ? amountParts(text) : { number: text };
  }

  /** A text that only one mark can read is evidence of that mark. */
  private meaningsOf(text: string): Numeric | TwoMeanings | undefined {
    const { '.': byPoint, ',': byComma } = numberReadings(text);
    if (byPoint !== undefined && byComma !== undefined)
      return equals(byPoint, byComma) ? byPoint : [byPoint, byComma];
    const only = byPoint ?? byComma;
    if (only !== undefined) this.evidence.see('marks', byPoint === undefined ? COMMA : POINT);
    return only;
  }

  /** In a column of Integers, the mark that alone gives a whole number. */
  private wholeWay([byPoint, byComma]: TwoMeanings): Ways {
    if (!this.traits.isWhole) return 0;
    const way = onlyWay((isWhole(byPoint) ? POINT : 0) | (isWhole(byComma) ? COMMA : 0));
    if (way !== 0) this.evidence.see('wholeMarks', way);
    return way;
  }

  /** Where the column itself has the other mark, the cell has a fraction, which the type then refuses. */
  private readWhole(text: string, meanings: TwoMeanings, way: Ways): Numeric {
    const { evidence } = this;
    evidence.lookAhead();
    const other = BOTH - way;
    if (evidence.shown.marks === other) return meaningBy(other, meanings);
    const whole = meaningBy(way, meanings);
    if ((evidence.file.shown.marks || evidence.file.statedMark) === other) {
      evidence.file.say(
        `whole ${evidence.name}`,
        () =>
          `The column "${evidence.name}" holds whole numbers, so ${text} was read as ${excerpt(whole)}, ` +
          `although the file's decimal mark is a ${markName(other)}.`,
      );
    }
    return whole;
  }

  private settle(text: string, meanings: TwoMeanings): Numeric | Unreadable {
    const { evidence } = this;
    const question = questionOf(text);
    const way = evidence.answer(question, text);
    if (way === 0) return this.refusal(text, meanings);
    const meaning = meaningBy(way, meanings);
    const isGrouping = way === (question === 'point' ? COMMA : POINT);
    const isUsual = way === evidence.file.statedMark || evidence.file.separator === ',';
    if (isGrouping && !isUsual && evidence.ownWays(question) === 0) {
      evidence.file.say(
        `borrowed ${evidence.name}`,
        () =>
          `In the column "${evidence.name}", ${text} was read as ${excerpt(meaning)}, because other columns ` +
          `have a decimal ${markName(way)}.`,
      );
    }
    return meaning;
  }

  private refusal(text: string, [byPoint, byComma]: TwoMeanings): Unreadable {
    const isContradicted = this.evidence.ownWays(questionOf(text)) === BOTH;
    const cause = isContradicted
      ? 'its column has both decimal points and decimal commas'
      : "the file's other numbers do not settle whether the decimal mark is a point or a comma";
    const fraction = this.traits.isWhole ? text.replace(/[.,].*/, '') : `${text.replace(',', '.')}0`;
    const complaint = {
      code: 'wrong-type',
      text:
        `is ${excerpt(text)}, which is ambiguous: it can mean ${excerpt(byPoint)} or ${excerpt(byComma)}, and ` +
        `${cause}. Write ${text.replace(/[.,]/, '')} or ${fraction}.`,
    } as const;
    return new Unreadable(isContradicted ? complaint : withAdvice(complaint, SET_THE_MARK));
  }

  private noteCurrency(sign: string): void {
    if (this.currencies.has(sign)) return;
    const { file, name } = this.evidence;
    file.willChange();
    this.currencies.add(sign);
    file.say(`currency ${sign}`, () => `Amounts with the currency sign ${sign} were read as plain numbers.`);
    if (this.currencies.size > 1)
      file.say(`currencies ${name}`, () => `The column "${name}" mixes currencies. Nothing was converted.`);
  }
}
