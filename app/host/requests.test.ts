// The rules of HTTP, for requests from Node's own client and, where it can keep them, through `fetch`.
import type { RequestListener } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pauseAfter } from '../engine/http/retries.ts';
import { sendRequest } from '../engine/http/send.ts';
import { mockHost } from '../engine/http/testing/mock-host.ts';
import { parseJson } from '../engine/json/json-parse.ts';
import { compileProject } from '../engine/run/program.ts';
import { DEFAULT_HOST, type OutgoingRequest, RunContext } from '../engine/runtime/run-context.ts';
import { input, load, local, project, response, string } from '../engine/testing/projects.ts';
import { sendFromNode } from './requests.ts';

const requestTo = (host: string, more?: Partial<OutgoingRequest>): OutgoingRequest => ({
  at: '',
  method: 'GET',
  url: `http://${host}/`,
  query: [],
  headers: [],
  hosts: [host],
  ...more,
});
const answering =
  (headers: object, body: string | Buffer, status = 200): RequestListener =>
  (_, reply) =>
    reply.writeHead(status, headers).end(body);
const FAILED = { problems: [{ code: 'request-failed' }] };
const bytes = (text: string) => Buffer.from(text, 'latin1');

describe.each([
  ['Node', sendFromNode],
  ['fetch', (request) => sendRequest(request)],
])('through %s', (_, send) => {
  const ask = async (listener: RequestListener, more?) => send(requestTo(await mockHost(listener), more));
  async function sentAs(contentType: string, body, more = {}) {
    const echo: RequestListener = async (request, reply) =>
      reply.end(`"${(await buffer(request)).toString('hex')}"`);
    const reply = await ask(echo, {
      method: 'POST',
      headers: [
        ['content-type', contentType],
        ['content-length', 1],
      ],
      body,
      ...more,
    });
    return Buffer.from(String(reply.body), 'hex').toString('latin1');
  }

  it.each([
    ['text/plain; charset=ISO-8859-1', 'é', '\xe9'],
    ['text/plain', 'é', '\xc3\xa9'],
    ['text/plain; charset=utf-16', 'a', '\xff\xfea\0'],
    ['text/plain; charset="utf-16be"', 'a', '\0a'],
    [
      'application/xml',
      '<?xml version="1.0" encoding="latin1"?><é/>',
      '<?xml version="1.0" encoding="latin1"?><\xe9/>',
    ],
    ['application/problem+json', 'a', '"a"'],
    ['application/x-ndjson', [1, 2], '1\n2\n'],
    ['application/x-www-form-urlencoded', parseJson('{"a":"é b"}'), 'a=%C3%A9%20b'],
  ])('sends a body as %s says', async (type, body, expected) =>
    expect(await sentAs(type, body)).toBe(expected),
  );

  it('sends Binary as its bytes, but as a text in JSON', async () => {
    expect(await sentAs('image/png', '/wA=', { bodySpelling: 'base64' })).toBe('\xff\0');
    expect(await sentAs('text/plain', 'ff00', { bodySpelling: 'base16' })).toBe('\xff\0');
    expect(await sentAs('application/json', '/wA=', { bodySpelling: 'base64' })).toBe('"/wA="');
  });

  it.each([
    ['application/xml', '{"a":1}'],
    ['text/csv', '[{"a":1}]'],
    ['multipart/form-data', '{"a":1}'],
    ['application/x-www-form-urlencoded', '[1]'],
    ['application/x-www-form-urlencoded; charset=latin1', '{"a":"é"}'],
    ['text/plain; charset=ascii', '"é"'],
    ['text/plain; charset=nonsense', '"a"'],
  ])('refuses under %s the body %s', (type, json) =>
    expect(sentAs(type, parseJson(json))).rejects.toHaveProperty('problems'),
  );

  it.each([
    ['text/plain; charset=latin1', '\xef\xbb\xbf\xc3\xa9', 'é'],
    ['text/plain; charset=utf-8', '\xfe\xff\0\xe9', 'é'],
    ['text/xml; charset=utf-8', '<?xml version="1.0" encoding="latin1"?>\xc3\xa9', '?>é'],
    ['text/xml', '<?xml version="1.0" encoding="windows-1251"?>\xe6', '?>ж'],
    ['text/plain; charset=utf-8', '\xc3\xa9 \xc3 \xe2\x82\xac', 'é \ufffd €'],
    ['text/plain', '\xc3\xa9 \xff', 'é \ufffd'],
    ['text/plain', 'caf\xe9 \x80', 'café €'],
  ])('reads %s %j by its mark, then its header, then its declaration', async (type, body, end) => {
    expect(
      String((await ask(answering({ 'content-type': type }, bytes(body)))).body).slice(-end.length),
    ).toBe(end);
  });

  it('fails on a body that is cut off, but keeps JSON Lines and the text of an error', async () => {
    const json = { 'content-type': 'application/json' };
    const short: RequestListener = (_, reply) =>
      reply.writeHead(200, { 'content-length': 9 }).write('a,b', () => reply.destroy());
    await expect(ask(short)).rejects.toThrow(/only part of a reply/);
    await expect(ask(answering(json, '{"a":[1,'))).rejects.toThrow(/cut off or damaged/);
    expect((await ask(answering(json, '{"a":1}\n{"a":2}'))).body).toBe('{"a":1}\n{"a":2}');
    expect((await ask(answering(json, '{oops', 500))).body).toBe('{oops');
  });

  it('keeps repeated headers apart where a comma would not, both ways', async () => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2'];
    const listener: RequestListener = ({ headers }, reply) =>
      reply
        .writeHead(200, { 'set-cookie': cookies, vary: ['a', 'b'] })
        .end(`${headers.cookie}|${headers['x-n']}`);
    const { headers, body } = await ask(listener, {
      headers: [
        ['Cookie', ['c=3', 'd=4']],
        ['x-n', [1, 2]],
      ],
    });
    expect([headers.get('set-cookie'), headers.get('vary'), body]).toEqual([
      cookies.join('\n'),
      'a, b',
      'c=3; d=4|1, 2',
    ]);
  });

  it('follows a Location that is written in UTF-8', async () => {
    const moved =
      'HTTP/1.1 302 Found\r\nlocation: /München\r\ncontent-length: 0\r\nconnection: close\r\n\r\n';
    const { body } = await ask(({ url, socket }, reply) =>
      url === '/' ? socket.end(moved) : reply.end(url),
    );
    expect(body).toBe('/M%C3%BCnchen');
  });

  it('tries again as often as it may, and only where that can help', async () => {
    async function tries(retries: number, ...statuses: number[]) {
      let count = 0;
      const listener: RequestListener = ({ socket }, reply) => {
        const status = statuses[count++] ?? 200;
        if (status === 0) socket.destroy();
        else reply.writeHead(status, { 'retry-after': '0', connection: 'close' }).end();
      };
      return [(await ask(listener, { retries })).status, count];
    }
    expect(await tries(0, 503)).toEqual([503, 1]);
    expect(await tries(9, 0, 429, 502, 503, 504)).toEqual([200, 6]);
    expect(await tries(2, 429, 429, 429)).toEqual([429, 3]);
    expect(await tries(2, 500)).toEqual([500, 1]);
  });
});

