import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it, vi } from 'vitest';
import { mockHost } from '../engine/http/testing/mock-host.ts';
import { ProjectError } from '../engine/json/problems.ts';
import {
  assign,
  input,
  integer,
  output,
  projectOf,
  published,
  says,
  shop,
  string,
  versioned,
} from '../engine/openapi/testing/projects.ts';
import { post, serve } from './testing/serve.ts';

const TENANT = { headers: { 'x-tenant': 't' } };
const XML = 'application/xml';

async function faultsOf(reply: Response): Promise<string[]> {
  expect([reply.status, reply.headers.get('content-type')]).toEqual([
    400,
    expect.stringContaining('application/problem+json'),
  ]);
  const { errors } = (await reply.json()) as { errors: { code: string; in: string; path?: string }[] };
  return errors.map((error) => `${error.code} ${error.in} ${error.path}`);
}

it('reads and writes JSON and XML exactly, as the request asks', async () => {
  const { ask, call } = await serve(shop());
  const customer = '{"id":9007199254740993,"name":"Zoë"}';
  expect(await ask('/customers', post(customer))).toBe(`201 ${customer}`);
  expect(
    await ask('/customers', post(Buffer.from(customer, 'latin1'), 'application/json; charset=latin1')),
  ).toBe(`201 ${customer}`);
  expect(await ask('/customers', post('<c><id>9007199254740993</id><name>Zoë</name></c>', XML))).toBe(
    `201 ${customer}`,
  );
  const reply = await call(
    '/customers',
    post('{"id":3,"name":"Bo"}', 'application/json', `application/json;q=0.5, ${XML}`),
  );
  expect(await reply.text()).toContain('<out><id>3</id><name>Bo</name></out>');
  expect([reply.headers.get('location'), reply.headers.get('vary')]).toEqual(['/customers/Bo', 'Accept']);
});

it('converts parameters, and keeps nothing from one request to the next', async () => {
  const { ask } = await serve(shop());
  const full = await ask('/customers/7?limit=2&tag=a+b&tag=1', {
    headers: { 'x-tenant': 't', cookie: 'a=1; theme=d%20k' },
  });
  expect(full).toBe('200 {"id":7,"limit":2,"tags":["a b","1","t"],"theme":"d k"}');
  for (let round = 0; round < 2; round++)
    expect(await ask('/customers/7', TENANT)).toBe('200 {"id":7,"limit":10,"tags":["t"],"theme":null}');
  expect(await ask('/customers/newest')).toBe('200 "newest"');
  expect(await ask('/share/1-%34.json')).toBe('200 0.25');
  expect(await ask('/customers/7', { method: 'DELETE' })).toBe('204 ');
  expect(await ask('/customers/newest', { method: 'HEAD' })).toBe('200 ');
});

it('takes several body inputs as the keys of one object', async () => {
  const variables = [input('a', integer), input('b', { ...integer, default: 2 }), output(integer)];
  const { ask } = await serve(
    projectOf([published('add', 'POST /add', variables, [assign('out', 'a + b')])]),
  );
  expect(await ask('/add', post('{"a":1}'))).toBe('200 3');
});

it('lists every fault of a request', async () => {
  const { call } = await serve(shop());
  expect(await faultsOf(await call('/customers/x?limit=1&limit=2'))).toEqual([
    'wrong-type path /id',
    'wrong-type query /limit',
    'missing-key header /X-Tenant',
  ]);
  expect(await faultsOf(await call('/customers', post('{"id":"x","name":"a b"}')))).toEqual([
    'wrong-type body /id',
    'pattern-mismatch body /name',
  ]);
  for (const body of ['', '{', Buffer.from('"é"', 'latin1')])
    expect(await faultsOf(await call('/customers', post(body)))).toEqual(['invalid-json body undefined']);
});

it('gives each wrong request its status, as a problem', async () => {
  const { call } = await serve(shop());
  const requests: [number, string, RequestInit?][] = [
    [400, '/customers/%zz'],
    [404, '/nothing'],
    [404, '/?openapi.json&version=v1'],
    [405, '/customers'],
    [405, '/customers', { method: 'PROPFIND' }],
    [406, '/customers', post('{}', 'application/json', 'text/html')],
    [413, '/customers', post(' '.repeat(10 * 1024 * 1024 + 1))],
    [415, '/customers', post('x', 'text/plain')],
    [500, '/share/1-0.json'],
  ];
  for (const [status, path, init] of requests) {
    const reply = await call(path, init);
    expect([reply.status, await reply.json()]).toMatchObject([status, { status }]);
    expect(reply.headers.get('content-type')).toContain('application/problem+json');
  }
  expect((await call('/customers/7', { method: 'PUT' })).headers.get('allow')).toBe('DELETE, GET, HEAD');
});

it('answers a Fail with its status and its body', async () => {
  const { ask } = await serve(shop());
  expect(await ask('/customers', post('{"id":0,"name":"a"}'))).toBe('409 {"reason":"taken"}');
  expect(await ask('/customers', post('{"id":0,"name":"a"}', 'application/json', XML))).toContain(
    '<Refusal><reason>taken</reason>',
  );
  expect(await ask('/customers', post('{"id":2,"name":"a"}'))).toMatch(
    /^403 .*"errors":\[{"code":"failed","message":"Not this one"}]/,
  );
});

