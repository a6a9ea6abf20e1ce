import { readFileSync } from 'node:fs';
import { requireExact } from '../support/compare.ts';
import { built, CLI, Probed, temporaryFile, type Usage } from '../support/processes.ts';
import { atMost, megabytes, milliseconds, printTable, ratio } from '../support/report.ts';
import { median } from '../support/timing.ts';
import { projectText } from '../support/typeloom.ts';
import { ALL_SALES, makeSales } from '../workloads/sales.ts';

async function measure(
  work: string,
  peer: string,
  programs: [string[], string[]],
  rounds: number,
): Promise<Record<string, string>> {
  const usages: [Usage[], Usage[]] = [[], []];
  for (let round = 0; round < rounds; round++)
    for (const side of [0, 1] as const) usages[side].push(await new Probed(programs[side]).ended);
  const used = (side: 0 | 1, what: keyof Usage): number => median(usages[side].map((usage) => usage[what]));
  const share = used(0, 'cpuMs') / used(1, 'cpuMs');
  return {
    'CPU time': work,
    'typeloom run': `${milliseconds(used(0, 'cpuMs'))}, ${megabytes(used(0, 'peakBytes'))}`,
    Library: `${peer}: ${milliseconds(used(1, 'cpuMs'))}, ${megabytes(used(1, 'peakBytes'))}`,
    Ratio: ratio(share),
    Goal: atMost(share, 1),
  };
}

/** Both read the library's workbook, which has shared texts as Excel's have. Ours is checked by the library's reader. */
export async function run([rows = '100000', rounds = '3']: readonly string[]): Promise<void> {
  const sales = makeSales(Number(rows));
  const expected = JSON.stringify(sales);
  const project = temporaryFile('excel.typeloom.json', projectText(ALL_SALES));
  const [json, ours, theirs] = [
    temporaryFile('sales.json', expected),
    temporaryFile('ours.xlsx'),
    temporaryFile('theirs.xlsx'),
  ];
  const [ourJson, theirJson] = [temporaryFile('ours.json'), temporaryFile('theirs.json')];
  const typeloom = (from: string, to: string): string[] => [
    CLI,
    'run',
    project,
    '--input',
    from,
    '--output',
    to,
  ];
  const script = (...args: string[]): string[] => [built('excel-script.js'), ...args];

  const results = [
    await measure(
      'JSON to Excel',
      'wasm-xlsxwriter',
      [typeloom(json, ours), script('write', json, theirs)],
      Number(rounds),
    ),
    await measure(
      'Excel to JSON',
      'read-excel-file',
      [typeloom(theirs, ourJson), script('read', theirs, theirJson)],
      Number(rounds),
    ),
  ];
  requireExact('typeloom run', readFileSync(ourJson, 'utf8'), `${expected}\n`);

  await new Probed(script('read', ours, theirJson)).ended;
  // That library's times can be a millisecond off.
  const toSecond = (time: unknown): string =>
    new Date(Math.round(Date.parse(String(time)) / 1000) * 1000).toISOString();
  const asWritten = (key: string, value: unknown): unknown => {
    if (key === 'day') return toSecond(value).slice(0, 10);
    return key === 'shippedAt' ? toSecond(value).replace('.000', '') : value;
  };
  requireExact(
    'The workbook of typeloom run',
    JSON.stringify(JSON.parse(readFileSync(theirJson, 'utf8'), asWritten)),
    expected,
  );
  printTable(results);
}
