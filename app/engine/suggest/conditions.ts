// The conditions that could pick some rows of a table.
import { textLiteral } from '../expression/print.ts';
import { compareValues, equals } from '../json/equality.ts';
import { numberText, parseNumber } from '../json/numbers.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { COLUMN_COST, CONDITION_COST, CONDITION_EXTRA, NAME_SHARE, PLAIN_KEY } from './costs.ts';
import type { Doubt } from './doubts.ts';
import { mentions, nameBonus } from './names.ts';
import {
  callOn,
  type ExampleColumn,
  keysIn,
  kindOf,
  listAt,
  rowNumbersOf,
  type ExampleRows,
} from './table.ts';

export interface RowTest {
  text: string;
  cost: number;
  /** For each row. */
  holds: readonly boolean[];
  /** The key, and the text that it is compared with: an output key may be named after either. */
  names: readonly string[];
  columns: readonly ExampleColumn[];
  doubt?: Doubt;
}

/** Keys whose values name a sort of thing, even where the example has only one of each. */
const CATEGORY_WORDS = [
  'type',
  'kind',
  'status',
  'state',
  'category',
  'role',
  'rel',
  'key',
  'level',
  'group',
];
const MOST_VALUES = 12;
const MOST_NAMED_ITEMS = 40;
const LONGEST_CATEGORY = 40;
const MOST_LIMITS = 200;
/** An item with more keys is a record, not a name with its value. */
const MOST_KEYS_OF_A_NAMED_ITEM = 4;
/** Dearer conditions name single items or guess at a limit, so no summary, group or order is built on them. */
export const DEAREST_LIKELY_CONDITION = 3;

type Draft = [
  text: string,
  cost: number,
  test: (value: Json, row: number) => boolean,
  word?: string,
  doubt?: Doubt,
];

function onText({ text, names }: ExampleColumn, values: Json[]): Draft[] {
  const distinct = [...new Set(values)].filter((value) => typeof value === 'string');
  const repeats = distinct.length < values.filter((value) => value !== null).length;
  const isCategory = mentions(names.at(-1) ?? '', CATEGORY_WORDS);
  const cost =
    (isCategory ? CONDITION_COST.isCategory : CONDITION_COST.isWord) +
    (repeats || isCategory ? 0 : CONDITION_EXTRA.uniqueWord);
  const offered =
    distinct.length > MOST_VALUES
      ? []
      : distinct.filter((value) => value !== '' && value.length <= LONGEST_CATEGORY);
  return [
    [`!${callOn(text, 'isEmpty')}`, CONDITION_COST.hasText, (value) => value !== null && value !== ''],
    ...offered.flatMap((word): Draft[] => [
      [`${text} == ${textLiteral(word)}`, cost, (value) => value === word, word],
      [`${text} != ${textLiteral(word)}`, cost + CONDITION_EXTRA.unequal, (value) => value !== word],
    ]),
  ];
}

const AFFIXES = { startsWith: /^\p{L}+[-_/:]/u, endsWith: /@[^@]+$|\.\p{L}{2,4}$/u };

/** That a text has a prefix, a domain or an extension which some others share. */
function onAffixes({ text }: ExampleColumn, values: Json[]): Draft[] {
  return Object.entries(AFFIXES).flatMap(([name, pattern]) => {
    const affixOf = (value: Json): string | undefined =>
      typeof value === 'string' ? pattern.exec(value)?.[0] : undefined;
    const all = [...new Set(values)].flatMap((value) => affixOf(value) ?? []);
    const affixes = [...new Set(all)];
    return (affixes.length > MOST_VALUES ? [] : affixes)
      .filter((affix) => all.indexOf(affix) !== all.lastIndexOf(affix))
      .map((affix): Draft => [
        callOn(text, name, textLiteral(affix)),
        CONDITION_COST.hasAffix,
        (value) => affixOf(value) === affix,
        affix,
      ]);
  });
}

/** The number with the fewest digits from `low` to `high`, which is the likeliest limit. */
export function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const middle = (low + high) / 2;
  for (let power = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)))); power > -7; power--) {
    for (const unit of [10 ** power, 10 ** power / 2]) {
      const round = Number((Math.round(middle / unit) * unit).toPrecision(12));
      if (round >= low && round <= high) return round;
    }
  }
  return low;
}

