// Explains a number as the time between two dates.
import { equals } from '../json/equality.ts';
import { DATE_TIME } from '../types/model.ts';
import type { Candidate, Goal } from './candidates.ts';
import { dateReaders } from './date-transforms.ts';
import { mentions } from './names.ts';
import { attempt, callerOf } from './transforms.ts';
import { keysIn, kindOf, rowNumbersOf } from './table.ts';

const UNITS = [
  { unit: 'days', words: ['day', 'night'] },
  { unit: 'hours', words: ['hour'] },
  { unit: 'minutes', words: ['minute', 'min'] },
  { unit: 'seconds', words: ['second', 'sec'] },
];
const SPAN_WORDS = ['duration', 'elapsed', 'length', 'age', 'time'];
const MOST_DATES = 8;

/** Some span in some unit gives nearly any small number, so the key must be named as one. */
export function findSpans({ table, values, path }: Goal): Candidate[] {
  const key = path.at(-1) ?? '';
  const units = UNITS.filter(({ words }) => mentions(key, [...words, ...SPAN_WORDS]));
  if (units.length === 0) return [];
  const diff = callerOf(DATE_TIME, 'diff');
  const dates = keysIn(table)
    .filter((column) => kindOf(column) === 'string')
    .flatMap((column) =>
      dateReaders(column.at(0))
        .slice(0, 1)
        .map((reader) => ({
          column,
          text: reader.write(column.text),
          at: (row: number) => attempt(reader, column.at(row)),
        })),
    )
    .slice(0, MOST_DATES);
  const pairs = dates.flatMap((end) =>
    dates.filter((start) => start !== end).map((start) => ({ start, end })),
  );
  return pairs.flatMap(({ start, end }) =>
    units
      .filter(({ unit }) =>
        rowNumbersOf(table).every((row) => {
          const [from, to] = [start.at(row), end.at(row)];
          return from && to && equals(diff(to, from, unit), values[row] ?? null);
        }),
      )
      .map(({ unit }) => ({
        text: `${end.text}.diff(${start.text}, "${unit}")`,
        cost: start.column.cost + end.column.cost,
        columns: [end.column, start.column],
      })),
  );
}
