// Provides `virtual:export-runtime`: the engine's runtime, bundled into the text that exported modules start with, and
// the declarations that those modules share with the library.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './commands.js';
import { bundledFiles, licencesOf } from './licences.js';

const NAME = 'virtual:export-runtime';

const SHARED_DECLARATIONS = ['PlainJson', 'RunOptions', 'FlowProblem', 'FlowError'];

/** As the library declares them, except that a module calls plain JSON `Json`. */
function sharedDeclarations() {
  const api = readFileSync(join(ROOT, 'app/engine/library/api.ts'), 'utf8');
  const declared = ts.createSourceFile(
    'api.d.ts',
    ts.transpileDeclaration(api, {}).outputText,
    ts.ScriptTarget.Latest,
  );
  const isShared = (/** @type {ts.Statement} */ statement) =>
    SHARED_DECLARATIONS.includes(/** @type {ts.DeclarationStatement} */ (statement).name?.text ?? '');
  const texts = declared.statements
    .filter(isShared)
    .map((statement) => statement.getFullText(declared).trim());
  return texts.join('\n\n').replaceAll('PlainJson', 'Json').replaceAll('    ', '  ');
}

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
    contents: `export default ${JSON.stringify(text)};
export const sharedDeclarations = ${JSON.stringify(sharedDeclarations())};`,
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
