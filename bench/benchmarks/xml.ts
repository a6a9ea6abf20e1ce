import { readFileSync } from 'node:fs';
import { requireExact } from '../support/compare.ts';
import { built, CLI, temporaryFile } from '../support/processes.ts';
import { Program, row } from '../support/program.ts';
import { atMost, megabytes, milliseconds, printTable } from '../support/report.ts';
import { race } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { XML_ORDER_COUNT, XML_TO_JSON, xmlOrders } from '../workloads/xml-orders.ts';

const CPU_GOAL = 0.7;
const MEMORY_GOAL = { fixedBytes: 80e6, timesTheFile: 8 };

/** The one argument is another number of orders. */
export async function run([count]: readonly string[]): Promise<void> {
  const { input, expected } = xmlOrders(Number(count ?? XML_ORDER_COUNT));
  const project = temporaryFile('xml.typeloom.json', projectText(XML_TO_JSON));
  const [from, to] = [temporaryFile('orders.xml', input), temporaryFile('orders.json')];
  const typeloom = new Program([CLI, 'run', project, '--input', from, '--output', to]);
  const script = new Program([built('xml-script.js'), from, to]);

  await typeloom.run();
  requireExact('typeloom run', readFileSync(to, 'utf8'), `${expected}\n`);
  await script.run();
  requireExact('The script', readFileSync(to, 'utf8'), expected);
  const [ours, theirs] = await race([typeloom.run, script.run]);

  const [size, peak] = [Buffer.byteLength(input), typeloom.used('peakBytes')];
  const allowed = MEMORY_GOAL.fixedBytes + MEMORY_GOAL.timesTheFile * size;
  console.log(
    `The file has ${megabytes(size)}. The script builds a DOM with @rgrove/parse-xml, and checks nothing.\n`,
  );
  printTable([
    row('Time', milliseconds, [ours.wall, theirs.wall]),
    row('CPU time', milliseconds, [typeloom.used('cpuMs'), script.used('cpuMs')], CPU_GOAL),
    {
      ...row('Peak memory', megabytes, [peak, script.used('peakBytes')]),
      Goal: atMost(peak / 1e6, Math.floor(allowed / 1e6), ' MB'),
    },
  ]);
}
