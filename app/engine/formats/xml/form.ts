// Samples are stored as JSON, which has no place for what XML shows besides values. This puts that into their type.
import type { Field, Type } from '../../types/model.ts';
import { withFields } from '../../types/paths.ts';
import { withXml, xmlOf } from './annotation.ts';
import { SCHEMA_INSTANCE } from './names.ts';
import { commonOrder } from './order.ts';

function withInnerForm(type: Type, shown: Type): Type {
  if (type.kind === 'list' && shown.kind === 'list')
    return { ...type, items: withXmlForm(type.items, shown.items) };
  if (type.kind !== 'object' || shown.kind !== 'object') return type;
  const shownKeys = [...shown.fields.keys()].filter((key) => type.fields.has(key));
  // A key that only the type has comes after the one that it followed.
  const ownKeys = [...type.fields.keys()];
  const neighbours = ownKeys.flatMap((key, index) =>
    shown.fields.has(key) ? [] : [ownKeys.slice(Math.max(index - 1, 0), index + 1)],
  );
  const fields = commonOrder([shownKeys, ...neighbours]).flatMap((key): [string, Field][] => {
    const [field, other] = [type.fields.get(key), shown.fields.get(key)];
    if (!field || !other) return field ? [[key, field]] : [];
    const isHint = !other.required && xmlOf(other.type)?.namespace === SCHEMA_INSTANCE;
    return [[key, { type: withXmlForm(field.type, other.type), required: field.required && !isHint }]];
  });
  return withFields(type, fields);
}

/** The type with the names, namespaces and order of `shown`. What it already says holds, and named types stay as they are. */
export function withXmlForm(type: Type, shown: Type): Type {
  if (type.kind === 'named') return type;
  const [own = {}, { name, namespace, prefix, mixed, prefixes } = {}] = [xmlOf(type), xmlOf(shown)];
  const allPrefixes = new Map([...(prefixes ?? []), ...(own.prefixes ?? [])]);
  return withXml(withInnerForm(type, shown), {
    name: own.name ?? name,
    ...(own.namespace === undefined && { namespace, prefix: own.prefix ?? prefix }),
    prefixes: allPrefixes.size > 0 ? allPrefixes : undefined,
    mixed: own.mixed ?? mixed,
  });
}
