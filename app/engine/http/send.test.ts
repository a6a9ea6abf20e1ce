import type { RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { OutgoingRequest } from '../runtime/run-context.ts';
import { isHostAllowed } from './hosts.ts';
import { sendRequest } from './send.ts';
import { mockHost } from './testing/mock-host.ts';

const send = (host: string, more?: Partial<OutgoingRequest>) =>
  sendRequest({
    at: '',
    method: 'GET',
    url: `http://${host}/a?b=1`,
    query: [],
    headers: [],
    hosts: [host],
    ...more,
  });

const failing = (code: string, message: RegExp) => ({
  problems: [{ code, message: expect.stringMatching(message) }],
});

const echo: RequestListener = async (request, reply) => {
  const { method, url, headers } = request;
  reply
    .setHeader('content-type', 'text/plain')
    .end(`${method} ${url} ${headers['x-key']} ${await text(request)}`);
};

const redirect =
  (status: number, location: string): RequestListener =>
  (_, reply) =>
    reply.writeHead(status, { location }).end();

it('sends the query, the headers and an exact body', async () => {
  const { body } = await send(await mockHost(echo), {
    method: 'POST',
    query: [
      ['q', 'a&b c'],
      ['n', [1, 2]],
      ['none', null],
    ],
    headers: [['X-Key', 'k']],
    body: parseJson('[9007199254740993]'),
  });
  expect(body).toBe('POST /a?b=1&q=a%26b%20c&n=1&n=2 k [9007199254740993]');
});

it.each([
  ['application/json', '{"n":0.1234567890123456789}', '{"n":0.1234567890123456789}'],
  ['text/plain', '[1]', '[1]'],
  ['text/plain', '007', '"007"'],
  ['application/json', '{broken', '"{broken"'],
  ['text/html; charset=latin1', Buffer.from('é', 'latin1'), '"é"'],
])('takes any status, and reads %s %s', async (type, content, expected) => {
  const reply = await send(
    await mockHost((_, response) => response.writeHead(404, { 'Content-Type': type }).end(content)),
  );
  expect([reply.status, reply.headers.get('content-type'), jsonText(reply.body)]).toEqual([
    404,
    type,
    expected,
  ]);
});

it.each([
  ['https://API.example.com/x', 'api.example.com', true],
  ['https://api.example.com/x', 'api.example.com:443', true],
  ['https://api.example.com:8443/x', 'api.example.com', false],
  ['https://api.example.com.example.org/', 'api.example.com', false],
  ['https://api.example.com@example.org/', 'api.example.com', false],
  ['ftp://api.example.com/', 'api.example.com', false],
])('tells whether %s is allowed by %s', (url, entry, isAllowed) => {
  expect(isHostAllowed(new URL(url), [entry])).toBe(isAllowed);
});

it('sends nothing to an unlisted host, not even by a redirect', async () => {
  const listener = vi.fn(echo);
  const unlisted = await mockHost(listener);
  await expect(send(unlisted, { hosts: [] })).rejects.toMatchObject(failing('host-not-allowed', /not among/));
  const listed = await mockHost(redirect(302, `http://${unlisted}/`));
  await expect(send(listed)).rejects.toMatchObject(failing('host-not-allowed', /redirects to/));
  expect(listener).not.toHaveBeenCalled();
});

it.each([
  [307, 'POST /b undefined 1'],
  [303, 'GET /b undefined '],
])('follows a %i to a listed host, without the headers meant for the first', async (status, expected) => {
  const second = await mockHost(echo);
  const first = await mockHost(redirect(status, `http://${second}/b`));
  const { body } = await send(first, {
    method: 'POST',
    body: 1,
    headers: [['x-key', 'k']],
    hosts: [first, second],
  });
  expect(body).toBe(expected);
});

it('gives up on endless redirects, a reply that never ends, and a broken connection', async () => {
  await expect(send(await mockHost(redirect(302, '/again')))).rejects.toMatchObject(
    failing('request-failed', /more than 20/),
  );
  const endless = await mockHost((_, reply) => reply.write('['));
  await expect(send(endless, { timeoutSeconds: 0.05 })).rejects.toMatchObject(
    failing('request-failed', /time-out/),
  );
  const broken = await mockHost((request) => request.socket.destroy());
  await expect(send(broken)).rejects.toMatchObject(failing('request-failed', /the connection/));
});

it('caps a reply by its unpacked size', async () => {
  const host = await mockHost((_, reply) =>
    reply.setHeader('content-encoding', 'gzip').end(gzipSync(' '.repeat(5000))),
  );
  await expect(send(host, { maxReplyBytes: 1000 })).rejects.toMatchObject(failing('limit', /1000 bytes/));
});

it('refuses a header with a line break without quoting it', async () => {
  const sent = send(await mockHost(echo), { headers: [['x-key', 'secret\nmore']] });
  await expect(sent).rejects.toMatchObject(failing('request-failed', /^(?!.*secret).*x-key/));
});
