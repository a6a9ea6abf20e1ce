import { expect, it } from 'vitest';
import { parseProject, projectText } from '../../engine/file/file.ts';
import { setAt } from '../../engine/json/pointer.ts';
import { standingIn } from '../../engine/openapi/version-table.ts';
import { checkOperations } from '../../engine/project/check-operations.ts';
import { operationsOf } from '../../engine/project/operations.ts';
import {
  flow,
  input,
  integer,
  load,
  object,
  project,
  string,
  withFlows,
} from '../../engine/testing/projects.ts';
import { addSecret, publish, setInputSource, setPath, setServiceText, setWireKey } from './publish.ts';

it('publishes simple inputs as a GET and a structure as a POST, on a free path', () => {
  const taken = { ...flow('other', [], []), http: { method: 'GET', path: '/price-list' } };
  const simple = flow('priceList', [input('id', integer)], []);
  const loaded = load(
    withFlows([simple, flow('order', [input('order', object({ id: integer }))], []), taken]),
  );
  const [get, post] = loaded.flows.map((each) => publish(loaded, each));
  expect(get).toMatchObject({ http: { method: 'GET', path: '/price-list-2' }, variables: [{ in: 'query' }] });
  expect(post!.http).toEqual({ method: 'POST', path: '/order' });
});

it('keeps the path and its inputs in step', () => {
  const loaded = load(project([input('id', integer)], []));
  let edited = publish(loaded, loaded.flows[0]!);
  const steps: [() => typeof edited, string, string][] = [
    [() => setInputSource(loaded, edited, edited.variables[0]!, 'path'), '/main/{id}', 'path'],
    [() => setWireKey(edited, edited.variables[0]!, 'no$&'), '/main/{no$&}', 'path'],
    [() => setPath(edited, '/orders'), '/orders', 'query'],
    [() => setPath(edited, '/{no$&}/lines'), '/{no$&}/lines', 'path'],
    [() => setInputSource(loaded, edited, edited.variables[0]!, 'header'), '/lines', 'header'],
  ];
  for (const [step, path, source] of steps) {
    edited = step();
    expect([edited.http?.path, edited.variables[0]?.in]).toEqual([path, source]);
    expect(checkOperations(setAt(loaded, '/flows/0', edited))).toEqual([]);
  }
});

it('leaves no value of an input that becomes a secret, and keeps its type', () => {
  const token = { ...input('token', { ...string, default: 'hush-1' }), samples: ['"hush-2"'] };
  const tests = [{ name: 'one', inputs: { token: '"hush-3"' } }];
  const loaded = load(withFlows([{ ...flow('main', [token], []), tests }]));
  const [main] = loaded.flows;
  const text = projectText(
    setAt(loaded, '/flows/0', setInputSource(loaded, main!, main!.variables[0]!, 'env')),
  );
  expect(text).not.toContain('hush');
  expect(JSON.parse(text).flows[0].variables).toEqual([{ ...input('token', string), in: 'env' }]);
});

it('gives saved tests a stand-in for a new secret, so that they still run', () => {
  const loaded = load(withFlows([{ ...flow('main', [], []), tests: [{ name: 'one' }] }]));
  expect(addSecret(loaded, loaded.flows[0]!, 'key')).toMatchObject({
    variables: [{ name: 'key', role: 'input', in: 'env' }],
    tests: [{ inputs: new Map([['key', '""']]) }],
  });
});

it('stores a half-written licence, and no service once it is empty', () => {
  const blank = load(project([], []));
  const half = setServiceText(blank, ['license', 'url'], 'https://example.com/terms');
  expect(parseProject(projectText(half)).service).toEqual({
    license: { name: '', url: 'https://example.com/terms' },
  });
  expect(setServiceText(half, ['license', 'url'], '')).toEqual(blank);
});

it('tells how each operation stands in each version', () => {
  const named = (name: string, versions?: string[]) => ({
    ...flow(name, [], []),
    http: { method: 'GET', path: '/a', versions },
  });
  const loaded = load(withFlows([named('all'), named('two', ['v2']), named('twin', ['v2'])]));
  const table = operationsOf(loaded).map((operation) =>
    ['v1', 'v2'].map((version) => standingIn(loaded, operation, version).kind),
  );
  expect(table).toEqual([
    ['answers', 'replaced'],
    ['absent', 'conflict'],
    ['absent', 'conflict'],
  ]);
});
