import type { Value } from '../../engine/json/index.ts';
import type { Frame, Tracer, Write } from '../../engine/runtime/index.ts';
import type { Type } from '../../engine/types/index.ts';

/** Ends a run from inside a tracer. It is no RunError, so a Try action does not catch it. */
export class Halt extends Error {}

/** A loop that a step lies in. */
export interface Pass {
  /** The For each action. */
  at: string;
  /** Counted from 0. */
  index: number;
  total: number;
}

/**
 * A tracer that only numbers the steps of a run and follows its loops. Step 0 is the start. A run with the same
 * inputs, clock and GUIDs has the same steps, so a step's number is all that is needed to come back to it.
 */
export class StepCounter implements Tracer {
  protected stepNumber = 0;
  /** The variables of the outermost flow. */
  protected flowFrame: Frame | undefined;
  private readonly loops = new Map<string, Pass>();

  startFlow(_at: string, frame: Frame): void {
    this.flowFrame ??= frame;
  }

  enter(at: string): void {
    this.loops.delete(at);
  }

  step(at: string, _frame: Frame): void {
    this.stepNumber++;
    const loop = this.loops.get(at);
    if (loop) loop.index++;
  }

  value(at: string, _type: Type, value: Value): void {
    if (!at.endsWith('/in') || at.includes('/fields/') || !Array.isArray(value)) return;
    const loop = at.slice(0, -'/in'.length);
    if (/\/\d+$/.test(loop)) this.loops.set(loop, { at: loop, index: -1, total: value.length });
  }

  write(_at: string, _write: Write): void {}

  probe(_index: number, _type: Type, _evaluate: () => Value): void {}

  /** The passes under way of the loops at or around an action, outermost first. */
  protected passesAt(at: string): Pass[] {
    const passes: Pass[] = [];
    for (let end = at.length; end > 0; end = at.lastIndexOf('/', end - 1)) {
      const loop = this.loops.get(at.slice(0, end));
      if (loop && loop.index >= 0 && loop.index < loop.total) passes.unshift({ ...loop });
    }
    return passes;
  }
}
