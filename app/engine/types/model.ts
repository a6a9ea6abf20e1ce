import type { Numeric } from '../json/numbers.ts';
import type { Json, JsonObject } from '../json/values.ts';
import type { TypeRule } from './rules.ts';

/** Each has its meaning in JSON Schema, and is tested on the JSON form of a value. */
export interface Constraints {
  pattern?: string;
  enum?: Json[];
  const?: Json;
  minLength?: number;
  maxLength?: number;
  minimum?: Numeric;
  maximum?: Numeric;
  exclusiveMinimum?: Numeric;
  exclusiveMaximum?: Numeric;
  multipleOf?: Numeric;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  /** Never empty. They are not asked of the null of a type that is `nullable`. */
  rules?: readonly TypeRule[];
}

interface Traits {
  /** "T or null". Use `admitsNull` to ask, since Json and named types can hold null without it. */
  readonly nullable?: boolean;
  readonly constraints?: Constraints;
  readonly default?: Json;
  readonly title?: string;
  readonly description?: string;
  /** Every other keyword of the stored schema, kept so that editing a type loses nothing. */
  readonly annotations?: JsonObject;
}

export type SimpleKind =
  'string' | 'boolean' | 'number' | 'integer' | 'guid' | 'date' | 'dateTime' | 'duration' | 'timeStamp';

export interface SimpleType extends Traits {
  readonly kind: SimpleKind;
}

export interface BinaryType extends Traits {
  readonly kind: 'binary';
  readonly encoding: 'base64' | 'base16';
}

export interface OpenType extends Traits {
  /**
   * `null` is the type of null alone. `unknown` is never stored: it is the type of an expression that has a
   * problem, and of the items of `[]`, and it fits everywhere so that one mistake is reported once.
   */
  readonly kind: 'json' | 'null' | 'unknown';
  /** Never stored: marks a Json expression that is known not to be null. */
  readonly notNull?: true;
}

export interface Field {
  readonly type: Type;
  readonly required: boolean;
}

export interface ObjectType extends Traits {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Field>;
  /** Keys that `fields` does not list are left behind, refused, or kept as values of a type. */
  readonly extras: 'ignore' | 'refuse' | Type;
  /** Marks JXPResponse, which reads like an object but is not plain JSON. */
  readonly isResponse?: true;
  /** Never stored: the declared type, where this is what `ignoreUnusedKeys` left of it. Its other keys are passed over. */
  readonly cutFrom?: ObjectType;
}

export interface DictionaryType extends Traits {
  readonly kind: 'dictionary';
  readonly values: Type;
}

export interface ListType extends Traits {
  readonly kind: 'list';
  readonly items: Type;
}

export interface OneOfType extends Traits {
  readonly kind: 'oneOf';
  readonly variants: readonly Type[];
  /** True for `oneOf` (exactly one may match), false for `anyOf` (the first that matches). */
  readonly exclusive: boolean;
}

export interface NamedType extends Traits {
  readonly kind: 'named';
  readonly name: string;
  readonly definitions: Definitions;
}

/** A project's named types. No chain of names and variants in it leads back to its own start. */
export type Definitions = ReadonlyMap<string, Type>;

export type ResolvedType =
  SimpleType | BinaryType | OpenType | ObjectType | DictionaryType | ListType | OneOfType;

/** Types never change once made. They can be recursive, but only through a named type. */
export type Type = ResolvedType | NamedType;

export const STRING: SimpleType = { kind: 'string' };
export const BOOLEAN: SimpleType = { kind: 'boolean' };
export const NUMBER: SimpleType = { kind: 'number' };
export const INTEGER: SimpleType = { kind: 'integer' };
export const GUID: SimpleType = { kind: 'guid' };
export const DATE: SimpleType = { kind: 'date' };
export const DATE_TIME: SimpleType = { kind: 'dateTime' };
export const DURATION: SimpleType = { kind: 'duration' };
export const TIME_STAMP: SimpleType = { kind: 'timeStamp' };
export const BINARY: BinaryType = { kind: 'binary', encoding: 'base64' };
export const JSON_TYPE: OpenType = { kind: 'json' };
export const NULL: OpenType = { kind: 'null' };
export const UNKNOWN: OpenType = { kind: 'unknown' };

export const listOf = (items: Type): ListType => ({ kind: 'list', items });

export const dictionaryOf = (values: Type): DictionaryType => ({ kind: 'dictionary', values });

/** An object type in which every key is required. */
export const objectOf = (keys: Iterable<readonly [string, Type]>): ObjectType => ({
  kind: 'object',
  fields: new Map(Array.from(keys, ([key, type]) => [key, { type, required: true }])),
  extras: 'ignore',
});

export const RESPONSE: ObjectType = {
  ...objectOf([
    ['status', INTEGER],
    ['headers', dictionaryOf(STRING)],
    ['body', JSON_TYPE],
  ]),
  isResponse: true,
};

/** The type that a name stands for, which may be another name. An undefined name is `unknown`. */
export const definitionOf = (type: NamedType): Type => type.definitions.get(type.name) ?? UNKNOWN;

/** Follows names to the structure behind them. Traits set beside a name, such as `nullable`, stay behind. */
export function resolve(type: Type): ResolvedType {
  return type.kind === 'named' ? resolve(definitionOf(type)) : type;
}

export function admitsNull(type: Type): boolean {
  if (type.nullable || type.kind === 'null') return true;
  if (type.kind === 'json') return !type.notNull;
  if (type.kind === 'named') return admitsNull(definitionOf(type));
  return type.kind === 'oneOf' && type.variants.some(admitsNull);
}

export const orNull = (type: Type): Type =>
  type.kind === 'unknown' || admitsNull(type) ? type : { ...type, nullable: true };

/** The same type without null. Variants keep their positions. */
export function withoutNull(type: Type): Type {
  if (type.kind === 'null') return UNKNOWN;
  if (!admitsNull(type)) return type;
  if (type.kind === 'json') return { kind: 'json', notNull: true };
  if (type.kind === 'named' && admitsNull(definitionOf(type))) return withoutNull(definitionOf(type));
  const { nullable: _, ...rest } = type;
  return rest.kind === 'oneOf' ? { ...rest, variants: rest.variants.map(withoutNull) } : rest;
}

/** The type's own `default`, or that of the type it names. Undefined means none; null is a default. */
export function defaultOf(type: Type): Json | undefined {
  return type.default === undefined && type.kind === 'named' ? defaultOf(definitionOf(type)) : type.default;
}

/** The type of an object's extra keys, if it keeps them. */
export const keptExtras = (type: ObjectType): Type | undefined =>
  typeof type.extras === 'string' ? undefined : type.extras;

/** True for a type whose values hold no other values. */
export const isSimple = (type: Type): boolean =>
  !['json', 'unknown', 'object', 'dictionary', 'list', 'oneOf'].includes(resolve(type).kind);

export const isNumberType = (type: Type): boolean => ['number', 'integer'].includes(resolve(type).kind);
