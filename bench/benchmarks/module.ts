// An exported module beside `typeloom run`, each as a process that goes from a file to a file.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { requireExact } from '../support/compare.ts';
import { CLI, temporaryFile } from '../support/processes.ts';
import { Program } from '../support/program.ts';
import { atMost, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { ORDERS } from '../workloads/orders.ts';
import { WIDE } from '../workloads/wide.ts';
import type { Workload } from '../workloads/workload.ts';

const GOAL = 1.2;

const callerOf = (module: string): string => `import { readFileSync, writeFileSync } from 'node:fs';
import { runJson } from ${JSON.stringify(pathToFileURL(module).href)};
writeFileSync(process.argv[3], await runJson(readFileSync(process.argv[2], 'utf8')));`;

async function compare(workload: Workload): Promise<Record<string, string>> {
  const { input, expected } = workload.data(workload.count);
  const project = temporaryFile('flow.typeloom.json', projectText(workload.typeloom));
  const [from, to, module] = [
    temporaryFile('in.json', input),
    temporaryFile('out.json'),
    temporaryFile('flow.mjs'),
  ];
  execFileSync(process.execPath, [CLI, 'export', project, '--output', module], { stdio: 'ignore' });
  const exported = new Program([temporaryFile('caller.mjs', callerOf(module)), from, to]);
  const command = new Program([CLI, 'run', project, '--input', from, '--output', to]);

  await exported.run();
  requireExact('The module', readFileSync(to, 'utf8'), expected);
  await race([exported.run, command.run]);
  const share = exported.used('cpuMs') / command.used('cpuMs');
  return {
    Workload: workload.name,
    'Module, CPU': milliseconds(exported.used('cpuMs')),
    'typeloom run, CPU': milliseconds(command.used('cpuMs')),
    Ratio: ratio(share),
    Goal: atMost(share, GOAL),
    "Module's size": `${Math.round(statSync(module).size / 1024)} KB`,
  };
}

export async function run(): Promise<void> {
  printTable([await compare(ORDERS), await compare(WIDE)]);
}
