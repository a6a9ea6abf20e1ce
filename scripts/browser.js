// Finds Chromium or Chrome, and other programs that tests run. Uses nothing but Node, since it runs before anything is installed.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: it draws no window of its own, so the tests take less time in it. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

const placesOnPath = (/** @type {string} */ command, /** @type {NodeJS.ProcessEnv} */ env) =>
  (env.PATH ?? '').split(delimiter).flatMap((folder) => (folder === '' ? [] : [join(folder, command)]));

/**
 * Debian puts servers in /usr/sbin, which only root has on PATH.
 * @param {string} command
 * @returns {string | undefined}
 */
export const findProgram = (command) =>
  [...placesOnPath(command, process.env), join('/usr/sbin', command)].find((path) => existsSync(path));

/** @param {NodeJS.ProcessEnv} env */
function usualPlaces(env) {
  const windowsRoots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(
    (root) => root !== undefined,
  );
  return [
    '/usr/bin/chromium',
    '/opt/google/chrome/chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsRoots.map((root) => join(root, 'Google', 'Chrome', 'Application', 'chrome.exe')),
  ];
}

/**
 * The browser named by TYPELOOM_BROWSER, else the first on PATH, else one in a usual place.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string | undefined}
 */
export function findBrowser(env = process.env) {
  if (env.TYPELOOM_BROWSER) {
    if (existsSync(env.TYPELOOM_BROWSER)) return env.TYPELOOM_BROWSER;
    throw new Error(`TYPELOOM_BROWSER is set to ${env.TYPELOOM_BROWSER}, but there is no such file.`);
  }
  const onPath = COMMANDS.flatMap((command) => placesOnPath(command, env));
  return [...onPath, ...usualPlaces(env)].find((path) => existsSync(path));
}
