// Parameters and bodies are read as the description says, and answers fit it.
import Ajv from 'ajv/dist/2020.js';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { formatDefinition } from '../engine/formats/catalog.ts';
import {
  assign,
  flow,
  input,
  integer,
  list,
  load,
  named,
  nullable,
  number,
  object,
  output,
  string,
  withFlows,
} from '../engine/testing/projects.ts';
import { post, serve } from './testing/serve.ts';

const echoing = (source: string, type: object, path = source === 'path' ? '/{x}' : '/', key?: string) =>
  load(
    withFlows([
      {
        ...flow('echo', [{ ...input('x', type), in: source, key }, output(type)], [assign('out', 'x')]),
        http: { method: 'GET', path },
      },
    ]),
  );

/** Not `fetch`, which would tidy the request. */
async function askRaw(url: string, target: string, ...headers: string[]): Promise<string> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write(
    [`GET ${target} HTTP/1.1`, 'host: test', 'connection: close', ...headers, '', ''].join('\r\n'),
  );
  const [head, body] = (await text(socket)).split('\r\n\r\n');
  return head!.startsWith('HTTP/1.1 200') ? body! : head!.slice(9, 12);
}

const sentAs = (url: string, source: string, value: string) =>
  source === 'cookie'
    ? askRaw(url, '/', `cookie: a=1; x=${value}; x=later`)
    : askRaw(url, source === 'path' ? `/${value}` : `/?x=${value}`);

it.each(['path', 'query', 'cookie'])('decodes a value in the %s once, and strictly', async (source) => {
  const { url } = await serve(echoing(source, string));
  const values = ['M%C3%BC%2F%2C', '%2541', 'a,b=c', '100%', '%zz', '%FF', '%ED%A0%80'];
  expect(await Promise.all(values.map((value) => sentAs(url, source, value)))).toEqual([
    '"Mü/,"',
    '"%41"',
    '"a,b=c"',
    '400',
    '400',
    '400',
    '400',
  ]);
});

it.each(['path', 'cookie'])('splits a list in the %s before it decodes the items', async (source) => {
  const { url } = await serve(echoing(source, list(string)));
  expect(await sentAs(url, source, 'a%2Cb,c%252C,%C3%A9')).toBe('["a,b","c%2C","é"]');
});

it('takes an escaped separator in a path for data', async () => {
  const { url } = await serve(
    load(
      withFlows([
        {
          ...flow(
            'two',
            [
              { ...input('a', string), in: 'path' },
              { ...input('b', string), in: 'path' },
              output(list(string)),
            ],
            [assign('out', '[a, b]')],
          ),
          http: { method: 'GET', path: '/größe/{a}:{b}' },
        },
      ]),
    ),
  );
  expect(await askRaw(url, '/gr%C3%B6%C3%9Fe/1%3A2:3')).toBe('["1:2","3"]');
  expect(await askRaw(url, '/gr%C3%B6%C3%9Fe/1%3A2')).toBe('["1","2"]');
});

it('reads a header’s list as RFC 9110 has it, and its letters as UTF-8', async () => {
  const { url } = await serve(echoing('header', list(string), '/', 'If-None-Match'));
  expect(await askRaw(url, '/', 'if-none-match: "a,b", ,Zoë', 'If-None-Match: c%20')).toBe(
    '["\\"a,b\\"","Zoë","c%20"]',
  );
  expect(await askRaw(url, '/', 'if-none-match:')).toBe('[]');
  const single = await serve(echoing('header', integer, '/', 'Age'));
  expect(await askRaw(single.url, '/', 'age: 1', 'age: 2')).toBe('400');
});

it('takes a whole address as the target', async () => {
  const { url } = await serve(echoing('query', integer));
  expect([await askRaw(url, 'http://test/?x=1'), await askRaw(url, 'http://test?x=2')]).toEqual(['1', '2']);
});

it('describes a cookie’s list as it reads it, and credentials as a security scheme', async () => {
  const described = async (project) => (await (await serve(project)).call('/openapi.json')).json();
  expect((await described(echoing('cookie', list(string)))).paths['/'].get.parameters).toMatchObject([
    { in: 'cookie', explode: false },
  ]);
  const { paths, components } = await described(echoing('header', nullable(string), '/', 'Authorization'));
  expect([paths['/'].get.parameters, paths['/'].get.security]).toEqual([
    undefined,
    [{ authorization: [] }, {}],
  ]);
  expect(components.securitySchemes.authorization).toMatchObject({
    type: 'apiKey',
    in: 'header',
    name: 'Authorization',
  });
});

it('gives answers that fit their description where values that are not set are written as null', async () => {
  const $defs = {
    Part: object({ id: integer, state: { ...string, enum: ['on'] }, 'inner?': named('Part') }),
  };
  const partial = flow(
    'part',
    [output(object({ a: named('Part'), b: string }))],
    [assign('out.a.inner.id', '1')],
  );
  const file = withFlows([{ ...partial, http: { method: 'GET', path: '/' } }], {
    $defs,
    options: { serializeNullAsDefault: true },
  });
  const { call } = await serve(load(file));
  const { paths, components } = await (await call('/openapi.json')).json();
  const fits = new Ajv({ strict: false }).compile({
    ...paths['/'].get.responses[200].content['application/json'].schema,
    components,
  });
  const answer = await (await call('/')).json();
  expect(answer).toMatchObject({ a: { id: null, inner: { state: null } }, b: null });
  expect([fits(answer), fits({ ...answer, b: 1 })]).toEqual([true, false]);
});

it('takes and gives tables, and tells the caller what it skipped', async () => {
  const excel = formatDefinition('xlsx').media;
  const rows = list(object({ sku: string, qty: number }));
  const copy = {
    ...flow('copy', [input('x', rows), output(rows)], [assign('out', 'x')]),
    http: { method: 'POST', path: '/', media: ['text/csv', excel] },
  };
  const { call } = await serve(load(withFlows([copy])));
  const workbook = await call('/', post('sku;qty\n007;1,5 €\n', 'text/csv', excel));
  expect(workbook.headers.get('content-type')).toBe(excel);
  expect(decodeURIComponent(workbook.headers.get('typeloom-notice')!)).toContain('€');
  const table = await call('/', post(await workbook.arrayBuffer(), excel, 'text/csv'));
  expect((await table.text()).trim().split(/\r?\n/)).toEqual(['sku,qty', '007,1.5']);
});
