import { isLoop } from '../../engine/flow/index.ts';
import { getAt, parentOf, type Value } from '../../engine/json/index.ts';
import type { Action, Project } from '../../engine/project/index.ts';
import type { Frame, Tracer, Write } from '../../engine/runtime/index.ts';
import type { Type } from '../../engine/types/index.ts';

/** Ends a run from inside a tracer. It is no RunError, so a Try action does not catch it. */
export class Halt extends Error {}

/** A loop that a step lies in. */
export interface Pass {
  /** The loop. */
  at: string;
  /** Counted from 0. */
  index: number;
  /** Absent for a loop that no list bounds. */
  total?: number;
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
  private readonly areLoops = new Map<string, boolean>();

  constructor(private readonly project: Project) {}

  startFlow(_at: string, frame: Frame): void {
    this.flowFrame ??= frame;
  }

  enter(at: string): void {
    if (!this.areLoops.has(at)) this.areLoops.set(at, isLoop(getAt(this.project, at) as Action));
    if (this.areLoops.get(at)) this.loops.set(at, { at, index: -1 });
  }

  step(at: string, _frame: Frame): void {
    this.stepNumber++;
    const loop = this.loops.get(at);
    if (loop) loop.index++;
  }

  value(at: string, _type: Type, value: Value): void {
    // The one list that a loop evaluates before its first pass is the list that it runs over.
    const loop = Array.isArray(value) ? this.loops.get(parentOf(at)) : undefined;
    if (loop?.index === -1 && Array.isArray(value)) loop.total = value.length;
  }

  write(_at: string, _write: Write): void {}

  probe(_index: number, _type: Type, _evaluate: () => Value): void {}

  /** The passes under way of the loops at or around an action, outermost first. */
  protected passesAt(at: string): Pass[] {
    const passes: Pass[] = [];
    for (let end = at.length; end > 0; end = at.lastIndexOf('/', end - 1)) {
      const loop = this.loops.get(at.slice(0, end));
      if (loop && loop.index >= 0) passes.unshift({ ...loop });
    }
    return passes;
  }
}
