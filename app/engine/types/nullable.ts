// Adding null to a stored type, and taking it away. Unlike `orNull` and `withoutNull`, which serve the types of
// expressions, these keep `enum` and `const` in step: a type that is `nullable` never has a list that refuses null.
import type { Constraints, Type } from './model.ts';

export const allowsNull = (constraints: Constraints | undefined): boolean =>
  (constraints?.enum?.includes(null) ?? true) && (constraints?.const ?? null) === null;

function allowingNull(constraints: Constraints): Constraints {
  const { const: only, ...others } = constraints;
  const allowed = only === undefined ? (constraints.enum ?? []) : [only];
  return { ...others, enum: [...allowed, null] };
}

export function makeNullable(type: Type): Type {
  const { constraints } = type;
  const open =
    constraints && !allowsNull(constraints) ? { ...type, constraints: allowingNull(constraints) } : type;
  return ['json', 'null', 'unknown'].includes(type.kind) ? open : { ...open, nullable: true };
}

/** Json, and a name whose definition is nullable, still admit null afterwards. */
export function makeNotNullable(type: Type): Type {
  const { nullable, default: start, ...rest } = type;
  const allowed = type.constraints?.enum?.filter((value) => value !== null);
  return {
    ...rest,
    ...(start !== undefined && start !== null && { default: start }),
    ...(allowed && { constraints: { ...type.constraints, enum: allowed } }),
  };
}
