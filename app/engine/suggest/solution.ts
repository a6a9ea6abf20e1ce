// A mapping that the search found, with what the user should know about it.
import { keyLiteral, withCall } from '../expression/print.ts';
import { isEachMapping, isFieldsMapping, type Mapping } from '../project/model.ts';

export interface Remark {
  kind: 'constant' | 'ambiguous' | 'unexplained';
  /** From the solution's mapping to the expression that is meant, as segments of a pointer. */
  segments: string[];
  /** The output key as people read it, such as `lines[].sku`. Empty for the output as a whole. */
  key: string;
  /** Other expressions that fit the examples as well, likeliest first. */
  alternatives: string[];
}

export interface Solution {
  /** Undefined where nothing explains the value. */
  mapping: Mapping | undefined;
  cost: number;
  /** How many of its values come from the input. */
  explained: number;
  remarks: Remark[];
}

export const remarksUnder = (segments: string[], remarks: readonly Remark[]): Remark[] =>
  remarks.map((remark) => ({ ...remark, segments: [...segments, ...remark.segments] }));

/** The same mapping as one expression, for the places that take no other. */
export function asExpression(mapping: Mapping): string {
  if (typeof mapping === 'string') return mapping;
  if (isFieldsMapping(mapping)) {
    return `{ ${Array.from(mapping.fields, ([key, value]) => `${keyLiteral(key)}: ${asExpression(value)}`).join(', ')} }`;
  }
  const { each, where, to } = mapping;
  const kept = where === undefined ? mapping.in : withCall(mapping.in, 'filter', `${each} => ${where}`);
  return withCall(kept, 'map', `${each} => ${asExpression(to)}`);
}

/** Whether a loop's result depends on its item, and not only on how many there are. */
export function readsItem(mapping: Mapping | undefined): boolean {
  if (mapping === undefined || !isEachMapping(mapping)) return true;
  const code = asExpression(mapping.to).replace(/"(?:[^"\\]|\\.)*"|[\p{L}\p{N}_]+:|\.[\p{L}\p{N}_]+/gu, ' ');
  return code.split(/[^\p{L}\p{M}\p{N}_]+/u).includes(mapping.each);
}

/** The remarks of solutions that became parts of one expression, which is all that they can point at. */
export const flattenRemarks = (remarks: readonly Remark[]): Remark[] =>
  remarks
    .filter(({ kind }) => kind !== 'ambiguous')
    .map((remark) => ({ ...remark, segments: [], alternatives: [] }));

export const has = ({ remarks }: Solution, wanted: Remark['kind']): boolean =>
  remarks.some(({ kind }) => kind === wanted);
