import type { Code } from '../code/index.ts';
import type { Edit } from '../json/problems.ts';
import type { Type } from '../types/model.ts';
import type { Cell } from './cells.ts';
import { canReplace, type Path, pathId } from './paths.ts';

/** Makes the edit that gives a variable or key another type. */
export type Redeclare = (type: Type) => Edit;

/** A name that expressions can read. Only those of the first three kinds can be written. */
export interface Binding {
  name: string;
  kind: 'input' | 'output' | 'local' | 'item' | 'index' | 'error' | 'parameter' | 'object' | 'value';
  type: Type;
  /** A JSON Pointer to the text that declares the name; for a lambda's parameter or a named value, to its expression. */
  declaredAt: string;
  code: Code;
  /** How many of the value's top levels actions may change in place. See `Typed.changing`. */
  changing: number;
  /** For a variable that is changed in place, a counter of the changes to items of its lists. */
  version?: Code;
  redeclare?: Redeclare;
  /** For a name of a sheet. It is read through this, and `code` and `changing` say nothing. */
  cell?: Cell;
}

/** What a test has shown about a path: it is not null and, for a One of, it is one of these variants. */
export interface Narrowing {
  path: Path;
  variants?: readonly number[];
}

/** What is known at one point of a flow. It never changes; each function here gives a new one. */
export interface Scope {
  readonly bindings: ReadonlyMap<string, Binding>;
  /** By `pathId`. */
  readonly narrowings: ReadonlyMap<string, Narrowing>;
  /** The ids of paths that have been assigned on every way to this point. */
  readonly assigned: ReadonlySet<string>;
  /** True after an Exit or Fail, where nothing runs. */
  readonly ended: boolean;
}

export const EMPTY_SCOPE: Scope = {
  bindings: new Map(),
  narrowings: new Map(),
  assigned: new Set(),
  ended: false,
};

export const isVariable = ({ kind }: Binding): boolean =>
  kind === 'input' || kind === 'output' || kind === 'local';

/** Drops what was known about values that writing to these paths can replace. */
export function forget(scope: Scope, written: readonly Path[]): Scope {
  if (scope.narrowings.size === 0) return scope;
  const kept = [...scope.narrowings].filter(
    ([, { path }]) => !written.some((target) => canReplace(target, path)),
  );
  return { ...scope, narrowings: new Map(kept) };
}

export function declare(scope: Scope, binding: Binding): Scope {
  const cleared = forget(scope, [{ root: binding.name, steps: [], indexNames: [] }]);
  return { ...cleared, bindings: new Map(scope.bindings).set(binding.name, binding) };
}

export function narrow(scope: Scope, narrowing: Narrowing): Scope {
  const id = pathId(narrowing.path);
  const variants = narrowing.variants ?? scope.narrowings.get(id)?.variants;
  return { ...scope, narrowings: new Map(scope.narrowings).set(id, { ...narrowing, variants }) };
}

export function markAssigned(scope: Scope, path: Path): Scope {
  const id = pathId(path);
  const assigned = scope.assigned.has(id) ? scope.assigned : new Set(scope.assigned).add(id);
  return { ...forget(scope, [path]), assigned };
}

/** What still holds once branches that began in `before` come together again. */
export function joinBranches(before: Scope, branches: readonly Scope[]): Scope {
  const [first, ...others] = branches.filter(({ ended }) => !ended);
  if (!first) return { ...before, ended: true };
  const narrowings = new Map<string, Narrowing>();
  for (const [id, { path, variants }] of first.narrowings) {
    if (!others.every((other) => other.narrowings.has(id))) continue;
    const agree = others.every((other) => other.narrowings.get(id)?.variants?.join() === variants?.join());
    narrowings.set(id, { path, variants: agree ? variants : undefined });
  }
  const assigned = new Set(first.assigned);
  for (const other of others) {
    for (const id of assigned) if (!other.assigned.has(id)) assigned.delete(id);
  }
  return { ...before, narrowings, assigned };
}
