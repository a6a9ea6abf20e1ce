import type { Type } from '../../engine/types/index.ts';
import { comparisonFits, usualComparison } from './comparisons.ts';
import { type Chain, chainOf, type Condition, EMPTY_CONDITION, isGap, type StartOf } from './model.ts';

type Conditions = StartOf<'conditions'>;

/** The condition about another value. Its comparison stays if it fits that value's type. */
export function withLeft(row: Condition, left: Chain, type: Type): Condition {
  const comparison = comparisonFits(row.comparison, type) ? row.comparison : usualComparison(type);
  return { ...row, left, comparison };
}

export const withRow = (group: Conditions, row: Condition): Conditions => ({
  ...group,
  rows: [...group.rows, row],
});

/** Puts a value in the first row that has none, or else in a new row. */
export function withConditionOn(group: Conditions, left: Chain, type: Type): Conditions {
  const index = group.rows.findIndex((row) => isGap(row.left));
  const row = withLeft(group.rows[index] ?? EMPTY_CONDITION, left, type);
  return index < 0 ? withRow(group, row) : { ...group, rows: group.rows.with(index, row) };
}

/** Adds a group that is joined the other way, as in "a, and either b or c". */
export function withGroup(group: Conditions): Conditions {
  const join = group.join === 'all' ? 'any' : 'all';
  const left = chainOf({ kind: 'conditions', join, rows: [EMPTY_CONDITION, EMPTY_CONDITION] });
  return withRow(group, { ...EMPTY_CONDITION, left });
}
