// A client whose types openapi-typescript generates from the served description must compile, and then work.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import createClient from 'openapi-fetch';
import generateTypes, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, it, onTestFinished } from 'vitest';
import { parseProject } from '../engine/file/file.ts';
import { serve } from './testing/serve.ts';

const MODES = {
  uri: { prefix: '/v2', version: '' },
  header: { prefix: '', version: `header: { 'api-version': 'v2' }` },
  query: { prefix: '', version: `query: { 'api-version': 'v2' }` },
} as const;

const clientText = ({ prefix, version }: { prefix: string; version: string }): string => `
async function use(client: import('openapi-fetch').Client<paths>): Promise<(number | string | undefined)[]> {
  const price = await client.GET('${prefix}/prices/{sku}', { params: { path: { sku: 'TEA' }, ${version} } });
  const missing = await client.GET('${prefix}/prices/{sku}', { params: { path: { sku: 'JAM' }, ${version} } });
  const quote = await client.POST('${prefix}/quotes', { params: { ${version} }, body: { lines: [{ sku: 'TEA', quantity: 3 }] } });
  const unknown = missing.error && 'sku' in missing.error ? missing.error.sku : undefined;
  return [price.data?.amount, missing.response.status, unknown, quote.data?.total];
}`;

function typeErrors(files: string[]): string[] {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2020.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.Preserve,
    paths: { 'openapi-fetch': [resolve('node_modules/openapi-fetch/dist/index.d.ts')] },
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

it('a generated client calls the example in each version mode', async () => {
  const example = parseProject(await readFile('public/examples/price-api.typeloom.json', 'utf8'));
  const folder = await mkdtemp(join(tmpdir(), 'typeloom-client-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const files: string[] = [];

  for (const versionMode of ['uri', 'header', 'query'] as const) {
    const { url, call } = await serve({
      ...example,
      service: { ...example.service, versionMode, defaultVersion: 'v1' },
    });
    const types = astToString(await generateTypes(await (await call('/?openapi.yaml&version=v2')).text()));
    const client = clientText(MODES[versionMode]);
    files.push(join(folder, `${versionMode}.ts`));
    await writeFile(files.at(-1)!, types + client);
    const use = new Function(`${ts.transpile(client, { target: ts.ScriptTarget.ES2022 })}; return use;`)();
    expect(await use(createClient({ baseUrl: url }))).toEqual([4.1, 404, 'JAM', 12.3]);
  }
  expect(typeErrors(files)).toEqual([]);
});
