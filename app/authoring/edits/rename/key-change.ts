import { type Field, resolve, type Type } from '../../../engine/types/index.ts';

/** A key that is being renamed. It is told from other keys of its name by the identity of its `field`. */
export interface KeyChange {
  field: Field;
  from: string;
  to: string;
}

/** True where the type, or a variant of it, is the object that holds the key. */
export function holdsKey(type: Type | undefined, change: KeyChange): boolean {
  const resolved = type && resolve(type);
  if (resolved?.kind === 'oneOf') return resolved.variants.some((variant) => holdsKey(variant, change));
  return resolved?.kind === 'object' && resolved.fields.get(change.from) === change.field;
}
