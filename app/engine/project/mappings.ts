// The parts of a mapping, for whatever goes through one without translating it.
import { pointerTo } from '../json/pointer.ts';
import { isEachMapping, type Mapping } from './model.ts';

/** A text of a mapping, at its pointer. */
export interface MappingText {
  at: string;
  text: string;
}

/** The expressions and mappings right inside a mapping, each at its pointer, in the order that they are stored. */
export function innerMappingsOf(mapping: Mapping, at = ''): [at: string, inner: Mapping][] {
  if (typeof mapping === 'string') return [];
  const entries = (key: string, table: Iterable<[string, Mapping]> = []): [string, Mapping][] =>
    Array.from(table, ([name, inner]) => [pointerTo(at, key, name), inner]);
  if (!isEachMapping(mapping))
    return [...entries('with', mapping.with), ...entries('fields', mapping.fields)];
  const where: [string, Mapping][] =
    mapping.where === undefined ? [] : [[pointerTo(at, 'where'), mapping.where]];
  return [
    [pointerTo(at, 'in'), mapping.in],
    ...entries('with', mapping.with),
    ...where,
    [pointerTo(at, 'to'), mapping.to],
  ];
}

/** Every expression of a mapping, at any depth. */
export const expressionsIn = (mapping: Mapping, at = ''): MappingText[] =>
  typeof mapping === 'string'
    ? [{ at, text: mapping }]
    : innerMappingsOf(mapping, at).flatMap(([here, inner]) => expressionsIn(inner, here));

/** The names that a mapping itself brings into scope. That of a named value is at the pointer of its expression. */
export function namesDeclaredAt(mapping: Mapping, at = ''): MappingText[] {
  if (typeof mapping === 'string') return [];
  const own = isEachMapping(mapping) ? { each: mapping.each, index: mapping.index } : { as: mapping.as };
  return [
    ...Object.entries(own).flatMap(([key, text]) =>
      text === undefined ? [] : [{ at: pointerTo(at, key), text }],
    ),
    ...Array.from(mapping.with?.keys() ?? [], (text) => ({ at: pointerTo(at, 'with', text), text })),
  ];
}

/** The names that a mapping, or one inside it, brings into scope. */
export const namesDeclaredIn = (mapping: Mapping): string[] => [
  ...namesDeclaredAt(mapping).map(({ text }) => text),
  ...innerMappingsOf(mapping).flatMap(([, inner]) => namesDeclaredIn(inner)),
];
