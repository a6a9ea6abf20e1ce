import type { OrderOperator } from '../../engine/expression/index.ts';
import { functionsNamed } from '../../engine/functions/index.ts';
import { admitsNull, resolve, type ResolvedType, type Type } from '../../engine/types/index.ts';

type Kind = ResolvedType['kind'];

/** How a comparison is written. */
export type ComparisonForm =
  | { kind: 'operator'; operator: '==' | '!=' | OrderOperator }
  | { kind: 'null'; operator: '==' | '!=' }
  | { kind: 'call'; name: string; takesValue: boolean; negated: boolean }
  | { kind: 'itself'; negated: boolean };

export interface Comparison {
  title: string;
  /** The title where dates are compared. */
  dateTitle?: string;
  form: ComparisonForm;
  /** The kinds of value that it is offered for; all where absent. */
  kinds?: readonly Kind[];
}

const DATES: readonly Kind[] = ['date', 'dateTime', 'timeStamp'];
const ORDERED: readonly Kind[] = ['number', 'integer', 'string', ...DATES];
const CONTAINERS: readonly Kind[] = ['string', 'list'];

const order = (operator: OrderOperator, title: string, dateTitle: string): Comparison => ({
  title,
  dateTitle,
  form: { kind: 'operator', operator },
  kinds: ORDERED,
});

const call = (name: string): ComparisonForm & { kind: 'call' } => ({
  kind: 'call',
  name,
  takesValue: functionsNamed(name).some(({ parameters }) => parameters.length > 0),
  negated: false,
});

const TABLE = {
  isTrue: { title: 'is true', form: { kind: 'itself', negated: false }, kinds: ['boolean'] },
  isFalse: { title: 'is not true', form: { kind: 'itself', negated: true }, kinds: ['boolean'] },
  equals: { title: 'is', form: { kind: 'operator', operator: '==' } },
  differs: { title: 'is not', form: { kind: 'operator', operator: '!=' } },
  contains: { title: 'contains', form: call('contains'), kinds: CONTAINERS },
  lacks: { title: 'does not contain', form: { ...call('contains'), negated: true }, kinds: CONTAINERS },
  startsWith: { title: 'starts with', form: call('startsWith'), kinds: ['string'] },
  endsWith: { title: 'ends with', form: call('endsWith'), kinds: ['string'] },
  matches: { title: 'matches the pattern', form: call('matches'), kinds: ['string'] },
  greater: order('>', 'is more than', 'is after'),
  atLeast: order('>=', 'is at least', 'is on or after'),
  less: order('<', 'is less than', 'is before'),
  atMost: order('<=', 'is at most', 'is on or before'),
  isEmpty: { title: 'is empty', form: call('isEmpty'), kinds: CONTAINERS },
  isNotEmpty: { title: 'is not empty', form: { ...call('isEmpty'), negated: true }, kinds: CONTAINERS },
  hasValue: { title: 'has a value', form: { kind: 'null', operator: '!=' } },
  hasNoValue: { title: 'has no value', form: { kind: 'null', operator: '==' } },
} satisfies Record<string, Comparison>;

export type ComparisonName = keyof typeof TABLE;

export const COMPARISONS: Readonly<Record<ComparisonName, Comparison>> = TABLE;

export const COMPARISON_NAMES = Object.keys(TABLE) as ComparisonName[];

export function takesValue(name: ComparisonName): boolean {
  const { form } = COMPARISONS[name];
  return form.kind === 'operator' || (form.kind === 'call' && form.takesValue);
}

/** Every comparison fits a value whose type is not known. */
export function comparisonFits(name: ComparisonName, type: Type): boolean {
  const { kind } = resolve(type);
  const { form, kinds } = COMPARISONS[name];
  if (kind === 'unknown') return true;
  return form.kind === 'null' ? admitsNull(type) : (kinds?.includes(kind) ?? true);
}

/** What most people want to ask of a value of the type. */
export function usualComparison(type: Type): ComparisonName {
  const { kind } = resolve(type);
  if (kind === 'boolean') return 'isTrue';
  if (kind === 'list') return 'isNotEmpty';
  return ['object', 'dictionary'].includes(kind) && admitsNull(type) ? 'hasValue' : 'equals';
}

export function comparisonTitle(name: ComparisonName, type: Type): string {
  const { title, dateTitle = title } = COMPARISONS[name];
  return DATES.includes(resolve(type).kind) ? dateTitle : title;
}

/** The type that a value is compared with: its own, or its items' where a list is searched. */
export function counterpartOf(name: ComparisonName, type: Type): Type {
  const list = resolve(type);
  return list.kind === 'list' && COMPARISONS[name].form.kind === 'call' ? list.items : type;
}
