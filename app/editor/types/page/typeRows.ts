import {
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

export interface TypeRow extends TreeRow {
  path: TypePath;
  type: Type;
  /** Present for a key of an object. */
  key?: string;
  /** What sets the key apart from those beside it. */
  mark?: 'optional' | 'required';
}

type Branch = Omit<TypeRow, 'id' | 'depth'>;

const STEP_LABELS = { items: 'each item', values: 'each value', extras: 'each extra key' };

/** Further matches are reached by adding a word to the search. */
export const MOST_MATCHES = 100;

function labelOf(parent: Type, step: TypeStep): string {
  if (typeof step === 'string') return STEP_LABELS[step];
  if ('key' in step) return step.key;
  const choice = resolve(parent);
  return (choice.kind === 'oneOf' && variantNames(choice)[step.variant]) || `variant ${step.variant + 1}`;
}

function branchesUnder({ type, path }: Branch): Branch[] {
  const object = resolve(type);
  const marked = isMostlyOptional(object) ? 'required' : 'optional';
  return innerTypesOf(type).map(([step, child]) => {
    const key = keyOfStep(step);
    const field = key !== undefined && object.kind === 'object' ? object.fields.get(key) : undefined;
    const mark = field?.required === (marked === 'required') ? marked : undefined;
    return { label: labelOf(type, step), path: [...path, step], type: child, key, mark };
  });
}

/** Another named type starts folded, since it may hold itself, and so does a list of one. */
export const startsOpen = (type: Type, path: TypePath): boolean =>
  path.length === 0 || (type.kind === 'list' ? type.items : type).kind !== 'named';

/** `toggled` holds the rows that differ from their start. */
export function typeRows(name: string, root: Type, toggled: ReadonlySet<string>): TypeRow[] {
  function rowsFrom(branch: Branch): TypeRow[] {
    const { type, path } = branch;
    const id = typePathId(path);
    const expanded = innerTypesOf(type).length === 0 ? undefined : startsOpen(type, path) !== toggled.has(id);
    return [
      { ...branch, id, depth: path.length, expanded },
      ...(expanded ? branchesUnder(branch).flatMap(rowsFrom) : []),
    ];
  }
  return rowsFrom({ label: name, path: [], type: root });
}

/** The keys that a search finds, under the rows that lead to them. The branch with the nearest match comes first. */
export function foundRows(name: string, root: Type, search: string): { rows: TypeRow[]; count: number } {
  const paths = searchKeys(root, search, MOST_MATCHES);
  const ranks = pathRanks(paths);
  function rowsFrom(branch: Branch): TypeRow[] {
    const rankOf = ({ path }: Branch): number => ranks.get(typePathId(path)) ?? -1;
    const inner = branchesUnder(branch)
      .filter((child) => rankOf(child) >= 0)
      .sort((left, right) => rankOf(left) - rankOf(right))
      .flatMap(rowsFrom);
    const { path } = branch;
    return [
      { ...branch, id: typePathId(path), depth: path.length, expanded: inner.length > 0 || undefined },
      ...inner,
    ];
  }
  return { rows: rowsFrom({ label: name, path: [], type: root }), count: paths.length };
}
