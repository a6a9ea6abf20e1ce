import type { FileForm } from '../../../engine/formats/index.ts';
import { shallow } from 'zustand/shallow';
import type { Json } from '../../../engine/json/index.ts';
import { valuesUnder } from '../../../engine/schema/index.ts';
import {
  childAt,
  innerTypesOf,
  isMostlyOptional,
  keyOfStep,
  pathRanks,
  resolve,
  searchKeys,
  type Type,
  type TypePath,
  typePathId,
  type TypeStep,
  variantNames,
} from '../../../engine/types/index.ts';
import type { TreeRow } from '../../ui/index.ts';

/** A variable or a loop name. */
export interface Root {
  /** The pointer of the text that declares the name. */
  declaredAt: string;
  name: string;
  /** Says what kind of name it is, such as "input". */
  tag: string;
  type: Type;
  samples: readonly Json[];
  /** The variable's `file`, which settles how the text in its samples is read. */
  form?: FileForm;
  /** The pointer of the variable; absent for a loop name. */
  owner?: string;
  /** An input from the environment, which takes no sample since its value is never stored. */
  isSecret?: boolean;
}

export interface KeyRow extends TreeRow {
  root: Root;
  path: TypePath;
  type: Type;
  isOptional: boolean;
  /** True among so many optional keys that the required ones are marked instead. */
  marksRequired?: boolean;
}

type Branch = Pick<KeyRow, 'label' | 'path' | 'type' | 'isOptional' | 'marksRequired'>;

/** A key starts unfolded down to this depth, unless it holds or stands among more than `FEW_KEYS`. */
const OPEN_DEPTH = 2;
const FEW_KEYS = 12;
/** Ends a search through named types, which can multiply their keys without bound. */
const MAX_SEARCHED_KEYS = 50_000;
const MOST_FOUND_KEYS = 200;
const SAMPLED_VALUES = 100;

export const rowId = (root: Pick<Root, 'declaredAt'>, path: TypePath): string =>
  root.declaredAt + typePathId(path);

/** What a list or Dictionary holds in the end. The tree shows the keys of that directly under it. */
export function innermostTypeOf(
  type: Type,
  path: TypePath,
  outer: readonly Type[] = [],
): { type: Type; path: TypePath } {
  const resolved = resolve(type);
  if (outer.includes(resolved)) return { type, path };
  if (resolved.kind === 'list')
    return innermostTypeOf(resolved.items, [...path, 'items'], [...outer, resolved]);
  if (resolved.kind === 'dictionary')
    return innermostTypeOf(resolved.values, [...path, 'values'], [...outer, resolved]);
  return { type, path };
}

function labelOf(parent: Type, step: TypeStep): string {
  if (typeof step === 'string') return 'other keys';
  if ('key' in step) return step.key;
  return (parent.kind === 'oneOf' && variantNames(parent)[step.variant]) || '';
}

function branchesUnder(branch: Branch): Branch[] {
  const content = innermostTypeOf(branch.type, branch.path);
  const parent = resolve(content.type);
  if (parent.kind !== 'object' && parent.kind !== 'oneOf') return [];
  const marksRequired = isMostlyOptional(parent);
  return innerTypesOf(parent).map(([step, type]) => {
    const key = keyOfStep(step);
    const isOptional = key !== undefined && parent.kind === 'object' && !parent.fields.get(key)?.required;
    return {
      label: labelOf(parent, step),
      path: [...content.path, step],
      type,
      isOptional,
      marksRequired: marksRequired && key !== undefined,
    };
  });
}

const topOf = ({ name, type }: Root): Branch => ({ label: name, path: [], type, isOptional: false });

function unfoldedRows(root: Root, { folds, startsFolded }: View): KeyRow[] {
  const rowsFrom = (branch: Branch, depth: number, mayStartOpen: boolean): KeyRow[] => {
    const id = rowId(root, branch.path);
    const children = branchesUnder(branch);
    const isSmall = children.length <= FEW_KEYS;
    const startsOpen = depth === 0 ? !startsFolded : mayStartOpen && isSmall;
    const expanded = children.length === 0 ? undefined : (folds.get(id) ?? startsOpen);
    const opensChildren = depth < OPEN_DEPTH && isSmall;
    const inner = expanded ? children.flatMap((child) => rowsFrom(child, depth + 1, opensChildren)) : [];
    return [{ ...branch, root, id, depth, expanded }, ...inner];
  };
  return rowsFrom(topOf(root), 0, true);
}

function hasValueAt(type: Type | undefined, [step, ...rest]: TypePath, values: readonly Json[]): boolean {
  if (!type || step === undefined || values.length === 0) return values.length > 0;
  return hasValueAt(childAt(type, step), rest, valuesUnder(type, step, values).slice(0, SAMPLED_VALUES));
}

/** Behind a name lie the keys of a whole standard, so there only the ways to the nearest matches and to samples count. */
function matchingRows(root: Root, matches: (row: KeyRow) => boolean, search: string | undefined): KeyRow[] {
  const found = searchKeys(root.type, search ?? '', MOST_FOUND_KEYS);
  const [ends, ways] = [new Set(found.map(typePathId)), pathRanks(found)];
  const isWorthEntering = ({ type, path }: Branch): boolean =>
    search === undefined ||
    path.length === 0 ||
    ![type, innermostTypeOf(type, path).type].some(({ kind }) => kind === 'named') ||
    ways.has(typePathId(path)) ||
    hasValueAt(root.type, path, root.samples);
  let searched = 0;
  const rowsFrom = (branch: Branch, outer: readonly Type[]): KeyRow[] => {
    const content = resolve(innermostTypeOf(branch.type, branch.path).type);
    const stops = ++searched > MAX_SEARCHED_KEYS || outer.includes(content) || !isWorthEntering(branch);
    const inner = stops ? [] : branchesUnder(branch).flatMap((child) => rowsFrom(child, [...outer, content]));
    const row = { ...branch, root, id: rowId(root, branch.path), depth: outer.length };
    if (inner.length > 0) return [{ ...row, expanded: true }, ...inner];
    return ends.has(typePathId(row.path)) || matches(row) ? [row] : [];
  };
  return rowsFrom(topOf(root), []);
}

interface View {
  /** Whether the rows that the user has folded or unfolded are open, by id. */
  folds: ReadonlyMap<string, boolean>;
  startsFolded?: boolean;
  /** Where given, the rows are those that it accepts and their ancestors, whatever is folded. */
  matches?: (row: KeyRow) => boolean;
  /** The words behind `matches`, which guide the search through named types. */
  search?: string;
}

const lastRows = new WeakMap<Type, { root: Root; view: View; rows: KeyRow[] }>();

/** Every edit makes the roots anew, and nearly none changes one. */
function keptRows(root: Root, view: View): KeyRow[] {
  const last = lastRows.get(root.type);
  if (last && shallow(last.root, root) && shallow(last.view, view)) return last.rows;
  const rows = unfoldedRows(root, view);
  lastRows.set(root.type, { root, view, rows });
  return rows;
}

export const rowsOf = (roots: readonly Root[], view: View): KeyRow[] =>
  roots.flatMap((root) =>
    view.matches ? matchingRows(root, view.matches, view.search) : keptRows(root, view),
  );
