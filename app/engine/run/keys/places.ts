// The objects of an input, and which of their keys are used. A place is one position in the input's type, so two keys
// of the same named type are two places, and what is used of one says nothing of the other.
import { keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { PairMemo } from '../../types/pair-memo.ts';
import { haveSameForm } from '../../types/same-form.ts';

/** Types that refer to each other have more positions than can be listed. Past this many, objects are used whole. */
const MOST_PLACES = 20_000;

/** The objects that a value is, or that it has as items, entries or variants. */
export function objectsOf(type: Type, met = new Set<Type>()): ObjectType[] {
  const resolved = resolve(type);
  if (met.has(resolved)) return [];
  met.add(resolved);
  switch (resolved.kind) {
    case 'object':
      return [resolved];
    case 'list':
      return objectsOf(resolved.items, met);
    case 'dictionary':
      return objectsOf(resolved.values, met);
    case 'oneOf':
      return resolved.variants.flatMap((variant) => objectsOf(variant, met));
    default:
      return [];
  }
}

export class Place {
  /** True where every key counts, at any depth. */
  isWhole = false;
  /** The keys that are used, each with the places in its value. */
  readonly used = new Map<string, Place[]>();
  /** The pairs of types between which it has been copied, so that recursive types come to an end. */
  readonly copies = new Map<string, PairMemo<true>>();
  private readonly budget: { places: number };

  constructor(
    readonly object: ObjectType,
    private readonly parent?: Place,
  ) {
    this.budget = parent?.budget ?? { places: MOST_PLACES };
    if (--this.budget.places < 0) this.isWhole = true;
  }

  /** Counts a key as used, and gives the places in its value. */
  read(key: string): Place[] {
    const field = this.object.fields.get(key);
    if (!field && keptExtras(this.object)) this.isWhole = true;
    if (!field || this.isWhole) return [];
    const places =
      this.used.get(key) ??
      objectsOf(field.type).map((inner) => this.around(inner) ?? new Place(inner, this));
    this.used.set(key, places);
    return places;
  }

  /** An object inside one of its own type shares its place, as the levels of a tree do. */
  private around(object: ObjectType): Place | undefined {
    return this.object === object ? this : this.parent?.around(object);
  }
}

/** A value may hold the objects of a place, under these keys of objects that the flow has made. */
export interface Held {
  place: Place;
  under: readonly string[];
}

export function useWhole(holdings: readonly Held[]): void {
  for (const { place } of holdings) place.isWhole = true;
}

export const putUnder = (holdings: readonly Held[], keys: readonly string[]): Held[] =>
  holdings.map(({ place, under }) => ({ place, under: [...keys, ...under] }));

/** What the value of an object's key holds. */
export const readKey = (holdings: readonly Held[], key: string): Held[] =>
  holdings.flatMap(({ place, under }): Held[] => {
    if (under.length === 0) return place.read(key).map((inner) => ({ place: inner, under }));
    return under[0] === key ? [{ place, under: under.slice(1) }] : [];
  });

function isFirstCopy({ place, under }: Held, from: Type, to: Type): boolean {
  const id = JSON.stringify(under);
  const copies = place.copies.get(id) ?? new PairMemo<true>();
  place.copies.set(id, copies);
  if (place.isWhole || copies.get(from, to)) return false;
  copies.set(from, to, true);
  return true;
}

/** Counts as used what is left of a value once it has been brought from one type to another. */
export function useAs(all: readonly Held[], from: Type, to: Type = from): void {
  const [source, target] = [resolve(from), resolve(to)];
  const holdings = all.filter((held) => isFirstCopy(held, source, target));
  if (holdings.length === 0) return;
  switch (source.kind) {
    case 'list':
      return useAs(holdings, source.items, target.kind === 'list' ? target.items : source.items);
    case 'dictionary':
      return useAs(holdings, source.values, target.kind === 'dictionary' ? target.values : source.values);
    case 'oneOf':
      for (const variant of source.variants)
        useAs(holdings, variant, target.kind === 'oneOf' ? variant : target);
      return;
    case 'object':
      return useObjectAs(holdings, source, target.kind === 'object' && !keptExtras(target) ? target : source);
    case 'json':
    case 'unknown':
      return useWhole(holdings);
    default:
  }
}

function useObjectAs(holdings: readonly Held[], source: ObjectType, target: ObjectType): void {
  if (keptExtras(target)) return useWhole(holdings);
  const isItself = ({ place, under }: Held): boolean => under.length === 0 && place.object === source;
  if (haveSameForm(source, target)) useWhole(holdings.filter(isItself));
  for (const [key, { type }] of target.fields) {
    const from = source.fields.get(key)?.type ?? keptExtras(source);
    if (from) useAs(readKey(holdings, key), from, type);
  }
}

/** True where bringing a value to the other type at most leaves keys behind, so that the copy can be followed. */
export function keepsKeys(from: Type, to: Type, met = new PairMemo<true>()): boolean {
  const [source, target] = [resolve(from), resolve(to)];
  if (source === target || met.get(source, target)) return true;
  met.set(source, target, true);
  if (source.kind === 'list' && target.kind === 'list') return keepsKeys(source.items, target.items, met);
  if (source.kind === 'dictionary' && target.kind === 'dictionary')
    return keepsKeys(source.values, target.values, met);
  if (source.kind !== 'object' || target.kind !== 'object')
    return objectsOf(source).length === 0 || haveSameForm(source, target);
  if (keptExtras(source) || keptExtras(target)) return haveSameForm(source, target);
  return [...target.fields].every(([key, { type }]) => {
    const field = source.fields.get(key);
    return !field || keepsKeys(field.type, type, met);
  });
}
