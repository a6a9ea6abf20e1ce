import type { Options } from '../json/options.ts';
import type { Value } from '../json/values.ts';
import { type ResolvedType, resolve, type Type, UNKNOWN } from '../types/model.ts';

export const FAMILIES = ['Convert', 'Text', 'Number', 'Date', 'List', 'Object'] as const;
export type Family = (typeof FAMILIES)[number];

/** The types of one call. */
export interface Call {
  /** Without null. */
  receiver: Type;
  /** Of a lambda, what it gives; of a type name, that type. Arguments that were left out are missing. */
  args: readonly Type[];
  options: Options;
}

export interface Receiver {
  /** As the reference shows it, such as "String". */
  label: string;
  accepts(type: ResolvedType): boolean;
}

export interface Parameter {
  name: string;
  /** A lambda is called with each item of the receiver. */
  kind: 'value' | 'lambda' | 'typeName';
  optional?: boolean;
  /** Expressions to offer. Others may be valid too. */
  choices?: string[];
  /** The expression that a new call starts with. */
  starter: string;
  /** What the value, or the lambda's result, must be assignable to. Without it anything goes. */
  needs?(given: Type, receiver: Type): Type;
  /** Null is passed on to the implementation, where otherwise it makes the call's result null. */
  takesNull?: boolean;
  /** Why a text that is written out in the call can never work. */
  faultOf?(text: string): string | undefined;
}

/** Its parameters are in the forms that `runtime/values.ts` gives for the call's types. */
export type Implementation = (receiver: never, ...args: never[]) => Value;

/** Everything about one function. The picker, completion and `docs/functions.md` are derived from these. */
export interface FunctionDefinition {
  name: string;
  /** What it does, for people who do not know its name. */
  title: string;
  family: Family;
  help: string;
  /** How it can fail, or what it can lose. */
  caution?: string;
  /** `result` is JSON text. A test runs every example. */
  example: { expression: string; result: string };
  receiver: Receiver;
  /** A narrower type that the receiver must be assignable to, given the arguments. */
  needs?(call: Call): Type | undefined;
  /** A null receiver is passed on to the implementation, where otherwise it makes the result null. */
  takesNull?: boolean;
  parameters: Parameter[];
  /** The type for a receiver and arguments that are not null. */
  result(call: Call): Type;
  /** Called once for each use in a project. What it returns never changes its arguments. */
  implement(call: Call): Implementation;
}

export const receiverOf = (label: string, ...kinds: ResolvedType['kind'][]): Receiver => ({
  label,
  accepts: ({ kind }) => kinds.includes(kind),
});

export const ANY_RECEIVER: Receiver = { label: 'any value', accepts: () => true };

type ParameterDetails = Partial<Omit<Parameter, 'name' | 'kind'>>;

export const valueParameter = (
  name: string,
  type: Type,
  starter: string,
  details: ParameterDetails = {},
): Parameter => ({ name, kind: 'value', starter, needs: () => type, ...details });

export const lambdaParameter = (name: string, details: ParameterDetails = {}): Parameter => ({
  name,
  kind: 'lambda',
  starter: 'item => item',
  ...details,
});

export function itemTypeOf(list: Type): Type {
  const type = resolve(list);
  return type.kind === 'list' ? type.items : UNKNOWN;
}

export const quoted = (texts: readonly string[]): string[] => texts.map((text) => JSON.stringify(text));
