import { type Field, JSON_TYPE, keptExtras, resolve, type Type } from '../types/model.ts';

/** The keys that a row or an element can have. */
export interface Shape {
  fields: ReadonlyMap<string, Field>;
  /** The type of other keys, where they are kept. */
  extras: Type | undefined;
}

const anyOf = (variants: Type[]): Type =>
  variants.length === 1 && variants[0] ? variants[0] : { kind: 'oneOf', variants, exclusive: false };

/** A key is required only where every variant requires it. */
function mergeShapes(shapes: Shape[]): Shape {
  const fields = new Map<string, Field>();
  for (const key of new Set(shapes.flatMap((shape) => [...shape.fields.keys()]))) {
    const found = shapes.flatMap((shape) => shape.fields.get(key) ?? []);
    const required = found.length === shapes.length && found.every((field) => field.required);
    fields.set(key, { type: anyOf(found.map(({ type }) => type)), required });
  }
  const extras = shapes.flatMap((shape) => shape.extras ?? []);
  return { fields, extras: extras.length > 0 ? anyOf(extras) : undefined };
}

/** Undefined for a type that holds no keys. */
export function shapeOf(declared: Type): Shape | undefined {
  const type = resolve(declared);
  switch (type.kind) {
    case 'object':
      return { fields: type.fields, extras: keptExtras(type) };
    case 'dictionary':
      return { fields: new Map(), extras: type.values };
    case 'json':
      return { fields: new Map(), extras: JSON_TYPE };
    case 'oneOf': {
      const shapes = type.variants.flatMap((variant) => shapeOf(variant) ?? []);
      return shapes.length > 1 ? mergeShapes(shapes) : shapes[0];
    }
    default:
      return undefined;
  }
}

/** The type of a list's items, also behind a name or in a variant. Undefined for a type that is no list. */
export function itemTypeIfList(declared: Type): Type | undefined {
  const type = resolve(declared);
  if (type.kind === 'list') return type.items;
  const items =
    type.kind === 'oneOf' ? type.variants.flatMap((variant) => itemTypeIfList(variant) ?? []) : [];
  return items.length > 0 ? anyOf(items) : undefined;
}
