import type { Value } from '../../engine/json/index.ts';
import type { DataKey, Frame, Write } from '../../engine/runtime/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { type DataPlace, startsWith } from './places.ts';
import { replay, replayContext } from './replay.ts';
import type { Setup } from './setup.ts';
import { Halt, type Pass, StepCounter } from './step-counter.ts';

/** One going through a list by a mapping or a Remove items action, with what its `where` said of each item. */
export interface Sweep {
  length: number;
  verdicts: boolean[];
}

export interface FoundWrite {
  /** The action. */
  at: string;
  step: number;
  /** Where in the variable it wrote. */
  steps: DataKey[];
  passes: Pass[];
  /** The action's sweeps in order, by the pointer of what holds the `in` or `where`. */
  sweeps: Map<string, Sweep[]>;
}

const stepOf = (step: Value): DataKey => (typeof step === 'number' ? step : String(step));

/** Keeps the last write that reached one place, so its record does not grow with the run. */
class WriteFinder extends StepCounter {
  readonly context;
  /** The last write at the place or around it. */
  whole: FoundWrite | undefined;
  /** The last write inside it. */
  part: FoundWrite | undefined;
  private sweeps = new Map<string, Sweep[]>();
  private outermostDepth: number | undefined;

  constructor(
    setup: Setup,
    private readonly place: DataPlace,
    private readonly lastStep: number,
  ) {
    super(setup.project);
    this.context = replayContext(setup, this);
  }

  override startFlow(at: string, frame: Frame): void {
    super.startFlow(at, frame);
    this.outermostDepth ??= this.context.depth;
  }

  override enter(at: string): void {
    if (this.stepNumber >= this.lastStep) throw new Halt();
    super.enter(at);
    if (this.sweeps.size > 0) this.sweeps = new Map();
  }

  override value(at: string, type: Type, value: Value): void {
    super.value(at, type, value);
    if (at.endsWith('/in')) {
      this.sweepsAround(at).push({ length: Array.isArray(value) ? value.length : 0, verdicts: [] });
    } else if (at.endsWith('/where')) {
      const sweeps = this.sweepsAround(at);
      if (sweeps.length === 0) sweeps.push({ length: 0, verdicts: [] });
      sweeps.at(-1)?.verdicts.push(value === true);
    }
  }

  override write(at: string, { variable, path }: Write): void {
    if (variable !== this.place.variable || this.context.depth !== this.outermostDepth) return;
    if (this.stepNumber >= this.lastStep) return;
    const steps = path.map(stepOf);
    const isWhole = startsWith(this.place.steps, steps);
    if (!isWhole && !startsWith(steps, this.place.steps)) return;
    const found = { at, steps, step: this.stepNumber + 1, passes: this.passesAt(at), sweeps: this.sweeps };
    if (isWhole) this.whole = found;
    else this.part = found;
  }

  private sweepsAround(field: string): Sweep[] {
    const owner = field.slice(0, field.lastIndexOf('/'));
    const sweeps = this.sweeps.get(owner) ?? [];
    this.sweeps.set(owner, sweeps);
    return sweeps;
  }
}

/** Runs again up to a step, for the last write that set a place, or failing that a part of it. */
export async function findWrite(
  setup: Setup,
  place: DataPlace,
  lastStep: number,
): Promise<FoundWrite | undefined> {
  const finder = new WriteFinder(setup, place, lastStep);
  await replay(setup, finder.context);
  return finder.whole ?? finder.part;
}
