// The ways from many values to one.
import { textLiteral, withCall, withOperator } from '../expression/print.ts';
import { isAssignableOrNull } from '../types/assignability.ts';
import {
  INTEGER,
  isNumberType,
  isSimple,
  listOf,
  NUMBER,
  resolve,
  STRING,
  type Type,
} from '../types/model.ts';
import { allItems, allValues, routeTo } from './routes.ts';
import type { Names } from './reads.ts';
import type { SourceNode } from './sources.ts';

export interface ValueChoice {
  title: string;
  text: string;
  type: Type;
}

export const asText = (text: string, type: Type): string =>
  resolve(type).kind === 'string' ? text : withCall(text, 'toString');

function choicesForValues(source: SourceNode, names: Names): ValueChoice[] {
  const route = routeTo(source, names);
  const items = allItems(route.hops);
  const { type } = source;
  const what = source.kind === 'item' ? 'item' : source.name;
  const every = source.kind === 'item' ? 'the items' : `every ${what}`;
  const name = route.hops.at(-1)?.name ?? '';
  const pick = (end: string): string =>
    route.text.startsWith(name)
      ? withCall(items, end) + route.text.slice(name.length)
      : withCall(allValues(route), end);
  const total = (method: string): string =>
    route.text === name ? withCall(items, method) : withCall(items, method, `${name} => ${route.text}`);
  const text = asText(route.text, type);
  const texts = allValues(route, route.mayBeNull ? withOperator(text, '??', '""') : text);
  const choices = [
    { title: `First ${what}`, text: pick('first'), type },
    isNumberType(type) && { title: `Sum of ${every}`, text: total('sum'), type },
    isSimple(type) && {
      title: `Join ${every} with commas`,
      text: withCall(texts, 'join', textLiteral(', ')),
      type: STRING,
    },
    { title: `Last ${what}`, text: pick('last'), type },
    isNumberType(type) && { title: `Smallest ${what}`, text: total('min'), type },
    isNumberType(type) && { title: `Largest ${what}`, text: total('max'), type },
    isNumberType(type) && { title: `Average ${what}`, text: total('average'), type: NUMBER },
  ];
  return choices.filter((choice) => choice !== false);
}

/** For a source inside lists that no loop in scope runs over. Those that fit `wanted` come first. */
export function listChoices(source: SourceNode, names: Names, wanted: Type): ValueChoice[] {
  const route = routeTo(source, names);
  const items = allItems(route.hops);
  const { kind } = resolve(wanted);
  const isManyValues = (key: SourceNode): boolean =>
    isSimple(key.type) && routeTo(key, names).hops.length > 0;
  const keys = source.kind === 'item' ? source.children.filter(isManyValues) : [];
  const own = keys.length > 0 && isSimple(wanted) ? [] : choicesForValues(source, names);
  const byKey = keys.flatMap((key) =>
    choicesForValues(key, names).filter(({ title }) => /^(First|Sum|Join)/.test(title)),
  );
  const count = { title: 'Count the items', text: withCall(items, 'count'), type: INTEGER };
  const choices = [...own.slice(0, 2), count, ...own.slice(2), ...byKey];
  if (kind === 'json')
    choices.unshift({ title: 'All of them, as a list', text: allValues(route), type: listOf(source.type) });
  if (kind === 'dictionary' && isSimple(source.type)) {
    const key = `${route.hops.at(-1)?.name} => ${asText(route.text, source.type)}`;
    choices.unshift({
      title: `Items by their ${source.name}`,
      text: withCall(items, 'toDictionary', key),
      type: wanted,
    });
  }
  const fits = ({ type }: ValueChoice): number => Number(isAssignableOrNull(type, wanted));
  return choices.toSorted((left, right) => fits(right) - fits(left));
}
