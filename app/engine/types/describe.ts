import type { OneOfType, ResolvedType, SimpleKind, Type } from './model.ts';

const SIMPLE_TYPE_NAMES: Readonly<Record<SimpleKind, string>> = {
  string: 'String',
  boolean: 'Boolean',
  number: 'Numerical',
  integer: 'Integer',
  guid: 'GUID',
  date: 'Date',
  dateTime: 'DateTime',
  duration: 'Duration',
  timeStamp: 'TimeStamp',
};

function describeWithoutNull(type: Type): string {
  switch (type.kind) {
    case 'named':
      return type.name;
    case 'binary':
      return 'Binary';
    case 'json':
      return 'Json';
    case 'null':
      return 'null';
    case 'unknown':
      return 'anything';
    case 'object':
      return type.isResponse ? 'JXPResponse' : 'Json with keys';
    case 'dictionary':
      return `Dictionary of ${describeItems(type.values)}`;
    case 'list':
      return `List of ${describeItems(type.items)}`;
    case 'oneOf':
      return `One of ${variantNames(type).join(', ')}`;
    default:
      return SIMPLE_TYPE_NAMES[type.kind];
  }
}

const describeItems = (type: Type): string =>
  type.nullable ? `(${describeType(type)})` : describeType(type);

/** The type as users see it, such as "List of GUID" or "String or null". */
export function describeType(type: Type): string {
  const name = describeWithoutNull(type);
  return type.nullable && type.kind !== 'json' && type.kind !== 'null' ? `${name} or null` : name;
}

/** The type as part of a sentence, such as "an Integer". */
export function describeWithArticle(type: Type): string {
  const name = describeType(type);
  if (type.kind === 'null' || type.kind === 'unknown' || type.kind === 'json') return name;
  return /^[AEIOU]/i.test(name) && type.kind !== 'oneOf' ? `an ${name}` : `a ${name}`;
}

/** What `variant()` gives for each variant: its title, else its type's name. Repeated names are numbered. */
export function variantNames(type: OneOfType): string[] {
  const names = type.variants.map((variant) => variant.title ?? describeWithoutNull(variant));
  const isRepeated = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
  return names.map((name, index) => (isRepeated(name) ? `${name} ${index + 1}` : name));
}

/** Among more optional keys than this, a mark on each would say nothing. */
const FEW_OPTIONAL_KEYS = 8;

/** True for an object in which the required keys are the ones to point out. */
export function isMostlyOptional(type: ResolvedType): boolean {
  const fields = type.kind === 'object' ? [...type.fields.values()] : [];
  const optional = fields.filter(({ required }) => !required).length;
  return optional > FEW_OPTIONAL_KEYS && optional > fields.length / 2;
}