it('pauses as the host asks, or longer each time, and not for ever', () => {
  const after = (header: string) =>
    pauseAfter(0, { status: 429, headers: new Map([['retry-after', header]]) });
  expect([0, 1, 2, 20].map((attempt) => pauseAfter(attempt, undefined))).toEqual([0.5, 1, 2, 30]);
  expect(['7', '301', 'soon', '-1', 'Sun Nov  6 08:49:37 1994'].map(after)).toEqual([
    7,
    undefined,
    0.5,
    0.5,
    0,
  ]);
  expect(after(new Date(Date.now() + 100_000).toUTCString())).toBeCloseTo(100, -1);
});

it.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
  ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
])('unpacks %s, and fails where it ends early', async (coding, pack) => {
  const text = Array.from({ length: 500 }, (_, n) => `row${n * 7919}\n`).join('');
  const packed = pack(text);
  const ask = async (body: Buffer, more?) =>
    sendFromNode(requestTo(await mockHost(answering({ 'content-encoding': coding }, body)), more));
  expect((await ask(packed)).body).toBe(text);
  expect((await ask(packed, { method: 'HEAD' })).body).toBe('');
  await expect(ask(packed.subarray(0, -9))).rejects.toMatchObject(FAILED);
  await expect(ask(packed, { maxReplyBytes: 99 })).rejects.toMatchObject({ problems: [{ code: 'limit' }] });
});

it('takes 407 as a result, and names it where fetch will not', async () => {
  const request = requestTo(await mockHost(answering({}, '', 407)));
  expect((await sendFromNode(request)).status).toBe(407);
  await expect(
    sendRequest(request).then(({ status }) => Promise.reject(new Error(String(status)))),
  ).rejects.toThrow('407');
});

it('repeats only a safe request on a kept connection that the host drops', async () => {
  const used = new WeakSet();
  const host = await mockHost(({ socket }, reply) =>
    used.has(socket) ? socket.destroy() : (used.add(socket), reply.end('1')),
  );
  await sendFromNode(requestTo(host));
  expect((await sendFromNode(requestTo(host))).body).toBe(1);
  await expect(sendFromNode(requestTo(host, { method: 'POST' }))).rejects.toMatchObject(FAILED);
});

it('stops, also between tries, when it is told to', async () => {
  const stopper = new AbortController();
  const host = await mockHost((_, reply) =>
    reply.writeHead(429, { 'retry-after': '200' }).end(() => setTimeout(() => stopper.abort('left'), 20)),
  );
  await expect(sendFromNode(requestTo(host, { retries: 1 }), stopper.signal)).rejects.toBe('left');
});

it('lets no value climb the path, though the author may', async () => {
  const seen: string[] = [];
  const host = await mockHost(({ url }, reply) => reply.end(String(seen.push(url!))));
  const call = (path: string, x: string) => {
    const request = { kind: 'request', method: 'GET', url: `"http://${host}" + ${path}`, target: 'reply' };
    const flow = compileProject(
      load(project([input('x', string), local('reply', response)], [request], { hosts: [host] })),
    ).flows[0]!;
    return flow.execute(
      [x],
      new RunContext({ ...DEFAULT_HOST, request: (outgoing) => sendFromNode(outgoing) }),
    );
  };
  for (const x of ['..', '.', '%2E%2e', '7/../8', '.\t.', 'a\\..', '.. ']) {
    await expect(call('"/a/b/" + x', x)).rejects.toMatchObject(FAILED);
    await expect(call('"/a/../b/" + x', x)).rejects.toMatchObject(FAILED);
  }
  await expect(call('"/a/" + x.urlEncode() + "/c"', '..')).rejects.toMatchObject(FAILED);
  await call('"/a/../b/" + x + "?back=" + "/../"', '..c');
  expect(seen).toEqual(['/b/..c?back=/../']);
});
