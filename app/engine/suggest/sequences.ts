// The lists that an output list could be made from, item for item.
import { keyLiteral } from '../expression/print.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { compareValues } from '../json/equality.ts';
import { freeName } from '../json/names.ts';
import type { Json } from '../json/values.ts';
import { listOf, objectOf, STRING } from '../types/model.ts';
import { type Goal } from './candidates.ts';
import {
  type RowTest,
  conditionCost,
  conditionsOn,
  isIdentifier,
  isSelective,
  joinConditions,
  limitConditions,
} from './conditions.ts';
import { byCost } from './costs.ts';
import { groupingOf, inKeyOrder, periodsOf } from './groups.ts';
import { entryLists } from './keyed-objects.ts';
import { likeness } from './likeness.ts';
import { lookupsIn } from './lookups.ts';
import { nameBonus } from './names.ts';
import { flattenedLists } from './summaries.ts';
import {
  callOn,
  type ExampleColumn,
  itemNameFor,
  type ItemTable,
  itemTable,
  keysIn,
  kindOf,
  listAt,
  rowsByOwner,
  rowNumbersOf,
  type ExampleRows,
} from './table.ts';

export interface Sequence {
  /** Its values are the items that are kept; its text is the list before `where`. */
  list: ExampleColumn;
  name: string;
  where?: string;
  /** Other conditions that keep the same items. */
  otherConditions?: string[];
  cost: number;
}

const SEPARATORS = [', ', ',', '; ', ';', '|', ' ', '/', '\n', '-', '.', ':'];
const COST_OF_GROUPING = 1.1;
const MOST_LEVELS = 3;
const MOST_COMBINED = 40;
/** Dearer conditions name single items, and two of those would be a table of the example's. */
const DEAREST_COMBINED = 4.5;
const MOST_KEYS = 40;
const MOST_JUDGED = 40;

/** Inner items as one list, each paired with the item that it was in, whose keys the output may need. */
function withOuterItems(table: ExampleRows, list: ExampleColumn): ExampleColumn[] {
  const items = itemTable(table, list);
  const groups = rowsByOwner(items);
  return items.own
    .filter((inner) => kindOf(inner) === 'list')
    .map((inner) => {
      const name = itemNameFor(items, inner);
      const pair = `{ ${keyLiteral(items.name)}: ${items.name}, ${keyLiteral(name)}: ${name} }`;
      const pairsOf = (row: number): Json[] =>
        listAt(inner, row).map(
          (item) =>
            new Map([
              [items.name, items.items[row] ?? null],
              [name, item],
            ]),
        );
      const values = groups.map((rows) => rows.flatMap(pairsOf));
      return {
        ...list,
        text: callOn(
          list.text,
          'flatMap',
          `${items.name} => ${callOn(inner.text, 'map', `${name} => ${pair}`)}`,
        ),
        type: listOf(
          objectOf([
            [items.name, itemTypeOf(list.type)],
            [name, itemTypeOf(inner.type)],
          ]),
        ),
        at: (row) => values[row] ?? null,
        cost: list.cost + 1.5,
        names: [...list.names, 'rows'],
      };
    });
}

function sourceLists({ table, values }: Goal): ExampleColumn[] {
  const columns = [...keysIn(table), ...lookupsIn(table)];
  const lists = [...columns.filter((column) => kindOf(column) === 'list'), ...entryLists(table)];
  for (let level = lists.slice(), depth = 1; depth < MOST_LEVELS; depth++) {
    level = level
      .flatMap((list) => [...flattenedLists(table, list), ...withOuterItems(table, list)])
      .slice(0, MOST_KEYS);
    lists.push(...level);
  }
  const longest = values.reduce<number>(
    (best, _, row) => (lengthOf(values[row]) > lengthOf(values[best]) ? row : best),
    0,
  );
  const splits = columns
    .filter((column) => kindOf(column) === 'string')
    .flatMap((column) =>
      SEPARATORS.filter(
        (separator) =>
          String(column.at(longest)).split(separator).length === lengthOf(values[longest]) &&
          lengthOf(values[longest]) > 1,
      ).map((separator, rank) => ({
        ...column,
        text: callOn(column.text, 'split', JSON.stringify(separator)),
        type: listOf(STRING),
        at: (row: number) => (column.at(row) === null ? null : String(column.at(row)).split(separator)),
        cost: column.cost + 1.5 + rank * 0.05,
      })),
    );
  return [...lists, ...splits];
}

