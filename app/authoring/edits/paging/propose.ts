// How an API hands out its pages, guessed from one reply.
import { isJsonObject, isNumeric, type Json } from '../../../engine/json/index.ts';
import type { Reply } from '../../../engine/runtime/index.ts';

/** Keys that lead from a reply's body to a value. None is the body itself. */
export type BodyPath = readonly string[];

/** Where a reply says what to ask for next. */
export type NextSource = { in: 'header' } | { in: 'body' | 'lastItem'; path: BodyPath; sample: Json };

export interface Paging {
  by: 'link' | 'cursor' | 'page' | 'offset';
  items: BodyPath;
  /** For a link or a cursor. */
  next?: NextSource;
  /** The query parameter that carries a cursor, a page's number or an offset. */
  parameter: string;
  /** The number of the first page. */
  first: number;
  /** A Boolean that is false on the last page, and the number of pages, where the reply has them. */
  hasMore?: BodyPath;
  pageCount?: BodyPath;
}

/** All that a reply could be paged by, the likeliest first. */
export interface PagingChoices {
  lists: BodyPath[];
  links: NextSource[];
  cursors: NextSource[];
}

const DEEPEST_KEY = 4;
const LIST_NAME = /^(?:items|data|results?|values?|records|entries|rows|hits)$/i;
const HAS_MORE_NAME = /^(?:has_?more|has_?next(?:_?page)?|more)$/i;
const PAGE_COUNT_NAME = /^(?:total_?pages|page_?count|last_?page|pages|num_?pages)$/i;
const NEXT_NAME = /next|cursor|token|after|continu/i;
const BACKWARD_NAME = /prev|before|start_?cursor/i;
const PAGE_PARAMETER = /^(?:page|p|page_?(?:number|no|num|index))$/i;
const OFFSET_PARAMETER = /^(?:offset|\$?skip|start(?:_?at|_?index)?)$/i;
const LINK = /^(?:https?:\/\/|[/?])/;

/** Takes the address of the next page out of a `Link` header (RFC 8288). */
export const NEXT_LINK_PATTERN = '<([^>]*)>[^<]*rel="?(?:[^",<]* )?next\\b';

function valuesIn(json: Json, path: BodyPath = []): [BodyPath, Json][] {
  if (!isJsonObject(json)) return [[path, json]];
  return path.length === DEEPEST_KEY
    ? []
    : [...json].flatMap(([key, inner]) => valuesIn(inner, [...path, key]));
}

export const valueAt = (body: Json, path: BodyPath): Json =>
  path.reduce<Json>((json, key) => (isJsonObject(json) ? (json.get(key) ?? null) : null), body);

const nameOf = (path: BodyPath): string => path.at(-1) ?? '';

const speaksOfNext = (path: BodyPath): boolean =>
  NEXT_NAME.test(path.join()) && !BACKWARD_NAME.test(path.join());

/** Those that pass the test first, each group in its order. */
const preferring = <Entry>(entries: Entry[], test: (entry: Entry) => boolean): Entry[] =>
  entries.toSorted((left, right) => Number(test(right)) - Number(test(left)));

export function pagingChoices({ body, headers }: Reply): PagingChoices {
  const values = valuesIn(body);
  const lengthOf = (json: Json): number => (Array.isArray(json) ? json.length : 0);
  const longestFirst = values
    .filter(([, json]) => Array.isArray(json))
    .sort(([, left], [, right]) => lengthOf(right) - lengthOf(left));
  const lists = preferring(longestFirst, ([path]) => LIST_NAME.test(nameOf(path))).map(([path]) => path);

  const sources = (test: (json: Json) => boolean): NextSource[] =>
    preferring(values, ([path]) => speaksOfNext(path))
      .filter(([, json]) => test(json))
      .map(([path, sample]) => ({ in: 'body', path, sample }));
  const isLink = (json: Json): boolean => typeof json === 'string' && LINK.test(json);
  const isSimple = (json: Json): boolean => json === null || typeof json === 'string' || isNumeric(json);
  const hasLinkHeader = new RegExp(NEXT_LINK_PATTERN).test(headers.get('link') ?? '');
  const items = valueAt(body, lists[0] ?? []);
  const lastId = valueAt((Array.isArray(items) ? items.at(-1) : null) ?? null, ['id']);
  return {
    lists,
    links: [
      ...(hasLinkHeader ? [{ in: 'header' } as const] : []),
      ...sources((json) => json === null || isLink(json)),
    ],
    cursors: [
      ...sources((json) => isSimple(json) && !isLink(json)),
      ...(lastId === null ? [] : [{ in: 'lastItem', path: ['id'], sample: lastId } as const]),
    ],
  };
}

