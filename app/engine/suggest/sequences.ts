// The lists that an output list could be made from, item for item.
import { compareValues } from '../json/equality.ts';
import { freeName } from '../json/names.ts';
import type { Json } from '../json/values.ts';
import { EFFORT, type Goal } from './candidates.ts';
import {
  type RowTest,
  conditionCost,
  conditionsOn,
  DEAREST_LIKELY_CONDITION,
  isIdentifier,
  isSelective,
  joinConditions,
  limitConditions,
} from './conditions.ts';
import { byCost, CLOSE, CONDITION_EXTRA, SEQUENCE_COST } from './costs.ts';
import { groupingOf, inKeyOrder, periodsOf } from './groups.ts';
import { likeness } from './likeness.ts';
import { lookupsIn } from './lookups.ts';
import { nameBonus } from './names.ts';
import { lengthOf, sourceLists } from './source-lists.ts';
import {
  callOn,
  type ExampleColumn,
  type ItemTable,
  itemTable,
  kindOf,
  listAt,
  rowsByOwner,
  rowNumbersOf,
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

const MOST_COMBINED = 40;
/** Dearer conditions name single items, and two of those would be a table of the example's. */
const DEAREST_COMBINED = 4.5;
const MOST_KEYS = 40;
const MOST_JUDGED = 40;
const MOST_GROUPINGS_OF_ONE = 3;
/** How many filters are also tried with each grouping and each order. */
const MOST_BUILT_ON = 8;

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
          .map((found) => ({ ...found, cost: found.cost + CONDITION_EXTRA.onLookup })),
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
          cost: left.cost + right.cost + CONDITION_EXTRA.both,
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
          .filter(({ cost }) => cost < condition.cost + CLOSE.condition)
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
          return {
            ...this.#sequence(ordered, 0, { text }),
            where: base.where,
            cost: base.cost + SEQUENCE_COST.sorted,
          };
        }),
      );
  }

  #grouped(rows: number[][], condition?: RowTest): Sequence[] {
    const items = this.#items;
    const { list, cost } = this.#sequence(rows, SEQUENCE_COST.grouped + (condition?.cost ?? 0));
    const text = condition ? callOn(list.text, 'filter', `${items.name} => ${condition.text}`) : list.text;
    const name = freeName('group', (other) => items.taken.has(other));
    return this.#keys()
      .flatMap((key) => [key, ...periodsOf(items, key)])
      .map((key) => groupingOf({ ...list, text }, items, rows, key))
      .filter((groups) => this.#fits(rows.map((_, row) => listAt(groups, row))))
      .flatMap((groups) => [
        { list: groups, name, cost },
        { list: inKeyOrder(groups, name), name, cost: cost + SEQUENCE_COST.groupsSorted },
      ]);
  }

  all(): Sequence[] {
    this.goal.effort.spend(this.#items.size * this.#items.own.length * EFFORT.itemKey);
    const groups = this.#groups;
    if (groups.some(({ length }, row) => length < lengthOf(this.goal.values[row]))) return [];
    if (this.#fits(groups)) {
      const plain = this.#sequence(groups, 0);
      if (groups.every(({ length }) => length < 2)) return [plain];
      const reversed = this.#sequence(
        groups.map((rows) => rows.toReversed()),
        SEQUENCE_COST.reversed,
        { text: callOn(this.list.text, 'reverse') },
      );
      const grouped = this.#grouped(groups)
        .slice(0, MOST_GROUPINGS_OF_ONE)
        .map((sequence) => ({ ...sequence, cost: sequence.cost + SEQUENCE_COST.groupsOfOne }));
      return [plain, reversed, ...this.#sorted(groups, plain), ...grouped];
    }
    const conditions = this.#conditions();
    const likeliest = conditions
      .flatMap((group) => group.slice(0, 1))
      .filter(({ cost }) => cost < DEAREST_LIKELY_CONDITION)
      .slice(0, MOST_BUILT_ON);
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
    .sort(
      (left, right) =>
        left.cost -
        SEQUENCE_COST.wholeLikeness * left.likeness -
        (right.cost - SEQUENCE_COST.wholeLikeness * right.likeness),
    );
}
