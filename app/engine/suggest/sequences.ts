// The lists that an output list could be made from, item for item.
import { identityOf } from '../json/equality.ts';
import { freeName } from '../json/names.ts';
import type { Json } from '../json/values.ts';
import type { Goal } from './candidates.ts';
import { DEAREST_LIKELY_CONDITION, isIdentifier, type RowTest } from './conditions.ts';
import { byCost, SEQUENCE_COST } from './costs.ts';
import type { Doubt } from './doubts.ts';
import { EFFORT } from './effort.ts';
import { filtersOn, fittingFilters } from './filters.ts';
import { groupingOf, inOrders, periodsOf } from './groups.ts';
import { likeness } from './likeness.ts';
import { nameBonus } from './names.ts';
import { type Order, ordersOf } from './orders.ts';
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
  doubt?: Doubt;
  /** No item is left out or moved. */
  isWhole?: boolean;
  cost: number;
}

const MOST_KEYS = 40;
const MOST_TAKEN = 100;
/** Of more source lists, only those that hold most of the wanted values are looked at. */
const MOST_SOURCES = 12;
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

  #filtered(groups: RowTest[][]): Sequence[] {
    return fittingFilters(groups, (condition) => this.#fits(this.#kept(condition))).map((condition) => ({
      ...this.#sequence(this.#kept(condition), condition.cost),
      where: condition.text,
      doubt: condition.doubt,
      otherConditions: condition.others,
    }));
  }

  #keys(): ExampleColumn[] {
    return this.#items.own
      .filter((column) => isIdentifier(column) || kindOf(column) === 'boolean')
      .slice(0, MOST_KEYS);
  }

  #ordered(rows: number[][], order: Order): number[][] {
    return rows.map((own) => own.toSorted(order.compare));
  }

  #sorted(rows: number[][], condition?: RowTest): Sequence[] {
    return ordersOf(this.#items).map((order) => ({
      ...this.#sequence(this.#ordered(rows, order), order.cost + (condition?.cost ?? 0), {
        text: order.write(this.list.text),
      }),
      where: condition?.text,
      // Two items are in the order of every key, one way or the other.
      doubt: condition?.doubt ?? (rows.flat().length - rows.length < 2 ? 'chance' : undefined),
    }));
  }

  /** The first few items, as they are or in some order, or all but the first. */
  #cut(): Sequence[] {
    const { list } = this;
    const count = Math.max(...this.goal.values.map(lengthOf));
    const taken = (rows: number[][], text: string, cost: number): Sequence => ({
      ...this.#sequence(
        rows.map((own) => own.slice(0, count)),
        cost,
        { text: callOn(text, 'take', String(count)) },
      ),
      doubt: 'position',
    });
    const rest = this.#groups.map((rows) => rows.slice(1));
    const isTable = this.#items.items.every(Array.isArray);
    const skipped: Sequence = {
      ...this.#sequence(rest, SEQUENCE_COST.withoutFirst, { text: callOn(list.text, 'skip', '1') }),
      doubt: isTable ? undefined : 'position',
    };
    const fits =
      count > 1 && count <= MOST_TAKEN && this.#fits(this.#groups.map((rows) => rows.slice(0, count)));
    return [
      ...(this.#fits(rest) && (count > 1 || isTable) ? [skipped] : []),
      ...(fits ? [taken(this.#groups, list.text, SEQUENCE_COST.firstFew)] : []),
      ...(fits ? ordersOf(this.#items) : []).map((order) =>
        taken(this.#ordered(this.#groups, order), order.write(list.text), order.cost + SEQUENCE_COST.top),
      ),
    ];
  }

  /** Without repeats of the whole item or of one key. */
  #distinct(): Sequence[] {
    const {
      name,
      own: [whole],
    } = this.#items;
    return this.#keys()
      .filter(isIdentifier)
      .flatMap((key) => {
        const rows = this.#groups.map((own) => {
          const seen = new Set<unknown>();
          return own.filter((row) => seen.size < seen.add(identityOf(key.at(row))).size);
        });
        if (!this.#fits(rows)) return [];
        const text =
          key === whole
            ? callOn(this.list.text, 'distinct')
            : callOn(this.list.text, 'distinctBy', `${name} => ${key.text}`);
        const cost = key === whole ? SEQUENCE_COST.distinct : SEQUENCE_COST.distinctByKey;
        return [
          this.#sequence(rows, cost, { text }),
          ...ordersOf(this.#items, [key]).map((order) =>
            this.#sequence(this.#ordered(rows, order), cost + order.cost, { text: order.write(text) }),
          ),
        ];
      });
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
        { list: groups, name, cost, doubt: condition?.doubt },
        ...inOrders(this.goal.table, groups, name).map((sorted) => ({
          list: sorted,
          name,
          cost: cost + sorted.cost - groups.cost,
          doubt: condition?.doubt,
        })),
      ]);
  }

  all(): Sequence[] {
    this.goal.effort.spend(this.#items.size * this.#items.own.length * EFFORT.itemKey);
    const groups = this.#groups;
    if (groups.some(({ length }, row) => length < lengthOf(this.goal.values[row]))) return [];
    if (this.#fits(groups)) {
      const plain = { ...this.#sequence(groups, 0), isWhole: true };
      if (this.goal.effort.isSpent || groups.every(({ length }) => length < 2)) return [plain];
      const reversed = this.#sequence(
        groups.map((rows) => rows.toReversed()),
        SEQUENCE_COST.reversed,
        { text: callOn(this.list.text, 'reverse') },
      );
      const grouped = this.#grouped(groups)
        .slice(0, MOST_GROUPINGS_OF_ONE)
        .map((sequence) => ({ ...sequence, cost: sequence.cost + SEQUENCE_COST.groupsOfOne }));
      return [plain, reversed, ...this.#sorted(groups), ...grouped];
    }
    if (this.goal.effort.isExhausted || this.list.doubt) return [];
    const conditions = filtersOn(this.#items, this.goal.path);
    const likeliest = conditions
      .flatMap((group) => group.slice(0, 1))
      .filter(({ cost }) => cost < DEAREST_LIKELY_CONDITION)
      .slice(0, MOST_BUILT_ON);
    return [
      ...this.#filtered(conditions),
      ...this.#distinct(),
      ...(this.list.text.includes('.flatMap(') ? [] : this.#cut()),
      ...this.#grouped(groups),
      ...likeliest
        .filter((condition) => !this.#fits(this.#kept(condition)))
        .flatMap((condition) => this.#grouped(this.#kept(condition), condition)),
      ...likeliest
        .filter((condition) => this.#fits(this.#kept(condition)))
        .flatMap((condition) => this.#sorted(this.#kept(condition), condition)),
    ];
  }
}

function likeliestSources(goal: Goal): ExampleColumn[] {
  const lists = sourceLists(goal);
  if (lists.length <= MOST_SOURCES) return lists;
  const row = goal.values.findIndex((value) => lengthOf(value) > 0);
  const ranked = byCost(
    lists.map((list) => ({
      list,
      cost:
        list.cost -
        nameBonus(goal.path, list) -
        SEQUENCE_COST.wholeLikeness * likeness(goal.values[row] ?? null, list.at(row)),
    })),
  );
  // A list that is less likely by a third of the values is not worth its orders and filters.
  const isOfItem = (list: ExampleColumn): boolean =>
    goal.table.outer !== undefined && goal.table.own.includes(list);
  const least = (ranked[0]?.cost ?? 0) + SEQUENCE_COST.wholeLikeness / 3;
  return ranked
    .filter(({ list, cost }, rank) => (cost < least && rank < MOST_SOURCES) || isOfItem(list))
    .map(({ list }) => list);
}

/** The sequences that have as many items as the goal in each row, the most promising first. */
export function sequencesFor(goal: Goal): (Sequence & { likeness: number })[] {
  const judged = rowNumbersOf(goal.table)
    .flatMap((row) => Array.from({ length: lengthOf(goal.values[row]) }, (_, index) => [row, index] as const))
    .slice(0, MOST_JUDGED);
  return likeliestSources(goal)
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
