// The expressions that give one output key its values, cheapest first.
import { withCall, withOperator } from '../expression/print.ts';
import { equals } from '../json/equality.ts';
import { jsonText } from '../json/json-write.ts';
import { isNumeric, numberFromText } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { type Candidate, columnsIn, type Goal, inRows, variety } from './candidates.ts';
import { conditionCost, conditionsOn, limitConditions } from './conditions.ts';
import { byCost, CANDIDATE_BONUS, CANDIDATE_COST, COLUMN_COST } from './costs.ts';
import { findShiftedDate } from './date-shifts.ts';
import { EFFORT } from './effort.ts';
import { doubtAbout } from './evidence.ts';
import { findChoice } from './find-choice.ts';
import { findNumber } from './find-number.ts';
import { findText } from './find-text.ts';
import { mentions, nameBonus, wordsIn } from './names.ts';
import { nearKeys } from './near-keys.ts';
import { positionsIn } from './positions.ts';
import { type ExampleColumn, itemTable, keysIn, kindOf, rowsByOwner, rowNumbersOf } from './table.ts';

/** With a source this good, no other kind of explanation is looked for. */
const CONVINCING = -0.3;
/** The same, where several different values agree, or a text too long to do so by chance. */
const WELL_SHOWN = 3;
/** No choice by a condition could be cheaper than this, and from the next on even a table of values may be. */
const PLAINLY_SHOWN = 1.5;
const FAR_FETCHED = 4.5;
/** More different values than this, or a longer text, do not agree by chance. */
const MOST_CHANCE_VALUES = 2;
const LONGEST_CHANCE_TEXT = 3;
/** A value as short as `0` or `""` in JSON is all over an input. */
const LONGEST_COMMON_VALUE = 2;
/** The most that a copy of such a value may cost. A number above 1 is a little rarer, and may be a count. */
const DEAREST_COMMON_COPY = 3.2;
const DEAREST_SMALL_NUMBER_COPY = 3.6;

const candidateOf = ({ path }: Goal, column: ExampleColumn): Candidate => ({
  text: column.text.replace(/^\(([^()]*)\)$/, '$1'),
  cost: column.cost - nameBonus(path, column),
  columns: [column],
});

/** The columns that have the goal's very values. */
export function findCopies(goal: Goal, columns: readonly ExampleColumn[]): Candidate[] {
  const rows = rowNumbersOf(goal.table);
  const isCopy = (column: ExampleColumn): boolean =>
    rows.every((row) => equals(column.at(row), goal.values[row] ?? null));
  // A value as common as 0, true or null is at the end of some far-fetched way by chance.
  const [first = null] = goal.values;
  const isCommon =
    variety(goal) === 1 &&
    (typeof first === 'boolean' || jsonText(first).length <= LONGEST_COMMON_VALUE || first === null);
  const dearest =
    typeof first === 'number' && first > 1 && !mentions(goal.path.at(-1) ?? '', ['version'])
      ? DEAREST_SMALL_NUMBER_COPY
      : DEAREST_COMMON_COPY;
  return columns
    .filter(isCopy)
    .map((column) => candidateOf(goal, column))
    .filter(({ cost }) => !isCommon || cost < dearest)
    .map((copy) =>
      isCommon && copy.cost === copy.columns[0]?.cost
        ? { ...copy, cost: copy.cost + CANDIDATE_COST.unnamedCommonValue }
        : copy,
    );
}

