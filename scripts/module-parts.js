// The engine's runtime as the parts that an exported module is put together from, so that it carries only what its flow
// needs. Parts share classes, so they come from one build, in which esbuild moves what they share into further parts.
import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './commands.js';
import { bundledFiles, licencesOf } from './licences.js';

const ENGINE = join(ROOT, 'app', 'engine');
const PARTS = join(ENGINE, 'export', 'parts');
const KITS = join(ENGINE, 'functions', 'kits');
const CATALOG = join(ENGINE, 'formats', 'catalog.ts');

/** Large packages that the core imports but seldom calls. Each is a part that a module may go without. */
const PACKAGE_PARTS = { patterns: /^@eslint-community\/regexpp$/, encodings: /^@exodus\/bytes\// };

/** @type {import('esbuild').BuildOptions & { write: false, metafile: true }} */
const BUILD = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  legalComments: 'none',
  outdir: 'parts',
  write: false,
  metafile: true,
};

/** @type {import('esbuild').Plugin} */
const standIns = {
  name: 'stand-ins',
  setup({ onResolve }) {
    for (const [name, filter] of Object.entries(PACKAGE_PARTS))
      onResolve({ filter }, () => ({ path: `./${name}.js`, external: true, sideEffects: false }));
    onResolve({ filter: /\/(?:can-compile|link)\.ts$/ }, () => ({ path: join(PARTS, 'cannot-compile.ts') }));
  },
};

/** The file of each format's codec, as the catalog names them. */
function codecEntries() {
  const loaders = readFileSync(CATALOG, 'utf8').matchAll(
    /^ {2}(\w+): async \(\) =>\s*\(await import\('(.+?)'\)\)/gm,
  );
  return Array.from(loaders, ([, format, file = '']) => [`format-${format}`, resolve(CATALOG, '..', file)]);
}

const kitEntries = () =>
  readdirSync(KITS)
    .filter((file) => file !== 'index.ts' && !file.includes('.test.'))
    .map((file) => [`kit-${basename(file, '.ts')}`, join(KITS, file)]);

const partName = (/** @type {string} */ path) => basename(path, '.js');

/**
 * An ES module, in the few forms that esbuild writes, as the body of a function of `need`.
 * @param {string} text
 */
function asFunctionBody(text) {
  const file = ts.createSourceFile('part.js', text, ts.ScriptTarget.Latest);
  const pair = (/** @type {{ text: string }} */ key, /** @type {{ text: string }} */ value) =>
    `${key.text}:${value.text}`;
  /** @type {[string[], string[], string[]]} */
  const [imports, exported, rest] = [[], [], []];
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement) && ts.isStringLiteral(statement.moduleSpecifier)) {
      const { name, namedBindings } = statement.importClause ?? {};
      if (name || (namedBindings && !ts.isNamedImports(namedBindings)))
        throw new Error(`A part cannot have ${statement.getText(file)}`);
      const names =
        namedBindings?.elements.map((each) => pair(each.propertyName ?? each.name, each.name)) ?? [];
      imports.push(`const{${names}}=need(${JSON.stringify(partName(statement.moduleSpecifier.text))});`);
    } else if (
      ts.isExportDeclaration(statement) &&
      statement.exportClause &&
      ts.isNamedExports(statement.exportClause)
    ) {
      exported.push(
        ...statement.exportClause.elements.map((each) => pair(each.name, each.propertyName ?? each.name)),
      );
    } else {
      rest.push(statement.getText(file));
    }
  }
  const body = rest.join('').replace(/\bimport\("\.\/([\w-]+)\.js"\)/g, '(async()=>need("$1"))()');
  return `${imports.join('')}${body};return{${exported}}`;
}

/** @param {import('esbuild').BuildResult<{ write: false, metafile: true }>} result */
function partsOf({ outputFiles, metafile }) {
  return Object.entries(metafile.outputs).map(([path, output]) => {
    const text = outputFiles.find((file) => basename(file.path) === basename(path))?.text ?? '';
    const needs = output.imports
      .filter(({ external }) => !external)
      .map((each) => partName(each.path))
      // Which formats a module has is decided when it is exported.
      .filter((name) => !name.startsWith('format-'));
    const licences = licencesOf(bundledFiles({ ...metafile, outputs: { [path]: output } })).trim();
    return [partName(path), { body: asFunctionBody(text), needs: [...new Set(needs)], licences }];
  });
}

/** The parts by name, and the files that they were made from. */
export async function buildModuleParts() {
  const own = (/** @type {string[]} */ names) => names.map((name) => [name, join(PARTS, `${name}.ts`)]);
  const results = await Promise.all([
    build({
      ...BUILD,
      entryPoints: Object.fromEntries([...own(['core', 'requests']), ...kitEntries(), ...codecEntries()]),
      splitting: true,
      chunkNames: 'shared-[hash]',
      plugins: [standIns],
    }),
    build({ ...BUILD, entryPoints: Object.fromEntries(own(Object.keys(PACKAGE_PARTS))) }),
  ]);
  return {
    parts: Object.fromEntries(results.flatMap(partsOf)),
    files: results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((file) => resolve(ROOT, file))),
  };
}