function onNumber({ text, names }: ExampleColumn, values: Json[]): Draft[] {
  const sorted = [...new Set(values)]
    .filter((value) => typeof value === 'number')
    .sort((left, right) => left - right);
  const isId = mentions(names.at(-1) ?? '', ['id', 'number']);
  const limits = sorted.slice(1, MOST_LIMITS).flatMap((high, index): Draft[] => {
    const limit = roundestBetween(sorted[index] ?? high, high);
    const written = numberText(parseNumber(String(limit)));
    const cost =
      (limit === 0
        ? CONDITION_COST.limitOfZero
        : CONDITION_COST.guessedLimit +
          CONDITION_EXTRA.perLimitDigit * written.replace(/[-0.]/g, '').length) +
      (isId ? CONDITION_EXTRA.limitOnId : 0);
    const [above, below] = limit === high ? ['>=', '<'] : ['>', '<='];
    const doubt = sorted[index] === 0 && high === 1 ? undefined : 'limit';
    return [
      [
        `${text} ${above} ${written}`,
        cost,
        (value) => typeof value === 'number' && value >= high,
        undefined,
        doubt,
      ],
      [
        `${text} ${below} ${written}`,
        cost + CONDITION_EXTRA.below,
        (value) => typeof value === 'number' && value < high,
        undefined,
        doubt,
      ],
    ];
  });
  const repeated = sorted.length < values.length && sorted.length <= MOST_VALUES ? sorted : [];
  return [
    ...limits,
    ...repeated.map((number): Draft => [
      `${text} == ${numberText(number)}`,
      CONDITION_COST.isNumber,
      (value) => value === number,
    ]),
  ];
}

/** That a list of texts has a word, or that a list of objects has an item of some name or type. */
function onMembers(list: ExampleColumn, values: Json[]): Draft[] {
  const [first] = values.flat();
  const key = isJsonObject(first)
    ? [...first.keys()].find((name) => ['name', ...CATEGORY_WORDS].includes(name))
    : undefined;
  const wordsOf = (value: Json): Json[] =>
    (Array.isArray(value) ? value : []).map((item) =>
      isJsonObject(item) && key ? (item.get(key) ?? null) : item,
    );
  const all = values.flatMap(wordsOf).filter((word) => typeof word === 'string');
  const words = [...new Set(all)];
  if (words.length > MOST_VALUES) return [];
  return words.map((word): Draft => {
    const text = key
      ? callOn(list.text, 'any', `member => member.${key} == ${textLiteral(word)}`)
      : callOn(list.text, 'contains', textLiteral(word));
    const repeats = all.indexOf(word) !== all.lastIndexOf(word);
    return [
      text,
      repeats ? CONDITION_COST.hasSharedMember : CONDITION_COST.hasUniqueMember,
      (value) => wordsOf(value).includes(word),
      word,
    ];
  });
}

function draftsFor(column: ExampleColumn, values: Json[]): Draft[] {
  const { text } = column;
  const onNull: Draft[] = values.includes(null)
    ? [
        [`${text} != null`, CONDITION_COST.isPresent, (value) => value !== null],
        [`${text} == null`, CONDITION_COST.isNull, (value) => value === null],
      ]
    : [];
  switch (kindOf(column)) {
    case 'boolean':
      return [
        [text, CONDITION_COST.isTrue, (value) => value === true],
        [`!${text}`, CONDITION_COST.isFalse, (value) => value !== true],
        ...onNull,
      ];
    case 'string':
      return [...onNull, ...onText(column, values), ...onAffixes(column, values)];
    case 'number':
      return [...onNull, ...onNumber(column, values)];
    case 'list':
      return [
        ...onNull,
        [`!${callOn(text, 'isEmpty')}`, CONDITION_COST.hasItems, (_, row) => listAt(column, row).length > 0],
        [callOn(text, 'isEmpty'), CONDITION_COST.hasNoItems, (_, row) => listAt(column, row).length === 0],
        ...onMembers(column, values),
      ];
    default:
      return onNull;
  }
}

