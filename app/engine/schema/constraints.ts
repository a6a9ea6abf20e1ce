import type Big from 'big.js';
import { equals } from '../json/equality.ts';
import { compareNumbers, fromBig, type Numeric, numberText, toBig } from '../json/numbers.ts';
import type { Json, JsonObject } from '../json/values.ts';
import type { Constraints } from '../types/model.ts';
import { CONSTRAINT_NAMES } from './keywords.ts';

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems'];

/** The constraints among keywords that are known to be well formed. */
export function constraintsIn(keywords: JsonObject): Constraints {
  const entries = CONSTRAINT_NAMES.filter((name) => keywords.has(name)).map((name) => {
    const value = keywords.get(name);
    return [name, COUNTS.includes(name) ? Number(numberText(value as Numeric)) : value];
  });
  return Object.fromEntries(entries) as Constraints;
}

const larger = <Bound extends Numeric>(left: Bound, right: Bound): Bound =>
  compareNumbers(left, right) < 0 ? right : left;

const smaller = <Bound extends Numeric>(left: Bound, right: Bound): Bound =>
  compareNumbers(left, right) > 0 ? right : left;

function commonMultiple(left: Numeric, right: Numeric): Numeric {
  let divisor: Big = toBig(left);
  for (let rest = toBig(right); !rest.eq(0);) [divisor, rest] = [rest, divisor.mod(rest)];
  return fromBig(toBig(left).div(divisor).times(toBig(right)));
}

const commonValues = (left: Json[], right: Json[]): Json[] =>
  left.filter((value) => right.some((other) => equals(value, other)));

/** Groups are numbered across a whole pattern, so one that refers to a group cannot be joined to another. */
export const canJoinPattern = (pattern: string): boolean => !/\\[1-9]|\(\?<[^=!]/.test(pattern);

const bothPatterns = (left: string, right: string): string =>
  left === right ? left : `^(?=[\\s\\S]*?(?:${left}))[\\s\\S]*?(?:${right})`;

type AllConstraints = Required<Constraints>;

const JOINS: {
  [Name in keyof AllConstraints]: (
    left: AllConstraints[Name],
    right: AllConstraints[Name],
  ) => AllConstraints[Name];
} = {
  pattern: bothPatterns,
  enum: commonValues,
  const: (left) => left,
  minLength: larger,
  maxLength: smaller,
  minimum: larger,
  maximum: smaller,
  exclusiveMinimum: larger,
  exclusiveMaximum: smaller,
  multipleOf: commonMultiple,
  minItems: larger,
  maxItems: smaller,
  uniqueItems: (left, right) => left || right,
  rules: (left, right) => [
    ...left,
    ...right.filter((rule) => !left.some(({ stored }) => equals(stored, rule.stored))),
  ],
};

/** Constraints that let through only what both do. */
export function joinConstraints(left: Partial<AllConstraints>, right: Partial<AllConstraints>): Constraints {
  const joined: Partial<AllConstraints> = { ...left, ...right };
  const join = <Name extends keyof AllConstraints>(name: Name): void => {
    const first: AllConstraints[Name] | undefined = left[name];
    const second: AllConstraints[Name] | undefined = right[name];
    if (first !== undefined && second !== undefined) joined[name] = JOINS[name](first, second);
  };
  CONSTRAINT_NAMES.forEach(join);
  join('rules');
  if (right.const !== undefined && !equals(joined.const ?? null, right.const)) joined.enum = [];
  return joined;
}
