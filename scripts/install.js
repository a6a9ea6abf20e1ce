// Installs what a checkout lacks, and nothing where it lacks nothing.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser, findProgram } from './browser.js';
import { ROOT, run } from './commands.js';

const readJson = (/** @type {string} */ path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * The packages that the project names and that are absent, or installed in another version than the lock file's.
 * @param {string} root
 * @returns {string[]}
 */
export function missingPackages(root) {
  const { packages } = readJson(join(root, 'package-lock.json'));
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  return names.filter((name) => {
    const manifest = join(root, 'node_modules', name, 'package.json');
    return !existsSync(manifest) || readJson(manifest).version !== packages[`node_modules/${name}`]?.version;
  });
}

function requireNode() {
  const needed = readJson(join(ROOT, 'package.json')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0)
    throw new Error(`Typeloom needs Node.js ${needed} or later, but this is ${process.versions.node}.`);
}

export async function installPackages() {
  requireNode();
  if (missingPackages(ROOT).length === 0) return;
  console.log('Installing packages…');
  const command = existsSync(join(ROOT, 'node_modules')) ? 'install' : 'ci';
  await run('npm', [command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}

/** The programs that tests need besides a browser, each with its Debian package. */
const TEST_PROGRAMS = new Map([
  ['nats-server', 'nats-server'],
  ['xmllint', 'libxml2-utils'],
]);

/**
 * Only as root: the scripts never ask for more rights than they were started with.
 * @param {string[]} packages
 */
async function installFromDebian(packages) {
  if (packages.length === 0 || process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return;
  // Ubuntu's Chromium is only a stub for a snap.
  if (!/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) return;
  console.log(`Installing ${packages.join(', ')} with apt-get…`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  await run('apt-get', ['update', '-qq'], env);
  await run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', ...packages], env);
}

async function installPlaywrightChromium() {
  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath())) await run('npx', ['playwright', 'install', 'chromium']);
}

/**
 * Makes sure that the tests have a browser and the other programs that they run.
 * @param {Promise<void>} packagesInstalled Waited for only where Playwright has to fetch its own.
 */
export async function installPrograms(packagesInstalled) {
  const missing = () =>
    [...TEST_PROGRAMS].filter(([program]) => !findProgram(program)).map(([, name]) => name);
  const browser = findBrowser() ? [] : ['chromium-headless-shell', 'fonts-liberation'];
  await installFromDebian([...browser, ...missing()]).catch((error) => console.error(error.message));
  if (missing().length > 0)
    console.error(`Some tests will fail until you install ${missing().join(' and ')}.`);
  if (findBrowser()) return;
  await packagesInstalled;
  await installPlaywrightChromium().catch((error) => {
    throw new Error(
      `${error.message}\nThe browser tests need Chromium or Chrome. Install one, or set TYPELOOM_BROWSER to its path.`,
    );
  });
}
