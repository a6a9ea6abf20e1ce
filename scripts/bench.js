// `npm run bench [-- NAME]`: builds the command line and the benchmarks alike, so that what is timed is what ships.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { main, ROOT, run } from './commands.js';

const outdir = join(ROOT, '.cache', 'bench');

await main(async () => {
  rmSync(outdir, { recursive: true, force: true });
  await run(process.execPath, [join(ROOT, 'scripts', 'build-cli.js'), join(outdir, 'cli')]);
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['bench/main.ts', 'bench/programs/*.ts'],
    entryNames: '[name]',
    outdir,
    bundle: true,
    splitting: true,
    minifySyntax: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
  });
  await run(process.execPath, ['--expose-gc', join(outdir, 'main.js'), ...process.argv.slice(2)]);
});
