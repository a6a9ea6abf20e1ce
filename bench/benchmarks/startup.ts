import { execFileSync } from 'node:child_process';
import { requireExact } from '../support/compare.ts';
import { CLI, temporaryFile } from '../support/processes.ts';
import { atMost, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { ORDERS } from '../workloads/orders.ts';

const GOAL = 3;
const ROUNDS = { mostRounds: 31 };

const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 });

export async function run(): Promise<void> {
  const { input, expected } = ORDERS.data(3);
  const project = temporaryFile('tiny.typeloom.json', projectText(ORDERS.typeloom));
  const file = temporaryFile('tiny.json', input);
  const typeloom = (): string => node(CLI, 'run', project, '--input', file);
  requireExact('typeloom run', typeloom(), `${expected}\n`);
  const [ours, bare] = await race([typeloom, () => node('-e', '0')], ROUNDS);
  printTable([
    {
      'typeloom run': milliseconds(ours.wall),
      'node -e 0': milliseconds(bare.wall),
      Ratio: ratio(ours.wall / bare.wall),
      Goal: atMost(ours.wall / bare.wall, GOAL),
    },
  ]);
}
