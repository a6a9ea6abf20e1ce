// Finds the mapping for an output value: key by key for objects, and through a loop for lists.
import { keyStep } from '../expression/print.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import type { Mapping } from '../project/model.ts';
import { asExpression } from './as-expression.ts';
import { type Candidate, columnsIn, type Goal, inRows, type Task } from './candidates.ts';
import { chooseTogether } from './choose.ts';
import { withComputedKeys } from './computed-keys.ts';
import { byCost } from './costs.ts';
import { wordsOfText } from './evidence.ts';
import { findCopies, findValue } from './find-value.ts';
import { leafTexts } from './likeness.ts';
import { nameBonus } from './names.ts';
import { flattenRemarks, has, remarksUnder, type Solution, sumOf } from './solution.ts';
import { solveDictionary, solveJoined } from './solve-as-list.ts';
import { PICKS_AN_ITEM, solveList } from './solve-list.ts';
import { constant, fromCandidates, gap } from './solve-value.ts';
import { keysIn, kindOf, rowNumbersOf } from './table.ts';

/** Among more lists, a whole object or list is looked for only in the keys. Its parts are still looked for everywhere. */
const MOST_LISTS_PICKED_FROM = 12;

const isStructured = ({ values }: Task): boolean => {
  const present = values.filter((value) => value !== null);
  return present.length > 0 && (present.every(isJsonObject) || present.every(Array.isArray));
};

function solveSimple(task: Task, candidates: readonly Candidate[]): Solution {
  const [best] = candidates;
  const picked = best?.columns.filter(({ text }) => PICKS_AN_ITEM.test(text)) ?? [];
  const isDoubtful =
    !best ||
    picked.length > 1 ||
    best.doubt !== undefined ||
    (picked.length > 0 && best.text.includes(' + '));
  const direct = fromCandidates(task, candidates);
  const joined = isDoubtful && !task.isPartOfText ? solveJoined(task, solve) : undefined;
  return joined && (direct.explained === 0 || picked.length > 0 || joined.cost < direct.cost)
    ? joined
    : direct;
}

function solveFields(task: Task): Solution {
  const keys = new Set(task.values.flatMap((value) => (isJsonObject(value) ? [...value.keys()] : [])));
  const tasks = Array.from(keys, (key): [string, Task] => [
    key,
    {
      ...task,
      values: task.values.map((value) => (isJsonObject(value) ? (value.get(key) ?? null) : null)),
      path: [...task.path, key],
      key: (task.key + keyStep(key)).replace(/^\./, ''),
    },
  ]);
  const found = new Map<string, Candidate[]>();
  let { limit } = task;
  for (const [key, own] of tasks.filter(([, other]) => !isStructured(other))) {
    found.set(key, findValue(own));
    if (found.get(key)?.length === 0) limit -= constant(own).cost;
    if (limit <= 0) return gap(task);
  }
  const chosen = chooseTogether(found);
  const { keys: computed, as } = withComputedKeys(
    task,
    tasks.map(([key, own]) => ({
      key,
      task: own,
      solution: isStructured(own) ? solve({ ...own, limit }) : solveSimple(own, chosen.get(key) ?? []),
    })),
  );
  const solved = computed.map(({ key, solution }) => ({ key, ...solution }));
  const fields = new Map(
    solved.flatMap(({ key, mapping }): [string, Mapping][] =>
      mapping === undefined ? [] : [[key, mapping]],
    ),
  );
  return {
    mapping: { ...(as && { as }), fields },
    ...sumOf(solved),
    remarks: solved.flatMap(({ key, remarks }) => remarksUnder(['fields', key], remarks)),
  };
}

/** An object that is null in some rows needs a key that is null in just those. */
function solveObject(task: Task): Solution {
  const { table, values } = task;
  if (!values.includes(null)) return solveFields(task);
  const rows = rowNumbersOf(table).filter((row) => values[row] !== null);
  const inner = solveFields(inRows(task, rows));
  const guards = columnsIn(table).filter((column) =>
    values.every((value, row) => (value === null) === (column.at(row) === null)),
  );
  const [guard] = byCost(
    guards.map((column) => ({ ...column, cost: column.cost - nameBonus(task.path, column) })),
  );
  if (!guard || inner.mapping === undefined || has(inner, 'unexplained')) return gap(task);
  return {
    ...inner,
    mapping: `${guard.text} == null ? null : ${asExpression(inner.mapping)}`,
    remarks: flattenRemarks(inner.remarks),
  };
}

function solve(task: Task): Solution {
  if (!isStructured(task)) return solveSimple(task, findValue(task));
  const isEmpty = task.values.every(
    (value) => leafTexts(value).length === 0 && jsonText(value).length <= 'null'.length,
  );
  const isCrowded =
    keysIn(task.table).filter((key) => kindOf(key) === 'list').length > MOST_LISTS_PICKED_FROM;
  const copies = byCost(
    findCopies(
      task,
      isEmpty || isCrowded || task.effort.isExhausted ? keysIn(task.table) : columnsIn(task.table),
    ),
  );
  if (copies.length > 0) return fromCandidates(task, copies);
  if (task.values.some(Array.isArray)) return solveList(task, solve);
  return isEmpty ? constant(task) : (solveDictionary(task, solve) ?? solveObject(task));
}

/** `goal` holds the outputs, and its table the inputs. */
export function solveOutput(
  goal: Omit<Goal, 'known'> & Pick<Task, 'canRetype'>,
  inputs: readonly Json[],
): Solution {
  const known = new Set(inputs.flatMap(leafTexts));
  const knownWords = new Set([...known].flatMap(wordsOfText));
  return solve({ ...goal, key: '', depth: 0, limit: Infinity, known, knownWords });
}
