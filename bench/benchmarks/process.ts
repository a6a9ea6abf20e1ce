import { readFileSync } from 'node:fs';
import { requireClose, requireExact } from '../support/compare.ts';
import { built, CLI, Probed, temporaryFile, type Usage } from '../support/processes.ts';
import { atMost, megabytes, milliseconds, printTable, ratio } from '../support/report.ts';
import { median, race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { ORDERS } from '../workloads/orders.ts';

class Program {
  private readonly usages: Usage[] = [];

  constructor(private readonly args: string[]) {}

  readonly run = async (): Promise<void> => void this.usages.push(await new Probed(this.args).ended);

  used(what: keyof Usage): number {
    return median(this.usages.map((usage) => usage[what]));
  }
}

const row = (what: string, show: typeof ratio, [ours, theirs]: [number, number], goal?: number) => ({
  What: what,
  'typeloom run': show(ours),
  'By hand': show(theirs),
  Ratio: ratio(ours / theirs),
  Goal: goal === undefined ? '' : atMost(ours / theirs, goal),
});

export async function run(): Promise<void> {
  const { input, expected } = ORDERS.data(ORDERS.count);
  const project = temporaryFile('orders.typeloom.json', projectText(ORDERS.typeloom));
  const [from, to] = [temporaryFile('orders.json', input), temporaryFile('invoices.json')];
  const typeloom = new Program([CLI, 'run', project, '--input', from, '--output', to]);
  const script = new Program([built('orders-script.js'), from, to]);

  await typeloom.run();
  requireExact('typeloom run', readFileSync(to, 'utf8'), `${expected}\n`);
  await script.run();
  requireClose('The script', readFileSync(to, 'utf8'), expected);
  const [ours, theirs] = await race([typeloom.run, script.run]);
  printTable([
    row('Time', milliseconds, [ours.wall, theirs.wall], 1.3),
    row('CPU time', milliseconds, [typeloom.used('cpuMs'), script.used('cpuMs')]),
    row('Peak memory', megabytes, [typeloom.used('peakBytes'), script.used('peakBytes')], 1.5),
  ]);
}
