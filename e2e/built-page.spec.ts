// The built editor, served as plain files from a sub-path, as any static host would.
import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chooseFile, expect, region, test as base } from './support/index.ts';
import { expectSaved } from './support/projects.ts';

const BUILT = new URL('../dist/editor/', import.meta.url);
const SUB_PATH = '/tools/typeloom/';
const START_PAGE_BYTES = 250_000;
const OPEN_PROJECT_BYTES = 550_000;
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const PROJECT = new URL('../app/engine/file/fixtures/format-1.typeloom.json', import.meta.url);

/** Served beside the editor: code that Playwright evaluates is exempt from the page's policy, and a file is not. */
const PROBE = `try { new Function('document.title = "evaluated"')(); } catch (error) { document.title = error.name; }`;

interface Site {
  url: string;
  missing: string[];
  /** The gzipped size of each file that has been served, to the page or to a worker. */
  served: Map<string, number>;
}

const test = base.extend<{ site: Site }>({
  site: async ({ allowedOrigins }, use) => {
    const missing: string[] = [];
    const served = new Map<string, number>();
    const server = createServer(async ({ url = '' }, response) => {
      const file = url.slice(SUB_PATH.length) || 'index.html';
      try {
        if (!url.startsWith(SUB_PATH)) throw new Error('Outside the sub-path');
        const body = file === 'probe.js' ? PROBE : await readFile(new URL(file, BUILT));
        served.set(file, gzipSync(body).length);
        response
          .setHeader('cache-control', 'no-store')
          .setHeader('content-type', MEDIA_TYPES[extname(file)] ?? 'application/octet-stream')
          .end(body);
      } catch {
        missing.push(url);
        response.writeHead(404).end();
      }
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    allowedOrigins.push(origin);
    await use({ url: origin + SUB_PATH, missing, served });
    server.close();
    server.closeAllConnections();
  },
});

test('it opens and runs a project from a sub-path', async ({ page, site }) => {
  await page.goto(site.url);
  await expect(region(page, 'Examples').getByRole('button').first()).toBeVisible();
  await chooseFile(
    page.getByRole('button', { name: 'Open a file' }),
    'all.typeloom.json',
    await readFile(PROJECT),
  );
  await expect(region(page, 'Preview')).toContainText('card 4242');
  await page.getByRole('radio', { name: 'Types' }).click();
  await expect(region(page, 'Types')).toContainText('Category');
  expect(site.missing).toEqual([]);
});

test('its policy allows no inline or evaluated script', async ({ page, site, pageFaults }) => {
  await page.goto(site.url);
  await expect(page.getByRole('button', { name: 'Blank project' })).toBeVisible();
  expect(pageFaults).toEqual([]);

  await page.evaluate(() => {
    const inline = Object.assign(document.createElement('script'), { text: 'document.body.id = "inline"' });
    document.head.append(inline, Object.assign(document.createElement('script'), { src: 'probe.js' }));
  });
  await expect(page).toHaveTitle('EvalError');
  await expect(page.locator('body')).not.toHaveId('inline');
  expect(pageFaults.splice(0).join()).toContain('Content Security Policy');
});

const QUIET_MILLISECONDS = 1000;
const MONACO_FILE = /^assets\/(monaco|codicon|editor\.worker|editorWebWorkerMain)-/;
const WORKER_FILE = /^assets\/worker-/;

/** Moves the mouse and presses a key, in case either fetches more, and waits until nothing more is asked for. */
async function becomeIdle(page: Page, { served }: Site): Promise<void> {
  await page.mouse.move(640, 300, { steps: 5 });
  await page.keyboard.press('Shift');
  await page.keyboard.press('Tab');
  let count;
  do {
    count = served.size;
    await page.waitForTimeout(QUIET_MILLISECONDS);
  } while (served.size > count);
}

/** Prints what has been served, and gives the gzipped size of all of it but Monaco and the workers. */
function countedBytes(title: string, { served }: Site): number {
  const bytes = { script: 0, CSS: 0, fonts: 0, 'HTML and other files': 0, Monaco: 0, workers: 0 };
  for (const [file, size] of served) {
    if (MONACO_FILE.test(file)) bytes.Monaco += size;
    else if (WORKER_FILE.test(file)) bytes.workers += size;
    else if (file.endsWith('.js')) bytes.script += size;
    else if (file.endsWith('.css')) bytes.CSS += size;
    else if (file.endsWith('.woff2')) bytes.fonts += size;
    else bytes['HTML and other files'] += size;
  }
  const { Monaco, workers, ...counted } = bytes;
  const total = Object.values(counted).reduce((sum, size) => sum + size);
  const parts = Object.entries(counted).map(([kind, size]) => `${kind} ${size}`);
  console.log(
    `${title}: ${total} gzipped bytes (${parts.join(', ')}). Beside it: Monaco ${Monaco}, workers ${workers}.`,
  );
  for (const size of Object.values(counted)) expect(size).toBeGreaterThan(0);
  return total;
}

test('the start page fetches at most 250 KB, gzipped', async ({ page, site }) => {
  await page.goto(site.url);
  await expect(region(page, 'Examples').getByRole('button').first()).toBeVisible();
  await becomeIdle(page, site);
  expect(countedBytes('The start page', site)).toBeLessThanOrEqual(START_PAGE_BYTES);
});

test('an open project fetches at most 550 KB, gzipped', async ({ page, site }) => {
  await page.goto(site.url);
  await chooseFile(
    page.getByRole('button', { name: 'Open a file' }),
    'all.typeloom.json',
    await readFile(PROJECT),
  );
  await expectSaved(page);
  site.served.clear();
  await page.reload();
  await expect(region(page, 'Preview')).toContainText('card 4242');
  await becomeIdle(page, site);
  expect(countedBytes('An open project', site)).toBeLessThanOrEqual(OPEN_PROJECT_BYTES);

  await region(page, 'Preview').getByRole('button', { name: 'Try other input' }).click();
  await expect(page.locator('.monaco-editor').first()).toBeVisible();
  await becomeIdle(page, site);
  countedBytes('The same with a code editor shown', site);
});
