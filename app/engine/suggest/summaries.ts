// Columns that make one value of a list: its count, its first item, a sum.
import { textLiteral } from '../expression/print.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { identityOf } from '../json/equality.ts';
import type { Numeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { add, multiply } from '../runtime/arithmetic.ts';
import { listOf, NUMBER, STRING } from '../types/model.ts';
import {
  type RowTest,
  conditionsOn,
  DEAREST_LIKELY_CONDITION,
  isSelective,
  namedItemConditions,
} from './conditions.ts';
import { ARITHMETIC_BONUS, PLAIN_KEY, SUMMARY_COST } from './costs.ts';
import { lookupsIn } from './lookups.ts';
import { mentions, wordsIn } from './names.ts';
import { asNumbers } from './number-columns.ts';
import { GREATEST_WORDS, LEAST_WORDS, pickedItems } from './picked-items.ts';
import { relatedLists } from './related-lists.ts';
import { attempt, callTransform } from './transforms.ts';
import {
  callOn,
  type ExampleColumn,
  inherited,
  type ItemTable,
  itemTable,
  keysIn,
  kindOf,
  listAt,
  remembered,
  rowsByOwner,
  rowNumbersOf,
  type ExampleRows,
  withKeys,
} from './table.ts';

const COUNT_WORDS = ['count', 'number', 'total', 'n', 'size', 'length', 'many'];
const SUM_WORDS = ['sum', 'total', 'subtotal', 'amount', 'revenue', 'unit'];
const REDUCERS = [
  { name: 'min', cost: SUMMARY_COST.extreme, hints: LEAST_WORDS },
  { name: 'max', cost: SUMMARY_COST.extreme, hints: GREATEST_WORDS },
  { name: 'average', cost: SUMMARY_COST.average, hints: ['average', 'avg', 'mean'] },
];
const SEPARATORS = [
  ', ',
  ',',
  ' ',
  '; ',
  ';',
  '|',
  ' | ',
  '/',
  ' / ',
  '-',
  ' - ',
  '\n',
  '+',
  ' + ',
  ' > ',
  ' & ',
  '.',
  '_',
  ':',
  '',
];
const MOST_FACTORS = 8;
const MOST_JOINED_KEYS = 40;
/** A list that is itself worked out is joined only by the commonest separators. */
const MOST_BRIEF_SEPARATORS = 3;
const MOST_CONDITIONS = 16;
/** Each list would be looked up in each other, so the work grows with the square of this. */
const MOST_LISTS_LOOKED_IN = 10;
const MOST_LEVELS = 2;

/** One list, with its items as a table. */
class Summaries {
  readonly #items: ItemTable;
  readonly #groups: number[][];

  constructor(
    readonly table: ExampleRows,
    readonly list: ExampleColumn,
  ) {
    this.#items = itemTable(table, list);
    this.#groups = rowsByOwner(this.#items);
  }

  #lambda(value: ExampleColumn): string[] {
    return value.text === this.#items.name ? [] : [`${this.#items.name} => ${value.text}`];
  }

  #column(
    text: string,
    details: Partial<ExampleColumn> & Pick<ExampleColumn, 'cost'>,
    reduce: (rows: number[]) => Json,
  ): ExampleColumn {
    const { list } = this;
    const at = remembered((row) => (list.at(row) === null ? null : reduce(this.#groups[row] ?? [])));
    return { ...list, type: NUMBER, text, at, ...details, cost: list.cost + details.cost };
  }

  #namesOf(value: ExampleColumn): string[] {
    return value.text === this.#items.name
      ? [...this.list.names]
      : [...this.list.names.slice(0, -1), ...value.names];
  }

  #sum(value: ExampleColumn): ExampleColumn {
    const details = { cost: value.cost + SUMMARY_COST.sum, names: this.#namesOf(value), hints: SUM_WORDS };
    return this.#column(callOn(this.list.text, 'sum', ...this.#lambda(value)), details, (rows) =>
      rows.reduce<Numeric | null>((total, row) => add(total, (value.at(row) as Numeric | null) ?? 0), 0),
    );
  }

  #count(): ExampleColumn {
    return this.#column(
      callOn(this.list.text, 'count'),
      { cost: SUMMARY_COST.count, hints: COUNT_WORDS },
      (rows) => rows.length,
    );
  }

  #distinctCount(value: ExampleColumn): ExampleColumn[] {
    const countOf = (rows: number[]): number => new Set(rows.map((row) => identityOf(value.at(row)))).size;
    if (this.#groups.every((rows) => countOf(rows) === rows.length)) return [];
    const text = callOn(callOn(this.#mapped(value), 'distinct'), 'count');
    const details = {
      cost: SUMMARY_COST.count + SUMMARY_COST.distinct,
      names: this.#namesOf(value),
      hints: ['unique', 'distinct', 'different'],
    };
    return [this.#column(text, details, countOf)];
  }

  #mapped(value: ExampleColumn): string {
    return this.#lambda(value).reduce((text, lambda) => callOn(text, 'map', lambda), this.list.text);
  }

  #numbers(): ExampleColumn[] {
    return asNumbers(this.#items, this.#items.own);
  }

  #products(withLookups: boolean): ExampleColumn[] {
    const own = this.#numbers().slice(0, MOST_FACTORS);
    const looked = (withLookups && own.length > 0 ? lookupsIn(this.#items) : []).filter(({ text }) =>
      text.includes(`== ${this.#items.name}.`),
    );
    const factors = [...own, ...asNumbers(this.#items, looked).slice(0, MOST_FACTORS)];
    return own.flatMap((left, index) =>
      factors.slice(index + 1).map((right) => ({
        ...right,
        text: `${left.text} * ${right.text}`,
        at: (row: number) => multiply(left.at(row) as Numeric | null, right.at(row) as Numeric | null),
        cost: left.cost + right.cost - ARITHMETIC_BONUS.summedProduct,
      })),
    );
  }

  #reductions(value: ExampleColumn): ExampleColumn[] {
    return REDUCERS.map(({ name, cost, hints }) => {
      const transform = callTransform(listOf(NUMBER), name, cost);
      const details = { cost: cost + value.cost - PLAIN_KEY, names: this.#namesOf(value), hints };
      const text = callOn(this.list.text, name, ...this.#lambda(value));
      return this.#column(text, details, (rows) => (attempt(transform, rows.map(value.at)) ?? null) as Json);
    });
  }

  #joins(value: ExampleColumn): ExampleColumn[] {
    const mapped = this.#mapped(value);
    // With never two items the separator cannot be seen, and only a plural name speaks for joining.
    const separators = this.#groups.some(({ length }) => length > 1) ? SEPARATORS : SEPARATORS.slice(0, 1);
    return separators.map((separator) => {
      const transform = callTransform(listOf(value.type), 'join', 0, separator);
      const details = {
        type: STRING,
        cost: value.cost + (separators.length > 1 ? 0 : SUMMARY_COST.unseenSeparator),
        names: this.#namesOf(value),
        isJoin: true,
        doubt: separators.length > 1 ? this.list.doubt : ('chance' as const),
        owner: '',
      };
      return this.#column(
        callOn(mapped, 'join', textLiteral(separator)),
        details,
        (rows) => transform.run(rows.map(value.at)) as Json,
      );
    });
  }

  #kept({ holds }: RowTest, rows: number[]): Json[] {
    return rows.filter((row) => holds[row]).map((row) => this.#items.items[row] ?? null);
  }

  #namesWith({ names }: RowTest): string[] {
    return [...this.list.names.slice(0, -1), [...this.list.names.slice(-1), ...names].join(' ')];
  }

  #found(condition: RowTest): ExampleColumn[] {
    const { text, cost, names } = condition;
    const isMarked =
      !/[!=]/.test(text) && mentions(names[0] ?? '', ['primary', 'default', 'main', 'preferred']);
    const details = {
      cost: cost + (isMarked ? SUMMARY_COST.markedItem : SUMMARY_COST.foundItem),
      type: itemTypeOf(this.list.type),
      doubt: condition.doubt,
      names: this.#namesWith(condition),
      hints: [...wordsIn(names[1] ?? (isMarked ? 'primary default main' : ''))],
    };
    const found = callOn(this.list.text, 'find', `${this.#items.name} => ${text}`);
    return withKeys(this.#column(found, details, (rows) => this.#kept(condition, rows)[0] ?? null));
  }

  #where(condition: RowTest): ExampleColumn[] {
    const { list } = this;
    const text = callOn(list.text, 'filter', `${this.#items.name} => ${condition.text}`);
    const details = {
      cost: condition.cost,
      type: list.type,
      names: this.#namesWith(condition),
      doubt: condition.doubt,
    };
    const filtered = this.#column(text, details, (rows) => this.#kept(condition, rows));
    return [...this.#found(condition), ...new Summaries(this.table, filtered).brief()];
  }

  /** The likeliest summaries, for a list that is itself worked out. */
  brief(): ExampleColumn[] {
    return [
      ...this.totals(),
      ...this.#texts().flatMap((value) => this.#joins(value).slice(0, MOST_BRIEF_SEPARATORS)),
    ];
  }

  #texts(): ExampleColumn[] {
    return this.#items.own
      .filter((column) => kindOf(column) === 'string' || kindOf(column) === 'number')
      .slice(0, MOST_JOINED_KEYS);
  }

  /** The items of the lists inside the items, as one list. */
  flattened(): ExampleColumn[] {
    return this.#items.own
      .filter((inner) => kindOf(inner) === 'list')
      .map((inner) => {
        const text = callOn(this.list.text, 'flatMap', `${this.#items.name} => ${inner.text}`);
        const details = { type: inner.type, cost: SUMMARY_COST.flattened, names: this.#namesOf(inner) };
        return this.#column(text, details, (rows) => rows.flatMap((row) => listAt(inner, row)));
      });
  }

  totals({ withLookups = false } = {}): ExampleColumn[] {
    return [
      this.#count(),
      ...[...this.#numbers(), ...this.#products(withLookups)].map((value) => this.#sum(value)),
    ];
  }

  all(levels = MOST_LEVELS): ExampleColumn[] {
    const conditions = conditionsOn(this.#items, this.#items.own).filter(
      (condition) => isSelective(condition) && condition.cost < DEAREST_LIKELY_CONDITION,
    );
    const listCount = keysIn(this.table).filter((column) => kindOf(column) === 'list').length;
    const inner = levels === 0 ? [] : this.flattened();
    return [
      ...this.totals({ withLookups: listCount <= MOST_LISTS_LOOKED_IN }),
      ...pickedItems(this.list, this.#items),
      ...this.#texts().flatMap((value) => this.#distinctCount(value)),
      ...this.#numbers().flatMap((value) => this.#reductions(value)),
      ...this.#texts().flatMap((value) => this.#joins(value)),
      ...conditions
        .sort((left, right) => left.cost - right.cost)
        .slice(0, MOST_CONDITIONS)
        .flatMap((condition) => this.#where(condition)),
      ...namedItemConditions(this.#items).flatMap((condition) => this.#found(condition)),
      ...inner.flatMap((list) => new Summaries(this.table, list).all(levels - 1)),
    ];
  }
}

export const totalsOf = (table: ExampleRows, list: ExampleColumn): ExampleColumn[] =>
  new Summaries(table, list).totals();

export const flattenedLists = (table: ExampleRows, list: ExampleColumn): ExampleColumn[] =>
  new Summaries(table, list).flattened();

/** What can be made of each list that the table's rows have. */
export const summariesIn = inherited((table) => [
  ...table.effort.flatMap(
    table.own.filter(
      (column) => kindOf(column) === 'list' && rowNumbersOf(table).some((row) => column.at(row) !== null),
    ),
    (list) => new Summaries(table, list).all(),
  ),
  ...relatedLists(table).flatMap((list) => new Summaries(table, list).brief()),
]);
