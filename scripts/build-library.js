// `npm run build:library [-- FOLDER]`: the library with its types, and the JSON Schema of project files.
import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './commands.js';
import { bundledFiles, LICENCE_FILE, licencesOf } from './licences.js';

const ENGINE = join(ROOT, 'app', 'engine');
const LIBRARY = join(ENGINE, 'library');
/** Only these have their types published, so a signature that names any other breaks the package's test. */
const PUBLIC_FILES = ['index.ts', 'api.ts'];
const outdir = resolve(process.argv[2] ?? join(ROOT, 'dist', 'library'));

/** @type {import('esbuild').BuildOptions} */
const BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  target: 'es2023',
  minifySyntax: true,
  logLevel: 'warning',
};

function write(/** @type {string} */ name, /** @type {string} */ text) {
  mkdirSync(dirname(join(outdir, name)), { recursive: true });
  writeFileSync(join(outdir, name), text);
}

const { metafile } = await build({
  ...BUNDLE,
  entryPoints: [join(LIBRARY, 'index.ts')],
  outdir,
  metafile: true,
});
write(LICENCE_FILE, licencesOf(bundledFiles(metafile)));

for (const fileName of PUBLIC_FILES) {
  const source = readFileSync(join(LIBRARY, fileName), 'utf8');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, {
    fileName,
    reportDiagnostics: true,
  });
  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0) throw new Error(`${fileName}: ${faults.join('\n')}`);
  write(fileName.replace(/\.ts$/, '.d.ts'), outputText.replaceAll(".ts';", ".js';"));
}

const schema = await build({
  ...BUNDLE,
  entryPoints: [join(ENGINE, 'file', 'file-schema.ts')],
  write: false,
});
const schemaCode = encodeURIComponent(schema.outputFiles[0]?.text ?? '');
const { projectFileSchema } = await import(`data:text/javascript,${schemaCode}`);
write('project.schema.json', `${JSON.stringify(projectFileSchema(), null, 2)}\n`);