/** Conditions on each of these columns alone. */
export function conditionsOn(table: ExampleRows, columns: readonly ExampleColumn[]): RowTest[] {
  return columns.flatMap((column) => {
    const values = rowNumbersOf(table).map(column.at);
    return draftsFor(column, values).map(([text, cost, test, word, doubt]) => ({
      text,
      doubt: doubt ?? column.doubt,
      cost: cost + column.cost - PLAIN_KEY,
      holds: values.map(test),
      columns: [column],
      names: [...column.names.slice(-1), ...(word === undefined ? [] : [word])],
    }));
  });
}

/** In a list of names and values, such as headers or attributes, the conditions that pick an item by its name. */
export function namedItemConditions(table: ExampleRows): RowTest[] {
  const keys = table.own.slice(1);
  const isValue = ({ names }: ExampleColumn): boolean =>
    mentions(names.at(-1) ?? '', ['value', 'val', 'answer']);
  const label = keys.find((key) => kindOf(key) === 'string' && !isValue(key));
  if (!label || keys.length > MOST_KEYS_OF_A_NAMED_ITEM || !keys.some(isValue) || table.size < 2) return [];
  const values = rowNumbersOf(table).map(label.at);
  return [...new Set(values)]
    .filter((word) => typeof word === 'string')
    .slice(0, MOST_NAMED_ITEMS)
    .map((word) => ({
      text: `${label.text} == ${textLiteral(word)}`,
      cost: CONDITION_COST.namedItem,
      holds: values.map((value) => value === word),
      columns: [label],
      names: [...label.names.slice(-1), word],
    }));
}

const LIMIT_WORDS = ['min', 'minimum', 'max', 'maximum', 'limit', 'threshold', 'reorder', 'budget', 'target'];

/** Conditions that a number of the item is above or below another key that is named as a limit. */
export function limitConditions(table: ExampleRows): RowTest[] {
  const isNumber = (column: ExampleColumn): boolean => kindOf(column) === 'number';
  const limits = keysIn(table).filter(
    (key) => isNumber(key) && mentions(key.names.at(-1) ?? '', LIMIT_WORDS),
  );
  const numbers = table.own.filter((key) => isNumber(key) && !limits.includes(key)).slice(0, MOST_VALUES);
  return limits.slice(0, MOST_VALUES).flatMap((limit) =>
    numbers.flatMap((own) => {
      const orders = rowNumbersOf(table).map((row) =>
        own.at(row) === null || limit.at(row) === null ? NaN : compareValues(own.at(row), limit.at(row)),
      );
      const outcomes = {
        '<': orders.map((order) => order < 0),
        '>': orders.map((order) => order > 0),
        '>=': orders.map((order) => order >= 0),
        '<=': orders.map((order) => order <= 0),
      };
      return Object.entries(outcomes).map(([operator, holds]) => ({
        text: `${own.text} ${operator} ${limit.text}`,
        cost: CONDITION_COST.limitInKey + CONDITION_EXTRA.perOperatorCharacter * operator.length,
        holds,
        names: [],
        columns: [own, limit],
      }));
    }),
  );
}

export const isIdentifier = (column: ExampleColumn): boolean =>
  kindOf(column) === 'string' || kindOf(column) === 'number';

/** Conditions that a key of the item equals a key from around the loop. */
export function joinConditions(table: ExampleRows): RowTest[] {
  const rows = rowNumbersOf(table);
  const around = keysIn(table).slice(table.own.length).filter(isIdentifier);
  return table.own.filter(isIdentifier).flatMap((own) => {
    const values = rows.map(own.at);
    const present = new Set(values);
    const lastRow = table.size - 1;
    return around
      .filter(
        (other) =>
          kindOf(other) === kindOf(own) && (present.has(other.at(0)) || present.has(other.at(lastRow))),
      )
      .map((other) => ({
        text: `${own.text} == ${other.text}`,
        cost:
          CONDITION_COST.join +
          (other.cost - (PLAIN_KEY + COLUMN_COST.outsideLoop)) -
          NAME_SHARE.join * nameBonus(own.names, other),
        holds: values.map((value, row) => equals(value, other.at(row))),
        names: [],
        columns: [own, other],
      }));
  });
}

export const isSelective = ({ holds }: RowTest): boolean => holds.includes(true) && holds.includes(false);

/** The cost for an output key at `path`, which may be named after the condition. */
export const conditionCost = (path: readonly string[], { cost, names }: RowTest): number =>
  cost -
  NAME_SHARE.condition * Math.max(0, ...names.map((name) => nameBonus(path.slice(-1), { names: [name] })));
