// `npm run build:cli [-- FOLDER]`: bundles the command line, with a chunk for each part that is loaded on demand.
import { build } from 'esbuild';
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './commands.js';
import { exportRuntimeForEsbuild } from './export-runtime.js';
import { bundledFiles, LICENCE_FILE, licencesOf } from './licences.js';
import { narrowMainFiles, tablesOnDemand } from './quick-start.js';

const defaultFolder = join(ROOT, 'dist', 'cli');
const outdir = resolve(process.argv[2] ?? defaultFolder);
const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

rmSync(defaultFolder === outdir ? outdir : join(outdir, 'chunks'), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: {
    main: join(ROOT, 'app', 'cli', 'main.ts'),
    'server-runner': join(ROOT, 'app', 'server', 'runner-process.ts'),
    'worker-runner': join(ROOT, 'app', 'worker', 'runner-process.ts'),
  },
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  // Puts the values of constants in their places, which the loops over characters need to be fast.
  minifySyntax: true,
  // Less to parse at each start. Names are kept, so a stack trace can still be read.
  minifyWhitespace: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  // Bundled CommonJS libraries load Node's own modules with `require`.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  plugins: [exportRuntimeForEsbuild(), narrowMainFiles(), tablesOnDemand(join(outdir, 'chunks'))],
  metafile: true,
  logLevel: 'warning',
});
chmodSync(join(outdir, 'main.js'), 0o755);
writeFileSync(join(outdir, LICENCE_FILE), licencesOf(bundledFiles(metafile)));

// The viewer that `serve` shows at /docs.
for (const name of [
  'swagger-ui.css',
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'LICENSE',
  'NOTICE',
])
  cpSync(join(ROOT, 'node_modules', 'swagger-ui-dist', name), join(outdir, 'viewer', name));