function findBoolean(goal: Goal): Candidate[] {
  const { table, values, path } = goal;
  const key = path.at(-1) ?? '';
  const isNamed = (names: readonly string[]): boolean => names.some((name) => mentions(key, wordsIn(name)));
  const fits = (holds: readonly boolean[]): boolean => holds.every((outcome, row) => outcome === values[row]);
  // One outcome alone fits any number of conditions, so then the key's name must speak for one.
  const isBelievable = (names: readonly string[]): boolean => variety(goal) > 1 || isNamed(names);
  const keys = keysIn(table);

  const tests = [...conditionsOn(table, keys), ...limitConditions(table)]
    .filter(
      ({ holds, names, text }) =>
        fits(holds) && isBelievable(names) && (variety(goal) > 1 || !text.includes(' != "')),
    )
    .map((condition): Candidate => ({
      text: condition.text,
      cost:
        CANDIDATE_COST.test +
        conditionCost(path, condition) -
        (isNamed(condition.names) ? CANDIDATE_BONUS.namedTest : 0),
      columns: condition.columns,
      isNamed: isNamed(condition.names),
      // One outcome does not show what the other values give.
      doubt:
        condition.doubt ?? (variety(goal) === 1 && !isNamed(condition.names.slice(1)) ? 'table' : undefined),
    }));
  const spelled = keys
    .filter(
      (column) =>
        kindOf(column) === 'string' &&
        values.every((value, row) => String(column.at(row)).toLowerCase() === String(value)),
    )
    .map((column) => ({
      ...candidateOf(goal, { ...column, cost: column.cost + COLUMN_COST.converted }),
      text: withCall(column.text, 'toBoolean'),
    }));
  const ofItems = keys
    .filter((column) => kindOf(column) === 'list')
    .flatMap((list) => {
      const items = itemTable(table, list);
      const groups = rowsByOwner(items);
      const name = mentions(key, ['all', 'every', 'fully']) ? 'all' : 'any';
      const outcomes = (holds: readonly boolean[]): boolean[] =>
        groups.map((rows) => rows[name === 'all' ? 'every' : 'some']((row) => holds[row]));
      return conditionsOn(items, items.own)
        .filter(({ holds, names }) => isBelievable(names) && fits(outcomes(holds)))
        .map((condition) => ({
          text: withCall(list.text, name, `${items.name} => ${condition.text}`),
          isNamed: isNamed(condition.names),
          doubt: condition.doubt ?? (variety(goal) === 1 ? ('chance' as const) : undefined),
          cost:
            list.cost +
            CANDIDATE_COST.test +
            Math.min(conditionCost(path, condition), isNamed(condition.names.slice(1)) ? 0 : Infinity),
          columns: [list],
        }));
    });
  return [...tests, ...spelled, ...ofItems];
}

/** Texts that spell a number which is worked out, with its own decimals or a fixed count of them. */
function findSpelledNumber(goal: Goal): Candidate[] {
  const texts = goal.values.map(String);
  if (!texts.every((text) => /^-?(0|[1-9]\d{0,14})(\.\d{1,6})?$/.test(text))) return [];
  const decimals = new Set(texts.map((text) => text.split('.')[1]?.length ?? 0));
  const isFixed = decimals.size === 1 && (decimals.has(2) || texts.some((text) => /\.\d*0$/.test(text)));
  const values = texts.map((text) => numberFromText(text) ?? null);
  return findNumber({ ...goal, values })
    .filter(({ columns }) => columns.length > 1 || columns[0]?.hints !== undefined)
    .map((found) => ({
      ...found,
      text: isFixed
        ? withCall(found.text, 'toFixed', ...[...decimals].map(String))
        : withCall(found.text, 'toString'),
      cost: found.cost + CANDIDATE_COST.spelledNumber,
    }));
}

function findDerived(goal: Goal): Candidate[] {
  const { values } = goal;
  if (values.every((value) => typeof value === 'string')) {
    const texts = findText(goal);
    return texts.some(({ cost }) => cost < WELL_SHOWN)
      ? texts
      : [...texts, ...findSpelledNumber(goal), ...findShiftedDate(goal)];
  }
  if (values.every(isNumeric)) return findNumber(goal);
  return values.every((value) => typeof value === 'boolean') ? findBoolean(goal) : [];
}

/** Where the goal is null in some rows, what explains the others must read something that is null in those. */
function findAroundNull(goal: Goal): Candidate[] {
  const rows = rowNumbersOf(goal.table);
  const [empty, filled] = [
    rows.filter((row) => goal.values[row] === null),
    rows.filter((row) => goal.values[row] !== null),
  ];
  if (filled.length === 0) return [];
  const whole = new Map(columnsIn(goal.table).map((column) => [column.text, column]));
  return findDerived(inRows(goal, filled)).filter(({ columns }) =>
    empty.every((row) => columns.some(({ text }) => whole.get(text)?.at(row) === null)),
  );
}

