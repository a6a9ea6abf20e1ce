import { isJsonObject, type Json } from '../json/values.ts';
import { resolve, type Type } from '../types/model.ts';
import { childAt, innerTypesOf, type TypePath, type TypeStep } from '../types/paths.ts';
import { fits } from './fits.ts';

/** Picks the keys of an object that a step stands for. */
function keyTest(parent: Type, step: TypeStep): (key: string) => boolean {
  const object = resolve(parent);
  if (step === 'extras') return (key) => object.kind === 'object' && !object.fields.has(key);
  return (key) => step === 'values' || (typeof step === 'object' && 'key' in step && step.key === key);
}

function isOfVariant(parent: Type, index: number, value: Json): boolean {
  const choice = resolve(parent);
  return choice.kind === 'oneOf' && choice.variants.findIndex((variant) => fits(variant, value)) === index;
}

/** The values one step inside values of the type `parent`. */
export function valuesUnder(parent: Type, step: TypeStep, values: readonly Json[]): Json[] {
  if (step === 'items') return allItemsOf(values);
  if (typeof step === 'object' && 'variant' in step)
    return values.filter((value) => isOfVariant(parent, step.variant, value));
  if (typeof step === 'object') return valuesOfKey(values, step.key);
  const objects = values.filter(isJsonObject);
  const isWanted = keyTest(parent, step);
  return objects.flatMap((object) => [...object].filter(([key]) => isWanted(key)).map(([, value]) => value));
}

/** Every value that the samples hold at a place of their type, nulls included, in order. */
export function valuesAt(root: Type, [step, ...rest]: TypePath, samples: readonly Json[]): readonly Json[] {
  if (step === undefined) return samples;
  const child = childAt(root, step);
  return child ? valuesAt(child, rest, valuesUnder(root, step, samples)) : [];
}

/** The values inside the samples whose type is the named one. */
export function valuesOfNamedType(name: string, root: Type, samples: readonly Json[]): Json[] {
  if (samples.length === 0) return [];
  const isNamed = (type: Type | undefined): boolean =>
    type?.kind === 'named' && (type.name === name || isNamed(type.definitions.get(type.name)));
  const inside = innerTypesOf(root).flatMap(([step, child]) =>
    valuesOfNamedType(name, child, valuesUnder(root, step, samples)),
  );
  return isNamed(root) ? [...samples, ...inside] : inside;
}

/** A copy of `value` in which each value at the path is replaced. */
export function replaceValuesAt(
  root: Type,
  [step, ...rest]: TypePath,
  value: Json,
  replace: (value: Json) => Json,
): Json {
  if (step === undefined) return replace(value);
  const child = childAt(root, step);
  if (!child) return value;
  const inside = (inner: Json): Json => replaceValuesAt(child, rest, inner, replace);
  if (step === 'items') return Array.isArray(value) ? value.map(inside) : value;
  if (typeof step === 'object' && 'variant' in step)
    return isOfVariant(root, step.variant, value) ? inside(value) : value;
  if (!isJsonObject(value)) return value;
  const isWanted = keyTest(root, step);
  return new Map(Array.from(value, ([key, inner]) => [key, isWanted(key) ? inside(inner) : inner]));
}

// Plain loops, since a large sample passes through these once for each of its keys.
export function allItemsOf(values: readonly Json[]): Json[] {
  const items: Json[] = [];
  for (const value of values) if (Array.isArray(value)) for (const item of value) items.push(item);
  return items;
}

export function valuesOfKey(values: readonly Json[], key: string): Json[] {
  const found: Json[] = [];
  for (const value of values) {
    const member = isJsonObject(value) ? value.get(key) : undefined;
    if (member !== undefined) found.push(member);
  }
  return found;
}
