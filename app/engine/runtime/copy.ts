import { EXTRAS_SLOT, type Struct, type Value, Variant } from '../json/values.ts';

/**
 * Copies the top `levels` of lists, Dictionaries and objects, and shares whatever lies below.
 * A One of's wrapper and an object's table of extra keys are not levels of their own.
 */
export function copy(value: Value, levels: number): Value {
  if (levels <= 0 || typeof value !== 'object' || value === null) return value;
  const below = levels - 1;
  if (Array.isArray(value)) return below === 0 ? value.slice() : value.map((item) => copy(item, below));
  if (value instanceof Variant) return new Variant(value.index, copy(value.value, levels));
  if (value instanceof Map) {
    const entries = new Map<string, Value>();
    for (const [key, entry] of value) entries.set(key, copy(entry, below));
    return entries;
  }
  if (value.constructor !== Object) return value;
  const struct = { ...(value as Struct) };
  for (const slot in struct) {
    const held = struct[slot];
    if (typeof held === 'object') struct[slot] = copy(held, slot === EXTRAS_SLOT ? levels : below);
  }
  return struct;
}
