import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from './browser.js';
import { run, together } from './commands.js';
import { missingPackages } from './install.js';

const root = mkdtempSync(join(tmpdir(), 'typeloom-setup-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path: string, content: object): string {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(content));
  return file;
}

test('a package counts as missing when it is absent or in another version', () => {
  write('package-lock.json', {
    packages: {
      '': { dependencies: { current: '^1' }, devDependencies: { old: '^2', absent: '^1' } },
      'node_modules/current': { version: '1.0.0' },
      'node_modules/old': { version: '2.1.0' },
      'node_modules/absent': { version: '1.0.0' },
    },
  });
  write('node_modules/current/package.json', { version: '1.0.0' });
  write('node_modules/old/package.json', { version: '2.0.0' });
  expect(missingPackages(root)).toEqual(['old', 'absent']);
});

test('the browser named by the setting wins over one on PATH, and a wrong setting is refused', () => {
  const onPath = write('bin/chromium', {});
  const named = write('elsewhere/browser', {});
  const PATH = dirname(onPath);
  expect(findBrowser({ PATH })).toBe(onPath);
  expect(findBrowser({ PATH, TYPELOOM_BROWSER: named })).toBe(named);
  expect(() => findBrowser({ PATH, TYPELOOM_BROWSER: join(root, 'none') })).toThrow('no such file');
});

test('steps that run together fail with the cause of each that failed', async () => {
  const exitWith = (status: number) => run(process.execPath, ['-e', `process.exit(${status})`]);
  await expect(together([exitWith(3), exitWith(0), exitWith(4)])).rejects.toThrow(/status 3.*\n.*status 4/);
});
