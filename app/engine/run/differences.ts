import { equals } from '../json/equality.ts';
import { excerpt } from '../json/json-write.ts';
import { LIMITS } from '../json/limits.ts';
import { pointerTo } from '../json/pointer.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { type DataKey, placeName } from '../runtime/faults.ts';

/** A place where two JSON values differ. A side is undefined where it has nothing there. */
export interface Difference {
  /** A JSON Pointer into the values. */
  path: string;
  expected: Json | undefined;
  actual: Json | undefined;
  message: string;
}

function sentence(expected: Json | undefined, actual: Json | undefined): string {
  if (expected === undefined) return `is ${excerpt(actual ?? null)}, but should not be there.`;
  return `should be ${excerpt(expected)}, but is ${actual === undefined ? 'missing' : excerpt(actual)}.`;
}

/** The innermost places that differ, up to 100. The order of keys and the spelling of numbers do not count. */
export function differencesBetween(
  expectedRoot: Json | undefined,
  actualRoot: Json | undefined,
): Difference[] {
  const differences: Difference[] = [];
  const compare = (expected: Json | undefined, actual: Json | undefined, steps: DataKey[]): void => {
    if (expected === actual || differences.length >= LIMITS.reportedFaults) return;
    if (Array.isArray(expected) && Array.isArray(actual)) {
      const longer = expected.length > actual.length ? expected : actual;
      for (const index of longer.keys()) compare(expected[index], actual[index], [...steps, index]);
    } else if (isJsonObject(expected) && isJsonObject(actual)) {
      for (const key of new Set([...expected.keys(), ...actual.keys()])) {
        compare(expected.get(key), actual.get(key), [...steps, key]);
      }
    } else if (expected === undefined || actual === undefined || !equals(expected, actual)) {
      const message = `${steps.length === 0 ? 'The output' : placeName(steps)} ${sentence(expected, actual)}`;
      differences.push({ path: pointerTo('', ...steps), expected, actual, message });
    }
  };
  compare(expectedRoot, actualRoot, []);
  return differences;
}