/** A key where it has a value, and otherwise another key or one fixed value. */
function findFallbacks(goal: Goal): Candidate[] {
  const rows = rowNumbersOf(goal.table);
  return columnsIn(goal.table).flatMap((column) => {
    if (!rows.every((row) => column.at(row) === null || equals(column.at(row), goal.values[row] ?? null)))
      return [];
    const gaps = rows.filter((row) => column.at(row) === null);
    if (gaps.length === 0 || gaps.length === rows.length) return [];
    const rest = inRows(goal, gaps);
    const [fixed = null] = rest.values;
    const others = byCost(findCopies(rest, keysIn(rest.table))).slice(0, 1);
    const isFixed = rest.values.every((value: Json) => equals(value, fixed));
    const isPlain = ['""', '0', 'false', '[]'].includes(jsonText(fixed));
    const fallbacks = [
      ...others,
      ...(isFixed
        ? [{ text: jsonText(fixed), cost: isPlain ? 0 : CANDIDATE_COST.unusualDefault, columns: [] }]
        : []),
    ];
    const own = candidateOf(goal, column);
    return fallbacks.map(({ text, cost }) => ({
      ...own,
      text: withOperator(own.text, '??', text),
      cost: own.cost + CANDIDATE_COST.fallback + Math.max(cost, 0) * CANDIDATE_COST.fallbackShare,
    }));
  });
}

/** A Boolean is a condition itself, and a list or an object is built and not chosen. */
const isChoosable = (value: Json): boolean => value === null || typeof value === 'string' || isNumeric(value);

export function findValue(goal: Goal): Candidate[] {
  const plain = findCopies(goal, [...keysIn(goal.table), ...positionsIn(goal.table)]);
  goal.effort.spend(plain.length * EFFORT.copy);
  const isTelling =
    variety(goal) > MOST_CHANCE_VALUES ||
    goal.values.every((value) => typeof value === 'string' && value.length > LONGEST_CHANCE_TEXT);
  if (plain.some(({ cost }) => cost < (isTelling ? WELL_SHOWN : CONVINCING))) return byCost(plain);
  if (goal.effort.isExhausted) return byCost(plain);
  const near = plain.length === 0 && !goal.values.includes(null) ? nearKeys(goal) : undefined;
  const quick = near ? byCost(findDerived({ ...goal, near })) : [];
  if (quick[0] && quick[0].cost < WELL_SHOWN && !doubtAbout(goal, quick[0])) return quick;
  // The time that is left is for the quick searches of other keys.
  if (near && goal.effort.isSpent) return quick;
  goal.effort.spend(columnsIn(goal.table).length * EFFORT.column);
  const copies = findCopies(goal, columnsIn(goal.table));
  if (variety(goal) > MOST_CHANCE_VALUES && copies.some(({ cost }) => cost < WELL_SHOWN))
    return byCost(copies);
  const derived = goal.values.includes(null) ? findAroundNull(goal) : findDerived(goal);
  const direct = [...copies, ...derived, ...(goal.table.size > 1 ? findFallbacks(goal) : [])];
  const isExplained = (most: number): boolean => direct.some(({ cost }) => cost < most);
  const findSide = (side: Goal): Candidate[] => [
    ...findCopies(side, columnsIn(side.table)),
    ...findDerived(side),
  ];
  const isChosen = !isExplained(PLAINLY_SHOWN) && goal.values.every(isChoosable) && !goal.effort.isSpent;
  const found = byCost([
    ...direct,
    ...(isChosen ? findChoice(goal, findSide, !isExplained(FAR_FETCHED)) : []),
  ]);
  const seen = new Set<string>();
  return found.filter(({ text }) => seen.size < seen.add(text).size);
}
