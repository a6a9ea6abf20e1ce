// A mapping that the search found, with what the user should know about it.
import { isEachMapping, type Mapping } from '../project/model.ts';
import { asExpression, readsName } from './as-expression.ts';
import type { Task } from './candidates.ts';
import type { Doubt } from './doubts.ts';

export interface Remark {
  kind: 'constant' | 'ambiguous' | 'unexplained';
  /** From the solution's mapping to the expression that is meant, as segments of a pointer. */
  segments: string[];
  /** The output key as people read it, such as `lines[].sku`. Empty for the output as a whole. */
  key: string;
  /** Other expressions that fit the examples as well, likeliest first. */
  alternatives: string[];
  /** Why it is unsure or unexplained, where there is more to say than that others fit too. */
  doubt?: Doubt;
}

export interface Solution {
  /** Undefined where nothing explains the value. */
  mapping: Mapping | undefined;
  cost: number;
  /** How many of its values come from the input. */
  explained: number;
  remarks: Remark[];
}

/** The search for any value, which those for lists are given for their items. */
export type Solve = (task: Task) => Solution;

export const remarksUnder = (segments: string[], remarks: readonly Remark[]): Remark[] =>
  remarks.map((remark) => ({ ...remark, segments: [...segments, ...remark.segments] }));

/** Whether a loop's result depends on its item, and not only on how many there are. */
export function readsItem(mapping: Mapping | undefined): boolean {
  if (mapping === undefined || !isEachMapping(mapping)) return true;
  return mapping.with !== undefined || readsName(asExpression(mapping.to), mapping.each);
}

/** The remarks of solutions that became parts of one expression, which is all that they can point at. */
export const flattenRemarks = (remarks: readonly Remark[]): Remark[] =>
  remarks.map((remark) => ({
    ...remark,
    segments: [],
    alternatives: [],
    ...(remark.kind === 'ambiguous' && { doubt: remark.doubt ?? 'rivals' }),
  }));

export const isUnsure = ({ remarks }: Solution): boolean =>
  remarks.some(({ kind, doubt }) => kind === 'ambiguous' || doubt !== undefined);

export const sumOf = (solutions: readonly Solution[]): Pick<Solution, 'cost' | 'explained'> => ({
  cost: solutions.reduce((sum, { cost }) => sum + cost, 0),
  explained: solutions.reduce((sum, { explained }) => sum + explained, 0),
});

export const has = ({ remarks }: Solution, wanted: Remark['kind']): boolean =>
  remarks.some(({ kind }) => kind === wanted);
