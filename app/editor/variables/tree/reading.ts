import { keyStep } from '../../../engine/expression/index.ts';
import {
  admitsNull,
  childAt,
  fieldAt,
  listOf,
  orNull,
  type Type,
  type TypeStep,
  UNKNOWN,
} from '../../../engine/types/index.ts';
import type { KeyRow } from './rows.ts';

export interface ParsedSamples {
  expression: string;
  type: Type;
}

/** The loop names in scope, by the expression that each loop runs over. */
export type Loops = ReadonlyMap<string, string>;

/** A reading on its way down a path. Inside a list, `expression` and `type` are those for one `item` of `list`. */
interface Descent extends ParsedSamples {
  list?: ParsedSamples;
}

const ITEM = 'item';

function intoItems({ expression, type, list }: Descent, items: Type, loops: Loops): Descent {
  const loopName = list ? undefined : loops.get(expression);
  if (loopName !== undefined) return { expression: loopName, type: items };
  if (!list) return { expression: ITEM, type: items, list: { expression, type } };
  const inner = admitsNull(type) ? `${expression} ?? []` : expression;
  const flattened = { ...list, expression: `${list.expression}.flatMap(${ITEM} => ${inner})` };
  return { expression: ITEM, type: items, list: flattened };
}

function descend(from: Descent, step: TypeStep, loops: Loops): Descent {
  const child = childAt(from.type, step) ?? UNKNOWN;
  if (step === 'items') return intoItems(from, child, loops);
  if (typeof step === 'string') {
    const values = step === 'values' ? '.values()' : '.extras().values()';
    return intoItems({ ...from, expression: from.expression + values }, child, loops);
  }
  if ('variant' in step) return { ...from, type: child };
  const isCertain = fieldAt(from.type, [step])?.required && !admitsNull(from.type);
  return {
    ...from,
    expression: from.expression + keyStep(step.key),
    type: isCertain ? child : orNull(child),
  };
}

/**
 * The expression that a dragged row stands for. A key inside a list is read through the loop over that list where
 * there is one, and otherwise gives the list of its values.
 */
export function readingOf({ root, path }: Pick<KeyRow, 'root' | 'path'>, loops: Loops): ParsedSamples {
  const start: Descent = { expression: root.name, type: root.type };
  const { expression, type, list } = path.reduce((from, step) => descend(from, step, loops), start);
  if (!list) return { expression, type };
  return {
    expression: expression === ITEM ? list.expression : `${list.expression}.map(${ITEM} => ${expression})`,
    type: admitsNull(list.type) ? orNull(listOf(type)) : listOf(type),
  };
}
