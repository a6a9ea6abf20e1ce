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
const FIRST_LOAD_BYTES = 350_000;
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const PROJECT = new URL('../app/engine/file/fixtures/format-1.typeloom.json', import.meta.url);

/** Served beside the editor: code that Playwright evaluates is exempt from the page's policy, and a file is not. */
const PROBE = `try { new Function('document.title = "evaluated"')(); } catch (error) { document.title = error.name; }`;

const test = base.extend<{ site: { url: string; missing: string[] } }>({
  site: async ({ allowedOrigins }, use) => {
    const missing: string[] = [];
    const server = createServer(async ({ url = '' }, response) => {
      const file = url.slice(SUB_PATH.length) || 'index.html';
      try {
        if (!url.startsWith(SUB_PATH)) throw new Error('Outside the sub-path');
        const body = file === 'probe.js' ? PROBE : await readFile(new URL(file, BUILT));
        response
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
    await use({ url: origin + SUB_PATH, missing });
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

/** The gzipped size of every script that the page has fetched. Workers fetch their own, beside it. */
async function scriptBytes(page: Page, site: string): Promise<number> {
  await page.waitForLoadState('networkidle');
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(loaded)].filter((url) => url.endsWith('.js') && !url.includes('/worker-'));
  const files = await Promise.all(scripts.map((url) => readFile(new URL(url.slice(site.length), BUILT))));
  expect(scripts).not.toEqual([]);
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}

test('the start page and an open project each load at most 350 KB of gzipped script', async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await expect(region(page, 'Examples').getByRole('button').first()).toBeVisible();
  const startPage = await scriptBytes(page, site.url);

  await chooseFile(
    page.getByRole('button', { name: 'Open a file' }),
    'all.typeloom.json',
    await readFile(PROJECT),
  );
  await expectSaved(page);
  await page.reload();
  await expect(region(page, 'Preview')).toContainText('card 4242');
  const openProject = await scriptBytes(page, site.url);

  console.log(`Gzipped script: ${startPage} bytes for the start page, ${openProject} for an open project.`);
  expect(Math.max(startPage, openProject)).toBeLessThanOrEqual(FIRST_LOAD_BYTES);
});
