// The start of a result, as tables of plain text that are small enough to draw at once.
import { cellOf, columnPathsOf, listsIn } from '../../../authoring/trace/index.ts';
import {
  isJsonObject,
  type Json,
  jsonText,
  slotOf,
  type Value,
  Variant,
} from '../../../engine/json/index.ts';
import type { CompiledFlow } from '../../../engine/run/index.ts';
import { writeValue } from '../../../engine/runtime/index.ts';
import type { ResultTable } from './protocol.ts';

const MOST_ROWS = 200;
const MOST_CELLS = 2000;
const MOST_TABLES = 20;
const LONGEST_CELL = 80;

const isStruct = (value: unknown): value is Record<string, Value> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The value with only the first items of each list. */
function startOf(value: Value): Value {
  if (Array.isArray(value)) return value.slice(0, MOST_ROWS).map(startOf);
  if (value instanceof Variant) return new Variant(value.index, startOf(value.value));
  if (value instanceof Map)
    return new Map([...value].slice(0, MOST_CELLS).map(([key, inner]) => [key, startOf(inner)]));
  if (!isStruct(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([slot, inner]) => [slot, startOf(inner)]));
}

function sizeAt(value: Value | undefined, keys: readonly string[]): number | undefined {
  if (value instanceof Variant) return sizeAt(value.value, keys);
  const [key, ...rest] = keys;
  if (key === undefined) return Array.isArray(value) ? value.length : undefined;
  if (value instanceof Map) return sizeAt(value.get(key), rest);
  return isStruct(value) ? sizeAt(value[slotOf(key)], rest) : undefined;
}

function cellText(json: Json | undefined): string {
  if (json === undefined || json === null) return '';
  const text = typeof json === 'string' ? json : jsonText(json);
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

function listTable(name: string, items: Json[], rowCount = items.length): ResultTable {
  const paths = columnPathsOf(items);
  const shown = items.slice(0, MOST_CELLS / Math.max(paths.length, 1));
  return {
    name,
    columns: paths.map((keys) => keys.join('.') || 'Value'),
    rows: shown.map((item) => paths.map((keys) => cellText(cellOf(item, keys)))),
    rowCount,
    noun: 'row',
  };
}

/** A row for each value of an object that is no list. */
function keyRows(json: Json, keys: string[] = []): string[][] {
  if (Array.isArray(json)) return [];
  if (!isJsonObject(json)) return [[keys.join('.'), cellText(json)]];
  return [...json].flatMap(([key, inner]) => keyRows(inner, [...keys, key]));
}

/** A table for each list that the result's keys lead to, the longest first, and one for its other keys. */
export function resultTables({ outputType, options }: CompiledFlow, result: Value): ResultTable[] {
  if (!outputType) return [];
  const { json } = writeValue(outputType, startOf(result), options);
  if (!Array.isArray(json) && !isJsonObject(json)) return [listTable('', [json])];
  const lists = listsIn(json)
    .slice(0, MOST_TABLES)
    .map(({ keys, items }) => listTable(keys.join('.'), items, sizeAt(result, keys)));
  const rows = keyRows(json);
  const rest: ResultTable = {
    noun: 'key',
    name: '',
    columns: ['Key', 'Value'],
    rows: rows.slice(0, MOST_ROWS),
    rowCount: rows.length,
  };
  return [...lists, ...(rows.length > 0 ? [rest] : [])].sort((one, other) => other.rowCount - one.rowCount);
}
