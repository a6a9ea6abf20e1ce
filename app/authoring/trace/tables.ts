// The tables that can be made of a JSON value.
import { type Json, pointerTo } from '../../engine/json/index.ts';
import type { DataKey } from '../../engine/runtime/index.ts';

export interface JsonList {
  /** The keys that lead to it. */
  keys: string[];
  items: Json[];
}

const MAX_COLUMNS = 100;
const ROWS_READ_FOR_COLUMNS = 1000;

/** The value itself if it is a list, else the lists that its keys lead to. */
export function listsIn(json: Json, keys: string[] = []): JsonList[] {
  if (Array.isArray(json)) return [{ keys, items: json }];
  return json instanceof Map ? [...json].flatMap(([key, value]) => listsIn(value, [...keys, key])) : [];
}

/** The keys that lead to each column's cell. An object in a row is spread over several columns. */
export function columnPathsOf(rows: readonly Json[]): string[][] {
  const columns = new Map<string, string[]>();
  const spread = new Set<string>();
  function add(json: Json, keys: string[]): void {
    const id = pointerTo('', ...keys);
    if (json instanceof Map && json.size > 0) {
      spread.add(id);
      for (const [key, value] of json) add(value, [...keys, key]);
    } else if (columns.size < MAX_COLUMNS) {
      columns.set(id, keys);
    }
  }
  const read = rows.slice(0, ROWS_READ_FOR_COLUMNS);
  for (const row of read) add(row, []);
  const holdsValue = (keys: string[]): boolean =>
    read
      .map((row) => cellOf(row, keys))
      .some((cell) => cell !== undefined && cell !== null && !(cell instanceof Map));
  return [...columns].filter(([id, keys]) => !spread.has(id) || holdsValue(keys)).map(([, keys]) => keys);
}

export const cellOf = (row: Json, keys: readonly DataKey[]): Json | undefined =>
  keys.reduce<Json | undefined>(
    (json, key) => (json instanceof Map ? json.get(String(key)) : undefined),
    row,
  );
