// The virtual modules that exports are made from. `virtual:export-runtime` is the engine's runtime, as the
// parts that exported modules start with, and the declarations that those modules share with the library.
// `virtual:converter-screen` is what a converter page runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './commands.js';
import { bundleConverterScreen } from './converter-screen.js';
import { buildModuleParts } from './module-parts.js';

const SHARED_DECLARATIONS = [
  'PlainJson',
  'RunOptions',
  'FlowProblem',
  'FlowError',
  'FileFormat',
  'InputFile',
  'RunFileOptions',
  'FileResult',
];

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
  const { parts, files } = await buildModuleParts();
  const ownLicence = `typeloom\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8').trim()}`;
  const exported = Object.entries({ parts, ownLicence, sharedDeclarations: sharedDeclarations() });
  return {
    contents: exported.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join('\n'),
    watchFiles: files,
  };
}

const NAMES = 'virtual:(?:export-runtime|converter-screen)';

const bundleModule = (/** @type {string} */ name) =>
  name.endsWith('export-runtime') ? bundleRuntime() : bundleConverterScreen();

/** @returns {import('vite').Plugin} */
export const exportRuntimeForVite = () => ({
  name: 'export-runtime',
  resolveId: { filter: { id: new RegExp(`^${NAMES}$`) }, handler: (name) => `\0${name}` },
  load: {
    filter: { id: new RegExp(`^\0${NAMES}$`) },
    async handler(name) {
      const { contents, watchFiles } = await bundleModule(name);
      watchFiles.forEach((file) => this.addWatchFile(file));
      return contents;
    },
  },
});

/** @returns {import('esbuild').Plugin} */
export const exportRuntimeForEsbuild = () => ({
  name: 'export-runtime',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^${NAMES}$`) }, ({ path }) => ({ path, namespace: 'export-runtime' }));
    onLoad({ filter: /^/, namespace: 'export-runtime' }, ({ path }) => bundleModule(path));
  },
});
