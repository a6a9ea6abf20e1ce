import { numberFromText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { NUMBER } from '../types/model.ts';
import { COLUMN_COST } from './costs.ts';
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
