import { diffWordsWithSpace } from 'diff';
import { jsonrepair, JSONRepairError } from 'jsonrepair';
import { parseJson, positionFinder, RunError } from '../../engine/json/index.ts';

/** One kind of change, however often it was made. Either text may be empty. */
export interface RepairChange {
  removed: string;
  added: string;
  /** Where it is first made, in the broken text. */
  line: number;
  count: number;
}

export interface Repair {
  text: string;
  changes: RepairChange[];
  /** False where the text is so long, or so changed, that only the changes near its start are listed. */
  isListComplete: boolean;
}

const MAX_EDITS = 2000;
const COMPARED_START = 1500;

function changesBetween(broken: string, repaired: string): RepairChange[] | undefined {
  const parts = diffWordsWithSpace(broken, repaired, { maxEditLength: MAX_EDITS });
  if (!parts) return undefined;
  const positionOf = positionFinder(broken);
  const edits: RepairChange[] = [];
  let current: RepairChange | undefined;
  let offset = 0;
  for (const { value, added, removed } of parts) {
    if (!added && !removed) current = undefined;
    else if (!current)
      edits.push((current = { removed: '', added: '', line: positionOf(offset).line, count: 1 }));
    if (current) current[added ? 'added' : 'removed'] += value;
    if (!added) offset += value.length;
  }
  return edits;
}

function grouped(edits: RepairChange[]): RepairChange[] {
  const groups = new Map<string, RepairChange>();
  for (const edit of edits) {
    const [removed, added] = [edit.removed.trim(), edit.added.trim()];
    if (removed === added) continue;
    const id = JSON.stringify([removed, added]);
    const first = groups.get(id);
    groups.set(id, first ? { ...first, count: first.count + 1 } : { ...edit, removed, added });
  }
  return [...groups.values()];
}

function repairedText(broken: string): string | undefined {
  try {
    const text = jsonrepair(broken);
    const value = parseJson(text);
    return value instanceof Map || Array.isArray(value) ? text : undefined;
  } catch (error) {
    // The library recurses, so nesting without end overflows the stack.
    if (error instanceof JSONRepairError || error instanceof RunError || error instanceof RangeError)
      return undefined;
    throw error;
  }
}

/**
 * Mends comments, trailing commas, other quotes, Python's words and the like. It works on the text, so numbers keep
 * every digit and the layout stays. Undefined where the text has no object or list to mend.
 */
export function repairJson(broken: string): Repair | undefined {
  const text = /[{[]/.test(broken) ? repairedText(broken) : undefined;
  if (text === undefined) return undefined;
  const all = changesBetween(broken, text);
  // Where the two starts are cut, they differ in a way that is no change.
  const early =
    all ?? changesBetween(broken.slice(0, COMPARED_START), text.slice(0, COMPARED_START))?.slice(0, -1);
  return { text, changes: grouped(early ?? []), isListComplete: all !== undefined };
}
