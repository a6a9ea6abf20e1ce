// The licences of the packages whose code goes into a bundle.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './commands.js';

export const LICENCE_FILE = 'THIRD-PARTY-LICENSES.txt';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotices)/i;

/** @param {string} folder */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').replaceAll('\r\n', '\n').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * The name, version and licence text of each package that holds one of the files.
 * @param {Iterable<string>} files Absolute, or relative to the checkout.
 */
export function licencesOf(files) {
  const folders = new Set(
    Array.from(files, (file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace('\0', ''))?.[0])
      .filter((folder) => folder !== undefined)
      .map((folder) => resolve(ROOT, folder)),
  );
  const texts = [...folders].filter((folder) => existsSync(join(folder, 'package.json'))).map(licenceOf);
  return `${[...new Set(texts)].sort().join('\n\n--------\n\n')}\n`;
}

/**
 * A comment for the head of a bundle that travels alone: Typeloom's licence, and those of the files' packages.
 * @param {string} subject A sentence that says what the bundle is.
 * @param {Iterable<string>} files
 */
export function licenceComment(subject, files) {
  const own = `typeloom\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8').replaceAll('\r\n', '\n')}`;
  const licences = `${own}\n--------\n\n${licencesOf(files)}`.replaceAll('*/', '* /');
  return `/*! ${subject} It holds code under these licences.\n\n${licences}*/`;
}

/**
 * The files of which something is left in an esbuild result.
 * @param {import('esbuild').Metafile} metafile
 */
export const bundledFiles = ({ outputs }) =>
  Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput),
  );

/**
 * Two Vite plugins, for the page and for its workers. Together they write the licences of both beside the page.
 * @returns {{ page: import('vite').Plugin, worker: import('vite').Plugin }}
 */
export function licencePlugins() {
  /** @type {string[]} */
  const files = [];
  const note = (/** @type {import('vite').Rolldown.OutputBundle} */ bundle) => {
    for (const output of Object.values(bundle))
      files.push(...(output.type === 'chunk' ? output.moduleIds : output.originalFileNames));
  };
  return {
    worker: { name: 'worker-licences', generateBundle: (_, bundle) => note(bundle) },
    page: {
      name: 'licences',
      generateBundle(_, bundle) {
        note(bundle);
        this.emitFile({ type: 'asset', fileName: LICENCE_FILE, source: licencesOf(files) });
      },
    },
  };
}
