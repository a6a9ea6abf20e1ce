interface Searchable {
  label: string;
  description?: string;
  keywords?: readonly string[];
}

function rankOf({ label, description = '', keywords = [] }: Searchable, query: string): number | undefined {
  const name = label.toLowerCase();
  if (name === query) return 0;
  if (name.startsWith(query) || name.endsWith(`.${query}`)) return 1;
  if (name.includes(query)) return 2;
  if (keywords.some((word) => word.toLowerCase() === query)) return 3;
  const everything = [name, description, ...keywords].join(' ').toLowerCase();
  return query.split(/\s+/).every((word) => everything.includes(word)) ? 4 : undefined;
}

/** The items that hold every word of the search, those with it in their label first. */
export function searchItems<Item extends Searchable>(
  items: readonly Item[],
  search: string,
): readonly Item[] {
  const query = search.trim().toLowerCase();
  if (query === '') return items;
  return items
    .flatMap((item) => {
      const rank = rankOf(item, query);
      return rank === undefined ? [] : [{ item, rank }];
    })
    .sort((left, right) => left.rank - right.rank)
    .map(({ item }) => item);
}
