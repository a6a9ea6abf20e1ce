import { readFile } from 'node:fs/promises';
import {
  downloadFrom,
  expect,
  expectAccessible,
  choose,
  openProject,
  region,
  test,
} from './support/index.ts';
import { chooseFromMenu } from './support/projects.ts';

const TOTALS = new URL('../docs/examples/totals.typeloom.json', import.meta.url);

test('an exported module runs in Node, and on a page that forbids eval', async ({ page, baseURL }) => {
  await openProject(page, await readFile(TOTALS, 'utf8'));
  await chooseFromMenu(page, 'Project menu', 'Export as a module');
  const dialog = page.getByRole('dialog', { name: 'Export as a module' });
  await choose(dialog.getByRole('combobox', { name: 'Flow' }), 'one');
  await expect(dialog).toContainText('await run({ line: … })');
  await expectAccessible(page);
  const types = await downloadFrom(dialog.getByRole('button', { name: 'Download the types' }));
  const module = await downloadFrom(dialog.getByRole('button', { name: 'Download the module' }));
  expect([module.name, types.name]).toEqual(['one.mjs', 'one.d.mts']);
  expect(types.text).toContain('"total": number;');

  const { run } = await import(`data:text/javascript,${encodeURIComponent(module.text)}`);
  expect(await run({ line: { sku: 'A', qty: 3, price: 0.1 } })).toEqual({ sku: 'A', total: 0.3 });

  const site: Record<string, string> = {
    'index.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'"><script type="module" src="use.mjs"></script>`,
    'use.mjs': `import { runJson } from './one.mjs';
      document.body.textContent = await runJson('{"sku":"A","qty":9007199254740993,"price":1}');`,
    'one.mjs': module.text,
  };
  await page.route('**/site/*', (route) => {
    const name = route.request().url().split('/').at(-1)!;
    return route.fulfill({
      body: site[name],
      contentType: name.endsWith('.html') ? 'text/html' : 'text/javascript',
    });
  });
  await page.goto(`${baseURL}site/index.html`);
  await expect(page.locator('body')).toHaveText('{"sku":"A","total":9007199254740993}');
});

test('a project with errors is not exported, and the dialog leads to them', async ({ page }) => {
  await openProject(page, (await readFile(TOTALS, 'utf8')).replace('"line.sku"', '"line.code"'));
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('module');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').getByText('The project has 1 error')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Download the module' })).toBeDisabled();
  await page.getByRole('button', { name: 'Show the problems' }).click();
  await expect(region(page, 'Problems')).toContainText('code');
});
