// Installs what a checkout lacks, and nothing where it lacks nothing.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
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

/** Only as root: the scripts never ask for more rights than they were started with. */
async function installSystemChromium() {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return;
  // Ubuntu's package is only a stub for a snap.
  if (!/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) return;
  console.log('Installing Chromium with apt-get…');
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  await run('apt-get', ['update', '-qq'], env);
  await run(
    'apt-get',
    ['install', '-qq', '-y', '--no-install-recommends', 'chromium-headless-shell', 'fonts-liberation'],
    env,
  );
}

async function installPlaywrightChromium() {
  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath())) await run('npx', ['playwright', 'install', 'chromium']);
}

/**
 * Makes sure that the browser tests have a browser.
 * @param {Promise<void>} packagesInstalled Waited for only where Playwright has to fetch its own.
 */
export async function installBrowser(packagesInstalled) {
  if (findBrowser()) return;
  await installSystemChromium().catch((error) => console.error(error.message));
  if (findBrowser()) return;
  await packagesInstalled;
  await installPlaywrightChromium().catch((error) => {
    throw new Error(
      `${error.message}\nThe browser tests need Chromium or Chrome. Install one, or set TYPELOOM_BROWSER to its path.`,
    );
  });
}