it('keeps data and secrets out of a 500 and out of the log', async () => {
  const variables = [input('token', string, { in: 'env' }), output(integer)];
  let log = '';
  const { ask, server } = await serve(
    projectOf([published('a', 'POST /a', variables, [assign('out', 'token.toInteger()')])]),
    {
      environment: { TYPELOOM_VAR_token: 'hidden' },
      writeLog: (lines) => (log += lines),
    },
  );
  expect(await ask('/a?key=hidden', post('"hidden"'))).toMatch(/^500 (?!.*(hidden|flows))/);
  await server.stop();
  expect(log).toMatch(/^\S+ POST \/a 500 \d+ms conversion-failed at \/flows\/0\/actions\/0\n$/);
});

it('logs why input was refused, without its data', async () => {
  let log = '';
  const flow = published('a', 'POST /a', [input('n', integer), output(integer)], [assign('out', 'n')]);
  const { ask, server } = await serve(projectOf([flow]), { writeLog: (lines) => (log += lines) });
  await ask('/a', post('"hidden"'));
  await server.stop();
  expect(log).toMatch(/^\S+ POST \/a 400 \d+ms wrong-type in the body\n$/);
});

it('asks for the API key on operations only', async () => {
  const { call } = await serve(shop(), { environment: { TYPELOOM_API_KEY: 'key' } });
  const statusOf = async (path: string, authorization = '') =>
    (await call(path, { headers: { authorization } })).status;
  const keys = ['', 'Bearer ke', 'Basic key', 'Bearer key'];
  expect(await Promise.all(keys.map((key) => statusOf('/customers/newest', key)))).toEqual([
    401, 401, 401, 200,
  ]);
  for (const path of ['/health', '/openapi.json', '/?openapi.yaml', '/docs', '/docs/swagger-ui.css'])
    expect(await statusOf(path)).toBe(200);
});

it('shares answers only with the origins that are listed', async () => {
  const origin = 'https://app.example.com';
  const allowed = (reply: Response) => reply.headers.get('access-control-allow-origin');
  expect(allowed(await (await serve(shop())).call('/health', { headers: { origin } }))).toBeNull();
  const { call } = await serve(shop(), { corsOrigins: [origin], environment: { TYPELOOM_API_KEY: 'key' } });
  const preflight = await call('/customers', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'POST' },
  });
  expect([preflight.status, allowed(preflight)]).toEqual([204, origin]);
  expect(allowed(await call('/customers/newest', { headers: { origin } }))).toBe(origin);
  expect(allowed(await call('/health', { headers: { origin: 'https://example.org' } }))).toBeNull();
});

it('chooses the version, or the default one, or none', async () => {
  const { ask } = await serve(versioned({ defaultVersion: 'v3' }));
  const answers = await Promise.all(
    ['/v1/prices', '/prices', '/v2/ping', '/v3/ping', '/?version.json'].map((path) => ask(path)),
  );
  expect(answers).toEqual([
    '200 "old"',
    '200 "current"',
    '200 "anyPing"',
    '200 "newPing"',
    '200 {"list":["v1","v2","v3"],"default":"v3"}',
  ]);
  expect(await ask('/v9/prices')).toMatch(/^404/);
  const strict = await serve(versioned({ versionMode: 'query' }));
  for (const path of ['/ping', '/ping?api-version=v9', '/?openapi.json'])
    expect(await strict.ask(path)).toMatch(/^404 .*v1, v2, v3/);
});

it('keeps serving the last project when the next has errors', async () => {
  const { ask, server } = await serve(projectOf([says('first', 'GET /')]));
  expect(() => server.replaceProject(projectOf([says('a', 'GET /'), says('b', 'GET /')]))).toThrow(
    ProjectError,
  );
  expect(await ask('/')).toBe('200 "first"');
  server.replaceProject(projectOf([says('second', 'GET /')]));
  expect(await ask('/')).toBe('200 "second"');
});

it('is not held up by a stalled or a garbled request', async () => {
  const { ask, url } = await serve(shop());
  const open = () => connect(Number(new URL(url).port), '127.0.0.1');
  const stalled = open();
  await once(stalled, 'connect');
  stalled.write(
    'POST /customers HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 99\r\n\r\n{',
  );
  expect(await text(open().end('not http\r\n\r\n'))).toMatch(/^HTTP\/1.1 400.*problem\+json/s);
  expect(await ask('/customers/newest')).toBe('200 "newest"');
  stalled.destroy();
  expect(await ask('/health')).toBe('200 {"status":"ok"}');
});

it('answers others while one waits for another host, and finishes that one before it stops', async () => {
  const waiting: ServerResponse[] = [];
  const host = await mockHost((_, reply) => waiting.push(reply));
  const request = { kind: 'request', method: 'GET', url: `"http://${host}/"`, target: 'reply' };
  const relay = published(
    'relay',
    'GET /relay',
    [{ name: 'reply', type: { format: 'jxp-response' } }, output({})],
    [request, assign('out', 'reply.body')],
  );
  const { ask, server } = await serve(projectOf([relay, says('quick', 'GET /quick')], { hosts: [host] }));
  const slow = ask('/relay');
  await vi.waitUntil(() => waiting.length > 0, 20_000);
  expect(await ask('/quick')).toBe('200 "quick"');
  const stopped = server.stop();
  waiting[0]!.end('[1]');
  expect(await slow).toBe('200 [1]');
  await stopped;
});
