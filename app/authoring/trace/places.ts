// Places in a flow's data, as expressions name them.
import {
  childrenOf,
  keyStep,
  type Node,
  parseExpression,
  staticKeyOf,
  ungroup,
} from '../../engine/expression/index.ts';
import { keepsItems, makeupOfFunction, picksItem } from '../../engine/functions/index.ts';
import type { Json } from '../../engine/json/index.ts';
import type { DataKey } from '../../engine/runtime/index.ts';

/** A key or a position. Null stands for one that is not known, or for each of them. */
export type PlaceStep = DataKey | null;

export interface DataPlace {
  variable: string;
  steps: PlaceStep[];
  /** It is read through the name of an object being built, so the action that reads it also sets it. */
  isBuilt?: boolean;
}

/** The place that a name stands for; undefined for one that has none, such as a loop's index. */
export type NamedPlaces = (name: string) => DataPlace | undefined;

export const variableNames: NamedPlaces = (variable) => ({ variable, steps: [] });

export const withNamedPlace =
  (names: NamedPlaces, name: string, place: DataPlace | undefined): NamedPlaces =>
  (asked) =>
    asked === name ? place : names(asked);

export const under = (place: DataPlace, ...steps: PlaceStep[]): DataPlace => ({
  ...place,
  steps: [...place.steps, ...steps],
});

export const parsedNodeOf = (text: string): Node => parseExpression(text).node;

/** Such as `order.lines[2].sku`, with `[]` for a step that is not known. */
export function placeText({ variable, steps }: DataPlace): string {
  const stepText = (step: PlaceStep): string =>
    typeof step === 'string' ? keyStep(step) : `[${step ?? ''}]`;
  return variable + steps.map(stepText).join('');
}

/** True where `steps` starts as `pattern` does. */
export const startsWith = (steps: readonly PlaceStep[], pattern: readonly PlaceStep[]): boolean =>
  pattern.length <= steps.length && pattern.every((step, index) => step === null || step === steps[index]);

/** The place whose value an expression gives unchanged, if there is one. */
export function placeOf(written: Node, names: NamedPlaces): DataPlace | undefined {
  const node = ungroup(written);
  if (node.kind === 'name') return names(node.name);
  if (node.kind === 'call')
    return picksItem(makeupOfFunction(node.name)) ? itemPlaceOf(node.target, names) : undefined;
  if (node.kind !== 'key' && node.kind !== 'index') return undefined;
  const parent = placeOf(node.target, names);
  const literal = node.kind === 'index' && node.index.kind === 'literal' ? node.index.value : undefined;
  return parent && under(parent, staticKeyOf(node) ?? (typeof literal === 'number' ? literal : null));
}

/** Where the item at a position of a list comes from. The position is lost where the list is filtered or sorted. */
export function itemPlaceOf(
  list: Node,
  names: NamedPlaces,
  position: number | null = null,
): DataPlace | undefined {
  const node = ungroup(list);
  if (node.kind === 'binary' && node.operator === '??') return itemPlaceOf(node.left, names, position);
  if (node.kind === 'call') {
    const origin = makeupOfFunction(node.name);
    if (origin.kind === 'converted') return itemPlaceOf(node.target, names, position);
    if (keepsItems(origin)) return itemPlaceOf(node.target, names);
  }
  const place = placeOf(node, names);
  return place && under(place, position);
}

function readPlaces(node: Node, names: NamedPlaces): DataPlace[] {
  const place = placeOf(node, names);
  const inner = childrenOf(node).flatMap((child) => {
    if (child.kind !== 'lambda') return readPlaces(child, names);
    const item = node.kind === 'call' ? itemPlaceOf(node.target, names) : undefined;
    return readPlaces(child.body, withNamedPlace(names, child.parameter, item));
  });
  return place ? [place, ...inner] : inner;
}

const isAround = (outer: DataPlace, inner: DataPlace): boolean =>
  outer.variable === inner.variable &&
  outer.steps.length < inner.steps.length &&
  outer.steps.every((step, index) => step === inner.steps[index]);

/** The places without repeats, and without those that only lead to another. */
export function innermost(places: readonly DataPlace[]): DataPlace[] {
  const distinct = [...new Map(places.map((place) => [placeText(place), place])).values()];
  return distinct.filter((outer) => !distinct.some((inner) => isAround(outer, inner)));
}

/** The keys that an expression reads. */
export const sourcesOf = (node: Node, names: NamedPlaces): DataPlace[] => innermost(readPlaces(node, names));

/** The steps of a JSON Pointer into a value, with list positions as numbers. */
export function stepsInto(root: Json, keys: readonly string[]): DataKey[] {
  let json: Json | undefined = root;
  return keys.map((key) => {
    const parent = json;
    if (Array.isArray(parent)) json = parent[Number(key)];
    else json = parent instanceof Map ? parent.get(key) : undefined;
    return Array.isArray(parent) ? Number(key) : key;
  });
}
