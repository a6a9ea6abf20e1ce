// The ways from many values to one.
import { textLiteral, withCall, withOperator } from '../../engine/expression/index.ts';
import {
  type DictionaryType,
  INTEGER,
  isAssignableOrNull,
  isSimple,
  listOf,
  NUMBER,
  resolve,
  STRING,
  type Type,
} from '../../engine/types/index.ts';
import { numberReading } from './conversions.ts';
import { isGroupItems } from './groups.ts';
import type { NamedProvenances } from './reads.ts';
import { allItems, allValues, routeTo } from './routes.ts';
import type { SourceNode } from './sources.ts';

export interface ValueChoice {
  title: string;
  text: string;
  type: Type;
}

export const asText = (text: string, type: Type): string =>
  resolve(type).kind === 'string' ? text : withCall(text, 'toString');

function choicesForValues(source: SourceNode, names: NamedProvenances): ValueChoice[] {
  const route = routeTo(source, names);
  const items = allItems(route.hops);
  const { type } = source;
  const what = source.kind === 'item' ? 'item' : source.name;
  const every = source.kind === 'item' ? 'the items' : `every ${what}`;
  const name = route.hops.at(-1)?.name ?? '';
  const sure = isGroupItems(items, names) ? '.orFail()' : '';
  const pick = (end: string): string =>
    route.text.startsWith(name)
      ? withCall(items, end) + sure + route.text.slice(name.length)
      : withCall(allValues(route), end);
  const reading = numberReading(source);
  const total = (title: string, converting: string, method: string, result?: Type): ValueChoice | false => {
    if (!reading) return false;
    const body = reading.write(route.text);
    return {
      title: reading.converts ? `Convert and ${converting}` : title,
      text: body === name ? withCall(items, method) : withCall(items, method, `${name} => ${body}`),
      type: result ?? (reading.converts ? NUMBER : type),
    };
  };
  const text = asText(route.text, type);
  const texts = allValues(route, route.mayBeNull ? withOperator(text, '??', '""') : text);
  const choices = [
    { title: `First ${what}`, text: pick('first'), type },
    total(`Sum of ${every}`, `sum ${every}`, 'sum'),
    isSimple(type) && {
      title: `Join ${every} with commas`,
      text: withCall(texts, 'join', textLiteral(', ')),
      type: STRING,
    },
    { title: `Last ${what}`, text: pick('last'), type },
    total(`Smallest ${what}`, `take the smallest ${what}`, 'min'),
    total(`Largest ${what}`, `take the largest ${what}`, 'max'),
    total(`Average ${what}`, `average ${every}`, 'average', NUMBER),
  ];
  return choices.filter((choice) => choice !== false);
}

/** Bounds the pairs of keys that are offered from a wide item. */
const MAX_PAIRED_KEYS = 12;

/** A Dictionary made from a list. A dropped key gives either the entries' keys or their values. */
function dictionaryChoices(
  source: SourceNode,
  names: NamedProvenances,
  wanted: DictionaryType,
): ValueChoice[] {
  const { hops } = routeTo(source, names);
  const item = hops.at(-1)?.list.item;
  if (!item) return [];
  const keys = item.children.filter((key) => routeTo(key, names).hops.length === hops.length);
  const parts = [...new Set([source, ...keys.slice(0, MAX_PAIRED_KEYS), item])];
  const reading = (text: string): string => `${hops.at(-1)?.name} => ${text}`;
  const isText = ({ type }: SourceNode): number => Number(resolve(type).kind === 'string');
  const labels = parts
    .filter(({ type }) => isSimple(type))
    .sort((left, right) => isText(right) - isText(left));
  const values = parts.filter(({ type }) => isAssignableOrNull(type, wanted.values));
  return labels.flatMap((label) =>
    values
      .filter((value) => value !== label && (source === item || source === label || source === value))
      .map((value) => ({
        title: value === item ? `Items by their ${label.name}` : `${value.name} by ${label.name}`,
        text: withCall(
          allItems(hops),
          'toDictionary',
          reading(asText(routeTo(label, names).text, label.type)),
          ...(value === item ? [] : [reading(routeTo(value, names).text)]),
        ),
        type: wanted,
      })),
  );
}

/** For a source inside lists that no loop in scope runs over. Those that fit `wanted` come first. */
export function listChoices(source: SourceNode, names: NamedProvenances, wanted: Type): ValueChoice[] {
  const route = routeTo(source, names);
  const items = allItems(route.hops);
  const shape = resolve(wanted);
  const entries = shape.kind === 'dictionary' ? dictionaryChoices(source, names, shape) : [];
  if (entries.length > 0) return entries;
  const isManyValues = (key: SourceNode): boolean =>
    isSimple(key.type) && routeTo(key, names).hops.length > 0;
  const keys = source.kind === 'item' ? source.children.filter(isManyValues) : [];
  const own = keys.length > 0 && isSimple(wanted) ? [] : choicesForValues(source, names);
  const byKey = keys.flatMap((key) =>
    choicesForValues(key, names).filter(({ title }) => /^(First|Sum|Convert and sum|Join)/.test(title)),
  );
  const count = { title: 'Count the items', text: withCall(items, 'count'), type: INTEGER };
  const choices = [...own.slice(0, 2), count, ...own.slice(2), ...byKey];
  if (shape.kind === 'json')
    choices.unshift({ title: 'All of them, as a list', text: allValues(route), type: listOf(source.type) });
  const fits = ({ type }: ValueChoice): number => Number(isAssignableOrNull(type, wanted));
  return choices.toSorted((left, right) => fits(right) - fits(left));
}
