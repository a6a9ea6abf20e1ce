// Finds the mapping for a list: a loop over a list of the input, several appended, or items that are written out.
import { withCall } from '../expression/print.ts';
import { freeName } from '../json/names.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { type EachMapping, isEachMapping } from '../project/model.ts';
import { asExpression, readsName } from './as-expression.ts';
import type { Task } from './candidates.ts';
import { byCost, CLOSE, SEQUENCE_COST, SOLUTION_COST } from './costs.ts';
import { EFFORT } from './effort.ts';
import { findValue } from './find-value.ts';
import { likeness } from './likeness.ts';
import { withNamedJoins } from './named-joins.ts';
import { withPositions } from './positions.ts';
import { type Sequence, sequencesFor } from './sequences.ts';
import {
  flattenRemarks,
  has,
  isUnsure,
  readsItem,
  type Remark,
  remarksUnder,
  type Solution,
  type Solve,
  sumOf,
} from './solution.ts';
import { fromCandidates, gap, hurryOf, remark } from './solve-value.ts';
import { itemTable, keysIn, kindOf, listAt } from './table.ts';

export const PICKS_AN_ITEM = /\.(first|last|find|min|max|minBy|maxBy)\(|\[\d+\]/;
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
const MOST_APPENDED = 3;
const LEAST_LIKENESS_OF_A_PART = 0.3;

export function solveLoop(task: Task, sequence: Sequence, solve: Solve): Solution {
  const { list, name, where, otherConditions = [], doubt = list.doubt, cost } = sequence;
  const values = task.values.flatMap((value) => (Array.isArray(value) ? value : []));
  const items = itemTable(task.table, list, name);
  const index = freeName('index', (other) => items.taken.has(other));
  const table = withPositions(items, list, index, sequence.isWhole === true);
  const body = solve({ ...task, table, values, key: `${task.key}[]`, depth: task.depth + 1, appended: 0 });
  if (body.mapping === undefined) return gap(task);
  const total = { cost: cost + body.cost, explained: body.explained };
  const doubts =
    doubt || otherConditions.length > 0 ? [remark('ambiguous', task, doubt, otherConditions)] : [];
  if (body.mapping === name && where === undefined) return { ...total, mapping: list.text, remarks: doubts };
  // An alternative that the user may pick needs its names too.
  const texts = [asExpression(body.mapping), ...body.remarks.flatMap(({ alternatives }) => alternatives)];
  const loop: EachMapping = {
    each: name,
    ...(texts.some((text) => readsName(text, index)) && { index }),
    in: list.text,
    ...(where !== undefined && { where }),
    to: body.mapping,
  };
  return {
    ...total,
    mapping: withNamedJoins(loop, table),
    remarks: [
      ...remarksUnder([where === undefined ? 'in' : 'where'], doubts),
      ...remarksUnder(['to'], body.remarks),
    ],
  };
}

/** The mark for other loops that fit about as well. One that differs only in its list can be picked in its place. */
function rivalRemarks(task: Task, { mapping, cost }: Solution, others: readonly Solution[]): Remark[] {
  const rivals = others.flatMap((other) =>
    other.cost < cost + CLOSE.candidate ? (other.mapping ?? []) : [],
  );
  if (mapping === undefined || rivals.length === 0) return [];
  if (!isEachMapping(mapping)) return [remark('ambiguous', task, undefined, rivals.map(asExpression))];
  const rest = (loop: EachMapping): string => asExpression({ ...loop, in: 'list' });
  const lists = rivals
    .filter(isEachMapping)
    .flatMap((loop) => (rest(loop) === rest(mapping) ? [loop.in] : []));
  // Of lists that stand side by side, any can lead.
  if (lists.length === 0 && asExpression(mapping.to).includes(`[${mapping.index}]`)) return [];
  return remarksUnder(['in'], [remark('ambiguous', task, lists.length > 0 ? undefined : 'rivals', lists)]);
}

/** The items of a list of the input, with other items after or before them. */
function solveAppended(task: Task, solve: Solve): Solution | undefined {
  const { table, values, appended = 0 } = task;
  if (appended >= MOST_APPENDED || task.effort.isSpent || !values.every(Array.isArray)) return undefined;
  const ways = keysIn(table)
    .filter((list) => kindOf(list) === 'list')
    .flatMap((list) =>
      [true, false].flatMap((isFirst) => {
        const cuts = values.map((own, row) =>
          isFirst ? listAt(list, row).length : own.length - listAt(list, row).length,
        );
        const halves: Json[][][] = [
          values.map((own, row) => own.slice(0, cuts[row])),
          values.map((own, row) => own.slice(cuts[row])),
        ];
        const own = halves[isFirst ? 0 : 1] ?? [];
        const fits =
          own.every(({ length }, row) => length === listAt(list, row).length) &&
          halves.every((half) => half.flat().length > 0);
        const alike = fits ? likeness(own[0] ?? null, list.at(0)) : 0;
        return alike < LEAST_LIKENESS_OF_A_PART ? [] : [{ halves, cost: -alike }];
      }),
    );
  for (const { halves } of byCost(ways).slice(0, TRIED_DEEPER)) {
    const parts = halves.map((half) => solve({ ...task, values: half, appended: appended + 1 }));
    const [head, tail] = parts.map(({ mapping }) => mapping && asExpression(mapping));
    if (!head || !tail || parts.some((part) => has(part, 'unexplained'))) continue;
    const { cost, explained } = sumOf(parts);
    const remarks = flattenRemarks(parts.flatMap((part) => part.remarks));
    return {
      mapping: withCall(head, 'concat', tail),
      cost: cost + SEQUENCE_COST.appended,
      explained,
      remarks,
    };
  }
  return undefined;
}

/** A list of a fixed length whose items come from keys, not from the positions of another list. */
function solveWrittenList(task: Task, solve: Solve): Solution {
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
  // A list of the one item that meets a condition is a filter.
  const picksItems = texts.some((text) =>
    length > 1 ? PICKS_AN_ITEM.test(text) : text.includes('.find(') && !text.startsWith('{'),
  );
  const { cost, explained } = sumOf(items);
  const isTable = explained === 0 && length > 1 && lists.flat().some(isJsonObject);
  if (picksItems || isTable || remarks.some(({ kind }) => kind === 'unexplained')) return gap(task);
  const own =
    explained === 0
      ? [remark('constant', task, remarks.find(({ doubt }) => doubt)?.doubt)]
      : flattenRemarks(remarks);
  return { mapping: `[${texts.join(', ')}]`, cost: cost + length, explained, remarks: own };
}

type Sequences = ReturnType<typeof sequencesFor>;

function bestLoop(task: Task, sequences: Sequences, solve: Solve): { best: Solution; chosen?: Sequence } {
  const useful: Solution[] = [];
  let best = gap(task);
  let chosen: Sequences[number] | undefined;
  for (const [rank, sequence] of sequences.slice(0, TRIED_SEQUENCES[task.depth] ?? TRIED_DEEPER).entries()) {
    if (rank > 0 && task.effort.isSpent) break;
    // A less likely list is tried only while something is unexplained; a dearer one also while something is constant.
    const isLessLikely =
      chosen !== undefined &&
      !(sequence.isWhole && sequence.cost < chosen.cost - MARGIN.dearer) &&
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
      solve,
    );
    const isUseful =
      (loop.explained > 0 && (readsItem(loop.mapping) || sequence.where === undefined)) ||
      (typeof loop.mapping === 'object' && sequence.where === undefined && task.values.flat().length > 1);
    if (isUseful) useful.push(loop);
    if (isUseful && (!chosen || loop.cost < best.cost - MARGIN.better)) [best, chosen] = [loop, sequence];
  }
  const rivals = rivalRemarks(
    task,
    best,
    useful.filter((other) => other !== best),
  );
  const hurry = chosen && !chosen.isWhole && hurryOf(task);
  const marks = hurry
    ? remarksUnder(typeof best.mapping === 'string' ? [] : ['in'], [remark('ambiguous', task, hurry)])
    : rivals;
  return { best: { ...best, remarks: [...marks, ...best.remarks] }, chosen };
}

export function solveList(task: Task, solve: Solve): Solution {
  if (task.values.every((value) => !Array.isArray(value) || value.length === 0))
    return fromCandidates(task, findValue(task));
  task.effort.spend(EFFORT.list * task.key.split('[').length ** 2);
  const sequences = sequencesFor(task);
  const { best, chosen } = bestLoop(task, sequences, solve);
  const isSingle = task.values.every((value) => Array.isArray(value) && value.length === 1);
  const isLoop =
    best.explained > 0 && (!isSingle || chosen?.where !== undefined) && !has(best, 'unexplained');
  if (isLoop && (chosen?.isWhole || !isUnsure(best))) return best;

  const appended = solveAppended(task, solve);
  if (appended && (appended.cost < best.cost || (isUnsure(best) && !isUnsure(appended)))) return appended;
  if (isLoop) return best;
  const written = solveWrittenList(task, solve);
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
