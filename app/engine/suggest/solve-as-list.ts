// Values that are a list in another form: a joined text, or an object whose keys are data.
import { textLiteral, withCall } from '../expression/print.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { isEachMapping, isFieldsMapping } from '../project/model.ts';
import type { Task } from './candidates.ts';
import { mentions } from './names.ts';
import { type Sequence, sequencesFor } from './sequences.ts';
import { asExpression, flattenRemarks, has, readsItem, type Solution } from './solution.ts';

type SolveLoop = (task: Task, sequence: Sequence) => Solution;

const JOINERS = [', ', '; ', ' | ', ' / ', ' + ', '\n', ',', ';', '|', ' '];

const MOST_PROBED = 6;
/** A value of the input this short is inside many a text by chance. */
const LONGEST_CHANCE_TEXT = 2;
/** Only one list is solved for: the first that holds this share of the parts, or is about as cheap as a key. */
const LEAST_LIKENESS = 0.5;
const DEAREST_PLAIN_LIST = 1.5;

/** A quick test that spares fixed texts the search for a list. */
function hasInputText({ known }: Task, part: string): boolean {
  const text = part.toLowerCase();
  const words = text.match(/\p{L}+|\d+/gu) ?? [];
  return (
    words.some((word) => known.has(word)) ||
    [...known].some((leaf) => leaf.length > LONGEST_CHANCE_TEXT && text.includes(leaf))
  );
}

/** A text that is a joined list of texts, each worked out from an item. */
export function solveJoined(task: Task, solveLoop: SolveLoop): Solution | undefined {
  const texts = task.values.filter((value) => typeof value === 'string');
  const separator = JOINERS.find((joiner) => texts.some((text) => text.includes(joiner)));
  if (separator === undefined || texts.length < task.values.length || task.effort.isSpent) return undefined;
  const values = texts.map((text) => (text === '' ? [] : text.split(separator)));
  if (
    !values
      .flat()
      .slice(0, MOST_PROBED)
      .every((part) => hasInputText(task, part))
  )
    return undefined;
  const parts = { ...task, values, isPartOfText: true };
  const sequence = sequencesFor(parts).find(
    ({ likeness, cost }) => likeness >= LEAST_LIKENESS || cost < DEAREST_PLAIN_LIST,
  );
  const loop = sequence && solveLoop(parts, sequence);
  if (!loop?.mapping || has(loop, 'unexplained') || has(loop, 'constant') || !readsItem(loop.mapping))
    return undefined;
  return {
    ...loop,
    mapping: withCall(asExpression(loop.mapping), 'join', textLiteral(separator)),
    remarks: [],
  };
}

/** An object with a key for each item or each group of a list. */
export function solveDictionary(task: Task, solveLoop: SolveLoop): Solution | undefined {
  const objects = task.values.filter(isJsonObject);
  const keys = new Set(objects.flatMap((object) => [...object.keys()]));
  const areData = keys.size > 1 && [...keys].every((key) => task.known.has(key.trim().toLowerCase()));
  if (!task.canRetype || !areData || objects.length < task.values.length) return undefined;
  const values = objects.map((object) =>
    Array.from(object, ([key, value]): Json => new Map(Object.entries({ key, value }))),
  );
  const entries = { ...task, values };
  const sequence = sequencesFor(entries).find(({ where }) => where === undefined);
  const loop = sequence && solveLoop(entries, sequence);
  if (!loop?.mapping || !isEachMapping(loop.mapping) || has(loop, 'unexplained')) return undefined;
  const { each, in: list, to } = loop.mapping;
  const [key, value] = isFieldsMapping(to) ? [to.fields.get('key'), to.fields.get('value')] : [];
  // One item of each type, such as a phone and an email, is a choice of keys that the next input will not change.
  if (typeof key !== 'string' || value === undefined || mentions(key, ['type', 'kind'])) return undefined;
  return {
    ...loop,
    mapping: withCall(list, 'toDictionary', `${each} => ${key}`, `${each} => ${asExpression(value)}`),
    remarks: flattenRemarks(loop.remarks),
  };
}
