// The wide records, read strictly and with `ignoreUnusedKeys`.
import { parseProject } from '../../app/engine/file/index.ts';
import { compileProject, runJson } from '../../app/engine/run/index.ts';
import { requireExact } from '../support/compare.ts';
import { atMost, milliseconds, printTable, ratio } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { WIDE } from '../workloads/wide.ts';

const GOAL = 1;

export async function run(): Promise<void> {
  const { input, expected } = WIDE.data(WIDE.count);
  const project = parseProject(projectText(WIDE.typeloom));
  const jobFor = async (ignoreUnusedKeys: boolean): Promise<() => unknown> => {
    const [flow] = compileProject({ ...project, options: { ignoreUnusedKeys } }).flows;
    if (!flow) throw new Error('The project has no flow.');
    const job = (): Promise<string | undefined> => runJson(flow, new Map([['data', input]]));
    requireExact('Typeloom', await job(), expected);
    return job;
  };
  const [strict, ignoring] = await race([await jobFor(false), await jobFor(true)]);
  printTable([
    {
      'All 60 keys, CPU': milliseconds(strict.cpu),
      'The 5 that are used, CPU': milliseconds(ignoring.cpu),
      Ratio: ratio(ignoring.cpu / strict.cpu),
      Goal: atMost(ignoring.cpu / strict.cpu, GOAL),
    },
  ]);
}