const lengthOf = (value: Json | undefined): number => (Array.isArray(value) ? value.length : 0);

/** The ways to get from one source list to as many items as the goal has in each row. */
class Selections {
  readonly #items: ItemTable;
  readonly #groups: number[][];

  constructor(
    readonly goal: Goal,
    readonly list: ExampleColumn,
  ) {
    this.#items = itemTable(goal.table, list);
    this.#groups = rowsByOwner(this.#items);
  }

  #fits(counts: readonly { length: number }[]): boolean {
    return counts.every(({ length }, row) => length === lengthOf(this.goal.values[row]));
  }

  #sequence(rows: number[][], cost: number, changes: Partial<ExampleColumn> = {}): Sequence {
    const at = (row: number): Json => (rows[row] ?? []).map((index) => this.#items.items[index] ?? null);
    const { list, goal } = this;
    return {
      list: { ...list, at, ...changes },
      name: this.#items.name,
      cost: list.cost + cost - nameBonus(goal.path, list),
    };
  }

  #kept({ holds }: Pick<RowTest, 'holds'>): number[][] {
    return this.#groups.map((rows) => rows.filter((row) => holds[row]));
  }

  /** The conditions by the items that they keep, each group's likeliest first. */
  #conditions(): RowTest[][] {
    const found = [
      ...conditionsOn(this.#items, [
        ...this.#items.own,
        ...lookupsIn(this.#items)
          .slice(0, MOST_KEYS)
          .map((found) => ({ ...found, cost: found.cost + 0.8 })),
      ]),
      ...limitConditions(this.#items),
      ...(this.#items.own.length > 1 ? joinConditions(this.#items) : []),
    ].filter(isSelective);
    const groups = new Map<string, RowTest[]>();
    for (const condition of byCost(
      found.map((own) => ({ ...own, cost: conditionCost(this.goal.path, own) })),
    )) {
      const key = condition.holds.map(Number).join('');
      groups.set(key, [...(groups.get(key) ?? []), condition]);
    }
    return [...groups.values()];
  }

  #filtered(groups: RowTest[][]): Sequence[] {
    const likeliest = groups
      .flatMap((group) => group.slice(0, 1))
      .filter(({ cost }) => cost < DEAREST_COMBINED)
      .slice(0, MOST_COMBINED);
    const both = likeliest.flatMap((left, index) =>
      likeliest.slice(index + 1).map((right) => [
        {
          text: `${left.text} && ${right.text}`,
          cost: left.cost + right.cost + 0.5,
          holds: left.holds.map((holds, row) => holds && right.holds[row] === true),
          names: [],
          columns: [],
        },
      ]),
    );
    const seen = new Set<string>();
    const fitting = [...groups, ...both].flatMap(([condition, ...others]) =>
      condition && this.#fits(this.#kept(condition)) ? [{ ...condition, others }] : [],
    );
    return byCost(fitting)
      .filter(({ holds }) => seen.size < seen.add(holds.map(Number).join('')).size)
      .map((condition) => ({
        ...this.#sequence(this.#kept(condition), condition.cost),
        where: condition.text,
        otherConditions: condition.others
          .filter(({ cost }) => cost < condition.cost + 1.5)
          .map(({ text }) => text),
      }));
  }

  #keys(): ExampleColumn[] {
    return this.#items.own
      .filter((column) => isIdentifier(column) || kindOf(column) === 'boolean')
      .slice(0, MOST_KEYS);
  }

  #sorted(rows: number[][], base: Pick<Sequence, 'where' | 'cost'>): Sequence[] {
    const { name } = this.#items;
    return this.#keys()
      .filter(isIdentifier)
      .flatMap((key) =>
        [1, -1].map((sign) => {
          const ordered = rows.map((own) =>
            own.toSorted((left, right) => sign * compareValues(key.at(left), key.at(right))),
          );
          const text = callOn(
            this.list.text,
            'sortBy',
            `${name} => ${key.text}`,
            ...(sign < 0 ? ['"desc"'] : []),
          );
          return { ...this.#sequence(ordered, 0, { text }), where: base.where, cost: base.cost + 2.5 };
        }),
      );
  }

  #grouped(rows: number[][], condition?: RowTest): Sequence[] {
    const items = this.#items;
    const { list, cost } = this.#sequence(rows, COST_OF_GROUPING + (condition?.cost ?? 0));
    const text = condition ? callOn(list.text, 'filter', `${items.name} => ${condition.text}`) : list.text;
    const name = freeName('group', (other) => items.taken.has(other));
    return this.#keys()
      .flatMap((key) => [key, ...periodsOf(items, key)])
      .map((key) => groupingOf({ ...list, text }, items, rows, key))
      .filter((groups) => this.#fits(rows.map((_, row) => listAt(groups, row))))
      .flatMap((groups) => [
        { list: groups, name, cost },
        { list: inKeyOrder(groups, name), name, cost: cost + 2 },
      ]);
  }

  all(): Sequence[] {
    this.goal.effort.spend(this.#items.size * this.#items.own.length * 10);
    const groups = this.#groups;
    if (groups.some(({ length }, row) => length < lengthOf(this.goal.values[row]))) return [];
    if (this.#fits(groups)) {
      const plain = this.#sequence(groups, 0);
      if (groups.every(({ length }) => length < 2)) return [plain];
      const reversed = this.#sequence(
        groups.map((rows) => rows.toReversed()),
        3,
        { text: callOn(this.list.text, 'reverse') },
      );
      const grouped = this.#grouped(groups)
        .slice(0, 3)
        .map((sequence) => ({ ...sequence, cost: sequence.cost + 3 }));
      return [plain, reversed, ...this.#sorted(groups, plain), ...grouped];
    }
    const conditions = this.#conditions();
    const likeliest = conditions
      .flatMap((group) => group.slice(0, 1))
      .filter(({ cost }) => cost < 3)
      .slice(0, 8);
    return [
      ...this.#filtered(conditions),
      ...this.#grouped(groups),
      ...likeliest.flatMap((condition) => this.#grouped(this.#kept(condition), condition)),
      ...likeliest
        .filter((condition) => this.#fits(this.#kept(condition)))
        .flatMap((condition) =>
          this.#sorted(this.#kept(condition), {
            where: condition.text,
            cost: this.#sequence([], condition.cost).cost,
          }),
        ),
    ];
  }
}

/** The sequences that have as many items as the goal in each row, the most promising first. */
export function sequencesFor(goal: Goal): (Sequence & { likeness: number })[] {
  const judged = rowNumbersOf(goal.table)
    .flatMap((row) => Array.from({ length: lengthOf(goal.values[row]) }, (_, index) => [row, index] as const))
    .slice(0, MOST_JUDGED);
  return sourceLists(goal)
    .flatMap((list) => new Selections(goal, list).all())
    .map((sequence) => {
      const lists: Json[][] = [];
      const scores = judged.map(([row, index]) =>
        likeness(
          (goal.values[row] as Json[])[index] ?? null,
          (lists[row] ??= listAt(sequence.list, row))[index] ?? null,
        ),
      );
      return {
        ...sequence,
        likeness: scores.reduce((sum, score) => sum + score, 0) / Math.max(scores.length, 1),
      };
    })
    .sort((left, right) => left.cost - 12 * left.likeness - (right.cost - 12 * right.likeness));
}
