import { numberFromText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { NUMBER } from '../types/model.ts';
import { COLUMN_COST } from './costs.ts';
import { mentions } from './names.ts';
import { NUMBER_COST } from './transform-costs.ts';
import { attempt, type Transform, textTransform } from './transforms.ts';
import { callOn, type ExampleColumn, kindOf, rowNumbersOf, type ExampleRows } from './table.ts';

const readNumber = (value: Json): Json | undefined =>
  typeof value === 'string' ? numberFromText(value) : value;

/** The columns of numbers, and those of texts that all spell one, converted. */
export function asNumbers(table: ExampleRows, columns: readonly ExampleColumn[]): ExampleColumn[] {
  const rows = rowNumbersOf(table);
  return columns.flatMap((column) => {
    if (kindOf(column) === 'number') return [column];
    if (
      kindOf(column) !== 'string' ||
      column.isJoin ||
      rows.some((row) => readNumber(column.at(row)) === undefined)
    )
      return [];
    const at = (row: number): Json => readNumber(column.at(row)) ?? null;
    return [
      {
        ...column,
        text: callOn(column.text, 'toNumerical'),
        type: NUMBER,
        at,
        cost: column.cost + COLUMN_COST.converted,
      },
    ];
  });
}

const LOCALE_READERS = ['en', 'de', 'fr'].map((locale) =>
  textTransform('toNumerical', NUMBER_COST.byLocale, locale),
);
const LENGTH = textTransform('length', NUMBER_COST.length);
const WRITTEN_AMOUNT = /^\D{0,4}\d[\d.,\s]*\D{0,4}$/;

/** The other ways from a text to a number, for an output key at `path`. */
export function numberReaders(value: Json, path: readonly string[]): Transform[] {
  if (typeof value !== 'string') return [];
  const isAmount = WRITTEN_AMOUNT.test(value) && readNumber(value) === undefined;
  const locale = isAmount ? LOCALE_READERS.filter((reader) => attempt(reader, value) !== undefined) : [];
  // French reads what German does, so of those two the first is enough.
  return [
    ...locale.slice(0, locale[0] === LOCALE_READERS[0] ? 2 : 1),
    ...(mentions(path.at(-1) ?? '', ['length', 'len', 'char', 'character']) ? [LENGTH] : []),
  ];
}
