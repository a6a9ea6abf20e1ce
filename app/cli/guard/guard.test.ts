// Input below the limits works or is refused as `limit`, and so is a flow that builds too much.
import { beforeAll, describe, expect, it, vi } from 'vitest';
import {
  assign,
  compute,
  constant,
  input,
  integer,
  json,
  list,
  object,
  output,
  project,
  string,
} from '../../engine/testing/projects.ts';
import { buildCli, problemsIn, Sandbox } from '../testing/sandbox.ts';

beforeAll(buildCli, 60_000);
vi.setConfig({ testTimeout: 60_000 });

const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=24' } };
const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const count = compute(json, 'x.toJsonText().length() ?? 0', integer);
const pairs = compute(list(integer), 'x.flatMap(a => x.map(b => { a: a, b: b })).count()', integer);

function expectLimit(result) {
  expect(result).toMatchObject({ status: 1, stdout: '' });
  expect(problemsIn(result)).toMatchObject([{ code: 'limit' }]);
  expect(result.stderr).not.toMatch(/FATAL|node::/);
}

describe('under a small heap', () => {
  it.each([
    ['in.json', `[${'{"a":[]},'.repeat(500_000)}1]`],
    ['in.jsonl', '{"a":[]}\n'.repeat(500_000)],
    ['in.csv', `a,b\n${'1,2\n'.repeat(500_000)}`],
    ['in.xml', `<r>${'<a><b>1</b></a>'.repeat(400_000)}</r>`],
  ])('a file that does not fit is refused: %s', async (name, text) => {
    expectLimit(await new Sandbox({ count, [name]: text }).call(`run count -i ${name} --json`, SMALL_HEAP));
  });

  it('a small file works', async () => {
    const result = await new Sandbox({ count }).call('run count', { ...SMALL_HEAP, stdin: '[1]' });
    expect(result).toEqual({ status: 0, stdout: '3\n', stderr: '' });
  });

  it('a record that builds too much ends a stream, and its draft is removed', async () => {
    const box = new Sandbox({ pairs, 'in.jsonl': `[1]\n${JSON.stringify(numbers(9000))}` });
    expectLimit(await box.call('run pairs --each -i in.jsonl -o out --json', SMALL_HEAP));
    expect(box.names()).toEqual(['in.jsonl', 'pairs']);
  });

  it('one step that takes too much is refused', async () => {
    const box = new Sandbox({ p: constant('"a".padStart(100000000).split("").count()', integer) });
    expectLimit(await box.call('run p --json', SMALL_HEAP));
  });

  it('a stream is not held', async () => {
    const line = `{"text":"${'x'.repeat(200)}"}\n`;
    const box = new Sandbox({
      p: compute(object({ text: string }), 'x.text', string),
      'in.jsonl': line.repeat(300_000),
    });
    expect(await box.call('run p --each -i in.jsonl -o out', SMALL_HEAP)).toMatchObject({ status: 0 });
  });
});

describe('work that outgrows the first process', () => {
  it('gets all of standard input', async () => {
    const stdin = JSON.stringify('x'.repeat(9_000_000));
    expect(await new Sandbox({ count }).call('run count', { stdin })).toMatchObject({
      status: 0,
      stdout: '9000002\n',
    });
  });

  it('says each thing once', async () => {
    const actions = [{ kind: 'log', value: '"once"' }, assign('out', 'x.map(a => x)')];
    const box = new Sandbox({
      p: project([input('x', list(integer)), output(list(list(integer)))], actions),
    });
    const { status, stderr } = await box.call('run p -o out', { stdin: JSON.stringify(Array(2500).fill(0)) });
    expect([status, stderr, box.read('out').length]).toEqual([0, 'once\n', 2500 * 5002 + 2]);
  });

  it('reads the pipes that a shell names', () => {
    const box = new Sandbox({ count });
    expect(box.shell('typeloom run <(cat count) -i x=<(echo "[1]")')).toEqual({
      status: 0,
      stdout: '3\n',
      stderr: '',
    });
  });
});
