// `npm run bench [-- NAME [ARGUMENT...]]`. A wrong output ends the run; a missed goal is only reported.
import { spawnSync } from 'node:child_process';
import { load, machine } from './support/report.ts';

interface Benchmark {
  title: string;
  load(): Promise<{ run(args: readonly string[]): Promise<void> }>;
}

const BENCHMARKS: Record<string, Benchmark> = {
  text: { title: 'Text to text, beside hand-written JavaScript', load: () => import('./benchmarks/text.ts') },
  peers: { title: 'Text to text, beside other mappers', load: () => import('./benchmarks/peers.ts') },
  scale: { title: 'Ten times the data', load: () => import('./benchmarks/scale.ts') },
  process: { title: 'The orders as a whole process', load: () => import('./benchmarks/process.ts') },
  xml: { title: 'XML to typed JSON as a whole process', load: () => import('./benchmarks/xml.ts') },
  excel: {
    title: 'Excel read and written, beside the fastest libraries',
    load: () => import('./benchmarks/excel.ts'),
  },
  startup: { title: 'A tiny input as a whole process', load: () => import('./benchmarks/startup.ts') },
  infer: { title: 'Inference, parsing included', load: () => import('./benchmarks/infer.ts') },
  stream: { title: 'run --each, from a pipe to a pipe', load: () => import('./benchmarks/stream.ts') },
  serve: { title: 'serve on loopback', load: () => import('./benchmarks/serve.ts') },
  worker: {
    title: 'worker, beside a consumer written by hand',
    load: () => import('./benchmarks/worker.ts'),
  },
  tables: {
    title: 'CSV as whole processes, beside Papa Parse and DuckDB',
    load: () => import('./benchmarks/tables.ts'),
  },
  module: { title: 'An exported module beside typeloom run', load: () => import('./benchmarks/module.ts') },
  'unused-keys': {
    title: 'Wide records with and without ignoreUnusedKeys',
    load: () => import('./benchmarks/unused-keys.ts'),
  },
  suggest: { title: 'Mapping by example', load: () => import('./benchmarks/suggest.ts') },
  editor: {
    title: 'A large project and a large sample in the editor',
    load: () => import('./benchmarks/editor.ts'),
  },
};

const LONGEST_BENCHMARK_MS = 10 * 60_000;

/** Each gets a process of its own, so that none inherits another's heap or compiled code. */
function runAll(): void {
  for (const name of Object.keys(BENCHMARKS)) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, import.meta.filename, name], {
      stdio: 'inherit',
      timeout: LONGEST_BENCHMARK_MS,
    });
    if (status !== 0) process.exitCode = 1;
  }
}

async function runOne(name: string, args: readonly string[]): Promise<void> {
  const benchmark = Object.hasOwn(BENCHMARKS, name) ? BENCHMARKS[name] : undefined;
  if (!benchmark) {
    console.error(`There is no benchmark ${name}. There are ${Object.keys(BENCHMARKS).join(', ')}.`);
    process.exitCode = 2;
    return;
  }
  console.log(`## ${name}: ${benchmark.title}\n\n${machine()}, ${load()}\n`);
  await (await benchmark.load()).run(args);
}

const [name, ...args] = process.argv.slice(2);
if (name === undefined) runAll();
else await runOne(name, args);
