import { expect, it } from 'vitest';
import { applyFix } from '../file/edits.ts';
import { analyse } from '../flow/analysis.ts';
import { input, projectOf, published, says, shop, string, versioned } from '../openapi/testing/projects.ts';
import { checkOperations } from './check-operations.ts';

const found = (flows: object[], more?: object) =>
  checkOperations(projectOf(flows, more)).map(({ severity, code, at }) => `${severity} ${code} ${at}`);

it('finds nothing in sound services', () => {
  expect([shop(), versioned({})].flatMap(checkOperations)).toEqual([]);
});

it.each([
  ['without versions', says('a', 'GET /p'), says('b', 'GET /p/')],
  ['in a shared version', says('a', 'GET /p', ['v1', 'v2']), says('b', 'GET /p', ['v2'])],
  ['in every version', says('a', 'GET /p'), says('b', 'GET /p', ['v1', 'default'])],
  ['under other parameter names', says('a', 'GET /p/{x}'), says('b', 'GET /p/{y}')],
])('flags an operation that stands twice %s', (_, first, second) => {
  expect(analyse(projectOf([first, second])).problems).toContainEqual(
    expect.objectContaining({ code: 'duplicate-operation', at: '/flows/1/http' }),
  );
});

it('offers to add a missing parameter to the path', () => {
  const project = projectOf([published('a', 'GET /p', [input('id', string, { in: 'path' })], [])]);
  const fixed = applyFix(project, checkOperations(project)[0]!.fixes[0]!);
  expect([fixed.flows[0]!.http!.path, checkOperations(fixed)]).toEqual(['/p/{id}', []]);
});

it('flags settings that cannot be served', () => {
  const settings = { versions: ['a/b'], media: ['image/png'], headers: { 'Content-Length': '1' } };
  expect(found([published('a', 'GET /p?x', [], [], settings)])).toEqual([
    'error invalid-project /flows/0/http/path',
    'error invalid-name /flows/0/http/versions/0',
    'error invalid-project /flows/0/http/media/0',
    'error invalid-name /flows/0/http/headers/Content-Length',
  ]);
});

it('flags inputs that go by one name on the wire, and a body on GET', () => {
  const inputs = [input('v', string, { in: 'header', key: 'API-Version' }), input('x', string)];
  expect(
    found([published('a', 'GET /p', inputs, [])], {
      service: { defaultVersion: 'v1', versionMode: 'header' },
    }),
  ).toEqual(['error invalid-name /flows/0/variables/0', 'warning invalid-project /flows/0/variables/1']);
});
