// Where in a mapping a run failed. The error gathers keys and items on its way out, innermost first, so a run that
// goes well pays nothing for it.
import { RunError } from '../json/errors.ts';
import type { Value } from '../json/values.ts';
import { placeName } from './faults.ts';

interface MappedItem {
  /** In the list that is looped over, from 0. */
  position: number;
  value: Value;
}

interface Trail {
  /** The problems' messages as they were raised. */
  causes: string[];
  /** Outermost first, as are the items. */
  keys: string[];
  items: MappedItem[];
}

const trails = new WeakMap<RunError, Trail>();

function placeSentence({ keys, items }: Trail): string {
  const positions = items.map(({ position }) => `item ${position + 1}`).reverse();
  const key = keys.length > 0 ? ` the key ${placeName(keys).replace(/^\[(".*")\]$/, '$1')}` : '';
  const item = items.length > 0 ? `${key && ' for'} ${positions.join(' of ')}` : '';
  return `This happened while mapping${key}${item}.`;
}

/** The error's own `message` is left as it is, since a Try action hands that to the flow as a value. */
function extend(error: unknown, change: (trail: Trail) => void): unknown {
  if (!(error instanceof RunError)) return error;
  const causes = error.problems.map(({ message }) => message);
  const trail = trails.get(error) ?? { causes, keys: [], items: [] };
  trails.set(error, trail);
  change(trail);
  error.problems.forEach((problem, index) => {
    problem.message = `${trail.causes[index]} ${placeSentence(trail)}`;
    if (trail.keys.length > 0) problem.key = trail.keys.join('.');
  });
  return error;
}

/** `key` is undefined where the mapping had not come to any key. */
export const inKey = (error: unknown, key: string | undefined): unknown =>
  key === undefined ? error : extend(error, ({ keys }) => keys.unshift(key));

export const inItem = (error: unknown, position: number, value: Value): unknown =>
  extend(error, ({ items }) => items.unshift({ position, value }));

/** The items that were being mapped when the error was raised, outermost first. */
export const failedItemsOf = (error: RunError): readonly MappedItem[] => trails.get(error)?.items ?? [];