/** `pageToken` for `nextPageToken`, and `cursor` for `next_cursor`. */
function cursorParameter(next: NextSource | undefined): string {
  if (next?.in === 'lastItem') return 'starting_after';
  const name = next?.in === 'body' ? nameOf(next.path) : '';
  if (/^end_?cursor$/i.test(name)) return 'after';
  const rest = name.replace(/^next[_-]?/i, '');
  return rest === '' ? 'cursor' : rest.charAt(0).toLowerCase() + rest.slice(1);
}

/** The usual name of the parameter for a way of paging, unless the request or the reply shows its own. */
export function parameterFor(
  by: Paging['by'],
  next: NextSource | undefined,
  known: Iterable<string>,
): string {
  if (by === 'cursor') return cursorParameter(next);
  const pattern = by === 'page' ? PAGE_PARAMETER : OFFSET_PARAMETER;
  return [...known].find((name) => pattern.test(name)) ?? by;
}

/** The names that the request's query and the reply's body use. */
export const namesKnownFrom = ({ body }: Reply, query: ReadonlyMap<string, string>): string[] => [
  ...query.keys(),
  ...valuesIn(body).map(([path]) => nameOf(path)),
];

/** Undefined where the reply holds no list. `query` is what the request's address and query show as plain values. */
export function proposePaging(reply: Reply, query: ReadonlyMap<string, string>): Paging | undefined {
  const { lists, links, cursors } = pagingChoices(reply);
  const [items] = lists;
  if (!items) return undefined;
  const values = valuesIn(reply.body);
  const named = (pattern: RegExp, test: (json: Json) => boolean): [BodyPath, Json] | undefined =>
    values.find(([path, json]) => pattern.test(nameOf(path)) && test(json));
  const isShown = (source: NextSource): boolean =>
    source.in === 'header' || (source.in === 'body' && source.sample !== null && speaksOfNext(source.path));
  const hasMore = named(HAS_MORE_NAME, (json) => typeof json === 'boolean')?.[0];
  const known = namesKnownFrom(reply, query);
  const has = (pattern: RegExp): boolean => known.some((name) => pattern.test(name));

  const link = links.find(isShown);
  // A number under a name like `next_page` is the next page's, which counting finds too.
  const cursor = cursors.find((source) => isShown(source) && 'sample' in source && !isNumeric(source.sample));
  const counted = !has(PAGE_PARAMETER) && has(OFFSET_PARAMETER) ? 'offset' : 'page';
  const isCounted = has(PAGE_PARAMETER) || has(OFFSET_PARAMETER);
  const afterLast = hasMore && !isCounted ? cursors.find((source) => source.in === 'lastItem') : undefined;
  const next = link ?? cursor ?? afterLast;
  const followed = link ? 'link' : 'cursor';
  const by = next ? followed : counted;
  const parameter = parameterFor(by, next, known);
  const startsAtZero =
    query.get(parameter) === '0' || named(PAGE_PARAMETER, (json) => json === 0) !== undefined;
  return {
    by,
    items,
    next,
    parameter,
    first: startsAtZero ? 0 : 1,
    hasMore,
    pageCount: named(PAGE_COUNT_NAME, isNumeric)?.[0],
  };
}
