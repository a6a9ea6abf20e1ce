// How data is held while a flow runs. A value's form follows from its type:
//
//   String, Duration               string        List         array
//   Numerical, Integer, TimeStamp  Numeric       Dictionary   Map
//   GUID, Date, DateTime           their class   object       Struct (JXPResponse too)
//   Binary                         Uint8Array    One of       Variant
//   Json                           Json
//
// A value of any type may be null, which means "not set" where the type is not nullable.
import type { Numeric } from './numbers.ts';

/** Exact JSON. Objects are Maps, so that keys keep their order and none can reach a prototype. */
export type Json = null | boolean | string | Numeric | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

export const isJsonObject = (value: Json | undefined): value is JsonObject => value instanceof Map;

/** Keeps its spelling, but compares whatever its letter case. */
export class Guid {
  constructor(readonly text: string) {}
}

export class CalendarDate {
  constructor(
    readonly year: number,
    /** From 1 to 12. */
    readonly month: number,
    readonly day: number,
  ) {}
}

export class DateTime {
  constructor(
    /** Whole seconds since 1970 in UTC, rounded down. */
    readonly epochSeconds: number,
    /** The digits of the fraction of a second, without trailing zeros; empty where it is zero. */
    readonly fraction: string,
    readonly offsetMinutes: number,
    /** The zone that gave the offset, if one did. Adding days or months then follows its daylight saving. */
    readonly zone?: string,
  ) {}
}

/** A value of a One of, with the position of its variant. Null is never wrapped. */
export class Variant {
  constructor(
    readonly index: number,
    public value: Value,
  ) {}
}

/**
 * A value of an object type. It holds each declared key under `slotOf(key)` (undefined where the key is absent),
 * kept extra keys as a Map under `EXTRAS_SLOT`, and nothing else.
 */
export interface Struct {
  [slot: string]: Value | undefined;
}

export type Value =
  | null
  | boolean
  | string
  | Numeric
  | Guid
  | CalendarDate
  | DateTime
  | Uint8Array
  | Variant
  | Struct
  | Value[]
  | Map<string, Value>;

export const EXTRAS_SLOT = '$extras';

/** Names that every JavaScript object answers to, or that `await` and `JSON.stringify` look for. */
const RESERVED_KEY =
  /^(?:\$|__|(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|toLocaleString|toString|valueOf|toJSON|then)$)/;

/** The property of a Struct that holds a key. It is the key itself unless that could mean something else. */
export const slotOf = (key: string): string => (RESERVED_KEY.test(key) ? `$${key}` : key);

/** A type as it is stored: JSON Schema 2020-12, held exactly. */
export type Schema = Json;

/** Entries under names that come from users, in their order. */
export type Table<Entry> = ReadonlyMap<string, Entry>;
