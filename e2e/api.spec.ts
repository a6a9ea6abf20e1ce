import type { Locator, Page } from '@playwright/test';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { actionNode, selectAction } from './support/actions.ts';
import {
  choose,
  downloadFrom,
  downloadProject,
  expect,
  expectAccessible,
  fillCode,
  openProject,
  region,
  test,
} from './support/index.ts';
import { shownOutput } from './support/preview.ts';

const CLI = 'dist/cli/main.js';
const NOTE = `it's "$HOME" & more`;

const button = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });
const select = (page: Page, name: string): Locator => page.getByRole('combobox', { name, exact: true });

async function enter(page: Page, label: string, text: string): Promise<void> {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

const SHOP = {
  format: 1,
  name: 'Shop',
  flows: [
    {
      name: 'quote',
      variables: [
        { name: 'id', role: 'input', samples: ['7'] },
        { name: 'order', role: 'input', samples: [JSON.stringify({ note: NOTE })] },
        { name: 'pin', role: 'input', samples: ['"hush"'] },
        { name: 'result', role: 'output', samples: ['{"id":1,"note":"","pin":""}'] },
      ],
      actions: [{ kind: 'assign', target: 'result', value: '{ id: id, note: order.note, pin: pin }' }],
    },
    { name: 'rival', variables: [], actions: [] },
  ],
};

test('a published flow is downloaded, served and called with the curl line of the page', async ({ page }) => {
  await openProject(page, SHOP);
  await page.keyboard.press('Alt+3');
  await button(page, 'Publish quote').click();
  await enter(page, 'Path', 'quotes/{id}');
  await expect(select(page, 'id comes from')).toHaveText('Path');
  await choose(select(page, 'pin comes from'), 'Secret');
  await enter(page, 'Status', '201');
  await enter(page, 'Add a version', 'v1');

  await button(page, 'rival').click();
  await button(page, 'Publish rival').click();
  await choose(select(page, 'Method'), 'POST');
  await enter(page, 'Path', '/quotes/{id}');
  await expect(page.getByRole('row', { name: 'rival POST' })).toContainText('quote answers');
  await page.getByRole('checkbox', { name: 'v1' }).check();
  await expect(page.getByRole('row', { name: 'quote POST' })).toContainText('Conflict with rival');
  await expectAccessible(page);
  await button(page, 'Unpublish').click();
  await button(page, 'quote').click();

  await page.getByRole('tab', { name: 'Service' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Quotes');
  await choose(select(page, 'Callers name the version'), 'In a header');
  await page.getByRole('tab', { name: 'OpenAPI' }).click();
  expect((await downloadFrom(button(page, 'Download'))).text).toContain('title: Quotes');
  await page.getByRole('radio', { name: 'JSON' }).click();
  const description = JSON.parse((await downloadFrom(button(page, 'Download'))).text);

  await page.getByRole('tab', { name: 'Serve and call' }).click();
  const file = await downloadFrom(button(page, 'Download the project'));
  expect(file.text).not.toContain('hush');
  await expect(page.getByRole('group', { name: 'serve command' })).toHaveText(`typeloom serve ${file.name}`);
  const curl = await page.getByRole('group', { name: 'curl command' }).locator('pre').innerText();

  const env = { ...process.env, TYPELOOM_VAR_pin: '1234' };
  const server = spawn(process.execPath, [CLI, 'serve', file.path, '--port', '0'], { env });
  try {
    const [greeting] = await once(createInterface(server.stdout), 'line');
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting)!;
    const call = `${curl.replace('http://127.0.0.1:8080', origin)} --noproxy '*' --write-out ' %{http_code}'`;
    const { stdout } = await promisify(execFile)('sh', ['-c', call]);
    expect(stdout).toBe(`${JSON.stringify({ id: 7, note: NOTE, pin: '1234' })} 201`);
    expect(await (await fetch(`${origin}/?openapi.json&version=v1`)).json()).toEqual(description);
  } finally {
    server.kill();
  }
});

const ratesProject = (origin: string): object => ({
  format: 1,
  name: 'Rates',
  flows: [
    {
      name: 'main',
      variables: [{ name: 'token', role: 'input', in: 'env', type: { type: 'string' } }],
      actions: [
        { kind: 'request', method: 'GET', url: `"${origin}/rates"`, query: { key: 'token' }, target: '' },
      ],
    },
  ],
});

test('only Send sends a request, and its reply becomes a type', async ({ page, allowedOrigins }) => {
  const calls: unknown[] = [];
  let isOpenToPages = false;
  const mock = createServer(({ url }, reply) => {
    calls.push(url);
    if (isOpenToPages) reply.setHeader('access-control-allow-origin', '*');
    reply
      .setHeader('content-type', 'application/json')
      .end(`{"rate":1.0000000000000000001,"asked":"${url}"}`);
  }).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  const host = `127.0.0.1:${(mock.address() as AddressInfo).port}`;
  allowedOrigins.push(`http://${host}`);
  try {
    await openProject(page, ratesProject(`http://${host}`));
    await selectAction(page, '/rates');
    const form = region(page, 'Inspector');
    await expect(region(page, 'Variables').getByRole('treeitem', { name: 'token' })).toBeVisible();
    await expect(button(page, 'Sample of token')).toHaveCount(0);
    await button(form, `Allow ${host}`).click();
    await enter(page, 'Time-out (seconds)', '30');
    await enter(page, 'Largest reply (MB)', '0.5');

    await button(form, 'Paste a reply').click();
    await fillCode(page, 'Body', '{"rate": 2}');
    await button(page, 'Save').click();
    expect(JSON.parse(await shownOutput(page)).reply).toMatchObject({ status: 200, body: { rate: 2 } });
    expect(calls).toEqual([]);

    await button(form, 'Send').click();
    await page.getByRole('dialog').getByLabel('token').fill('hush');
    await page.keyboard.press('Enter');
    await expect(form.getByRole('alert')).toContainText(/CORS.*works under "typeloom edit"/);
    isOpenToPages = true;
    await button(form, 'Send').click();
    await expect(form.getByRole('group', { name: 'Received' })).toContainText('/rates?key=[secret]');
    await expectAccessible(page);
    await button(form, 'Keep as the sample reply').click();

    await button(form, 'Make a type from the body').click();
    await enter(page, 'Name', 'Rates');
    await expect(actionNode(page, 'Set rates to')).toBeVisible();
    expect(await shownOutput(page)).toMatch(/"rates": ?\{\s*"rate": ?1.0000000000000000001/);
    await expect(button(page, 'No problems')).toBeVisible();
    expect(calls).toEqual(['/rates?key=hush', '/rates?key=hush']);

    const { text } = await downloadProject(page);
    expect(text).not.toContain('hush');
    expect(JSON.parse(text).flows[0].actions[0]).toMatchObject({
      timeoutSeconds: 30,
      maxReplyBytes: 524_288,
    });
  } finally {
    mock.close().closeAllConnections();
  }
});
