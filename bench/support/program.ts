// A program that is run several times as a whole process, and its row in a table beside a hand-written one.
import { Probed, type Usage } from './processes.ts';
import { atMost, ratio } from './report.ts';
import { median } from './timing.ts';

export class Program {
  private readonly usages: Usage[] = [];

  constructor(private readonly args: string[]) {}

  readonly run = async (): Promise<void> => void this.usages.push(await new Probed(this.args).ended);

  used(what: keyof Usage): number {
    return median(this.usages.map((usage) => usage[what]));
  }
}

export const row = (
  what: string,
  show: typeof ratio,
  [ours, theirs]: [number, number],
  goal?: number,
): Record<string, string> => ({
  What: what,
  'typeloom run': show(ours),
  'By hand': show(theirs),
  Ratio: ratio(ours / theirs),
  Goal: goal === undefined ? '' : atMost(ours / theirs, goal),
});
