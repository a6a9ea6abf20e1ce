import { setAt } from '../../engine/json/index.ts';
import type { Flow, Variable } from '../../engine/project/index.ts';
import { setTraits, toSchema } from '../../engine/schema/index.ts';
import { defaultOf, isNumberType, type Type } from '../../engine/types/index.ts';

export type Role = 'input' | 'output' | 'local';

export const roleOf = (variable: Variable): Role => variable.role ?? 'local';

/** The role that a flow lacks most: an input, then its output. */
export const nextRole = ({ variables }: Flow): Role =>
  (['input', 'output'] as const).find((role) => !variables.some((variable) => variable.role === role)) ??
  'local';

/** What a new local variable of this type starts as, so that `total = total + x` works at once. */
export function startingValueFor(type: Type): 0 | '' | undefined {
  if (defaultOf(type) !== undefined || type.kind === 'named') return undefined;
  if (isNumberType(type)) return 0;
  return type.kind === 'string' ? '' : undefined;
}

function withRole(variable: Variable, role: Role): Variable {
  const { role: _, in: source, key, ...rest } = variable;
  if (role === 'input') return { ...variable, role };
  return role === 'output' ? { ...rest, role } : rest;
}

/** A flow has one output, so the one that it had becomes a local variable. */
export function setRole(flow: Flow, index: number, role: Role): Flow {
  const variables = flow.variables.map((variable, position) => {
    if (position === index) return withRole(variable, role);
    return role === 'output' && variable.role === 'output' ? withRole(variable, 'local') : variable;
  });
  return { ...flow, variables };
}

/** Adds a variable at the end. Plain Json is stored as no type, which leaves it to the samples. */
export function addVariable(
  flow: Flow,
  { name, role, type }: { name: string; role: Role; type: Type },
): Flow {
  const start = role === 'local' ? startingValueFor(type) : undefined;
  const schema = toSchema(start === undefined ? type : setTraits(type, { default: start }));
  const variable = schema instanceof Map && schema.size === 0 ? { name } : { name, type: schema };
  return setRole({ ...flow, variables: [...flow.variables, variable] }, flow.variables.length, role);
}

/** Puts a local copy after the variable. It shares no parsed type with it, so their keys can be told apart. */
export function duplicateVariable(flow: Flow, index: number, name: string): Flow {
  const original = flow.variables[index];
  if (!original) return flow;
  const { type, samples } = original;
  const named = setAt({ ...withRole(original, 'local'), name }, '/samples', samples?.slice());
  const copy = setAt(named, '/type', type instanceof Map ? new Map(type) : type);
  return { ...flow, variables: flow.variables.toSpliced(index + 1, 0, copy) };
}
