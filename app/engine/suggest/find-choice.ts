// Explains a value as a choice: one of two by a condition, one of several by a key's value, or a band of a number.
import { textLiteral, withCall, withOperator } from '../expression/print.ts';
import { jsonText } from '../json/json-write.ts';
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { type Candidate, type Goal, inRows, variety } from './candidates.ts';
import {
  conditionCost,
  conditionsOn,
  DEAREST_LIKELY_CONDITION,
  isIdentifier,
  isSelective,
  limitConditions,
  roundestBetween,
  type RowTest,
} from './conditions.ts';
import { byCost, CHOICE_COST } from './costs.ts';
import { namesAgree } from './evidence.ts';
import { lookupsIn } from './lookups.ts';
import { nameBonus } from './names.ts';
import { type ExampleColumn, keysIn, kindOf, rowNumbersOf } from './table.ts';

const MOST_KEYS = 60;
/** Each side of these conditions gets a search of its own. */
const MOST_SEARCHED = 10;
const MOST_ENTRIES = 30;
const LONGEST_CHANCE_TEXT = 2;
const MOST_BANDS = 6;
/** A side that is worked out must be this cheap, or some rows would be explained by chance. */
const DEAREST_SIDE = 3.2;

/** How files and other systems spell true and false. */
const SPELLINGS: [Json, Json][] = [
  [1, 0],
  ...'yes/no y/n 1/0 on/off active/inactive enabled/disabled ja/nein'
    .split(' ')
    .flatMap((pair) =>
      [pair, pair.toUpperCase(), pair.replace(/\b\w/g, (letter) => letter.toUpperCase())].map(
        (spelled): [Json, Json] => [spelled.split('/')[0] ?? '', spelled.split('/')[1] ?? ''],
      ),
    ),
];

const choiceText = (test: string, whenTrue: string, whenFalse: string): string =>
  `${test} ? ${whenTrue} : ${whenFalse}`;

const sourcesIn = ({ table }: Goal): ExampleColumn[] =>
  byCost([...keysIn(table), ...lookupsIn(table)]).slice(0, MOST_KEYS);

/** With one outcome shown, the other is known only for a usual spelling of a Boolean of the same name. */
function spelledBooleans(goal: Goal): Candidate[] {
  const [value] = goal.values;
  const spelling = SPELLINGS.find((pair) => pair.includes(value ?? null));
  if (!spelling) return [];
  const [yes, no] = spelling;
  return keysIn(goal.table)
    .filter((column) => rowNumbersOf(goal.table).every((row) => column.at(row) === (value === yes)))
    .map((column): Candidate => ({
      text: choiceText(column.text, jsonText(yes), jsonText(no)),
      cost: column.cost + CHOICE_COST.ofTwo - nameBonus(goal.path, column),
      columns: [column],
      doubt: 'table',
    }))
    .filter(
      (found) => namesAgree(goal, found) || found.columns[0]?.names.at(-1) === String(yes).toLowerCase(),
    );
}

/** A text that stands elsewhere in the input is to be found there. To write it into a choice would memorise it. */
function isData({ known, table }: Goal, value: Json, deciding: readonly ExampleColumn[]): boolean {
  const text = typeof value === 'string' ? value.toLowerCase() : '';
  const decides = (column: ExampleColumn): boolean =>
    rowNumbersOf(table).some((row) => String(column.at(row)).toLowerCase() === text);
  return text.length > LONGEST_CHANCE_TEXT && known.has(text) && !deciding.some(decides);
}

type FindSide = (goal: Goal) => Candidate[];

function byCondition(goal: Goal, condition: RowTest, findSide: FindSide): Candidate[] {
  const sides = [true, false].map((outcome) =>
    inRows(
      goal,
      rowNumbersOf(goal.table).filter((row) => condition.holds[row] === outcome),
    ),
  );
  const found: Candidate[] = [];
  for (const side of sides) {
    const isRepeated = variety(side) === 1 && (side.table.size > 1 || variety(goal) === 2);
    const [worked] = isRepeated ? [] : byCost(findSide(side)).filter(({ cost }) => cost < DEAREST_SIDE);
    if (!worked && (variety(side) > 1 || isData(goal, side.values[0] ?? null, condition.columns))) return [];
    found.push(worked ?? { text: jsonText(side.values[0] ?? null), cost: 0, columns: [] });
  }
  const [whenTrue, whenFalse] = found;
  if (!whenTrue || !whenFalse || whenTrue.text === whenFalse.text) return [];
  const isFixed = found.every(({ columns }) => columns.length === 0);
  const isThin = sides.some(({ table }) => table.size < 2);
  const isOnWord = condition.columns.some((column) => kindOf(column) !== 'boolean');
  // Any two words tell two rows apart.
  if (
    isFixed &&
    isOnWord &&
    goal.table.size === 2 &&
    !condition.columns.some((column) => nameBonus(goal.path.slice(-1), column) > 0)
  )
    return [];
  const doubt =
    condition.doubt ??
    whenTrue.doubt ??
    whenFalse.doubt ??
    (isFixed && isOnWord ? 'table' : undefined) ??
    (isThin ? 'chance' : undefined);
  return [
    {
      text: choiceText(condition.text, whenTrue.text, whenFalse.text),
      cost:
        CHOICE_COST.ofTwo +
        condition.cost +
        (isThin ? CHOICE_COST.thin : 0) +
        CHOICE_COST.sideShare * (Math.max(whenTrue.cost, 0) + Math.max(whenFalse.cost, 0)),
      columns: [...condition.columns, ...whenTrue.columns, ...whenFalse.columns],
      doubt,
    },
  ];
}

