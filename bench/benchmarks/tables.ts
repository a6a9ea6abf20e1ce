import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { requireClose, requireExact } from '../support/compare.ts';
import { built, CLI, Probed, temporaryFile, type Usage } from '../support/processes.ts';
import { atMost, megabytes, milliseconds, printTable, ratio } from '../support/report.ts';
import { median } from '../support/timing.ts';
import { type Mapping, projectText } from '../support/typeloom.ts';
import { ALL_SALES, CITY_TOTALS, exactTotals, makeSales, ONE_SALE, salesAsCsv } from '../workloads/sales.ts';

const ROUNDS = 3;
/** The share of the rows that is written as CSV. */
const WRITTEN_SHARE = 0.4;
const MEMORY_GOAL = { bytes: 80e6, timesTheFile: 8 };

const DUCKDB_COLUMNS = `{id: 'BIGINT', customer: 'VARCHAR', email: 'VARCHAR', city: 'VARCHAR', sku: 'VARCHAR',
  qty: 'INTEGER', price: 'DOUBLE', discount: 'DOUBLE', paid: 'BOOLEAN', day: 'DATE', shippedAt: 'TIMESTAMP', note: 'VARCHAR'}`;
const DUCKDB_TIMES = "TIMESTAMPFORMAT '%Y-%m-%dT%H:%M:%SZ'";

interface Job {
  title: string;
  /** As `programs/tables-script.ts` knows it. */
  name: string;
  mapping: Mapping;
  isStream?: boolean;
  input: string;
  output: string;
  expected: string;
  /** A peer's output, or the expected one, as JSON. The peers differ in the digits of numbers. */
  asJson(text: string): string;
  sql: string;
  goal: number;
}

const sqlText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function jobsOf(count: number): Job[] {
  const sales = makeSales(count);
  const written = sales.slice(0, count * WRITTEN_SHARE);
  const csv = temporaryFile('sales.csv', salesAsCsv(sales));
  const json = temporaryFile('sales.json', JSON.stringify(written));
  const [lines, totals, table] = [
    temporaryFile('out.jsonl'),
    temporaryFile('out.json'),
    temporaryFile('out.csv'),
  ];
  const fromCsv = `read_csv(${sqlText(csv)}, header = true, columns = ${DUCKDB_COLUMNS})`;
  return [
    {
      title: 'CSV to typed JSON Lines, --each',
      name: 'lines',
      mapping: ONE_SALE,
      isStream: true,
      input: csv,
      output: lines,
      expected: sales.map((sale) => `${JSON.stringify(sale)}\n`).join(''),
      asJson: (text) => `[${text.trimEnd().replaceAll('\n', ',')}]`,
      sql: `COPY (FROM ${fromCsv}) TO ${sqlText(lines)} (FORMAT json, ${DUCKDB_TIMES})`,
      goal: 1,
    },
    {
      title: 'CSV to grouped totals',
      name: 'totals',
      mapping: CITY_TOTALS,
      input: csv,
      output: totals,
      expected: `${JSON.stringify(exactTotals(sales))}\n`,
      asJson: (text) => text,
      sql: `COPY (SELECT city, count(*) AS sales, sum(qty * price) AS revenue FROM ${fromCsv} GROUP BY city ORDER BY city)
        TO ${sqlText(totals)} (FORMAT json, ARRAY true)`,
      goal: 1.3,
    },
    {
      title: 'JSON to CSV',
      name: 'csv',
      mapping: ALL_SALES,
      input: json,
      output: table,
      expected: salesAsCsv(written),
      asJson: (text) => JSON.stringify(text.replace(/\.0(?=,)/g, '').replace(/"([^",\n]*'[^",\n]*)"/g, '$1')),
      sql: `COPY (FROM read_json(${sqlText(json)}, columns = ${DUCKDB_COLUMNS})) TO ${sqlText(table)} (FORMAT csv, ${DUCKDB_TIMES})`,
      goal: 1,
    },
  ];
}

/** The CPU time of a whole DuckDB process, as the shell's `times` gives it. Undefined where DuckDB is not installed. */
function duckdbCpuMs(sql: string): number | undefined {
  const script = 'command -v duckdb > /dev/null || exit 127; duckdb -c "$1" && times';
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script, 'sh', sql], { encoding: 'utf8' });
  if (status === 127 || status === null) return undefined;
  if (status !== 0) throw new Error(`DuckDB failed: ${stderr}`);
  const ofChildren = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return ofChildren.reduce(
    (sum, [, minutes, seconds]) => sum + Number(minutes) * 60_000 + Number(seconds) * 1000,
    0,
  );
}

async function measure(job: Job): Promise<Record<'time' | 'memory', Record<string, string>>> {
  const { input, output, expected, isStream } = job;
  const project = temporaryFile(`${job.name}.typeloom.json`, projectText(job.mapping));
  const args = [CLI, 'run', project, '--input', input, '--output', output, ...(isStream ? ['--each'] : [])];
  const checkPeer = (name: string): void =>
    requireClose(name, job.asJson(readFileSync(output, 'utf8')), job.asJson(expected));
  const ours: Usage[] = [];
  const theirs: Usage[] = [];
  const ducks: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await new Probed(args).ended);
    if (round === 0) requireExact('typeloom run', readFileSync(output, 'utf8'), expected);
    theirs.push(await new Probed([built('tables-script.js'), job.name, input, output]).ended);
    if (round === 0) checkPeer('The script');
    const duck = duckdbCpuMs(job.sql);
    if (duck !== undefined && ducks.push(duck) === 1) checkPeer('DuckDB');
  }
  const used = (usages: Usage[], what: keyof Usage): number => median(usages.map((usage) => usage[what]));
  const [cpu, byHand, peak] = [used(ours, 'cpuMs'), used(theirs, 'cpuMs'), used(ours, 'peakBytes')];
  const { size } = statSync(input);
  const allowed = MEMORY_GOAL.bytes + MEMORY_GOAL.timesTheFile * size;
  return {
    time: {
      'CPU time': job.title,
      'typeloom run': milliseconds(cpu),
      'By hand': milliseconds(byHand),
      Ratio: ratio(cpu / byHand),
      Goal: atMost(cpu / byHand, job.goal),
      'DuckDB to by hand': ducks.length > 0 ? ratio(median(ducks) / byHand) : 'not installed',
    },
    memory: {
      'Peak memory': job.title,
      File: megabytes(size),
      'typeloom run': megabytes(peak),
      'By hand': megabytes(used(theirs, 'peakBytes')),
      Goal: isStream ? '' : atMost(peak / 1e6, Math.round(allowed / 1e6), ' MB'),
    },
  };
}

export async function run([rows = '500000']: readonly string[]): Promise<void> {
  const results = [];
  for (const job of jobsOf(Number(rows))) results.push(await measure(job));
  printTable(results.map(({ time }) => time));
  printTable(results.map(({ memory }) => memory));
}
