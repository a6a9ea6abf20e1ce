// Two esbuild plugins that keep out of a command's start what it does not use.
import { cpSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const RE_EXPORT = /^export (?:type )?\{([^}]*)\} from ('[^']+');$/gm;
/** @type {(text: string) => string[]} */
const wordsIn = (text) => text.match(/[\w$]+/g) ?? [];

/**
 * When esbuild splits code, whoever imports from a folder's main file loads all of the folder that any command uses. So
 * each importer gets a copy of the main file with only the names that it mentions.
 * @returns {import('esbuild').Plugin}
 */
export const narrowMainFiles = () => ({
  name: 'narrow-main-files',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\..*\/index\.ts$/ }, ({ path, resolveDir, importer, kind }) => {
      if (kind !== 'import-statement') return undefined;
      const file = resolve(resolveDir, path);
      const text = readFileSync(file, 'utf8');
      const hasOwnCode =
        text
          .replace(RE_EXPORT, '')
          .replace(/^\/\/.*$/gm, '')
          .trim() !== '';
      if (hasOwnCode) return undefined;
      const mentioned = new Set(wordsIn(readFileSync(importer, 'utf8')));
      const contents = text.replace(RE_EXPORT, (_, /** @type {string} */ names, from) => {
        const wanted = names
          .split(',')
          .filter((name) => wordsIn(name)[0] !== 'type' && mentioned.has(wordsIn(name).at(-1) ?? ''));
        return wanted.length > 0 ? `export {${wanted}} from ${from};` : '';
      });
      return {
        path: file,
        suffix: `?${encodeURIComponent(importer)}`,
        sideEffects: false,
        pluginData: { contents },
      };
    });
    onLoad({ filter: /index\.ts$/ }, ({ path, pluginData }) =>
      pluginData ? { contents: pluginData.contents, loader: 'ts', resolveDir: dirname(path) } : undefined,
    );
  },
});

/**
 * The tables of the multi-byte encodings are required only when one is used, which saves nothing once they are bundled.
 * @param {string} folder Where the chunks go, and so the tables.
 * @returns {import('esbuild').Plugin}
 */
export const tablesOnDemand = (folder) => ({
  name: 'tables-on-demand',
  setup({ onResolve }) {
    onResolve({ filter: /multi-byte\.encodings\.json$/ }, ({ path, resolveDir }) => {
      cpSync(resolve(resolveDir, path), join(folder, basename(path)));
      return { path: `./${basename(path)}`, external: true };
    });
  },
});
