// A running flow changes values in place, so whatever a tracer keeps is copied, up to a size that it chooses.
import {
  excerpt,
  EXTRAS_SLOT,
  type Json,
  type JsonObject,
  type Numeric,
  type Options,
  type Struct,
  type Value,
  type Variant,
  withFraction,
} from '../../engine/json/index.ts';
import { type Frame, slotsOf, toJson } from '../../engine/runtime/index.ts';
import { JSON_TYPE, keptExtras, type ObjectType, resolve, type Type } from '../../engine/types/index.ts';

export interface Snapshot {
  json: Json;
  /** True where the end of the value was left out. */
  isCut: boolean;
  /** The true length, for a list. */
  items?: number;
}

/** A value as one line of text. */
export interface Glimpse {
  text: string;
  items?: number;
}

const GLIMPSE_LENGTH = 120;
/** Each value takes three characters or more in a line, so this many fill one. */
export const GLIMPSE_SIZE = GLIMPSE_LENGTH / 3 + 2;
const MAX_DEPTH = 600;

/** The casts rest on `json/values.ts`: a value's form follows from its type. */
class Copier {
  isCut = false;
  private depth = 0;

  constructor(
    private room: number,
    private readonly options: Options,
  ) {}

  copy(type: Type, value: Value): Json {
    this.room--;
    if (value === null) return null;
    this.depth++;
    const json = this.copyKind(type, value);
    this.depth--;
    return json;
  }

  private hasRoom(): boolean {
    const hasRoom = this.room > 0 && this.depth < MAX_DEPTH;
    if (!hasRoom) this.isCut = true;
    return hasRoom;
  }

  private copyKind(declared: Type, value: Value): Json {
    const type = resolve(declared);
    switch (type.kind) {
      case 'oneOf':
        return this.copy(type.variants[(value as Variant).index] ?? JSON_TYPE, (value as Variant).value);
      case 'list':
        return this.copyItems(type.items, value as Value[]);
      case 'dictionary':
        return this.copyEntries(type.values, value as Map<string, Value>, new Map());
      case 'object':
        return this.copyObject(type, value as Struct);
      case 'json':
        if (Array.isArray(value)) return this.copyItems(type, value);
        return value instanceof Map ? this.copyEntries(type, value, new Map()) : (value as Json);
      case 'unknown':
        return null;
      case 'number':
        return this.options.alwaysWriteFraction ? withFraction(value as Numeric) : (value as Numeric);
      case 'string':
      case 'boolean':
      case 'integer':
        return value as Json;
      default:
        return toJson(type, value, this.options);
    }
  }

  private copyItems(type: Type, items: readonly Value[]): Json[] {
    const json: Json[] = [];
    for (const item of items) {
      if (!this.hasRoom()) break;
      json.push(this.copy(type, item));
    }
    return json;
  }

  private copyEntries(type: Type, entries: ReadonlyMap<string, Value>, json: JsonObject): JsonObject {
    for (const [key, entry] of entries) {
      if (!this.hasRoom()) break;
      if (!json.has(key)) json.set(key, this.copy(type, entry));
    }
    return json;
  }

  private copyObject(type: ObjectType, struct: Struct): JsonObject {
    const json: JsonObject = new Map();
    for (const field of slotsOf(type)) {
      const value = struct[field.slot];
      if (!field.required && (value === undefined || (value === null && !field.admitsNull))) continue;
      if (!this.hasRoom()) break;
      json.set(field.key, this.copy(field.type, value ?? null));
    }
    const extras = struct[EXTRAS_SLOT];
    const extrasType = keptExtras(type);
    return extrasType && extras instanceof Map ? this.copyEntries(extrasType, extras, json) : json;
  }
}

/** The JSON of a value, sharing nothing with it. It holds, and costs, no more than `size` values. */
export function snapshotOf(type: Type, value: Value, size: number, options: Options): Snapshot {
  const copier = new Copier(size, options);
  const json = copier.copy(type, value);
  return { json, isCut: copier.isCut, items: Array.isArray(value) ? value.length : undefined };
}

/** Snapshots of the names in a frame, each of up to `size` values. */
export function snapshotFrame(
  frame: Frame,
  { size, options, skip }: { size: number; options: Options; skip?: (name: string) => boolean },
): Map<string, Snapshot> {
  const values = frame.read();
  return new Map(
    frame.names.flatMap(({ name, type }, index) =>
      skip?.(name) ? [] : [[name, snapshotOf(type, values[index] ?? null, size, options)] as const],
    ),
  );
}

export const glimpseOf = ({ json, items }: Snapshot): Glimpse => ({
  text: excerpt(json, GLIMPSE_LENGTH),
  items,
});
