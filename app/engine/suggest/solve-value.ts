// Makes a solution of the candidates for one value: the best of them, a constant or a gap, with its mark.
import { equals } from '../json/equality.ts';
import { jsonText } from '../json/json-write.ts';
import { isNumeric } from '../json/numbers.ts';
import { type Candidate, type Task, variety } from './candidates.ts';
import { CLOSE, SOLUTION_COST } from './costs.ts';
import type { Doubt } from './doubts.ts';
import { doubtAbout, isMereChance, looksComputed } from './evidence.ts';
import { leafTexts } from './likeness.ts';
import type { Remark, Solution } from './solution.ts';

const MOST_ALTERNATIVES = 5;
/** A text this short may stand in the input by chance, and can still be a constant. */
const LONGEST_CHANCE_TEXT = 3;

export const remark = (
  kind: Remark['kind'],
  { key }: Task,
  doubt?: Doubt,
  alternatives: string[] = [],
): Remark => ({
  kind,
  segments: [],
  key,
  alternatives: alternatives.slice(0, MOST_ALTERNATIVES),
  ...(doubt && { doubt }),
});

export const hurryOf = ({ effort }: Task): Doubt | undefined => (effort.isSpent ? 'hurried' : undefined);

export const gap = (task: Task): Solution => ({
  mapping: undefined,
  cost: SOLUTION_COST.gap,
  explained: 0,
  remarks: [remark('unexplained', task, hurryOf(task))],
});

const fixed = (task: Task, doubt?: Doubt, alternatives?: string[]): Solution => ({
  mapping: jsonText(task.values[0] ?? null),
  cost: SOLUTION_COST.constant,
  explained: 0,
  remarks: [remark('constant', task, doubt, alternatives)],
});

/** A value that stands in the input, where no mapping reaches it, is data: to write it down would be to memorise it. */
export function constant(task: Task): Solution {
  const [first = null] = task.values;
  const isData = leafTexts(first).some(
    (leaf) =>
      leaf.length > LONGEST_CHANCE_TEXT && task.known.has(leaf) && leaf !== 'true' && leaf !== 'false',
  );
  if (isData || !task.values.every((value) => equals(value, first))) return gap(task);
  return fixed(task, hurryOf(task) ?? (looksComputed(task) ? 'fixed' : undefined));
}

const sourcesOf = ({ columns }: Candidate): string => columns.map(({ text }) => text).join();

/** `candidates` has the chosen one first. */
export function fromCandidates(task: Task, candidates: readonly Candidate[]): Solution {
  const [best, ...others] = candidates;
  if (!best) return constant(task);
  const textsOf = (some: readonly Candidate[]): string[] => some.map(({ text }) => text);
  if (isMereChance(task, best)) return fixed(task, 'chance', textsOf(candidates));

  const ofSameSources = task.values.some(isNumeric) ? CLOSE.sameNumbers : CLOSE.sameSources;
  const rivals = others.filter(
    (other) =>
      other.cost < best.cost + (sourcesOf(other) === sourcesOf(best) ? ofSameSources : CLOSE.candidate),
  );
  const doubt = doubtAbout(task, best) ?? (best.cost > SOLUTION_COST.fair ? hurryOf(task) : undefined);
  const asFixed = doubt === 'chance' && variety(task) === 1 ? [jsonText(task.values[0] ?? null)] : [];
  const alternatives = rivals.length > 0 ? textsOf(rivals) : [...asFixed, ...textsOf(others.slice(0, 1))];
  return {
    mapping: best.text,
    cost: Math.min(best.cost, SOLUTION_COST.dearestExplained),
    explained: 1,
    remarks: doubt || rivals.length > 0 ? [remark('ambiguous', task, doubt, alternatives)] : [],
  };
}
