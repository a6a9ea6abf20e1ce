// Bundles the editor's Convert screen, with its worker, styles and fonts inside, for converter pages.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { ROOT } from './commands.js';
import { bundledFiles, licenceComment } from './licences.js';

/**
 * A classic script, since Chromium starts no module worker from a page on a disk.
 * @param {string} entry
 * @param {Record<string, string>} constants
 */
async function bundle(entry, constants = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    legalComments: 'none',
    loader: { '.woff2': 'dataurl' },
    // The kit's logo asks Vite for its address. No converter page shows it.
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env': '{}', ...constants },
    metafile: true,
  });
  const textOf = (/** @type {string} */ ending) =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), style: textOf('.css'), files: bundledFiles(metafile) };
}

/** The module `virtual:converter-screen`. */
export async function bundleConverterScreen() {
  const worker = await bundle('app/editor/convert/worker/worker.ts');
  const page = await bundle('app/editor/convert/page/main.tsx', {
    CONVERT_WORKER_TEXT: JSON.stringify(worker.script),
  });
  const files = [...worker.files, ...page.files];
  // esbuild escapes `</script`. After a `<!--`, a `<script` would keep the element from ending too.
  const script = `${licenceComment('This is Typeloom.', files)}\n${page.script}`.replace(
    /<(?=script)/gi,
    '\\x3C',
  );
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return {
    contents: `export default ${JSON.stringify({ script, style: page.style, scriptHash })};`,
    watchFiles: files.map((file) => resolve(ROOT, file)),
  };
}
