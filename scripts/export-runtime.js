// Provides `virtual:export-runtime`: the engine's runtime, bundled into the text that exported modules start with.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './commands.js';
import { bundledFiles, licencesOf } from './licences.js';

const NAME = 'virtual:export-runtime';

async function bundleRuntime() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['app/engine/export/module-runtime.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'engine',
    target: 'es2023',
    legalComments: 'none',
    write: false,
    metafile: true,
  });
  const own = `typeloom\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}`;
  const licences = `${own}\n--------\n\n${licencesOf(bundledFiles(metafile))}`.replaceAll('*/', '* /');
  const text = `/*! The next statement is Typeloom's runtime. It holds code under these licences.\n\n${licences}*/\n${outputFiles[0]?.text}`;
  return {
    contents: `export default ${JSON.stringify(text)};`,
    watchFiles: Object.keys(metafile.inputs).map((file) => resolve(ROOT, file)),
  };
}

/** @returns {import('vite').Plugin} */
export const exportRuntimeForVite = () => ({
  name: 'export-runtime',
  resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => `\0${NAME}` },
  load: {
    filter: { id: new RegExp(`^\0${NAME}$`) },
    async handler() {
      const { contents, watchFiles } = await bundleRuntime();
      watchFiles.forEach((file) => this.addWatchFile(file));
      return contents;
    },
  },
});

/** @returns {import('esbuild').Plugin} */
export const exportRuntimeForEsbuild = () => ({
  name: 'export-runtime',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^${NAME}$`) }, () => ({ path: NAME, namespace: 'export-runtime' }));
    onLoad({ filter: /^/, namespace: 'export-runtime' }, bundleRuntime);
  },
});
