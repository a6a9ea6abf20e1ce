// Which columns the output's keys get. The type gives them, and the data adds those of Json, Dictionaries and extra keys.
import { isJsonObject, type Json } from '../../json/values.ts';
import { JSON_TYPE, resolve, type Type } from '../../types/model.ts';
import { itemTypeIfList, shapeOf } from '../shape.ts';

/** A place in a record: the record itself, a key, or the items of a list. */
export interface Outline {
  type: Type;
  /** Where objects are spread over columns. */
  keys: Map<string, Outline>;
  /** Where it holds a list of objects. */
  items?: Outline;
  /** True where it can hold something that is neither of those. */
  isCell: boolean;
  /** The position of its own column, if it has one. */
  column?: number;
}

const cellOutline = (type: Type): Outline => ({ type, keys: new Map(), isCell: true });

const hasFields = (type: Type): boolean => (shapeOf(type)?.fields.size ?? 0) > 0;

function canBeCell(declared: Type): boolean {
  const type = resolve(declared);
  if (type.kind === 'oneOf') return type.variants.some(canBeCell);
  return type.kind !== 'null' && !shapeOf(type.kind === 'list' ? type.items : type);
}

/** A type inside itself would have no end of columns, so `around` holds those that are being spread. */
function outlineOf(type: Type, flattens: boolean, around: Type[]): Outline {
  const resolved = resolve(type);
  if ((hasFields(type) && around.includes(resolved)) || (!flattens && around.length > 0))
    return cellOutline(type);
  const inner = (innerType: Type): Outline => outlineOf(innerType, flattens, [...around, resolved]);
  const itemType = around.length > 0 ? itemTypeIfList(type) : undefined;
  return {
    type,
    keys: new Map(Array.from(shapeOf(type)?.fields ?? [], ([key, field]) => [key, inner(field.type)])),
    items:
      itemType && hasFields(itemType) && !around.includes(resolve(itemType)) ? inner(itemType) : undefined,
    isCell: around.length > 0 ? canBeCell(type) : !shapeOf(type),
  };
}

function addKeys(outline: Outline, json: Map<string, Json>, flattens: boolean): void {
  for (const [key, member] of json) {
    let inner = outline.keys.get(key);
    if (!inner) {
      const type = shapeOf(outline.type)?.extras ?? JSON_TYPE;
      outline.keys.set(key, (inner = outlineOf(type, flattens, [outline.type])));
    }
    if (flattens) addData(inner, member);
  }
}

function addData(outline: Outline, json: Json): void {
  if (json === null || (outline.isCell && outline.keys.size === 0 && !outline.items)) return;
  if (isJsonObject(json)) return addKeys(outline, json, true);
  if (!Array.isArray(json) || !json.every(isJsonObject)) {
    outline.isCell = true;
    return;
  }
  for (const item of json) {
    outline.items ??= outlineOf(itemTypeIfList(outline.type) ?? JSON_TYPE, true, []);
    addKeys(outline.items, item, true);
  }
}

const listsIn = (outline: Outline): Outline[] =>
  [...outline.keys.values()].flatMap((inner) => (inner.items ? [inner] : listsIn(inner)));

export interface OutputColumns {
  record: Outline;
  header: string[];
  /** The record's one list of objects, which gives a row for each item. */
  list?: Outline;
}

/** `name` heads the column of records that are no objects. */
export function outputColumns(
  type: Type,
  records: readonly Json[],
  name: string,
  flattens: boolean,
): OutputColumns {
  const record = outlineOf(type, flattens, []);
  for (const json of records) {
    if (isJsonObject(json)) addKeys(record, json, flattens);
    else record.isCell ||= json !== null;
  }
  const lists = listsIn(record);
  const list = lists.length === 1 ? lists[0] : undefined;
  const header: string[] = [];
  const place = (outline: Outline, path: string): void => {
    const items = outline === list ? outline.items : undefined;
    const isSpread = items ? items.keys.size > 0 : outline.keys.size > 0 && !outline.items;
    if (outline.isCell || !isSpread) outline.column = header.push(path) - 1;
    for (const [key, inner] of [...outline.keys, ...(items?.keys ?? [])]) place(inner, `${path}.${key}`);
  };
  for (const [key, inner] of record.keys) place(inner, key);
  if (record.isCell) record.column = record.keys.get(name)?.column ?? header.push(name) - 1;
  return { record, header, list };
}
