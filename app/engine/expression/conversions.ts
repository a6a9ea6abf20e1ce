// The conversions that are offered for a mismatch.
import { findFunction } from '../functions/catalog.ts';
import type { Project } from '../project/model.ts';
import { addNamedType, freeTypeName, namedType } from '../project/named-types.ts';
import { definitionPointer } from '../schema/references.ts';
import { isAssignableOrNull } from '../types/assignability.ts';
import { type ResolvedType, resolve, type Type, withoutNull } from '../types/model.ts';
import type { Node } from './ast.ts';
import type { Checker } from './checker.ts';
import type { Destination } from './destination.ts';
import type { Remedy } from './finding.ts';
import { withCall } from './print.ts';

/** A remedy whose text is that of the converted value alone. */
export interface Conversion extends Remedy {
  text: string;
}

const CONVERTER_NAMES: Partial<Record<ResolvedType['kind'], string>> = {
  string: 'toString',
  number: 'toNumerical',
  integer: 'toInteger',
  boolean: 'toBoolean',
  guid: 'toGUID',
  date: 'toDate',
  dateTime: 'toDateTime',
  timeStamp: 'toTimeStamp',
  duration: 'toDuration',
  binary: 'toBinary',
  json: 'toJson',
};

/** From these a conversion can fail, or drop something. */
const RISKY_SOURCES = ['string', 'json', 'oneOf', 'number', 'dateTime'];
/** Recursive types would otherwise be followed for ever. */
const DEEPEST_ITEMS = 4;

function byFunction(name: string | undefined, text: string, from: Type): Conversion[] {
  const definition = name === undefined ? undefined : findFunction(name, from);
  if (!definition) return [];
  const caution = RISKY_SOURCES.includes(resolve(from).kind) ? definition.caution : undefined;
  return [{ title: `Convert with ${name}()`, caution, text: withCall(text, definition.name) }];
}

function fromNumber(text: string, to: ResolvedType): Conversion[] {
  if (to.kind === 'integer') {
    return [{ title: 'Round with round()', caution: 'Drops the decimals.', text: withCall(text, 'round') }];
  }
  const name = to.kind === 'date' || to.kind === 'dateTime' ? CONVERTER_NAMES[to.kind] : undefined;
  if (name === undefined) return [];
  const seconds = withCall(text, 'toTimeStamp');
  const caution = 'Fails if the number is not whole.';
  return [{ title: 'Read as seconds since 1970', caution, text: withCall(seconds, name) }];
}

/** `.as(Name)`, where the type first gets a name if it has none. */
function byChecking(project: Project, text: string, { type, label, redeclare }: Destination): Conversion {
  const caution = 'Fails if the value does not fit the type.';
  if (type.kind === 'named')
    return { title: `Check with as(${type.name})`, caution, text: withCall(text, 'as', type.name) };
  const name = freeTypeName(project, label.replace(/^(An item of|The) /, ''));
  const named = addNamedType(project, name, { ...withoutNull(type), default: undefined });
  const { $defs = new Map() } = named;
  const definition = project.$defs
    ? { at: definitionPointer(name), value: $defs.get(name) ?? null }
    : { at: '/$defs', value: new Map($defs) };
  const use = redeclare?.({ ...namedType(named, name), nullable: type.nullable, default: type.default });
  return {
    title: `Name the type ${name} and check with as(${name})`,
    caution,
    text: withCall(text, 'as', name),
    edits: use ? [definition, use] : [definition],
    $defs,
  };
}

function forEachItem(conversions: Conversion[], wrap: (item: string) => string): Conversion[] {
  return conversions.map((conversion) => ({
    ...conversion,
    title: conversion.title.replace(/^(\w+) /, '$1 each item '),
    text: wrap(conversion.text),
  }));
}

/** The ways to convert the expression `text`, best first. Null is not dealt with. */
function conversionsFor(
  project: Project,
  text: string,
  from: Type,
  destination: Destination,
  depth = 0,
): Conversion[] {
  const [source, target] = [resolve(from), resolve(destination.type)];
  const ofItems = (item: string, items: Type, type: Type): Conversion[] =>
    depth < DEEPEST_ITEMS && !isAssignableOrNull(items, type)
      ? conversionsFor(project, item, items, { type, label: `${destination.label} item` }, depth + 1)
      : [];

  if (target.kind === 'list' && resolve(target.items).kind === 'json')
    return byFunction('toJsonList', text, from);
  if (target.kind === 'list' && source.kind === 'list') {
    return forEachItem(ofItems('item', source.items, target.items), (item) =>
      withCall(text, 'map', `item => ${item}`),
    );
  }
  if (target.kind === 'dictionary' && source.kind === 'dictionary') {
    return forEachItem(ofItems('entry.value', source.values, target.values), (value) =>
      withCall(withCall(text, 'entries'), 'toDictionary', 'entry => entry.key', `entry => ${value}`),
    );
  }
  const name = CONVERTER_NAMES[target.kind];
  if (name === undefined && source.kind === 'json') return [byChecking(project, text, destination)];
  if (target.kind === 'oneOf') return target.variants.flatMap((variant) => ofItems(text, from, variant));
  const isNumber = source.kind === 'number' || source.kind === 'integer';
  return [...byFunction(name, text, from), ...(isNumber ? fromNumber(text, target) : [])];
}

export const conversionRemedies = (
  checker: Checker,
  node: Node,
  from: Type,
  destination: Destination,
): Remedy[] =>
  conversionsFor(checker.environment.project, checker.textOf(node), from, destination).map((conversion) => ({
    ...conversion,
    text: checker.rewrite([node, conversion.text]),
  }));
