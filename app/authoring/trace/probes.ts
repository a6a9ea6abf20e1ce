import { type Options, RunError, type Value } from '../../engine/json/index.ts';
import { compileProject, type Probe } from '../../engine/run/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { compiledFlow, replay, replayContext } from './replay.ts';
import type { Setup } from './setup.ts';
import { GLIMPSE_SIZE, glimpseOf, snapshotOf } from './snapshot.ts';
import { Halt, StepCounter } from './step-counter.ts';

export type { Probe };

/** Exactly one of the two is there: the result on one line, or why there is none. */
export interface ProbeResult {
  text?: string;
  error?: string;
}

class Prober extends StepCounter {
  readonly results = new Map<number, ProbeResult>();

  constructor(
    { project }: Setup,
    private readonly total: number,
    private readonly options: Options,
    private readonly stopAt: number | undefined,
  ) {
    super(project);
  }

  override enter(): void {
    const isDone =
      this.stopAt === undefined ? this.results.size === this.total : this.stepNumber >= this.stopAt;
    if (isDone) throw new Halt();
  }

  override probe(index: number, type: Type, evaluate: () => Value): void {
    if (this.stopAt === undefined && this.results.has(index)) return;
    try {
      const { text } = glimpseOf(snapshotOf(type, evaluate(), GLIMPSE_SIZE, this.options));
      this.results.set(index, { text });
    } catch (error) {
      if (!(error instanceof RunError || error instanceof RangeError)) throw error;
      this.results.set(index, { error: error.message });
    }
  }
}

/**
 * What each probe gives when its place is first reached, or last reached by the step `stopAt`; undefined where it
 * is not. They have a run of their own, so that one that makes a GUID does not change the preview's.
 */
export async function runProbes(
  setup: Setup,
  probes: Probe[],
  stopAt?: number,
): Promise<(ProbeResult | undefined)[]> {
  const program = compileProject(setup.project, { trace: true, lenient: true, probes });
  const prober = new Prober(setup, probes.length, compiledFlow(program, setup).options, stopAt);
  await replay(setup, replayContext(setup, prober), program);
  return probes.map((_, index) => prober.results.get(index));
}
