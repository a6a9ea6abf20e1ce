import { expect, it, vi } from 'vitest';
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { fixedHost } from '../runtime/fixed-host.ts';
import { DEFAULT_HOST, RunContext } from '../runtime/run-context.ts';
import {
  addItem,
  assign,
  flow,
  forEach,
  input,
  integer,
  list,
  load,
  local,
  nullable,
  number,
  output,
  project,
  response,
  when,
  withFlows,
} from '../testing/projects.ts';
import { compileProject } from './program.ts';
import { readInputs, runFlow } from './run-flow.ts';

const repeat = (condition, body, max?) => ({ kind: 'while', condition, do: body, max });
const [LEAVE, NEXT] = [{ kind: 'break' }, { kind: 'continue' }];
const counter = { ...integer, default: 0 };
const count = assign('out', 'out + 1');
const ask = (more) => ({
  kind: 'request',
  method: 'GET',
  url: '"http://api.test/"',
  target: 'reply',
  ...more,
});
const pages = ['{"body":1}', '{"body":2}'];
const keep = addItem('out', 'reply.body.toInteger().orFail()');
const gatherer = [local('reply', response), output(list(integer))];

async function run(file, x?, host = fixedHost(), trace = false) {
  const compiled = compileProject(load(file), { trace }).flows[0]!;
  const inputs = readInputs(compiled, new Map(x === undefined ? [] : [['x', parseJson(JSON.stringify(x))]]));
  return JSON.parse(jsonText((await runFlow(compiled, inputs, new RunContext(host)))!));
}

const problemsOf = (file) => analyse(load(file)).problems.map(({ code, at }) => [code, at]);

it.each([false, true])('repeats up to its limit and no further (traced: %s)', async (trace) => {
  const upTo = (last, max?) =>
    run(project([output(counter)], [repeat(`out < ${last}`, [count], max)]), undefined, fixedHost(), trace);
  expect([await upTo(0), await upTo(3, 3), await upTo(10_000)]).toEqual([0, 3, 10_000]);
  const limit = { problems: [{ code: 'limit', at: '/flows/0/actions/0' }] };
  await expect(upTo(4, 3)).rejects.toMatchObject(limit);
  await expect(upTo(10_001)).rejects.toMatchObject(limit);
});

it('counts a skipped pass, and is not caught by a Try', async () => {
  const endless = { kind: 'try', do: [repeat('true', [NEXT], 5)], catch: [] };
  await expect(run(project([output(counter)], [endless]))).rejects.toMatchObject({
    problems: [{ code: 'limit' }],
  });
});

it('leaves and skips in the innermost loop, from inside a Switch and a Try', async () => {
  const choose = {
    kind: 'switch',
    value: 'm',
    cases: [
      { is: '2', do: [NEXT] },
      { is: '4', do: [{ kind: 'try', do: [LEAVE], catch: [] }] },
    ],
  };
  const file = project(
    [input('x', list(integer)), output(list(integer))],
    [forEach('n', '[10, 20]', forEach('m', 'x', choose, addItem('out', 'n + m')))],
  );
  expect(await run(file, [1, 2, 3, 4, 5])).toEqual([11, 13, 21, 23]);
});

it('refuses to leave or skip outside a loop, also in a flow that a loop calls', () => {
  const file = withFlows([
    flow('main', [], [repeat('true', [{ kind: 'call', flow: 'inner' }]), NEXT]),
    flow('inner', [], [when('true', [LEAVE])]),
  ]);
  expect(problemsOf(file)).toEqual([
    ['invalid-project', '/flows/0/actions/1'],
    ['invalid-project', '/flows/1/actions/0/then/0'],
  ]);
});

it('relies on its condition and on a skip inside, but not on what an earlier pass may have changed', () => {
  const variables = [input('x', nullable(integer)), output(counter)];
  const use = assign('out', 'x');
  expect(problemsOf(project(variables, [repeat('x != null', [use, assign('x', 'null')])]))).toEqual([]);
  expect(problemsOf(project(variables, [repeat('true', [when('x == null', [LEAVE]), use])]))).toEqual([]);
  const stale = when('x != null', [repeat('true', [use, assign('x', 'null')])]);
  expect(problemsOf(project(variables, [stale]))).toEqual([
    ['maybe-null', '/flows/0/actions/0/then/0/do/0/value'],
  ]);
});

it('waits through its host, and refuses a time below 0 or above a day', async () => {
  const wait = vi.fn(async () => undefined);
  const file = project([input('x', number), output(counter)], [{ kind: 'wait', seconds: 'x' }, count]);
  expect(await run(file, 1.5, { ...DEFAULT_HOST, wait })).toBe(1);
  expect(wait).toHaveBeenCalledExactlyOnceWith(1.5);
  expect(await run(file, 86_400)).toBe(1);
  await expect(run(file, -1)).rejects.toMatchObject({ problems: [{ code: 'constraint' }] });
  await expect(run(file, 86_401)).rejects.toMatchObject({ problems: [{ code: 'limit' }] });
});

it('leaves the loop where sample replies run out, past a Try, and has them anew for an outer pass', async () => {
  const onRepliesRunOut = vi.fn();
  const paged = repeat('true', [
    { kind: 'try', do: [ask({ sampleReplies: pages })], catch: [addItem('out', '-1')] },
    keep,
  ]);
  const file = project(gatherer, [forEach('n', '[1, 2]', paged, addItem('out', '0'))]);
  expect(await run(file, undefined, fixedHost({ onRepliesRunOut }))).toEqual([1, 2, 0, 1, 2, 0]);
  expect(onRepliesRunOut).toHaveBeenCalledWith('/flows/0/actions/0/do/0/do/0/do/0');
});

it('gives a lone sample reply every time', async () => {
  expect(
    await run(project(gatherer, [forEach('n', '[1, 2]', ask({ sampleReply: pages[1] }), keep)])),
  ).toEqual([2, 2]);
});
