import {
  innerTypesOf,
  keyOfStep,
  resolve,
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
  isOptional: boolean;
}

const STEP_LABELS = { items: 'each item', values: 'each value', extras: 'each extra key' };

function labelOf(parent: Type, step: TypeStep): string {
  if (typeof step === 'string') return STEP_LABELS[step];
  if ('key' in step) return step.key;
  const choice = resolve(parent);
  return (choice.kind === 'oneOf' && variantNames(choice)[step.variant]) || `variant ${step.variant + 1}`;
}

/** Another named type starts folded, since it may hold itself. `toggled` holds the rows that differ from their start. */
export function typeRows(name: string, root: Type, toggled: ReadonlySet<string>): TypeRow[] {
  function rowsFrom(row: Omit<TypeRow, 'id' | 'depth'>): TypeRow[] {
    const { type, path } = row;
    const id = typePathId(path);
    const children = innerTypesOf(type);
    const expanded = children.length === 0 ? undefined : (type.kind === 'named') === toggled.has(id);
    const object = resolve(type);
    const inner = (expanded ? children : []).flatMap(([step, child]) => {
      const key = keyOfStep(step);
      const isOptional = key !== undefined && object.kind === 'object' && !object.fields.get(key)?.required;
      return rowsFrom({ label: labelOf(type, step), path: [...path, step], type: child, key, isOptional });
    });
    return [{ ...row, id, depth: path.length, expanded }, ...inner];
  }
  return rowsFrom({ label: name, path: [], type: root, isOptional: false });
}
