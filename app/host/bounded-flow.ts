import { runInNewContext } from 'node:vm';
import type { Value } from '../engine/json/index.ts';
import type { CompiledFlow } from '../engine/run/index.ts';
import { type Bounds, Outgrown } from './memory.ts';

/** A text counts as one value for each of this many characters. */
const CHARACTERS_PER_VALUE = 32;

/** A part that a value holds many times is counted each time, as it will be written each time. */
function hasMoreValues(root: Value, most: number): boolean {
  const waiting: unknown[] = [root];
  let count = 0;
  while (waiting.length > 0 && count + waiting.length <= most) {
    const value = waiting.pop();
    const isLong = typeof value === 'string' || value instanceof Uint8Array;
    count += isLong ? 1 + value.length / CHARACTERS_PER_VALUE : 1;
    if (isLong || typeof value !== 'object' || value === null) continue;
    const parts = Array.isArray(value) || value instanceof Map ? value.values() : Object.values(value);
    for (const part of parts) if (waiting.push(part) > most) return true;
  }
  return count + waiting.length > most;
}

const isTimeout = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';

/**
 * The same flow, but it throws `Outgrown` where it runs too long or gives too much. A flow that waits cannot be
 * interrupted, nor can its requests be taken back, so it throws at once. The caller holds back what the flow logs.
 */
export function withinBounds(flow: CompiledFlow, { milliseconds, resultValues }: Bounds): CompiledFlow {
  if (flow.isAsync) throw new Outgrown();
  return {
    ...flow,
    execute(values, run) {
      let result: Value;
      try {
        result = runInNewContext(
          'work()',
          { work: () => flow.execute(values, run) },
          { timeout: milliseconds },
        );
      } catch (error) {
        throw isTimeout(error) ? new Outgrown() : error;
      }
      if (hasMoreValues(result, resultValues)) throw new Outgrown();
      return result;
    },
  };
}
