/** Milliseconds. CPU time counts every thread of the process, the garbage collector's too. */
export interface Timing {
  wall: number;
  cpu: number;
}

/** Once the fewest rounds are run, a job that has used this much time sits out the remaining rounds. */
const BUDGET_MS = 4000;

export async function timeOnce(job: () => unknown): Promise<Timing> {
  globalThis.gc?.();
  const usage = process.cpuUsage();
  const start = performance.now();
  await job();
  const wall = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return { wall, cpu: (user + system) / 1000 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return sorted[Math.floor((sorted.length - 1) / 2)] ?? NaN;
}

/** The median times of each job. They take turns, so that a busy spell of the machine falls on all alike. */
export async function race<Jobs extends (() => unknown)[]>(
  jobs: [...Jobs],
  { fewestRounds = 5, mostRounds = 9 } = {},
): Promise<{ [Position in keyof Jobs]: Timing }> {
  const entries = jobs.map((job) => ({ job, timings: [] as Timing[] }));
  for (let round = 0; round < mostRounds; round++) {
    for (const { job, timings } of entries) {
      const spent = timings.reduce((total, { wall }) => total + wall, 0);
      if (round < fewestRounds || spent < BUDGET_MS) timings.push(await timeOnce(job));
    }
  }
  return entries.map(({ timings }) => ({
    wall: median(timings.map(({ wall }) => wall)),
    cpu: median(timings.map(({ cpu }) => cpu)),
  })) as { [Position in keyof Jobs]: Timing };
}
