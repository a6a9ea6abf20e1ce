// Samples are stored as JSON, which has no place for what XML shows besides values. This puts that into their type.
import type { Field, ObjectType, Type } from '../../types/model.ts';
import { withFields } from '../../types/paths.ts';
import { withXml, xmlOf } from './annotation.ts';
import { SCHEMA_INSTANCE } from './names.ts';
import { commonOrder } from './order.ts';

/** What stands once in one sample may be a list in the type, so a list is looked through. */
const elementOf = (type: Type): Type => (type.kind === 'list' ? type.items : type);

function withKeysForm(type: ObjectType, shown: ObjectType[]): Type {
  const sequences = shown.map(({ fields }) => [...fields.keys()].filter((key) => type.fields.has(key)));
  // A key that only the type has comes after the one that it followed.
  const ownKeys = [...type.fields.keys()];
  const neighbours = ownKeys.flatMap((key, index) =>
    shown.some(({ fields }) => fields.has(key)) ? [] : [ownKeys.slice(Math.max(index - 1, 0), index + 1)],
  );
  const fields = commonOrder([...sequences, ...neighbours]).flatMap((key): [string, Field][] => {
    const field = type.fields.get(key);
    if (!field) return [];
    const others = shown.flatMap((object) => object.fields.get(key) ?? []);
    const isHint = others.some(
      (other) => !other.required && xmlOf(other.type)?.namespace === SCHEMA_INSTANCE,
    );
    const own = withXmlForm(field.type, ...others.map((other) => other.type));
    return [[key, { type: own, required: field.required && !isHint }]];
  });
  return withFields(type, fields);
}

function withInnerForm(type: Type, shown: Type[]): Type {
  const elements = shown.map(elementOf);
  if (type.kind === 'list') {
    const items = withInnerForm(type.items, elements);
    const mixed = elements.some((element) => xmlOf(element)?.mixed);
    return { ...type, items: mixed ? withXml(items, { mixed }) : items };
  }
  const objects = elements.filter((element) => element.kind === 'object');
  return type.kind === 'object' && objects.length > 0 ? withKeysForm(type, objects) : type;
}

function withAnnotation(type: Type, shown: Type): Type {
  const [own = {}, { name, namespace, prefix, mixed, prefixes } = {}] = [xmlOf(type), xmlOf(shown)];
  const allPrefixes = new Map([...(prefixes ?? []), ...(own.prefixes ?? [])]);
  return withXml(type, {
    name: own.name ?? name,
    ...(own.namespace === undefined && { namespace, prefix: own.prefix ?? prefix }),
    prefixes: allPrefixes.size > 0 ? allPrefixes : undefined,
    mixed: own.mixed ?? mixed,
  });
}

/**
 * The type with the names and namespaces that samples have shown, and with an order that suits them all. What it
 * already says of a name holds, and named types stay as they are.
 */
export const withXmlForm = (type: Type, ...shown: Type[]): Type =>
  type.kind === 'named' || shown.length === 0
    ? type
    : shown.reduce(withAnnotation, withInnerForm(type, shown));

function withoutInnerForm(type: Type): Type {
  if (type.kind === 'list') return { ...type, items: withoutInnerForm(type.items) };
  if (type.kind !== 'object' || type.isResponse) return type;
  return withFields(
    type,
    Array.from(type.fields, ([key, field]) => [key, { ...field, type: withoutXmlForm(field.type) }]),
  );
}

const NO_FORM = {
  name: undefined,
  namespace: undefined,
  prefix: undefined,
  prefixes: undefined,
  mixed: undefined,
};

/** Takes off what `withXmlForm` puts on, so that the type can be compared with what its samples' JSON infers. */
export const withoutXmlForm = (type: Type): Type =>
  type.kind === 'named' ? type : withXml(withoutInnerForm(type), NO_FORM);
