// The rows that a tree shows of a JSON value.
import { counted, excerpt, type Json, pointerTo } from '../../../engine/json/index.ts';
import type { DataKey } from '../../../engine/runtime/index.ts';
import type { TreeRow } from '../../ui/index.ts';

export interface JsonRow extends TreeRow {
  /** `missing` is a key that the data lacks; `more` stands for the rest of a long list. */
  kind: 'value' | 'missing' | 'more';
  steps: DataKey[];
  json: Json;
}

export interface Folding {
  /** What the user opened or closed, by pointer. */
  toggled: ReadonlyMap<string, boolean>;
  /** How many children are listed where the user asked for more, by pointer. */
  listed: ReadonlyMap<string, number>;
  /** Whether all else starts folded. */
  isFolded?: boolean;
  /** Places that are in view unless the user folds them away. */
  reveal: readonly (readonly DataKey[])[];
}

export const PAGE_SIZE = 5000;
/** Lists and objects start open until the tree has this many rows. */
const OPEN_ROWS = 200;
const VALUE_LENGTH = 200;

export function entryCountOf(json: Json): number {
  if (Array.isArray(json)) return json.length;
  return json instanceof Map ? json.size : 0;
}

/** A simple value's text, or the size of a list or an object. */
export function valueSummaryOf(json: Json): string {
  if (entryCountOf(json) === 0) return excerpt(json, VALUE_LENGTH);
  return counted(entryCountOf(json), Array.isArray(json) ? 'item' : 'key');
}

/** By the pointer of each ancestor of the places, the steps that lead on from it. */
function waysTo(places: Folding['reveal']): Map<string, Set<DataKey>> {
  const ways = new Map<string, Set<DataKey>>();
  for (const steps of places) {
    steps.reduce<string>((pointer, step) => {
      ways.set(pointer, (ways.get(pointer) ?? new Set()).add(step));
      return pointerTo(pointer, step);
    }, '');
  }
  return ways;
}

/** The root has a row of its own only where it holds nothing. `missing` are the places of absent keys to show. */
export function jsonRowsOf(
  root: Json,
  { toggled, listed, isFolded, reveal }: Folding,
  missing: Folding['reveal'] = [],
): JsonRow[] {
  const ways = waysTo(reveal);
  const gaps = waysTo(missing);
  const rows: JsonRow[] = [];

  function add(id: string, steps: DataKey[], json: Json): void {
    const size = entryCountOf(json);
    const isOpenAtFirst = ways.has(id) || (!isFolded && rows.length < OPEN_ROWS);
    const expanded = size > 0 || gaps.has(id) ? (toggled.get(id) ?? isOpenAtFirst) : undefined;
    const label = steps.length === 0 ? valueSummaryOf(json) : `${steps.at(-1)}: ${valueSummaryOf(json)}`;
    rows.push({ kind: 'value', id, steps, json, label, expanded, depth: Math.max(steps.length - 1, 0) });
    if (expanded) addChildren(id, steps, json);
  }

  function addChildren(id: string, steps: DataKey[], json: Json): void {
    if (!Array.isArray(json) && !(json instanceof Map)) return;
    const depth = steps.length;
    const limit = listed.get(id) ?? PAGE_SIZE;
    const wanted = ways.get(id);
    let position = 0;
    for (const [step, child] of json.entries()) {
      if (position++ < limit || wanted?.has(step)) add(pointerTo(id, step), [...steps, step], child);
      else if (!wanted) break;
    }
    for (const step of gaps.get(id) ?? []) {
      if (!(json instanceof Map) || json.has(String(step))) continue;
      const place = { id: pointerTo(id, step), steps: [...steps, step], depth };
      rows.push({ ...place, kind: 'missing', json: null, label: `${step}: missing` });
    }
    if (entryCountOf(json) <= limit) return;
    const label = `Show more (${(entryCountOf(json) - limit).toLocaleString('en')} left)`;
    rows.push({ kind: 'more', id: `more:${id}`, steps, json: null, label, depth });
  }

  if (entryCountOf(root) > 0 || (root instanceof Map && gaps.size > 0)) addChildren('', [], root);
  else add('', [], root);
  return rows;
}
