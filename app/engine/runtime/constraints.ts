// All that a type asks of a value besides its structure: its simple constraints and its rules.
import type { Json } from '../json/values.ts';
import type { Constraints, Type } from '../types/model.ts';
import { allowsNull } from '../types/nullable.ts';
import { constraintsOf, testsOnlyPresence } from '../types/rules.ts';
import type { Fault } from './faults.ts';
import { brokenRule, type NamedTrial } from './rules.ts';
import { brokenSimpleConstraints, meetsSimpleConstraints } from './simple-constraints.ts';

/** A limit ends a rule's test wherever it is met, so it stands for "cannot be told here". */
const UNTOLD: Fault = { code: 'limit', text: 'cannot be tested here.', steps: [] };
const MISFIT: Fault = { code: 'constraint', text: 'does not fit.', steps: [] };
const withoutNames: NamedTrial = () => UNTOLD;

/** Where a value's JSON form breaks the type's own constraints. Steps start at that value. */
export function constraintFaults(type: Type, json: Json, tryNamed: NamedTrial): Fault[] {
  const { constraints = {} } = type;
  const faults: Fault[] = brokenSimpleConstraints(constraints, json).map((complaint) => ({
    ...complaint,
    steps: [],
  }));
  for (const rule of constraints.rules ?? []) {
    const fault = brokenRule(
      rule,
      json,
      tryNamed,
      type.kind === 'object' ? (type.cutFrom ?? type).fields : undefined,
    );
    if (fault) faults.push(fault);
  }
  return faults;
}

const meetsRules = ({ rules }: Constraints, json: Json, tryNamed: NamedTrial): boolean =>
  rules === undefined || rules.every((rule) => !brokenRule(rule, json, tryNamed));

/** For a simple value on a fast path. It is also false where a rule names a type, which only the general path can test. */
export const meetsConstraints = (constraints: Constraints, json: Json): boolean =>
  meetsSimpleConstraints(constraints, json) && meetsRules(constraints, json, withoutNames);

/** `mayBeNull` answers for the types that rules name. Without it, a rule that names one counts as refusing null. */
export function letsNullThrough(
  constraints: Constraints | undefined,
  mayBeNull: ((type: Type) => boolean) | undefined,
): boolean {
  const tryNamed: NamedTrial = mayBeNull ? (type) => (mayBeNull(type) ? undefined : MISFIT) : withoutNames;
  return allowsNull(constraints) && meetsRules(constraints ?? {}, null, tryNamed);
}

/** Tests an object's rules by its keys alone. Undefined for a type whose rules look at values. */
export function presenceTest(type: Type): ((keys: Iterable<string>) => boolean) | undefined {
  if (!testsOnlyPresence(type)) return undefined;
  const all = constraintsOf(type);
  return (keys) => {
    const json = new Map<string, Json>();
    for (const key of keys) json.set(key, null);
    return all.every((constraints) => meetsRules(constraints, json, withoutNames));
  };
}
