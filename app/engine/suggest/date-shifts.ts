// Explains a date as another that is moved: by some days, months or hours, or to an end of its month.
import { DATE_TIME } from '../types/model.ts';
import { type Candidate, type Goal, variety } from './candidates.ts';
import { dateFormats, dateReaders } from './date-transforms.ts';
import { nameBonus } from './names.ts';
import { keysIn } from './table.ts';
import { DATE_COST } from './transform-costs.ts';
import { attempt, callerOf, callTransform, chain, type Transform } from './transforms.ts';

/** The most of each unit that people add. Of two that give the same date, the earlier is taken. */
const UNITS = { years: 10, days: 366, months: 36, hours: 72, minutes: 180 };
const MOST_DATES = 8;

const BOUNDS = ['startOf', 'endOf'].map((name) => callTransform(DATE_TIME, name, DATE_COST.moved, 'months'));

export function findShiftedDate(goal: Goal): Candidate[] {
  const { table, values, path } = goal;
  const [first = null] = values;
  const [ownReader] = dateReaders(first);
  const wanted = ownReader && attempt(ownReader, first);
  if (!wanted) return [];
  const diff = callerOf(DATE_TIME, 'diff');
  const dates = keysIn(table)
    .flatMap((column) =>
      dateReaders(column.at(0))
        .slice(0, 1)
        .map((reader) => ({ column, reader })),
    )
    .slice(0, MOST_DATES);
  return dates.flatMap(({ column, reader }) => {
    const start = attempt(reader, column.at(0)) ?? null;
    const shifts = Object.entries(UNITS).flatMap(([unit, most], rank): Transform[] => {
      const amount = Number(diff(wanted, start, unit));
      const cost = DATE_COST.moved + rank * DATE_COST.perLaterUnit;
      // A time of day that the wanted date drops makes the count one short.
      return [amount, amount + 1]
        .filter((own) => own !== 0 && Math.abs(own) <= most)
        .map((own) => callTransform(DATE_TIME, 'add', cost, own, unit));
    });
    return [...BOUNDS, ...shifts].flatMap((shift): Candidate[] => {
      const transform = dateFormats(chain(reader, shift)).find((own) =>
        values.every((value, row) => attempt(own, column.at(row)) === value),
      );
      if (!transform) return [];
      const cost = column.cost + transform.cost - nameBonus(path, column);
      const doubt = variety(goal) === 1 ? 'fitted' : undefined;
      return [{ text: transform.write(column.text), cost, columns: [column], doubt }];
    });
  });
}
