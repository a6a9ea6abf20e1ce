import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LOCAL_ROUTES, TOKEN_HEADER } from '../../engine/http/local-server.ts';
import { requestSender } from '../../engine/http/relay.ts';
import { mockHost } from '../../engine/http/testing/mock-host.ts';
import { parseJson } from '../../engine/json/json-parse.ts';
import { jsonText } from '../../engine/json/json-write.ts';
import { linkFile } from './linked-file.ts';
import { relayCalls } from './relay.ts';
import { createEditorServer } from './server.ts';

const projectNamed = (name: string) => JSON.stringify({ format: 2, name, flows: [] });

async function startEditor(fileName = 'p.typeloom.json') {
  const folder = mkdtempSync(join(tmpdir(), 'typeloom-edit-'));
  writeFileSync(join(folder, 'index.html'), '<head></head>');
  const path = join(folder, fileName);
  const { file, calls } = linkFile(path);
  const server = createEditorServer({ folder, file, calls: new Map([...relayCalls(), ...calls]) });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const page = await (await fetch(`http://${host}/`)).text();
  const own = { origin: `http://${host}`, [TOKEN_HEADER]: /[\da-f]{64}/.exec(page)![0] };

  /** Not `fetch`, which would not let a test set `Host`. An undefined header is left out. */
  async function call(route: string, body: object, changed: object = {}, method = 'POST') {
    const headers = JSON.parse(JSON.stringify({ ...own, ...changed }));
    const sent = httpRequest(`http://${host}${route}`, { method, headers });
    const [reply] = await once(sent.end(method === 'POST' ? JSON.stringify(body) : undefined), 'response');
    const text = Buffer.concat(await reply.toArray()).toString();
    return { status: reply.statusCode, answer: reply.statusCode === 200 ? JSON.parse(text) : text };
  }
  const confirm = (hosts: string[], project = 'p') => call(LOCAL_ROUTES.confirmHosts, { project, hosts });
  const send = requestSender({ url: `http://${host}${LOCAL_ROUTES.relay}`, headers: own, project: 'p' });
  return { host, page, path, own, call, confirm, send };
}

const get = (url: string, hosts: string[]) => ({ at: '', method: 'GET', url, query: [], headers: [], hosts });

async function countingHost() {
  const seen: string[] = [];
  return { seen, host: await mockHost(({ url }, reply) => reply.end(String(seen.push(url!)))) };
}

describe('the relay', () => {
  it('carries a request and its reply with every digit', async () => {
    const api = await mockHost((request, reply) => request.pipe(reply.setHeader('x-url', request.url!)));
    const editor = await startEditor();
    await editor.confirm([api]);
    const body = parseJson('{"id":12345678901234567890,"2":1,"1":2}');
    const query = [['n', parseJson('0.10000000000000000001')]];
    const reply = await editor.send({ ...get(`http://${api}/a`, [api]), method: 'POST', query, body });
    expect(jsonText(reply.body)).toBe(jsonText(body));
    expect(reply.headers.get('x-url')).toBe('/a?n=0.10000000000000000001');
  });

  it.each([
    ['another origin', { origin: 'http://127.0.0.1:1' }, 'POST', 403],
    ['no origin', { origin: undefined }, 'POST', 403],
    ['another Host', { host: 'site.test', origin: 'http://site.test' }, 'POST', 403],
    ['no token', { [TOKEN_HEADER]: undefined }, 'POST', 403],
    ['a wrong token', { [TOKEN_HEADER]: '0'.repeat(64) }, 'POST', 403],
    ['a GET', {}, 'GET', 405],
    ['a preflight', {}, 'OPTIONS', 405],
  ])('refuses %s, as does every other call', async (_, headers, method, status) => {
    const [{ seen, host }, editor] = await Promise.all([countingHost(), startEditor()]);
    await editor.confirm([host]);
    const body = { project: 'p', ...get(`http://${host}/`, [host]) };
    for (const route of Object.values(LOCAL_ROUTES))
      expect((await editor.call(route, body, headers, method)).status).toBe(status);
    expect(seen).toEqual([]);
    expect((await editor.call(LOCAL_ROUTES.relay, body)).answer).toMatchObject({ status: 200 });
  });

  it('refuses a host that is unlisted, unconfirmed, or confirmed for another project, and a redirect to one', async () => {
    const [{ seen, host }, editor] = await Promise.all([countingHost(), startEditor()]);
    const moved = await mockHost((_, reply) => reply.writeHead(302, { location: `http://${host}/` }).end());
    const refused = { problems: [{ code: 'host-not-allowed' }] };
    await editor.confirm([host], 'other');
    await editor.confirm([moved]);
    await expect(editor.send(get(`http://${host}/`, [host]))).rejects.toThrow('not been confirmed');
    await expect(editor.send(get(`http://${moved}/`, [moved, host]))).rejects.toMatchObject(refused);
    await editor.confirm([moved, host]);
    await expect(editor.send(get(`http://${host}/`, [moved]))).rejects.toMatchObject(refused);
    await expect(editor.send(get(`http://${moved}/`, [moved]))).rejects.toMatchObject(refused);
    expect(seen).toEqual([]);
    await editor.send(get(`http://${moved}/`, [moved, host]));
    expect(seen).toEqual(['/']);
  });

  it('never calls the editor itself, whose page holds the token', async () => {
    const editor = await startEditor();
    await editor.confirm([editor.host]);
    await expect(editor.send(get(`http://${editor.host}/`, [editor.host]))).rejects.toThrow(
      'not been confirmed',
    );
  });

  it('has a new token at each start, and keeps a file’s name as text', async () => {
    const [first, second] = await Promise.all([startEditor('a"><b>$&.json'), startEditor()]);
    expect(first.own[TOKEN_HEADER]).not.toBe(second.own[TOKEN_HEADER]);
    expect(first.page).toMatch(/^<head><meta name="[\w-]+" content="[^"<]*" \/><\/head>$/);
  });
});

describe('the linked file', () => {
  it('is made by the first edit, and is written only over the version that the page has seen', async () => {
    const { call, path } = await startEditor();
    const write = async (version: string, text: string) =>
      (await call(LOCAL_ROUTES.writeFile, { version, text })).answer;
    expect((await call(LOCAL_ROUTES.readFile, {})).answer).toEqual({ version: '' });
    const { version } = await write('', projectNamed('First'));
    expect((await call(LOCAL_ROUTES.readFile, { version })).answer).toEqual({ version });

    const rivals = await Promise.all([write(version, projectNamed('A')), write(version, projectNamed('B'))]);
    expect(rivals.filter(Boolean)).toHaveLength(1);

    writeFileSync(path, projectNamed('On disk'));
    expect(await write(rivals.find(Boolean).version, projectNamed('Late'))).toBeNull();
    const { answer } = await call(LOCAL_ROUTES.readFile, { version });
    expect(answer.text).toBe(projectNamed('On disk'));
    expect(await write(answer.version, 'no project')).toMatch(/not a project/);
    expect(readFileSync(path, 'utf8')).toBe(projectNamed('On disk'));
  });
});
