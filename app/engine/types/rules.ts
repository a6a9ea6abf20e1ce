// A rule is what a type asks of a value beyond its structure and its simple constraints: JSON Schema's `not`, `if`,
// `contains` and their like. It is tested on the JSON form of a value and implies no type, so each of its members says
// something of one kind of value and lets all others through.
import { isJsonObject, type Json, type JsonObject } from '../json/values.ts';
import { type Constraints, definitionOf, type NamedType, type SimpleType, type Type } from './model.ts';

export const JSON_KINDS = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const;
export type JsonKind = (typeof JSON_KINDS)[number];

export function kindOfJson(value: Json): JsonKind {
  if (value === null) return 'null';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (Array.isArray(value)) return 'array';
  return isJsonObject(value) ? 'object' : 'number';
}

/** Members that are named after a keyword have its meaning in JSON Schema. */
export interface Rule {
  /** What the rule asks, in words that go on from "must". They stand in for a description of its members. */
  readonly words?: string;
  readonly kinds?: readonly JsonKind[];
  readonly named?: NamedType;
  /** The form that a text must have. */
  readonly format?: SimpleType;
  readonly constraints?: Constraints;
  readonly allOf?: readonly Rule[];
  readonly anyOf?: readonly Rule[];
  readonly oneOf?: readonly Rule[];
  readonly not?: Rule;
  readonly if?: Rule;
  readonly then?: Rule;
  readonly else?: Rule;
  readonly required?: readonly string[];
  readonly properties?: ReadonlyMap<string, Rule>;
  readonly patternProperties?: ReadonlyMap<string, Rule>;
  readonly additionalProperties?: Rule;
  readonly propertyNames?: Rule;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: ReadonlyMap<string, readonly string[]>;
  readonly dependentSchemas?: ReadonlyMap<string, Rule>;
  readonly prefixItems?: readonly Rule[];
  readonly items?: Rule;
  readonly contains?: Rule;
  readonly minContains?: number;
  readonly maxContains?: number;
}

/** A rule that stands on a type. It is one keyword, or a few that work together, such as `if` and `then`. */
export interface TypeRule extends Rule {
  readonly stored: JsonObject;
}

export const membersOfRule = (rule: Rule): (keyof Rule)[] =>
  Object.keys(rule).filter((name) => name !== 'stored' && name !== 'words') as (keyof Rule)[];

/** True for the schema `true`. */
export const allowsAll = (rule: Rule): boolean => membersOfRule(rule).length === 0;

/** True for the schema `false`. */
export const allowsNothing = (rule: Rule): boolean => rule.constraints?.enum?.length === 0;

/** A type's own constraints, and those of the types that it names. */
export function constraintsOf(type: Type): Constraints[] {
  const own = type.constraints ? [type.constraints] : [];
  return type.kind === 'named' ? [...own, ...constraintsOf(definitionOf(type))] : own;
}

const comparesWhole = (constraints: Constraints): boolean =>
  constraints.enum !== undefined || constraints.const !== undefined || constraints.uniqueItems === true;

/** True where a list, Dictionary or object cannot be tested member by member, but only in its JSON form. */
export const needsJsonForm = (type: Type): boolean =>
  constraintsOf(type).some((constraints) => comparesWhole(constraints) || constraints.rules !== undefined);

/** The rule, and all inside it that are tested on the same value. */
function rulesInPlace(rule: Rule): Rule[] {
  const inner = [rule.allOf, rule.anyOf, rule.oneOf, rule.not, rule.if, rule.then, rule.else].flat();
  const all = [...inner, ...(rule.dependentSchemas?.values() ?? [])];
  return [rule, ...all.flatMap((member) => (member ? rulesInPlace(member) : []))];
}

/** Undefined where the type compares its value as a whole. */
function rulesOn(type: Type): Rule[] | undefined {
  const constraints = constraintsOf(type);
  const rules = constraints.flatMap((own) => own.rules ?? []).flatMap(rulesInPlace);
  const isWhole = (rule: Rule): boolean =>
    rule.named !== undefined ||
    (rule.constraints !== undefined && comparesWhole(rule.constraints) && !allowsNothing(rule));
  return constraints.some(comparesWhole) || rules.some(isWhole) ? undefined : rules;
}

const testsEveryValue = (rule: Rule): boolean =>
  [rule.patternProperties, rule.additionalProperties, rule.prefixItems, rule.items, rule.contains].some(
    Boolean,
  );

/** The keys of an object that its constraints and rules depend on. `all` also stands for the items of a list. */
export function keysTestedIn(type: Type): ReadonlySet<string> | 'all' {
  const rules = rulesOn(type);
  const countsKeys = (rule: Rule): boolean =>
    (rule.propertyNames ?? rule.minProperties ?? rule.maxProperties) !== undefined;
  if (!rules || rules.some((rule) => testsEveryValue(rule) || countsKeys(rule))) return 'all';
  return new Set(
    rules.flatMap((rule) => [
      ...(rule.required ?? []),
      ...(rule.properties?.keys() ?? []),
      ...(rule.dependentSchemas?.keys() ?? []),
      ...[...(rule.dependentRequired ?? [])].flat(2),
    ]),
  );
}

/** True where an object's rules ask which keys it has, and nothing of their values. */
export function testsOnlyPresence(type: Type): boolean {
  const testsAValue = (rule: Rule): boolean =>
    testsEveryValue(rule) ||
    [...(rule.properties?.values() ?? [])].some((inner) => !allowsAll(inner) && !allowsNothing(inner));
  return rulesOn(type)?.some(testsAValue) === false;
}
