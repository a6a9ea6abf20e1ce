// Decides what an import adds to a project. A type of the project is never changed by one.
import type { Schema, Table } from '../../engine/json/index.ts';
import { definitionsOf, type Project, typeNameFault } from '../../engine/project/index.ts';
import { isEqualType, mapReferences, namesNeededBy } from '../../engine/schema/index.ts';

/** For a type whose name is taken. Skipping it makes the other imported types use the project's type of that name. */
export type Resolution = { rename: string } | 'skip';

export interface ImportChoices {
  /** What they need comes along. */
  wanted: ReadonlySet<string>;
  resolutions: ReadonlyMap<string, Resolution>;
}

export interface PlannedType {
  name: string;
  /** `present`: the project has the same type under this name. `clash`: it has a different one. */
  status: 'new' | 'present' | 'clash';
  /** True where it is wanted, or needed by one that is. */
  isIncluded: boolean;
  /** The name under which it is added; undefined where it is not added. */
  addedAs?: string;
  /** What the user must settle first. */
  fault?: string;
}

/** The imported names that stand for something else in the project, be it only in a type that they refer to. */
function clashingNames(project: Project, defs: Table<Schema>): Set<string> {
  const [theirs, ours] = [definitionsOf({ $defs: defs }), definitionsOf(project)];
  const isDifferent = (name: string): boolean => {
    const [imported, existing] = [theirs.get(name), ours.get(name)];
    return imported !== undefined && existing !== undefined && !isEqualType(imported, existing);
  };
  const different = new Set([...defs.keys()].filter(isDifferent));
  const users = new Map<string, string[]>();
  for (const [user, schema] of different.size > 0 ? defs : []) {
    for (const name of namesNeededBy([schema], new Map()))
      if (!users.get(name)?.push(user)) users.set(name, [user]);
  }
  // The Set grows during the loop.
  for (const name of different) users.get(name)?.forEach((user) => different.add(user));
  return new Set([...different].filter((name) => ours.has(name)));
}

export function planImport(
  project: Project,
  defs: Table<Schema>,
  { wanted, resolutions }: ImportChoices,
): PlannedType[] {
  const clashes = clashingNames(project, defs);
  const kept = new Map(
    [...defs].filter(([name]) => !(clashes.has(name) && resolutions.get(name) === 'skip')),
  );
  const needed = namesNeededBy(
    [...wanted].map((name) => kept.get(name) ?? true),
    kept,
  );
  const used = new Set(defs.keys());

  return Array.from(defs.keys(), (name): PlannedType => {
    const isIncluded = wanted.has(name) || needed.has(name);
    if (!clashes.has(name)) {
      if (project.$defs?.has(name)) return { name, isIncluded, status: 'present' };
      return { name, isIncluded, status: 'new', ...(isIncluded && { addedAs: name }) };
    }
    const clash: PlannedType = { name, isIncluded, status: 'clash' };
    const resolution = resolutions.get(name);
    if (!isIncluded || resolution === 'skip') return clash;
    if (!resolution) return { ...clash, fault: `This project has a different type named ${name}.` };
    const { rename } = resolution;
    const fault =
      typeNameFault(project, rename) ??
      (used.has(rename) ? `Another imported type is named ${rename}.` : undefined);
    used.add(rename);
    return fault ? { ...clash, fault } : { ...clash, addedAs: rename };
  });
}

/** Adds what the plan says. A plan that still has a fault adds nothing. */
export function applyImport(project: Project, defs: Table<Schema>, plan: readonly PlannedType[]): Project {
  if (plan.some(({ fault }) => fault)) return project;
  const names = new Map(
    plan.flatMap(({ name, addedAs }) => (addedAs === undefined ? [] : [[name, addedAs] as const])),
  );
  const $defs = new Map(project.$defs);
  for (const [name, addedAs] of names) {
    if (!$defs.has(addedAs))
      $defs.set(
        addedAs,
        mapReferences(defs.get(name) ?? true, (other) => names.get(other) ?? other),
      );
  }
  return { ...project, $defs };
}
