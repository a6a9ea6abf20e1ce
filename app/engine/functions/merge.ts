// Merging two values with keys: the type that comes of it, together with the code that makes it.
import type { Options } from '../json/options.ts';
import { slotOf, type Struct, type Value } from '../json/values.ts';
import { adapter } from '../runtime/adapt.ts';
import { collectionType } from '../types/common-type.ts';
import {
  admitsNull,
  dictionaryOf,
  type Field,
  JSON_TYPE,
  keptExtras,
  NULL,
  type ObjectType,
  resolve,
  type Type,
  withoutNull,
} from '../types/model.ts';
import { type Entries, memberTypeOf } from './object-parts.ts';

interface Merger<Held = Value> {
  type: Type;
  merge(own: Held, other: Held): Held;
}

const hasKeys = (type: Type): boolean => ['object', 'dictionary', 'json'].includes(resolve(type).kind);

function mergeEntries(
  own: Entries,
  other: Entries,
  merge: (own: Value | undefined, other: Value | undefined) => Value | undefined,
): Entries {
  const keys = new Set([...own.keys(), ...other.keys()]);
  return new Map(Array.from(keys, (key) => [key, merge(own.get(key), other.get(key)) ?? null]));
}

function mergeJson(own: Value | undefined, other: Value | undefined): Value {
  if (own instanceof Map && other instanceof Map) return mergeEntries(own, other, mergeJson);
  return other === undefined ? (own ?? null) : other;
}

class Mergers {
  /** The pairs that are being merged. Recursive types meet theirs again, and go on as Json from there. */
  readonly #open: [Type, Type][] = [];

  constructor(readonly options: Options) {}

  /** For two values with keys, neither of which is null. */
  between(ownType: Type, otherType: Type): Merger {
    const [own, other] = [resolve(ownType), resolve(otherType)];
    const isOpen = this.#open.some(([left, right]) => left === own && right === other);
    if (isOpen || own.kind === 'json' || other.kind === 'json') return this.#asJson(own, other);
    this.#open.push([own, other]);
    const areObjects =
      own.kind === 'object' && other.kind === 'object' && !keptExtras(own) && !keptExtras(other);
    const merger = areObjects ? this.#objects(own, other) : this.#dictionaries(own, other);
    this.#open.pop();
    return merger;
  }

  #asJson(ownType: Type, otherType: Type): Merger {
    const ownJson = adapter(ownType, JSON_TYPE, this.options);
    const otherJson = adapter(otherType, JSON_TYPE, this.options);
    return { type: withoutNull(JSON_TYPE), merge: (own, other) => mergeJson(ownJson(own), otherJson(other)) };
  }

  /** For a key that both sides declare. Undefined stands for its absence. */
  #key(own: Field, other: Field): Merger<Value | undefined> {
    const deep = hasKeys(own.type) && hasKeys(other.type) ? this.between(own.type, other.type) : undefined;
    const mayKeepOwn = !other.required;
    const mayTakeOther = !deep || !own.required || admitsNull(own.type);
    const outcomes = [
      deep?.type,
      mayTakeOther && other.type,
      admitsNull(other.type) && NULL,
      mayKeepOwn && own.type,
    ].filter((outcome) => typeof outcome === 'object');
    const type = collectionType(outcomes) ?? JSON_TYPE;
    const from = (source: Type | undefined | false) =>
      source ? adapter(source, type, this.options) : () => null;
    const [fromOwn, fromOther, fromBoth] = [
      from(mayKeepOwn && own.type),
      from(mayTakeOther && other.type),
      from(deep?.type),
    ];
    return {
      type,
      merge(ownValue, otherValue) {
        if (otherValue === undefined) return ownValue === undefined ? undefined : fromOwn(ownValue);
        if (!deep || otherValue === null || ownValue === null || ownValue === undefined)
          return fromOther(otherValue);
        return fromBoth(deep.merge(ownValue, otherValue));
      },
    };
  }

  #objects(ownType: ObjectType, otherType: ObjectType): Merger {
    const fields = new Map([...ownType.fields, ...otherType.fields]);
    const slots = Array.from(fields.keys(), (key) => {
      const [own, other] = [ownType.fields.get(key), otherType.fields.get(key)];
      const both = own && other && this.#key(own, other);
      if (both) fields.set(key, { type: both.type, required: own.required || other.required });
      return { slot: slotOf(key), both, isOwn: own !== undefined };
    });
    return {
      type: { kind: 'object', fields, extras: 'ignore' },
      merge(own, other) {
        const struct: Struct = {};
        for (const { slot, both, isOwn } of slots) {
          const [ownValue, otherValue] = [(own as Struct)[slot], (other as Struct)[slot]];
          const only = isOwn ? ownValue : otherValue;
          struct[slot] = both ? both.merge(ownValue, otherValue) : only;
        }
        return struct;
      },
    };
  }

  /** Where either side may have any key, so may the result. */
  #dictionaries(ownType: Type, otherType: Type): Merger {
    const [ownValues, otherValues] = [memberTypeOf(ownType), memberTypeOf(otherType)];
    const ownEntries = adapter(ownType, dictionaryOf(ownValues), this.options);
    const otherEntries = adapter(otherType, dictionaryOf(otherValues), this.options);
    const { type, merge } = this.#key(
      { type: ownValues, required: false },
      { type: otherValues, required: false },
    );
    return {
      type: dictionaryOf(type),
      merge: (own, other) => mergeEntries(ownEntries(own) as Entries, otherEntries(other) as Entries, merge),
    };
  }
}

/** The other's keys win, null included. Where both hold objects under a key, those are merged in turn. */
export const mergerOf = (own: Type, other: Type, options: Options): Merger =>
  new Mergers(options).between(own, other);
