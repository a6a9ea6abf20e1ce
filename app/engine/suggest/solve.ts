// Finds the mapping for an output value: key by key for objects, and through a loop for lists.
import { keyStep } from '../expression/print.ts';
import { equals } from '../json/equality.ts';
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import type { Mapping } from '../project/model.ts';
import { type Candidate, columnsIn, EFFORT, type Goal, type Task } from './candidates.ts';
import { chooseTogether } from './choose.ts';
import { byCost, CLOSE, SOLUTION_COST } from './costs.ts';
import { findCopies, findValue } from './find-value.ts';
import { leafTexts } from './likeness.ts';
import { nameBonus } from './names.ts';
import { type Sequence, sequencesFor } from './sequences.ts';
import {
  asExpression,
  flattenRemarks,
  has,
  readsItem,
  type Remark,
  type Solution,
  remarksUnder,
} from './solution.ts';
import { solveDictionary, solveJoined } from './solve-as-list.ts';
import { itemTable, keysIn, kindOf, rowNumbersOf, someRows } from './table.ts';

const PICKS_AN_ITEM = /\.(first|last|find|min|max)\(/;
const MOST_ALTERNATIVES = 5;
const LONGEST_WRITTEN_LIST = 20;
/** How many source lists are solved for in full, by how deep in loops the search is. */
const TRIED_SEQUENCES = [10, 5, 3];
const TRIED_DEEPER = 2;
/** How a later list is held against the best so far. */
const MARGIN = {
  /** Its loop must be cheaper by this much, so that a tie goes to the likelier list. */
  better: 0.01,
  /** Likenesses that are closer count as the same. */
  lessLikely: 0.02,
  /** A list that costs a whole key more is not tried against a fair solution. */
  dearer: 1,
  /** Its loop is given up once its constants and gaps cost this much more than the whole best. */
  givenUp: 5,
};
/** A text this short may stand in the input by chance, and can still be a constant. */
const LONGEST_CHANCE_TEXT = 3;

const remark = (kind: Remark['kind'], { key }: Task, alternatives: string[] = []): Remark => ({
  kind,
  segments: [],
  key,
  alternatives,
});

const gap = (task: Task): Solution => ({
  mapping: undefined,
  cost: SOLUTION_COST.gap,
  explained: 0,
  remarks: [remark('unexplained', task)],
});

/** A value that stands in the input, where no mapping reaches it, is data: to write it down would be to memorise it. */
function constant(task: Task): Solution {
  const [first = null] = task.values;
  const isData = leafTexts(first).some(
    (leaf) =>
      leaf.length > LONGEST_CHANCE_TEXT && task.known.has(leaf) && leaf !== 'true' && leaf !== 'false',
  );
  if (isData || !task.values.every((value) => equals(value, first))) return gap(task);
  return {
    mapping: jsonText(first),
    cost: SOLUTION_COST.constant,
    explained: 0,
    remarks: [remark('constant', task)],
  };
}

function fromCandidates(task: Task, [best, ...others]: readonly Candidate[]): Solution {
  if (!best) return constant(task);
  const sourcesOf = ({ columns }: Candidate): string => columns.map(({ text }) => text).join();
  const rivals = others
    .filter(
      (other) =>
        other.cost < best.cost + (sourcesOf(other) === sourcesOf(best) ? CLOSE.sameSources : CLOSE.candidate),
    )
    .slice(0, MOST_ALTERNATIVES);
  const remarks =
    rivals.length > 0
      ? [
          remark(
            'ambiguous',
            task,
            rivals.map(({ text }) => text),
          ),
        ]
      : [];
  return {
    mapping: best.text,
    cost: Math.min(best.cost, SOLUTION_COST.dearestExplained),
    explained: 1,
    remarks,
  };
}

const sumOf = (solutions: readonly Solution[]): Pick<Solution, 'cost' | 'explained'> => ({
  cost: solutions.reduce((sum, { cost }) => sum + cost, 0),
  explained: solutions.reduce((sum, { explained }) => sum + explained, 0),
});

const isStructured = ({ values }: Task): boolean => {
  const present = values.filter((value) => value !== null);
  return present.length > 0 && (present.every(isJsonObject) || present.every(Array.isArray));
};

function solveSimple(task: Task, candidates: readonly Candidate[]): Solution {
  const [best] = candidates;
  const picked = best?.columns.filter(({ text }) => PICKS_AN_ITEM.test(text)) ?? [];
  const isDoubtful = !best || picked.length > 1;
  return (
    (isDoubtful && !task.isPartOfText && solveJoined(task, solveLoop)) || fromCandidates(task, candidates)
  );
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
  const solved = tasks.map(([key, own]) => ({
    key,
    ...(isStructured(own) ? solve({ ...own, limit }) : solveSimple(own, chosen.get(key) ?? [])),
  }));
  const fields = new Map(
    solved.flatMap(({ key, mapping }): [string, Mapping][] =>
      mapping === undefined ? [] : [[key, mapping]],
    ),
  );
  return {
    mapping: { fields },
    ...sumOf(solved),
    remarks: solved.flatMap(({ key, remarks }) => remarksUnder(['fields', key], remarks)),
  };
}

/** An object that is null in some rows needs a key that is null in just those. */
function solveObject(task: Task): Solution {
  const { table, values } = task;
  if (!values.includes(null)) return solveFields(task);
  const rows = rowNumbersOf(table).filter((row) => values[row] !== null);
  const inner = solveFields({
    ...task,
    table: someRows(table, rows),
    values: rows.map((row) => values[row] ?? null),
  });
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

function solveLoop(task: Task, { list, name, where, otherConditions = [], cost }: Sequence): Solution {
  const values = task.values.flatMap((value) => (Array.isArray(value) ? value : []));
  const body = solve({
    ...task,
    table: itemTable(task.table, list, name),
    values,
    key: `${task.key}[]`,
    depth: task.depth + 1,
  });
  if (body.mapping === undefined) return gap(task);
  const total = { cost: cost + body.cost, explained: body.explained };
  if (body.mapping === name && where === undefined) return { ...total, mapping: list.text, remarks: [] };
  const doubts =
    otherConditions.length > 0
      ? remarksUnder(['where'], [remark('ambiguous', task, otherConditions.slice(0, MOST_ALTERNATIVES))])
      : [];
  return {
    ...total,
    mapping: { each: name, in: list.text, ...(where !== undefined && { where }), to: body.mapping },
    remarks: [...doubts, ...remarksUnder(['to'], body.remarks)],
  };
}

/** A list of a fixed length whose items come from keys, not from the positions of another list. */
function solveWrittenList(task: Task): Solution {
  const lists = task.values.filter(Array.isArray);
  const length = lists[0]?.length ?? 0;
  if (
    lists.length < task.values.length ||
    length > LONGEST_WRITTEN_LIST ||
    lists.some((list) => list.length !== length)
  )
    return gap(task);
  const items = Array.from({ length }, (_, index) =>
    solve({ ...task, values: lists.map((list) => list[index] ?? null), key: `${task.key}[${index}]` }),
  );
  const remarks = items.flatMap((item) => item.remarks);
  const texts = items.map(({ mapping }) => (mapping === undefined ? '' : asExpression(mapping)));
  const picksItems = length > 1 && texts.some((text) => PICKS_AN_ITEM.test(text));
  const { cost, explained } = sumOf(items);
  const isTable = explained === 0 && length > 1 && lists.flat().some(isJsonObject);
  if (picksItems || isTable || remarks.some(({ kind }) => kind === 'unexplained')) return gap(task);
  const own = explained === 0 ? [remark('constant', task)] : flattenRemarks(remarks);
  return { mapping: `[${texts.join(', ')}]`, cost: cost + length, explained, remarks: own };
}

function solveList(task: Task): Solution {
  if (task.values.every((value) => !Array.isArray(value) || value.length === 0))
    return fromCandidates(task, findValue(task));
  if (task.effort.isExhausted) return gap(task);
  task.effort.spend(EFFORT.list * task.key.split('[').length ** 2);
  const sequences = sequencesFor(task);
  let best = gap(task);
  let chosen: (typeof sequences)[number] | undefined;
  for (const [rank, sequence] of sequences.slice(0, TRIED_SEQUENCES[task.depth] ?? TRIED_DEEPER).entries()) {
    if (rank > 0 && task.effort.isSpent) break;
    // A less likely list is tried only while something is unexplained; a dearer one also while something is constant.
    const isLessLikely =
      chosen !== undefined &&
      sequence.likeness < chosen.likeness - MARGIN.lessLikely &&
      !has(best, 'unexplained');
    const isDearer =
      chosen !== undefined &&
      sequence.cost > chosen.cost + MARGIN.dearer &&
      !has(best, 'unexplained') &&
      !has(best, 'constant');
    if (
      best.explained > 0 &&
      (isLessLikely || (isDearer && best.cost < SOLUTION_COST.fair * best.explained + sequence.cost))
    )
      continue;
    const loop = solveLoop(
      { ...task, limit: chosen ? Math.min(task.limit, best.cost + MARGIN.givenUp) : task.limit },
      sequence,
    );
    const isUseful =
      (loop.explained > 0 && (readsItem(loop.mapping) || sequence.where === undefined)) ||
      (typeof loop.mapping === 'object' && sequence.where === undefined && task.values.flat().length > 1);
    if (isUseful && (!chosen || loop.cost < best.cost - MARGIN.better)) [best, chosen] = [loop, sequence];
  }
  const isSingle = task.values.every((value) => Array.isArray(value) && value.length === 1);
  if (best.explained > 0 && (!isSingle || chosen?.where !== undefined) && !has(best, 'unexplained'))
    return best;

  const written = solveWrittenList(task);
  const hasTwin =
    !isSingle &&
    sequences.some(
      ({ where, list }) =>
        where === undefined &&
        keysIn(task.table).some((key) => key.text === list.text && kindOf(key) === 'list'),
    );
  if (written.mapping === undefined || (written.explained === 0 && (hasTwin || best.explained > 0)))
    return best;
  return best.mapping === undefined ||
    written.cost < best.cost - (readsItem(best.mapping) ? SOLUTION_COST.bonusForLoop : 0)
    ? written
    : best;
}

function solve(task: Task): Solution {
  if (!isStructured(task)) return solveSimple(task, findValue(task));
  const isEmpty = task.values.every(
    (value) => leafTexts(value).length === 0 && jsonText(value).length <= 'null'.length,
  );
  const copies = byCost(findCopies(task, isEmpty ? keysIn(task.table) : columnsIn(task.table)));
  if (copies.length > 0) return fromCandidates(task, copies);
  if (task.values.some(Array.isArray)) return solveList(task);
  return isEmpty ? constant(task) : (solveDictionary(task, solveLoop) ?? solveObject(task));
}

/** `goal` holds the outputs, and its table the inputs. */
export function solveOutput(goal: Goal & Pick<Task, 'canRetype'>, inputs: readonly Json[]): Solution {
  return solve({ ...goal, key: '', depth: 0, limit: Infinity, known: new Set(inputs.flatMap(leafTexts)) });
}
