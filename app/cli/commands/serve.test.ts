// `serve` and `openapi` as built, since the threads and the viewer's files exist only in a build.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { projectText } from '../../engine/file/file.ts';
import {
  assign,
  input,
  integer,
  list,
  output,
  projectOf,
  published,
  says,
} from '../../engine/openapi/testing/projects.ts';

const EXAMPLE = 'public/examples/price-api.typeloom.json';
const PATIENCE = { timeout: 30_000 };
const node = (...args: string[]) => promisify(execFile)(process.execPath, args);

let folder: string;
const main = () => join(folder, 'main.js');

beforeAll(async () => {
  // Inside the repository, where the build finds Fastify.
  await mkdir('.cache', { recursive: true });
  folder = await mkdtemp(join('.cache', 'serve-'));
  await node('scripts/build-cli.js', folder);
  return () => rm(folder, { recursive: true });
}, 60_000);

async function start(...args: string[]) {
  const child = spawn(process.execPath, [main(), 'serve', '--port', '0', ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  const hear = (pattern: RegExp) => vi.waitUntil(() => pattern.exec(said)?.[0], PATIENCE);
  const url = await hear(/http:\S+(?=\n)/);
  return {
    child,
    hear,
    ask: async (path: string, init?: RequestInit) => (await fetch(url + path, init)).text(),
  };
}

it('follows its file, in threads too, outlasts a broken edit, and stops cleanly', async () => {
  const file = join(folder, 'sum.typeloom.json');
  const summing = (expression: string) =>
    projectText(
      projectOf([
        published(
          'sum',
          'POST /sum',
          [input('x', list(integer)), output(integer)],
          [assign('out', expression)],
        ),
      ]),
    );
  await writeFile(file, summing('x.sum()'));
  const { child, hear, ask } = await start(file, '--watch');
  const large = {
    method: 'POST',
    body: JSON.stringify(Array(10_000).fill(2)),
    headers: { 'content-type': 'application/json' },
  };
  expect(await Promise.all(Array.from({ length: 2 }, () => ask('/sum', large)))).toEqual(['20000', '20000']);
  expect(await ask('/docs/swagger-ui-bundle.js')).toContain('SwaggerUIBundle');

  await writeFile(file, summing('nothing'));
  await hear(/unknown-name.*last good version/s);
  expect(await ask('/sum', large)).toBe('20000');
  await writeFile(file, summing('x.count()'));
  await hear(/Reloaded/);
  expect(await ask('/sum', large)).toBe('10000');
  await hear(/POST \/sum 200/);

  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('refuses a project with errors', async () => {
  const file = join(folder, 'twice.typeloom.json');
  await writeFile(file, projectText(projectOf([says('a', 'GET /'), says('b', 'GET /')])));
  const refusal = { code: 2, stderr: expect.stringContaining('duplicate-operation') };
  await expect(node(main(), 'serve', file, '--port', '0')).rejects.toMatchObject(refusal);
});

it('prints the description of a version that exists', async () => {
  expect((await node(main(), 'openapi', EXAMPLE, '--api-version', 'v1', '--yaml')).stdout).toMatch(
    /^openapi: 3\.1.*\/v1\/quotes/s,
  );
  const refusal = { code: 2, stderr: expect.stringContaining('v1, v2') };
  await expect(node(main(), 'openapi', EXAMPLE, '--api-version', 'v9')).rejects.toMatchObject(refusal);
});
