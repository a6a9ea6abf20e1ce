// The items of a list from around a loop that belong to the loop's item by a shared id, such as a customer's orders.
import { itemTypeOf } from '../functions/definition.ts';
import { identityOf } from '../json/equality.ts';
import type { Json } from '../json/values.ts';
import { isIdentifier } from './conditions.ts';
import { byCost, COLUMN_COST, NAME_SHARE } from './costs.ts';
import { ID_WORDS, mentions, nameBonus } from './names.ts';
import {
  callOn,
  type ExampleColumn,
  sharedItems,
  keysIn,
  kindOf,
  listAt,
  rowNumbersOf,
  type ExampleRows,
} from './table.ts';

const MOST_RELATED = 6;
const MOST_KEYS = 30;

function relatedIn(table: ExampleRows, list: ExampleColumn, ids: readonly ExampleColumn[]): ExampleColumn[] {
  const rows = rowNumbersOf(table);
  const { lists, items } = sharedItems(table, list);
  const keys = items.own.filter(isIdentifier).slice(0, MOST_KEYS);
  return keys.flatMap((key) => {
    const indexes = new Map(lists.map((own) => [own, new Map<unknown, Json[]>()]));
    for (const [row, item] of items.items.entries()) {
      const index = indexes.get(lists[items.outer.rowOf[row] ?? -1] ?? []);
      const members = index?.get(identityOf(key.at(row))) ?? [];
      index?.set(identityOf(key.at(row)), members);
      members.push(item);
    }
    return ids.flatMap((id) => {
      const at = (row: number): Json[] => indexes.get(listAt(list, row))?.get(identityOf(id.at(row))) ?? [];
      // Where no row has several items, a lookup finds the same.
      if (kindOf(id) !== kindOf(key) || !rows.some((row) => at(row).length > 1)) return [];
      const isId = mentions(id.names.at(-1) ?? '', ID_WORDS);
      const text = callOn(list.text, 'filter', `${items.name} => ${key.text} == ${id.text}`);
      const cost = id.cost + (isId ? COLUMN_COST.relatedById : COLUMN_COST.relatedByOtherKey);
      return [{ ...list, text, at, cost: cost - NAME_SHARE.relatedList * nameBonus(key.names, id) }];
    });
  });
}

export function relatedLists(table: ExampleRows): ExampleColumn[] {
  const ids = table.own.filter(isIdentifier).slice(0, MOST_KEYS);
  const lists = keysIn(table)
    .slice(table.own.length)
    .filter((list) => kindOf(list) === 'list' && itemTypeOf(list.type).kind === 'object')
    .filter((list) => list.text !== table.source);
  if (ids.length === 0) return [];
  return byCost(table.effort.flatMap(lists, (list) => relatedIn(table, list, ids))).slice(0, MOST_RELATED);
}
