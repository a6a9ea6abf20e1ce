import { expect, it } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { mockHost } from '../../engine/http/testing/mock-host.ts';
import {
  forEach,
  input,
  load,
  local,
  project,
  response,
  string,
  when,
} from '../../engine/testing/projects.ts';
import { unlistedHostOf } from '../edits/host-entry.ts';
import { parseHeaderLines, typedBodyOf, typeReplyBody } from '../edits/sample-reply.ts';
import { sendOnce } from './send.ts';

const VARIABLES = [{ ...input('token', string), in: 'env' }, local('reply', response)];
const SAMPLE = '{"body":{"next":"b","id":9007199254740993}}';

const get = (url: string, more = {}) => ({ kind: 'request', method: 'GET', url, target: 'reply', ...more });

function send(actions: object[], at: string, hosts: string[]) {
  const loaded = load(project(VARIABLES, actions, { hosts }));
  const setup = {
    project: loaded,
    flowIndex: 0,
    inputs: new Map([['token', '""']]),
    now: '2025-01-01T00:00:00Z',
  };
  return sendOnce(setup, `/flows/0/actions/${at}`, new Map([['token', 'hush hush']]));
}

it('sends only the chosen request, once, and blanks a secret that comes back', async () => {
  const seen: unknown[] = [];
  const host = await mockHost(({ url }, reply) => {
    seen.push(url);
    reply.setHeader('content-type', 'application/json').end(`{"url":"${url}","id":9007199254740993}`);
  });
  const first = get(`"http://${host}/a"`, { sampleReply: SAMPLE });
  const second = get(`"http://${host}/" + (reply.body.next.toString() ?? "")`, { query: { key: 'token' } });
  const result = await send([first, forEach('n', '[1, 2]', second), first], '1/do/0', [host]);
  expect(seen).toEqual(['/b?key=hush%20hush']);
  expect(result).toEqual({
    kind: 'reply',
    sampleReply: expect.stringContaining('"body":{"url":"/b?key=[secret]","id":9007199254740993}'),
  });
});

it('sends nothing to a host that is not allowed, or from a branch that is not taken', async () => {
  let calls = 0;
  const host = await mockHost((_, reply) => reply.end(String(++calls)));
  const request = get(`"http://${host}/a"`);
  expect(await send([request], '0', [])).toMatchObject({ kind: 'fault', unlistedHost: host });
  expect(await send([when('false', [request])], '0/then/0', [host])).toMatchObject({
    message: expect.stringContaining('does not reach'),
  });
  expect(calls).toBe(0);
});

it('turns the body into a named type, with an Assign that checks', () => {
  const at = '/flows/0/actions/0';
  const request = get('"https://api.example.com"', { target: '', sampleReply: SAMPLE });
  const typed = typeReplyBody(load(project([], [request, forEach('page', '[1]')])), at, 'Page');
  expect(analyse(typed.project).problems).toEqual([]);
  expect(typedBodyOf(typed.project, at)).toEqual({ target: 'page2', typeName: 'Page' });
});

it.each([
  ['"https://api.example.com/a/" + id', 'api.example.com'],
  ['"http://api.example.com:81"', 'api.example.com:81'],
  ['"https://api.example" + rest', undefined],
  ['"https://known.example.com/a"', undefined],
])('finds the host to allow in %s', (text, host) => {
  expect(unlistedHostOf(text, ['known.example.com'])).toBe(host);
});

it('reads headers a line each, and names a line that is none', () => {
  expect(parseHeaderLines('Link: <a:b>\n\n')).toEqual({ headers: new Map([['link', '<a:b>']]) });
  expect(parseHeaderLines('a: 1\noops').fault).toContain('Line 2');
});
