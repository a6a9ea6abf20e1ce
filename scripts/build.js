import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './commands.js';

const SOURCES = [
  'app',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'package-lock.json',
  'vite.config.ts',
];
const RESULTS = ['dist/editor/index.html', 'dist/cli/main.js', 'dist/library/index.js'];
/** Written after a whole build, so that one that was cut short does not count. */
const STAMP = join(ROOT, 'dist', '.built');

/**
 * When a file, or anything in a folder, last changed.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const stats = statSync(path);
  const names = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...names.map((name) => changedAt(join(path, name))));
}

function isCurrent() {
  if (!existsSync(STAMP) || !RESULTS.every((path) => existsSync(join(ROOT, path)))) return false;
  return SOURCES.every((path) => changedAt(join(ROOT, path)) <= changedAt(STAMP));
}

/** Builds the editor, the command line and the library, unless nothing has changed since the last time. */
export async function buildIfChanged() {
  if (isCurrent()) return;
  await run('npm', ['run', 'build']);
  writeFileSync(STAMP, '');
}
