// Pairs that are large in the ways that make a search for a mapping slow.
import type { Pair } from '../../app/engine/suggest/index.ts';
import { CITIES, LAST_NAMES, type Random, times } from '../support/random.ts';

const pairOf = (input: unknown, output: unknown): Pair => ({
  input: JSON.stringify(input),
  output: JSON.stringify(output),
});

/** Flat keys, of which `workedOut` in a hundred are changed on the way, and `unrelated` have no source at all. */
export function wideExample(
  random: Random,
  keys: number,
  { workedOut = 0, unrelated = 0 }: { workedOut?: number; unrelated?: number },
): Pair {
  const values = times(keys, (index) =>
    index % 2 === 0
      ? `${random.pick(LAST_NAMES)} ${random.below(1_000_000)}`
      : 1000 + random.below(9_000_000),
  );
  const wanted = values.map((value, index) => {
    if (index % 100 < unrelated)
      return typeof value === 'string' ? `Z${random.below(1e9)}q` : random.below(1e9) / 7;
    if (index % 100 >= unrelated + workedOut) return value;
    return typeof value === 'string' ? value.toUpperCase() : value / 100;
  });
  const named = (prefix: string, own: unknown[]): object =>
    Object.fromEntries(own.map((value, index) => [`${prefix}${index}`, value]));
  return pairOf(named('field', values), named('column', wanted));
}

/** Lists of one length and shape, with ids that could join any to any other. */
export function siblingListsExample(random: Random, count: number): Pair {
  const lists = times(count, () =>
    times(5, (index) => ({
      id: index + 1,
      name: `${random.pick(LAST_NAMES)} ${random.below(10_000)}`,
      city: random.pick(CITIES),
      qty: 2 + random.below(9),
      price: 100 + random.below(9000),
      isOpen: random.below(2) === 0,
    })),
  );
  const wanted = lists.map((list) =>
    list.map(({ name, qty, price }) => ({ label: name.toUpperCase(), total: qty * price })),
  );
  return pairOf(
    Object.fromEntries(lists.map((list, index) => [`list${index}`, list])),
    Object.fromEntries(wanted.map((list, index) => [`part${index}`, list])),
  );
}
