// The conditions, alone and in twos, that could pick the items of a list.
import { itemTypeOf } from '../functions/definition.ts';
import { isSimple } from '../types/model.ts';
import {
  conditionCost,
  conditionsOn,
  isSelective,
  joinConditions,
  limitConditions,
  type RowTest,
} from './conditions.ts';
import { byCost, CLOSE, CONDITION_COST, CONDITION_EXTRA } from './costs.ts';
import { lookupsIn } from './lookups.ts';
import { callOn, type ItemTable, keysIn, kindOf, listAt, rowNumbersOf } from './table.ts';

const MOST_LOOKED_UP = 40;
const MOST_OTHER_LISTS = 6;
const MOST_COMBINED = 40;
/** Dearer conditions name single items, and two of those would be a table of the example's. */
const DEAREST_COMBINED = 4.5;

const keptBy = ({ holds }: RowTest): string => holds.map(Number).join('');

/** That a key of the item is, or is not, in a list of simple values from around the loop. */
function memberConditions(items: ItemTable): RowTest[] {
  const lists = keysIn(items)
    .slice(items.own.length)
    .filter(
      (list) => kindOf(list) === 'list' && isSimple(itemTypeOf(list.type)) && list.text !== items.source,
    );
  return lists.slice(0, MOST_OTHER_LISTS).flatMap((list) =>
    items.own
      .filter((key) => kindOf(key) === itemTypeOf(list.type).kind)
      .flatMap((key) => {
        const text = callOn(list.text, 'contains', key.text);
        const holds = rowNumbersOf(items).map((row) => listAt(list, row).includes(key.at(row)));
        const test = {
          cost: CONDITION_COST.isInOtherList,
          names: list.names.slice(-1),
          columns: [key, list],
        };
        return [
          { ...test, text, holds },
          { ...test, text: `!${text}`, holds: holds.map((own) => !own) },
        ];
      }),
  );
}

/** The conditions by the items that they keep, each group's likeliest first. `path` leads to the output list. */
export function filtersOn(items: ItemTable, path: readonly string[]): RowTest[][] {
  const lookedUp = lookupsIn(items)
    .slice(0, MOST_LOOKED_UP)
    .map((found) => ({ ...found, cost: found.cost + CONDITION_EXTRA.onLookup }));
  const found = [
    ...conditionsOn(items, [...items.own, ...lookedUp]),
    ...limitConditions(items),
    ...memberConditions(items),
    ...(items.own.length > 1 ? joinConditions(items) : []),
  ].filter(isSelective);
  const groups = new Map<string, RowTest[]>();
  for (const condition of byCost(found.map((own) => ({ ...own, cost: conditionCost(path, own) }))))
    groups.set(keptBy(condition), [...(groups.get(keptBy(condition)) ?? []), condition]);
  return [...groups.values()];
}

/** Some two conditions fit nearly any choice of a few items, so they are never sure. */
function together(left: RowTest, right: RowTest): RowTest[] {
  const joined = (operator: string, extra: number, holds: boolean[]): RowTest => ({
    text: `${left.text} ${operator} ${right.text}`,
    cost: left.cost + right.cost + extra,
    holds,
    names: [],
    columns: [],
    doubt: left.doubt ?? right.doubt ?? 'chance',
  });
  const both = left.holds.map((holds, row) => holds && right.holds[row] === true);
  const either = left.holds.map((holds, row) => holds || right.holds[row] === true);
  return [joined('&&', CONDITION_EXTRA.both, both), joined('||', CONDITION_EXTRA.either, either)];
}

/** For each choice of items that `fits`, the likeliest condition and the texts of its close rivals. */
export function fittingFilters(
  groups: readonly RowTest[][],
  fits: (condition: RowTest) => boolean,
): (RowTest & { others: string[] })[] {
  const likeliest = groups
    .flatMap((group) => group.slice(0, 1))
    .filter(({ cost }) => cost < DEAREST_COMBINED)
    .slice(0, MOST_COMBINED);
  const pairs = likeliest.flatMap((left, index) =>
    likeliest.slice(index + 1).flatMap((right) => together(left, right)),
  );
  const fitting = byCost([...groups.filter(([first]) => first && fits(first)).flat(), ...pairs.filter(fits)]);
  const found = new Map<string, RowTest & { others: string[] }>();
  for (const condition of fitting) {
    const best = found.get(keptBy(condition));
    if (!best) found.set(keptBy(condition), { ...condition, others: [] });
    else if (condition.cost < best.cost + CLOSE.condition) best.others.push(condition.text);
  }
  return [...found.values()];
}
