// Reshapes a value of one type into the form of another that it is assignable to: keys are left behind,
// objects become Dictionaries or Json, and variants are wrapped or unwrapped.
import type { Options } from '../json/options.ts';
import { EXTRAS_SLOT, slotOf, type Struct, type Value, Variant } from '../json/values.ts';
import { isAssignableOrNull, matchingVariant, variantFor } from '../types/assignability.ts';
import {
  admitsNull,
  type Field,
  keptExtras,
  type ObjectType,
  type OneOfType,
  type ResolvedType,
  resolve,
  type Type,
} from '../types/model.ts';
import { PairMemo } from '../types/pair-memo.ts';
import { haveSameForm } from '../types/same-form.ts';
import { defaultValue } from './starting-values.ts';
import { toJson } from './write.ts';

/** Gives null for null. The result may share parts with the value given. */
export type Adapt = (value: Value) => Value;
type Entries = Map<string, Value>;

const unchanged: Adapt = (value) => value;
const toNull: Adapt = () => null;

export const extrasOf = (struct: Struct): Entries | undefined => struct[EXTRAS_SLOT] as Entries | undefined;

/** False where a value of `from` already has the form of `to`. */
export function needsAdapting(from: Type, to: Type, options: Options): boolean {
  const [source, target] = [resolve(from).kind, resolve(to).kind];
  if (source === 'null' || (source === 'integer' && target === 'number')) return false;
  if (target === 'json' && source === 'number') return options.alwaysWriteFraction;
  if (target === 'json' && ['string', 'boolean', 'integer'].includes(source)) return false;
  return !haveSameForm(from, to);
}

class Adapters {
  readonly #made = new PairMemo<Adapt>();

  constructor(readonly options: Options) {}

  between(from: Type, to: Type): Adapt {
    if (!needsAdapting(from, to, this.options)) return unchanged;
    const [source, target] = [resolve(from), resolve(to)];
    const known = this.#made.get(source, target);
    if (known) return known;
    // Registered before it is built, so that a recursive type finds it.
    const adapt: Adapt = (value) => (value === null ? null : built(value));
    this.#made.set(source, target, adapt);
    const built = this.#build(source, target);
    return adapt;
  }

  #build(source: ResolvedType, target: ResolvedType): Adapt {
    if (source.kind === 'unknown') return toNull;
    if (target.kind === 'json') return (value) => toJson(source, value, this.options);
    if (source.kind === 'oneOf') return this.#fromVariants(source, target);
    if (target.kind === 'oneOf') return this.#intoVariant(source, target, variantFor(source, target));
    if (source.kind === 'list' && target.kind === 'list') {
      const adaptItem = this.between(source.items, target.items);
      return (value) => (value as Value[]).map(adaptItem);
    }
    if (source.kind === 'dictionary' && target.kind === 'dictionary') {
      const adaptEntry = this.between(source.values, target.values);
      return (value) => new Map(Array.from(value as Entries, ([key, entry]) => [key, adaptEntry(entry)]));
    }
    if (source.kind === 'object' && target.kind === 'dictionary') {
      const gather = this.#gatherer(source, target.values, () => true);
      return (value) => gather(value as Struct);
    }
    return source.kind === 'object' && target.kind === 'object' ? this.#objects(source, target) : toNull;
  }

  #intoVariant(source: Type, target: OneOfType, index: number): Adapt {
    const variant = target.variants[index];
    if (!variant) return toNull;
    const adapt = this.between(source, variant);
    return (value) => new Variant(index, adapt(value));
  }

  #fromVariants(source: OneOfType, target: ResolvedType): Adapt {
    const adapters = source.variants.map((variant, index) => {
      const match = target.kind === 'oneOf' ? matchingVariant(source, index, target) : -1;
      return target.kind === 'oneOf' && match >= 0
        ? this.#intoVariant(variant, target, match)
        : this.between(variant, target);
    });
    return (value) => (adapters[(value as Variant).index] ?? toNull)((value as Variant).value);
  }

  /** Collects the chosen keys of an object, kept extra keys included, as values of one type. */
  #gatherer(
    source: ObjectType,
    values: Type,
    isChosen: (key: string) => boolean,
  ): (struct: Struct) => Entries {
    const keys = [...source.fields]
      .filter(([key]) => isChosen(key))
      .map(([key, field]) => ({ key, slot: slotOf(key), adapt: this.between(field.type, values) }));
    const extras = keptExtras(source);
    const adaptExtra = extras ? this.between(extras, values) : unchanged;
    return (struct) => {
      const entries: Entries = new Map();
      for (const { key, slot, adapt } of keys) {
        const held = struct[slot];
        if (held !== undefined) entries.set(key, adapt(held));
      }
      for (const [key, held] of extrasOf(struct) ?? []) if (isChosen(key)) entries.set(key, adaptExtra(held));
      return entries;
    };
  }

  #keyReader(source: ObjectType, key: string, target: Field): (struct: Struct) => Value | undefined {
    const field = source.fields.get(key);
    const extras = keptExtras(source);
    const from = field?.type ?? (extras && isAssignableOrNull(extras, target.type) ? extras : undefined);
    if (!from) {
      const preset = defaultValue(target.type, this.options);
      return () => preset;
    }
    const adapt = this.between(from, target.type);
    const slot = slotOf(key);
    const whenAbsent = target.required ? null : undefined;
    const whenNull = target.required || admitsNull(target.type) ? null : undefined;
    return (struct) => {
      const held = field ? struct[slot] : extrasOf(struct)?.get(key);
      if (held === undefined) return whenAbsent;
      return held === null ? whenNull : adapt(held);
    };
  }

  #objects(source: ObjectType, target: ObjectType): Adapt {
    const keys = Array.from(target.fields, ([key, field]) => ({
      slot: slotOf(key),
      read: this.#keyReader(source, key, field),
    }));
    const extras = keptExtras(target);
    const gather = extras && this.#gatherer(source, extras, (key) => !target.fields.has(key));
    return (value) => {
      const struct: Struct = {};
      for (const { slot, read } of keys) struct[slot] = read(value as Struct);
      if (gather) struct[EXTRAS_SLOT] = gather(value as Struct);
      return struct;
    };
  }
}

export const adapter = (from: Type, to: Type, options: Options): Adapt =>
  new Adapters(options).between(from, to);

/** Reads a key of an object whose name is known only at run time, as a value of the type `to`. */
export function keyLookup(
  type: ObjectType,
  to: Type,
  options: Options,
): (struct: Struct | null, key: string | null) => Value {
  const adapters = new Adapters(options);
  const declared = new Map(
    Array.from(type.fields, ([key, field]) => [key, adapters.between(field.type, to)]),
  );
  const adaptExtra = adapters.between(keptExtras(type) ?? to, to);
  return (struct, key) => {
    if (struct === null || key === null) return null;
    const adapt = declared.get(key);
    return adapt ? adapt(struct[slotOf(key)] ?? null) : adaptExtra(extrasOf(struct)?.get(key) ?? null);
  };
}