/** Of conditions that part the rows of one key in the same way, either way round, the likeliest. */
function likelyConditions(goal: Goal): RowTest[] {
  const { table, path } = goal;
  const seen = new Set<string>();
  const partition = ({ holds, columns }: RowTest): string =>
    `${columns[0]?.text} ${holds.map((own) => Number(own === holds[0])).join('')}`;
  return byCost(
    [...conditionsOn(table, sourcesIn(goal)), ...limitConditions(table)]
      .filter(isSelective)
      .map((condition) => ({ ...condition, cost: conditionCost(path, condition) }))
      // Some limit parts any two rows.
      .filter(({ cost, doubt }) => cost < DEAREST_LIKELY_CONDITION && (table.size > 2 || !doubt)),
  ).filter((condition) => seen.size < seen.add(partition(condition)).size);
}

/** A table of values, where a key that repeats always gives the same, or its name says that it is the source. */
function byTable(goal: Goal, column: ExampleColumn): Candidate[] {
  const entries = new Map<string, Json>();
  for (const [row, value] of goal.values.entries()) {
    const own = column.at(row);
    const key = isNumeric(own) ? jsonText(own) : String(own);
    if (own === null || (entries.has(key) && entries.get(key) !== value)) return [];
    entries.set(key, value);
  }
  const written = Array.from(entries, ([key, value]) => `${textLiteral(key)}: ${jsonText(value)}`);
  const key = kindOf(column) === 'string' ? column.text : withCall(column.text, 'toString');
  const found: Candidate = {
    text: `{ ${written.join(', ')} }.entries().find(entry => ${withOperator('entry.key', '==', key)}).value`,
    cost:
      column.cost + CHOICE_COST.table + CHOICE_COST.perEntry * entries.size - nameBonus(goal.path, column),
    columns: [column],
    doubt: 'table',
  };
  if ([...entries.values()].every((value) => isData(goal, value, [column]))) return [];
  const repeats = entries.size < goal.values.length;
  const isLabel = goal.values.every((value) => typeof value === 'string') && namesAgree(goal, found);
  return entries.size <= MOST_ENTRIES && (repeats || isLabel) ? [found] : [];
}

/** Bands of a number, as grades are of a score. */
function byBands(goal: Goal, column: ExampleColumn): Candidate[] {
  const points = goal.values.map((value, row) => ({ value, number: column.at(row) }));
  if (!points.every((point): point is { value: Json; number: number } => typeof point.number === 'number'))
    return [];
  points.sort((left, right) => right.number - left.number);
  const ends = points.flatMap((point, index) => {
    const next = points[index + 1];
    return next && next.value !== point.value ? [{ ...point, below: next.number }] : [];
  });
  const count = ends.length + 1;
  if (count !== variety(goal) || count > MOST_BANDS || count === points.length) return [];
  if (ends.some(({ number, below }) => number === below)) return [];
  const text = ends.reduceRight(
    (rest, { value, number, below }) => {
      const limit = roundestBetween(below, number);
      return choiceText(`${column.text} ${limit === below ? '>' : '>='} ${limit}`, jsonText(value), rest);
    },
    jsonText(points.at(-1)?.value ?? null),
  );
  const isCode = new Set(points.map(({ number }) => number)).size === count;
  const cost = column.cost + CHOICE_COST.bands - nameBonus(goal.path, column);
  return isCode ? [] : [{ text, cost, columns: [column], doubt: 'limit' }];
}

/** `findSide` explains the rows on one side of a condition. It is used only where `isLastResort`. */
export function findChoice(goal: Goal, findSide: FindSide, isLastResort: boolean): Candidate[] {
  if (variety(goal) === 1) return spelledBooleans(goal);
  if (variety(goal) > 2 && !isLastResort) return [];
  const conditions = likelyConditions(goal);
  const ofTwo = goal.effort.flatMap(
    variety(goal) === 2 ? conditions : conditions.slice(0, MOST_SEARCHED),
    (condition) => byCondition(goal, condition, variety(goal) === 2 ? () => [] : findSide),
  );
  if (!isLastResort) return ofTwo;
  const keys = sourcesIn(goal).filter(isIdentifier);
  return [
    ...ofTwo,
    ...keys.flatMap((column) => byTable(goal, column)),
    ...(variety(goal) > 2 ? keys.flatMap((column) => byBands(goal, column)) : []),
  ];
}
