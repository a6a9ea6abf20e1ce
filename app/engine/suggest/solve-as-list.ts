// Values that are a list in another form: a joined text, or an object whose keys are data.
import { textLiteral, withCall, withOperator } from '../expression/print.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { isEachMapping, isFieldsMapping } from '../project/model.ts';
import { asExpression, loopParts } from './as-expression.ts';
import type { Task } from './candidates.ts';
import { wordsOfText } from './evidence.ts';
import { dictionaryKeys } from './keyed-objects.ts';
import { mentions } from './names.ts';
import { sequencesFor } from './sequences.ts';
import { flattenRemarks, has, readsItem, type Solution, type Solve, sumOf } from './solution.ts';
import { solveLoop } from './solve-list.ts';

const JOINERS = ['\n', '; ', ' | ', ', ', ' / ', ' + ', ',', ';', '|', '&', ' '];

const HEADING_ENDS = ['\n', ': '];
const MOST_SEPARATORS = 2;
const MOST_PROBED = 6;
/** A value of the input this short is inside many a text by chance. */
const LONGEST_CHANCE_TEXT = 2;
/** Only one list is solved for: the first that holds this share of the parts, or is about as cheap as a key. */
const LEAST_LIKENESS = 0.5;
const DEAREST_PLAIN_LIST = 1.5;

/** A quick test that spares fixed texts the search for a list. */
function hasInputText({ known, knownWords }: Task, part: string): boolean {
  const text = part.toLowerCase();
  return (
    wordsOfText(text).some((word) => knownWords.has(word)) ||
    [...known].some((leaf) => leaf.length > LONGEST_CHANCE_TEXT && text.includes(leaf))
  );
}

/** A text that is a joined list of texts, each worked out from an item, perhaps after a heading. */
export function solveJoined(task: Task, solve: Solve): Solution | undefined {
  const texts = task.values.filter((value) => typeof value === 'string');
  if (texts.length < task.values.length) return undefined;
  const whole = solveParts(task, texts, solve);
  const end = HEADING_ENDS.find((own) => texts.every((text) => text.includes(own)));
  if (whole || end === undefined) return whole;
  const headings = texts.map((text) => text.slice(0, text.indexOf(end) + end.length));
  const list = solveParts(
    task,
    texts.map((text, row) => text.slice(headings[row]?.length)),
    solve,
  );
  const heading = list && solve({ ...task, values: headings, isPartOfText: true });
  if (!list?.mapping || !heading?.mapping) return undefined;
  return {
    mapping: withOperator(asExpression(heading.mapping), '+', asExpression(list.mapping)),
    ...sumOf([{ ...heading, cost: 0 }, list]),
    remarks: [
      ...flattenRemarks(heading.remarks.filter(({ kind, doubt }) => kind !== 'constant' || doubt)),
      ...list.remarks,
    ],
  };
}

function solveParts(task: Task, texts: string[], solve: Solve): Solution | undefined {
  const separators = JOINERS.filter((joiner) => texts.some((text) => text.includes(joiner)));
  for (const separator of separators.slice(0, MOST_SEPARATORS)) {
    const solution = task.effort.isSpent ? undefined : solveSplit(task, texts, separator, solve);
    if (solution) return solution;
  }
  return undefined;
}

function solveSplit(task: Task, texts: string[], separator: string, solve: Solve): Solution | undefined {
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
    ({ likeness, cost, list, doubt }) =>
      (likeness >= LEAST_LIKENESS || cost < DEAREST_PLAIN_LIST) &&
      !doubt &&
      !list.text.endsWith('.split(" ")'),
  );
  const loop = sequence && solveLoop(parts, sequence, solve);
  if (!loop?.mapping || has(loop, 'unexplained') || has(loop, 'constant') || !readsItem(loop.mapping))
    return undefined;
  return {
    ...loop,
    mapping: withCall(asExpression(loop.mapping), 'join', textLiteral(separator)),
    remarks: flattenRemarks(loop.remarks).map((remark) => ({ ...remark, key: task.key })),
  };
}

/** An object with a key for each item or each group of a list. */
export function solveDictionary(task: Task, solve: Solve): Solution | undefined {
  const objects = task.values.filter(isJsonObject);
  const keys = new Set(objects.flatMap((object) => [...object.keys()]));
  const ofInput = dictionaryKeys(task.table);
  const areData =
    keys.size > 1 && [...keys].every((key) => ofInput.has(key) || task.known.has(key.trim().toLowerCase()));
  if (!task.canRetype || !areData || objects.length < task.values.length) return undefined;
  const values = objects.map((object) =>
    Array.from(object, ([key, value]): Json => new Map(Object.entries({ key, value }))),
  );
  const entries = { ...task, values };
  const sequence = sequencesFor(entries)[0];
  const loop = sequence && solveLoop(entries, sequence, solve);
  if (!loop?.mapping || !isEachMapping(loop.mapping) || has(loop, 'unexplained')) return undefined;
  const { to } = loop.mapping;
  const { items, lambda } = loopParts(loop.mapping);
  const [key, value] = isFieldsMapping(to) && !to.as ? [to.fields.get('key'), to.fields.get('value')] : [];
  // One item of each type, such as a phone and an email, is a choice of keys that the next input will not change.
  if (
    typeof key !== 'string' ||
    value === undefined ||
    (mentions(key, ['type', 'kind']) && !items.includes('.groupBy('))
  )
    return undefined;
  return {
    ...loop,
    mapping: withCall(items, 'toDictionary', lambda(key), lambda(asExpression(value))),
    remarks: flattenRemarks(loop.remarks).map((remark) => ({ ...remark, key: task.key })),
  };
}
