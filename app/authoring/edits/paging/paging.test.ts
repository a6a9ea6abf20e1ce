// Each kind of API is proposed from its first page, built, and then really fetched.
import { expect, it } from 'vitest';
import { parseProject, projectText } from '../../../engine/file/file.ts';
import { analyse } from '../../../engine/flow/analysis.ts';
import { sendRequest } from '../../../engine/http/send.ts';
import { mockHost } from '../../../engine/http/testing/mock-host.ts';
import { jsonText } from '../../../engine/json/json-write.ts';
import { compileProject } from '../../../engine/run/program.ts';
import { runFlow } from '../../../engine/run/run-flow.ts';
import { fixedHost } from '../../../engine/runtime/fixed-host.ts';
import { DEFAULT_HOST, RunContext } from '../../../engine/runtime/run-context.ts';
import { load, project } from '../../../engine/testing/projects.ts';
import { sampleReplyText } from '../sample-reply.ts';
import { getAllPages, plainQueryOf } from './build.ts';
import { proposePaging } from './propose.ts';

const AT = '/flows/0/actions/0';
/** Later pages have a null, a missing key and a further one, none of which the first page shows. */
const ITEMS = [
  { id: 'a', n: 1 },
  { id: 'b', n: 2 },
  { id: 'c', n: null },
  { id: 'd', n: 4, extra: [true] },
  { id: 'e' },
];
const from = (start: number) => ITEMS.slice(start, start + 2);
const isLast = (start: number) => start + 2 >= ITEMS.length;
const numberIn = (query: URLSearchParams, name: string, usual = 0) => Number(query.get(name) ?? usual);

type Api = (query: URLSearchParams, origin: string) => { body: unknown; link?: string; status?: number };

async function pagedFrom(api: Api, search = '') {
  const asked: string[] = [];
  const host = await mockHost(({ url }, reply) => {
    asked.push(url!);
    const { searchParams, origin } = new URL(url!, `http://${host}`);
    const {
      body,
      link,
      status = 200,
    } = searchParams.getAll('key').join() === 'k' ? api(searchParams, origin) : { body: {}, status: 401 };
    reply.writeHead(status, link ? { link } : {}).end(JSON.stringify(body));
  });
  const url = `http://${host}/items${search}`;
  const first = await sendRequest({
    at: '',
    method: 'GET',
    url,
    query: [['key', 'k']],
    headers: [],
    hosts: [host],
  });
  const request = {
    kind: 'request',
    method: 'GET',
    url: JSON.stringify(url),
    query: { key: '"k"' },
    target: '',
    sampleReply: sampleReplyText(first),
  };
  const start = load(
    project(
      [
        { name: 'source', role: 'input' },
        { name: 'result', role: 'output' },
      ],
      [request],
      { hosts: [host] },
    ),
  );
  const paging = proposePaging(first, plainQueryOf(start.flows[0]!.actions[0]))!;
  const built = parseProject(projectText(getAllPages(start, AT, paging).project));
  expect(analyse(built).problems).toEqual([]);
  const run = async (host) =>
    JSON.parse(jsonText((await runFlow(compileProject(built).flows[0]!, [], new RunContext(host)))!));
  asked.length = 0;
  return {
    paging,
    asked,
    preview: () => run(fixedHost()),
    fetchAll: () => run({ ...DEFAULT_HOST, request: sendRequest }),
  };
}

const byLink =
  (link: (start: number, origin: string) => string): Api =>
  (query, origin) => {
    const start = numberIn(query, 's');
    return {
      body: {
        count: 5,
        previous: `${origin}/other`,
        next: isLast(start) ? null : link(start + 2, origin),
        results: from(start),
      },
    };
  };

it.each<[string, string, number, Api, string?]>([
  [
    'a full link that repeats the key',
    'link',
    3,
    byLink((start, origin) => `${origin}/items?key=k&s=${start}`),
  ],
  ['a link from the root', 'link', 3, byLink((start) => `/items?s=${start}`)],
  ['a link that is only a query', 'link', 3, byLink((start) => `?s=${start}`), '?s=0'],
  [
    'a Link header',
    'link',
    3,
    (query, origin) => {
      const start = numberIn(query, 's');
      const next = isLast(start) ? [] : [`<${origin}/items?s=${start + 2}>; rel="next"`];
      return {
        body: from(start),
        link: [`<${origin}/items>; rel="first"`, ...next, `<${origin}/items?s=4>; rel="last"`].join(', '),
      };
    },
  ],
  [
    'a token',
    'cursor',
    3,
    (query) => {
      const start = Number(query.get('pageToken')?.slice(1) ?? 0);
      return {
        body: { tags: [], files: from(start), nextPageToken: isLast(start) ? undefined : `t${start + 2}` },
      };
    },
  ],
  [
    'a cursor that ends empty',
    'cursor',
    3,
    (query) => {
      const start = numberIn(query, 'cursor');
      return {
        body: { members: from(start), meta: { next_cursor: isLast(start) ? '' : String(start + 2) } },
      };
    },
  ],
  [
    'the last item’s id',
    'cursor',
    3,
    (query) => {
      const start = ITEMS.findIndex(({ id }) => id === query.get('starting_after')) + 1;
      return { body: { data: from(start), has_more: !isLast(start) } };
    },
  ],
  [
    'page numbers and their count',
    'page',
    3,
    (query) => {
      const page = numberIn(query, 'page', 1);
      return { body: { page, total_pages: 3, data: from(page * 2 - 2) } };
    },
  ],
  [
    'page numbers from 0, in the address',
    'page',
    4,
    (query) => ({ body: from(numberIn(query, 'p') * 2) }),
    '?size=2&p=0',
  ],
  [
    'an offset',
    'offset',
    4,
    (query) => ({ body: { startAt: numberIn(query, 'startAt'), issues: from(numberIn(query, 'startAt')) } }),
  ],
])('gets all pages by %s', async (_, by, requests, api, search) => {
  const { paging, asked, preview, fetchAll } = await pagedFrom(api, search);
  expect(paging.by).toBe(by);
  expect(await preview()).toEqual(from(0));
  // A flow holds a key that is missing and one that is null alike.
  const withoutNulls = (items) => JSON.parse(JSON.stringify(items, (_, value) => value ?? undefined));
  expect(withoutNulls(await fetchAll())).toEqual(withoutNulls(ITEMS));
  expect(asked).toHaveLength(requests);
});

it.each([
  [{ status: 403, body: { items: [] } }, /refused with the status 403/],
  [{ body: { error: 'quota' } }, /no list of items/],
])('fails, and gives no shorter list, where a later page is %j', async (later, message) => {
  const { fetchAll } = await pagedFrom((query) =>
    numberIn(query, 'page', 1) === 1 ? { body: { items: from(0) } } : later,
  );
  await expect(fetchAll()).rejects.toThrow(message);
});
