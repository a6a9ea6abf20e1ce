import type { Options } from '../json/options.ts';
import type { Value } from '../json/values.ts';
import { type ResolvedType, resolve, type Type, UNKNOWN } from '../types/model.ts';
import type { Kits } from './kits/index.ts';
import type { Makeup } from './makeup.ts';

export const FAMILIES = ['Convert', 'Text', 'Number', 'Date', 'List', 'Object'] as const;
export type Family = (typeof FAMILIES)[number];

/** The types of one call. */
export interface Call {
  /** Without null. */
  receiver: Type;
  /** Of a lambda, what it gives; of a type name, that type. Arguments that were left out are missing. */
  args: readonly Type[];
  /** For each argument that is a text or a list of texts, all written out, those texts. Null for any other. */
  texts?: readonly (readonly string[] | null)[];
  options: Options;
}

export interface Receiver {
  /** As the reference shows it, such as "String". */
  label: string;
  accepts(type: ResolvedType): boolean;
}

/** Takes its value as one whole, and never a list, an object or a Dictionary. */
export interface SimpleReceiver extends Receiver {
  isSimple: true;
}

export interface Parameter {
  name: string;
  /** A lambda is called with each item of the receiver. */
  kind: 'value' | 'lambda' | 'typeName';
  optional?: boolean;
  /** Expressions to offer. Others may be valid too. */
  choices?: string[];
  /** What to call one of the choices, where its expression says little. */
  labelOf?(choice: string): string | undefined;
  /** The expression that a new call starts with. */
  starter: string;
  /** What the value, or the lambda's result, must be assignable to. Without it anything goes. */
  needs?(given: Type, receiver: Type): Type;
  /** Null is passed on to the implementation, where otherwise it makes the call's result null. */
  takesNull?: boolean;
  /** Why a text that is written out in the call can never work. */
  faultOf?(text: string): string | undefined;
  /** The text that was surely meant in place of a faulty one. */
  mend?(text: string): string | undefined;
  /** The code of that fault, where the text is not a name such as those of `choices`. */
  faultCode?: 'invalid-pattern';
  /** It is a key of the receiver, or a list of them. Renaming a key rewrites those that are written out. */
  namesKeys?: boolean;
  /** A key that is written out, and that the receiver can never have, is a problem. */
  needsKnownKeys?: boolean;
  /** Its objects only go into the result, with their types. Without this, all their keys count as read. */
  isPassedOn?: boolean;
  /** False where the builder need not offer this optional parameter. */
  mattersFor?(receiver: ResolvedType): boolean;
}

/** Its parameters are in the forms that `json/values.ts` gives for the call's types. */
export type Implementation = (receiver: never, ...args: never[]) => Value;

/** What a function does with the values inside its receiver. `run/function-facts.test.ts` holds both to the implementation. */
interface Handling {
  /**
   * Which keys of the objects in the receiver, at any depth, the function itself depends on. Keys that nothing reads
   * may be left out of an input. With `none`, objects are only counted, given to a lambda, or put in the result with
   * their types; `named` adds the keys that a `namesKeys` parameter gives. To compare, convert or list the keys of
   * an object is `all`, which is never wrong.
   */
  readsKeys: 'none' | 'named' | 'all';
  /** Functions of one name must agree, since it is also asked for where no types are known. */
  makeup: Makeup;
}

/** Everything about one function. The picker, completion and `docs/functions.md` are derived from these. */
export type FunctionDefinition = Basics &
  (({ receiver: Receiver } & Handling) | ({ receiver: SimpleReceiver } & Partial<Handling>));

interface Basics {
  name: string;
  /** What other languages call it. A call of such a name is offered this one. */
  aliases?: string[];
  /** The same, where they write it as a key, as in `list.length`. */
  keyAliases?: string[];
  /** What people who know Excel, n8n or Power Automate look for. The step search finds it by these. */
  searchWords?: string[];
  /** What it does, for people who do not know its name. */
  title: string;
  /** Stands between the list and its key in an action's sentence, as "sorted by" does. */
  keyPhrase?: string;
  family: Family;
  help: string;
  /** How it can fail, or what it can lose. */
  caution?: string;
  /** `result` is JSON text. A test runs every example. */
  example: { expression: string; result: string };
  /** A narrower type that the receiver must be assignable to, given the arguments. */
  needs?(call: Call): Type | undefined;
  /**
   * What the implementation does with a null receiver, which tells what a test on the result rules out. Without this,
   * null never reaches it and makes the result null.
   */
  onNull?: 'givesTrue' | 'givesValue' | 'fails';
  /**
   * It gives the same for a list as for just the items that meet its condition, so an index can stand in for the list.
   * With `firstMatch`, the result is the first of those.
   */
  searchesFor?: 'matches' | 'firstMatch';
  /** It tells whether the list holds its argument, which an index can answer. */
  searchesItems?: boolean;
  /** It gives the name of the variant that a One of holds, so a test on the result narrows the receiver. */
  tellsVariant?: boolean;
  /** It sorts a list by a key. A `further` key orders what the sort directly before it left level. */
  sorts?: 'first' | 'further';
  /**
   * For a function of positions, which never count from the end. Given its receiver and the numbers written out in the
   * call, one of them negative, it gives the expression that does count from there, if it knows one.
   */
  fromEnd?(receiver: string, positions: (number | undefined)[]): { title: string; text: string } | undefined;
  parameters: Parameter[];
  /** The type for a receiver and arguments that are not null. */
  result(call: Call): Type;
  /** The one kit that `implement` takes for this call, if any. A module carries no others. */
  kit?(call: Call): keyof Kits | undefined;
  /**
   * Called once for each use in a project. What it returns never changes its arguments. The editor's page is built
   * without it (`scripts/page-functions.js`), so only code that runs in a worker may call it.
   */
  implement(call: Call, kits: Kits): Implementation;
}

type Kind = ResolvedType['kind'];
const HOLDERS = ['list', 'object', 'dictionary', 'oneOf', 'json'] as const satisfies Kind[];
export type SimpleKind = Exclude<Kind, (typeof HOLDERS)[number]>;

export function receiverOf(label: string, ...kinds: SimpleKind[]): SimpleReceiver;
export function receiverOf(label: string, ...kinds: Kind[]): Receiver;
export function receiverOf(label: string, ...kinds: Kind[]): Receiver & { isSimple: boolean } {
  const isSimple = !HOLDERS.some((kind) => kinds.includes(kind));
  return { label, isSimple, accepts: ({ kind }) => kinds.includes(kind) };
}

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
