// In a large input, the few keys that are most likely a value's source, for a quick search before the whole one.
import { isNumeric, numberText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import type { Goal } from './candidates.ts';
import { type ExampleColumn, keysIn } from './table.ts';

/** An input with no more keys is searched whole at once. */
const MOST_OF_A_SMALL_INPUT = 40;
/** A shorter value is inside others by chance. */
const SHORTEST_TELLING = 4;

const spellingOf = (value: Json): string => {
  if (isNumeric(value)) return numberText(value).replace(/^[-0.]+|\./g, '');
  return typeof value === 'string' ? value.toLowerCase() : '';
};

const spellings = new WeakMap<ExampleColumn, string>();

/** The keys of a loop's own item, or else those whose value is spelled like the goal's. Undefined in a small input. */
export function nearKeys({ table, values: [first = null] }: Goal): ExampleColumn[] | undefined {
  const keys = keysIn(table);
  if (keys.length <= MOST_OF_A_SMALL_INPUT) return undefined;
  if (table.outer && table.own.length <= MOST_OF_A_SMALL_INPUT) return table.own;
  const wanted = spellingOf(first);
  return keys.filter((key) => {
    const own = spellings.get(key) ?? spellingOf(key.at(0));
    spellings.set(key, own);
    if (Math.min(own.length, wanted.length) < SHORTEST_TELLING) return false;
    return own.includes(wanted) || wanted.includes(own);
  });
}
