import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireExact } from '../support/compare.ts';
import { CLI, Probed, temporaryFile } from '../support/processes.ts';
import { atMost, megabytes, printTable } from '../support/report.ts';
import { projectText } from '../support/typeloom.ts';
import { exactInvoice, makeOrders, ONE_ORDER } from '../workloads/orders.ts';

const GOAL_MEGABYTES = 200;
const ORDERS_IN_BLOCK = 5000;
/** The slow reader stops for half a second after each 10 MB, in which time a writer that did not wait would run ahead. */
const PAUSE = { afterBytes: 10e6, milliseconds: 500 };

const asLines = (records: object[]): Buffer =>
  Buffer.from(records.map((record) => `${JSON.stringify(record)}\n`).join(''));

async function digestOf(chunks: AsyncIterable<Buffer> | Iterable<Buffer>, pauseMs = 0): Promise<string> {
  const hash = createHash('sha1');
  let sincePause = 0;
  for await (const chunk of chunks) {
    hash.update(chunk);
    sincePause += chunk.length;
    if (pauseMs === 0 || sincePause < PAUSE.afterBytes) continue;
    sincePause = 0;
    await sleep(pauseMs);
  }
  return hash.digest('hex');
}

/** The input is one block of orders sent over and over, so none of it touches the disk. */
export async function run([gigabytes = '2']: readonly string[]): Promise<void> {
  const orders = makeOrders(ORDERS_IN_BLOCK);
  const block = asLines(orders);
  const blocks = Math.ceil((Number(gigabytes) * 1e9) / block.length);
  const repeated = (bytes: Buffer): Buffer[] => Array<Buffer>(blocks).fill(bytes);
  const expected = await digestOf(repeated(asLines(orders.map(exactInvoice))));
  const project = temporaryFile('each.typeloom.json', projectText(ONE_ORDER));

  async function measure(pauseMs: number): Promise<Record<string, string>> {
    const start = performance.now();
    const { child, ended } = new Probed([CLI, 'run', project, '--each']);
    const [digest, { peakBytes, cpuMs }] = await Promise.all([
      digestOf(child.stdout, pauseMs),
      ended,
      pipeline(repeated(block), child.stdin),
    ]);
    requireExact('typeloom run --each', digest, expected);
    return {
      Reader: pauseMs === 0 ? 'fast' : 'slow',
      Input: megabytes(blocks * block.length),
      Records: (blocks * ORDERS_IN_BLOCK).toLocaleString('en-US'),
      Time: `${((performance.now() - start) / 1000).toFixed(1)} s`,
      'CPU time': `${(cpuMs / 1000).toFixed(1)} s`,
      'Peak memory': megabytes(peakBytes),
      Goal: atMost(peakBytes / 1e6, GOAL_MEGABYTES, ' MB'),
    };
  }
  // Memory is what counts here, so the two can run side by side.
  printTable(await Promise.all([0, PAUSE.milliseconds].map(measure)));
}
