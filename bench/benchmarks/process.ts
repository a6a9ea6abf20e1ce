import { readFileSync } from 'node:fs';
import { requireClose, requireExact } from '../support/compare.ts';
import { built, CLI, temporaryFile } from '../support/processes.ts';
import { Program, row } from '../support/program.ts';
import { megabytes, milliseconds, printTable } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { ORDERS } from '../workloads/orders.ts';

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
