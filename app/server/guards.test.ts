// No request ends the server or holds up another, and a stop waits for answers in flight and nothing else.
import { once } from 'node:events';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { buildCli, CLI } from '../cli/testing/sandbox.ts';
import { mockHost } from '../engine/http/testing/mock-host.ts';
import {
  assign,
  flow,
  input,
  integer,
  load,
  local,
  output,
  response,
  string,
  withFlows,
} from '../engine/testing/projects.ts';
import { serve } from './testing/serve.ts';

beforeAll(buildCli, 60_000);

const runnerFile = join(dirname(CLI), 'server-runner.js');
const n = { ...input('n', { ...integer, default: 0 }), in: 'query' };
const get = (name: string, actions: object[], type = integer) => ({
  ...flow(name, [n, local('reply', response), output(type)], actions),
  http: { method: 'GET', path: `/${name}` },
});
const ENDLESS = { kind: 'while', condition: 'true', max: Number.MAX_SAFE_INTEGER, do: [] };
const ECHO = get('echo', [assign('out', 'n')]);
/** It has no bound, so it needs a runner, but it is quick. */
const PAD = get('pad', [assign('out', '"".padStart(n, "x")')], string);
const ask = (host: string) => ({ kind: 'request', method: 'GET', url: `"http://${host}/"`, target: 'reply' });

async function served(flows: object[], options = {}, hosts: string[] = []) {
  const log: string[] = [];
  const writeLog = (lines: string) => log.push(lines);
  const server = await serve(load(withFlows([ECHO, PAD, ...flows], { hosts })), {
    runnerFile,
    writeLog,
    ...options,
  });
  const logged = (pattern: RegExp) => vi.waitFor(() => expect(log.join('')).toMatch(pattern), 20_000);
  async function send(request: string) {
    const socket = connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => undefined);
    onTestFinished(() => void socket.destroy());
    await once(socket, 'connect');
    socket.write(request);
    return socket;
  }
  return { ...server, logged, send };
}

const requestFor = (path: string) => `GET ${path} HTTP/1.1\r\nhost: test\r\n\r\n`;

it('cuts off a run that computes for too long, but not one that waits', async () => {
  const flows = [
    get('endless', [ENDLESS]),
    get('waits', [{ kind: 'wait', seconds: '2.5' }, assign('out', '7')]),
  ];
  const { ask, logged } = await served(flows, { runnerLimits: { computingMs: 2000, runners: 8 } });
  expect(await Promise.all([ask('/endless'), ask('/waits')])).toEqual([
    expect.stringMatching(/^500/),
    '200 7',
  ]);
  await logged(/GET \/endless 500 .*limit of time/);
});

it('answers others while runs never end, also after a request, and stops those whose callers have left', async () => {
  let calls = 0;
  const host = await mockHost((_, reply) => reply.end(String(++calls)));
  const {
    ask: call,
    send,
    logged,
  } = await served(
    [get('endless', [ask(host), ENDLESS])],
    { runnerLimits: { computingMs: 60_000, runners: 4 } },
    [host],
  );
  const callers = await Promise.all([1, 2, 3, 4].map(() => send(requestFor('/endless'))));
  await vi.waitUntil(() => calls === 3, 30_000);
  expect([await call('/echo?n=1'), await call('/pad?n=1')]).toEqual(['200 1', '200 "x"']);
  for (const caller of callers) caller.destroy();
  await logged(/(GET \/endless 499[^]*){4}/);
});

it('stops a request to another host, and sends no further one, once the caller has left', async () => {
  const seen: { isClosed: boolean }[] = [];
  const host = await mockHost((_, reply) => {
    const call = { isClosed: false };
    seen.push(call);
    reply.on('close', () => (call.isClosed = true));
  });
  const twice = [
    { kind: 'try', do: [{ ...ask(host), timeoutSeconds: 60 }], catch: [] },
    ask(host),
    assign('out', '1'),
  ];
  const { send, logged } = await served([get('twice', twice)], {}, [host]);
  const caller = await send(requestFor('/twice'));
  await vi.waitUntil(() => seen.length > 0, 20_000);
  caller.destroy();
  await logged(/GET \/twice 499/);
  await vi.waitFor(() => expect(seen).toEqual([{ isClosed: true }]), 20_000);
});

it('outlives a run that uses up its memory', async () => {
  const pairs = get('pairs', [
    assign('out', '1.upTo(n).flatMap(a => 1.upTo(n).map(b => { a: a, b: b })).count()'),
  ]);
  const { ask, logged } = await served([pairs], { environment: { NODE_OPTIONS: '--max-old-space-size=64' } });
  expect(await ask('/pairs?n=9000')).toMatch(/^500/);
  await logged(/GET \/pairs 500 .*limit of memory/);
  expect(await ask('/pairs?n=3')).toBe('200 9');
});

it('answers 408 to a request that stalls, and 431 to headers that are too long', async () => {
  const { send } = await served([], { patienceMs: 300 });
  const stalled = [
    'GET /echo HTTP/1.1\r\nhost:',
    'GET /echo HTTP/1.1\r\nhost: test\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n1',
  ];
  for (const request of stalled)
    expect(await text(await send(request))).toMatch(/^HTTP\/1.1 408[^]*problem\+json/);
  expect(await text(await send(requestFor(`/echo?n=${'1'.repeat(20_000)}`)))).toMatch(
    /^HTTP\/1.1 431[^]*problem\+json/,
  );
});

it('stops once a large answer has been read, whatever idle and stalled connections there are', async () => {
  const { server, send, ask } = await served([], { patienceMs: 600_000 });
  await ask('/echo');
  await Promise.all(
    [
      '',
      'GET /ec',
      'GET /echo HTTP/1.1\r\nhost: test\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n1',
    ].map(send),
  );
  const reader = await send(requestFor('/pad?n=9000000'));
  await once(reader, 'readable');
  const stopped = server.stop();
  await new Promise((resolve) => setTimeout(resolve, 800));
  expect((await text(reader)).split('\r\n\r\n')[1]).toHaveLength(9_000_002);
  await stopped;
});
