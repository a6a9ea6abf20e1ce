import type { Page } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { assign, output, project, response } from '../app/engine/testing/projects.ts';
import { addFiles, CONTACTS, conversion, THREE_BAD } from './support/convert.ts';
import { downloadFrom, expect, expectAccessible, openProject, test } from './support/index.ts';
import { countSteps } from './support/steps.ts';

const MARKUP = '</script><!--<script><img src=x onerror=alert(1)>';

async function share(page: Page, what: string): Promise<void> {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('menuitem', { name: what }).click();
}

/** Shares the open project, and opens its page from the disk with the network cut off. */
async function openConverterPage(page: Page): Promise<string> {
  await share(page, 'Converter page');
  await expectAccessible(page);
  const { text } = await downloadFrom(page.getByRole('button', { name: 'Download the page' }));
  const path = test.info().outputPath('converter.html');
  await writeFile(path, text);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  return text;
}

test('a colleague converts a file with a page from the disk, in three steps', async ({
  page,
  pageFaults,
}) => {
  await openProject(page, { ...CONTACTS, name: MARKUP, description: MARKUP });
  expect(await openConverterPage(page)).not.toContain('Wilhelmina');
  const steps = await countSteps(page);
  await addFiles(page, { 'april.csv': THREE_BAD });
  const { name, text } = await downloadFrom(page.getByRole('button', { name: 'Download' }));
  await steps.expectAtMost(3);
  expect([name, text.trim().split(/\r?\n/)]).toEqual([
    'april-result.csv',
    ['name,born,double', 'Cy,1990-03-01,6', 'Gus,1990-03-04,1'],
  ]);

  await expect(page).toHaveTitle(MARKUP);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(MARKUP);
  await expect(page.getByText('Leaves out 3 rows')).toBeVisible();
  await expect(conversion(page, 'april.csv')).toContainText('This is not a number');
  await expect(conversion(page, 'april.csv')).not.toContainText(/Treat|String|flow|type/);
  await expectAccessible(page);

  await page.evaluate(() =>
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'document.body.id = "inline"' }),
    ),
  );
  await expect(page.locator('body')).not.toHaveId('inline');
  await expect.poll(() => pageFaults.join()).toContain('Content Security Policy');
  pageFaults.length = 0;
});

test('a page whose requests get no reply says so, and has nothing to download', async ({ page, baseURL }) => {
  const { host, origin } = new URL(baseURL!);
  const request = {
    kind: 'request',
    method: 'GET',
    url: `"${origin}/"`,
    target: 'reply',
    sampleReply: '{"body": "Canned"}',
  };
  await openProject(
    page,
    project([{ name: 'reply', type: response }, output({})], [request, assign('out', 'reply.body')], {
      hosts: [host],
    }),
  );
  expect(await openConverterPage(page)).not.toContain('Canned');
  await expect(page.getByText('Most services refuse requests from a page')).toBeVisible();
  await page.getByRole('button', { name: 'Run it now' }).click();
  await expect(page.getByRole('alert')).toContainText('gave no reply');
  await expect(page.getByRole('alert')).not.toContainText('command line');
  await expect(page.getByRole('button', { name: 'Download' })).toBeDisabled();
});

test('a project is shared with its samples, or without their values', async ({ page }) => {
  await openProject(page, CONTACTS);
  await share(page, 'Project');
  await expect(page.getByRole('dialog')).toContainText('The project holds 1 sample');
  const download = page.getByRole('button', { name: 'Download the project' });
  expect((await downloadFrom(download)).text).toContain('Wilhelmina');
  await page.getByLabel('Leave the sample values out').check();
  const { text } = await downloadFrom(download);
  expect(text).not.toContain('Wilhelmina');
  expect(JSON.parse(text).flows[0].actions).toEqual(CONTACTS.flows[0]!.actions);
});
