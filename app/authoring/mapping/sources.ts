import type { Binding } from '../../engine/expression/index.ts';
import { isJsonObject, type Json, pointerTo } from '../../engine/json/index.ts';
import {
  admitsNull,
  commonType,
  type Field,
  JSON_TYPE,
  keptExtras,
  objectOf,
  resolve,
  STRING,
  type Type,
  UNKNOWN,
  variantNames,
} from '../../engine/types/index.ts';
import { isRepeat, ITEM_LABEL, type KeyNode } from './tree.ts';

/** Sample values serve to show and to search, so a few for each key are enough. */
const MAX_SAMPLES = 200;

type SourceFacts = Pick<SourceNode, 'name' | 'kind' | 'type'> &
  Partial<Pick<SourceNode, 'id' | 'parent' | 'samples' | 'isOptional' | 'isMissing' | 'binding'>>;

/** The keys that can be read from a value: for a One of those of any variant, for Json those that samples show. */
function fieldsOf(type: Type, samples: readonly Json[]): ReadonlyMap<string, Field> {
  const resolved = resolve(type);
  if (resolved.kind === 'object') return resolved.fields;
  if (resolved.kind === 'json') {
    const keys = samples.filter(isJsonObject).flatMap((object) => [...object.keys()]);
    return new Map(keys.map((key) => [key, { type: JSON_TYPE, required: true }]));
  }
  if (resolved.kind !== 'oneOf') return new Map();
  const variants = resolved.variants.map((variant) => fieldsOf(variant, []));
  const merged = new Map<string, Field>();
  for (const [key, field] of variants.flatMap((fields) => [...fields])) {
    const known = merged.get(key)?.type;
    const required = variants.every((fields) => fields.get(key)?.required);
    merged.set(key, { type: (known && commonType(known, field.type)) ?? field.type, required });
  }
  return merged;
}

/** The items of a list, the entries of a Dictionary, or the items of Json that is a list in the samples. */
function itemTypeOfSource(type: Type, samples: readonly Json[]): { type: Type; samples: Json[] } | undefined {
  const resolved = resolve(type);
  if (resolved.kind === 'dictionary') {
    const entries = samples.filter(isJsonObject).flatMap((object) => [...object]);
    const entry = <Value>(key: Value, value: Value): Map<string, Value> =>
      new Map(Object.entries({ key, value }));
    return {
      type: objectOf(entry<Type>(STRING, resolved.values)),
      samples: entries.slice(0, MAX_SAMPLES).map(([key, value]) => entry<Json>(key, value)),
    };
  }
  const lists = samples.filter((sample) => Array.isArray(sample));
  const items = lists.flatMap((list) => list.slice(0, MAX_SAMPLES)).slice(0, MAX_SAMPLES);
  if (resolved.kind === 'list') return { type: resolved.items, samples: items };
  const isList = resolved.kind === 'json' && lists.length > 0 && !samples.some(isJsonObject);
  return isList ? { type: JSON_TYPE, samples: items } : undefined;
}

/** Something that a mapping can read: a name in scope, a key, or the items of a list. */
export class SourceNode implements KeyNode<SourceNode> {
  readonly id: string;
  readonly name: string;
  readonly kind: 'root' | 'key' | 'item';
  readonly type: Type;
  readonly parent: SourceNode | undefined;
  readonly samples: readonly Json[];
  readonly repeats: boolean;
  readonly isOptional: boolean;
  /** The mapping reads it, but its parent's type has no such key. */
  readonly isMissing: boolean;
  /** Present on a root that is not missing. */
  readonly binding: Binding | undefined;
  #keys: Map<string, SourceNode> | undefined;
  #item: { node: SourceNode | undefined } | undefined;
  readonly #missing = new Map<string, SourceNode>();

  constructor({ id, name, kind, type, parent, samples = [], isOptional, isMissing, binding }: SourceFacts) {
    // No escaped key can hold "~*".
    this.id = id ?? (kind === 'item' ? `${parent?.id}/~*` : pointerTo(parent?.id ?? '', name));
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.parent = parent;
    this.samples = samples;
    this.repeats = isRepeat(type, parent);
    this.isOptional = isOptional ?? false;
    this.isMissing = isMissing ?? false;
    this.binding = binding;
  }

  get mayBeNull(): boolean {
    return this.isOptional || admitsNull(this.type);
  }

  /** For a key that only some variants of a One of have, their names. It can be read only after a test for them. */
  get variants(): string[] {
    const owner = this.parent && resolve(this.parent.type);
    if (owner?.kind !== 'oneOf') return [];
    const hasKey = owner.variants.map((variant) => fieldsOf(variant, []).has(this.name));
    return hasKey.every(Boolean) ? [] : variantNames(owner).filter((_, index) => hasKey[index]);
  }

  get keys(): ReadonlyMap<string, SourceNode> {
    const objects = (): Map<string, Json>[] => this.samples.filter(isJsonObject);
    this.#keys ??= new Map(
      Array.from(fieldsOf(this.type, this.samples), ([name, { type, required }]) => {
        const values = objects().map((object) => object.get(name));
        const samples = values.filter((value) => value !== undefined);
        return [
          name,
          new SourceNode({ name, kind: 'key', type, parent: this, samples, isOptional: !required }),
        ];
      }),
    );
    return this.#keys;
  }

  /** Present where a loop can run over this. */
  get item(): SourceNode | undefined {
    if (!this.#item) {
      const items = itemTypeOfSource(this.type, this.samples);
      this.#item = {
        node: items && new SourceNode({ ...items, name: ITEM_LABEL, kind: 'item', parent: this }),
      };
    }
    return this.#item.node;
  }

  get children(): SourceNode[] {
    const { item } = this;
    const own = item && item.keys.size === 0 ? [item] : (item?.children ?? this.keys.values());
    return [...this.#missing.values(), ...own];
  }

  /** What reading a key reaches. A key that is not there gets a missing row, which stays among the children. */
  read(key: string): SourceNode | undefined {
    const known = this.keys.get(key) ?? this.#missing.get(key);
    if (known) return known;
    const type = resolve(this.type);
    const takesAnyKey =
      ['json', 'unknown', 'dictionary'].includes(type.kind) || (type.kind === 'object' && keptExtras(type));
    if (takesAnyKey) return undefined;
    const missing = new SourceNode({ name: key, kind: 'key', type: UNKNOWN, parent: this, isMissing: true });
    this.#missing.set(key, missing);
    return missing;
  }
}
