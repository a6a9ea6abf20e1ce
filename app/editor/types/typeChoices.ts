import { structureOf } from '../../engine/schema/index.ts';
import {
  BINARY,
  BOOLEAN,
  DATE,
  DATE_TIME,
  type Definitions,
  describeType,
  dictionaryOf,
  DURATION,
  GUID,
  INTEGER,
  JSON_TYPE,
  listOf,
  NUMBER,
  objectOf,
  resolve,
  RESPONSE,
  STRING,
  TIME_STAMP,
  type Type,
} from '../../engine/types/index.ts';

export type ContainerKind = 'list' | 'dictionary';

export interface TypeChoice {
  type: Type;
  label: string;
  help?: string;
  group: string;
  keywords?: string[];
  /** Set where the choice asks next what it holds. */
  container?: ContainerKind;
}

export const CONTAINER_NAMES: Readonly<Record<ContainerKind, string>> = {
  list: 'List of',
  dictionary: 'Dictionary of',
};

/** The type inside the containers, which are given outermost first. */
export const wrapped = (containers: readonly ContainerKind[], type: Type): Type =>
  containers.reduceRight(
    (inner, container) => (container === 'list' ? listOf(inner) : dictionaryOf(inner)),
    type,
  );

/** What stands inside the containers, as far as the type has them. */
function unwrapped([container, ...rest]: readonly ContainerKind[], type: Type): Type {
  if (container === undefined) return type;
  if (type.kind === 'list') return unwrapped(rest, type.items);
  return type.kind === 'dictionary' ? unwrapped(rest, type.values) : type;
}

const choice = (group: string, type: Type, help: string, ...keywords: string[]): TypeChoice => ({
  group,
  type,
  help,
  keywords,
  label: describeType(type),
});

/** The keys that the place has now, so that choosing "List of" or "Json with keys" never throws them away. */
function keysOf(current: Type): Type {
  const resolved = resolve(current);
  if (resolved.kind === 'list')
    return resolved.items.kind === 'object' ? keysOf(resolved.items) : objectOf([]);
  return resolved.kind === 'object' && !resolved.isResponse ? structureOf(resolved) : objectOf([]);
}

function oneOfWith(current: Type): Type {
  if (current.kind === 'oneOf') return structureOf(current);
  const first = current.kind === 'json' ? STRING : structureOf(current);
  return { kind: 'oneOf', exclusive: true, variants: [first, first.kind === 'string' ? NUMBER : STRING] };
}

/** Every type that can be chosen inside the containers, for a place that now has the type `value`. */
export function typeChoices(
  value: Type,
  containers: readonly ContainerKind[],
  definitions: Definitions,
): TypeChoice[] {
  const current = unwrapped(containers, value);
  const named = Array.from(definitions, ([name, definition]): TypeChoice => ({
    group: 'Named types',
    type: { kind: 'named', name, definitions },
    label: name,
    help: definition.description,
  }));
  return [
    choice('Common', STRING, 'Text', 'word'),
    choice('Common', NUMBER, 'Any number, kept exactly', 'decimal', 'float', 'amount'),
    choice('Common', INTEGER, 'A whole number', 'count'),
    choice('Common', BOOLEAN, 'True or false', 'yes', 'flag'),
    choice('Common', JSON_TYPE, 'Any value, or one that a sample describes'),
    choice('Common', keysOf(current), 'Named keys, each with its own type', 'object', 'record'),
    {
      ...choice('Common', listOf(JSON_TYPE), 'Any number of items', 'array'),
      label: 'List of…',
      container: 'list',
    },
    ...named,
    choice('Dates and times', DATE, 'A day of the calendar'),
    choice('Dates and times', DATE_TIME, 'A day with a time'),
    choice('Dates and times', TIME_STAMP, 'Seconds since 1970', 'unix', 'epoch'),
    choice('Dates and times', DURATION, 'A length of time', 'period'),
    choice('More', GUID, 'A unique id', 'uuid'),
    {
      ...choice('More', dictionaryOf(JSON_TYPE), 'Values under any keys; a lookup table', 'map'),
      label: 'Dictionary of…',
      container: 'dictionary',
    },
    {
      ...choice('More', oneOfWith(current), 'A choice between several types', 'union', 'variant'),
      label: 'One of',
    },
    choice(
      'More',
      current.kind === 'binary' ? structureOf(current) : BINARY,
      'Bytes, written as base64 or hex',
      'file',
    ),
    choice('More', RESPONSE, 'An HTTP reply', 'response'),
  ];
}
