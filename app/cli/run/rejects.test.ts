import { beforeAll, describe, expect, it, vi } from 'vitest';
import { STREAM_FORMATS } from '../../engine/formats/index.ts';
import {
  assign,
  compute,
  dictionary,
  input,
  integer,
  json,
  list,
  local,
  nullable,
  object,
  output,
  project,
  string,
} from '../../engine/testing/projects.ts';
import { buildCli, problemsIn, Sandbox } from '../testing/sandbox.ts';

beforeAll(buildCli, 60_000);
vi.setConfig({ testTimeout: 30_000 });

const row = object({ sku: string, qty: integer });
const CSV = 'sku,qty\nA,1\nB,x\nC,"2"2\nD,4\n';
const sandbox = () =>
  new Sandbox({
    all: compute(list(row), 'x.map(r => r.qty)', list(integer)),
    one: compute(row, 'x.qty', integer),
    'in.csv': CSV,
  });

it('a whole file has the rejects that a stream has', async () => {
  const box = sandbox();
  expect(await box.call('run all -i in.csv --rejects whole')).toEqual({
    status: 1,
    stdout: '[1,4]\n',
    stderr: 'Rejected 2 of 4 records. See whole.\n',
  });
  await box.call('run one --each -i in.csv --rejects stream');
  expect(box.read('whole')).toBe(box.read('stream'));
  expect(box.read('whole')).not.toContain('"advice"');
});

describe.each(['all', 'one --each'])('run %s', (call) => {
  it('succeeds within --max-rejects, and stops at one more', async () => {
    const box = sandbox();
    expect(await box.call(`run ${call} -i in.csv --rejects r --max-rejects 2 -o a.jsonl`)).toMatchObject({
      status: 0,
    });
    expect(box.read('a.jsonl')).toBe('1\n4\n');
    const stopped = await box.call(`run ${call} -i in.csv --rejects r --max-rejects 0 -o b.jsonl --json`);
    expect([stopped.status, problemsIn(stopped)]).toMatchObject([1, [{ line: 3 }]]);
    expect(box.names()).not.toContain('b.jsonl');
    expect(JSON.parse(box.read('r')).record).toEqual({ sku: 'B', qty: 'x' });
  });
});

it.each([
  ['run one -i in.csv --rejects r', /first input is a list/],
  ['run all -i in.csv --max-rejects 1', /needs --rejects/],
  ['run all -i in.csv --rejects r --max-rejects few', /whole number/],
  ['run all -i in.csv --unwrap', /only with --each/],
])('%s is a wrong call', async (args, cause) => {
  expect(await sandbox().call(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});

it.each([
  [compute(json, 'x', json), 'null\n[1,[2]]\n[]\n3\n', 'jsonl', '1\n[2]\n3\n'],
  [
    compute(integer, 'x > 1 ? { n: x } : null', nullable(object({ n: integer }))),
    '1\n2\n0\n3\n',
    'csv',
    'n\n2\n3\n',
  ],
  [
    compute(integer, 'x > 1 ? [{ n: x }, { n: 0 }] : null', nullable(list(object({ n: integer })))),
    '1\n2\n',
    'csv',
    'n\n2\n0\n',
  ],
])('--unwrap filters and splits: %#', async (p, stdin, format, stdout) => {
  expect(await new Sandbox({ p }).call(`run p --each --unwrap --to ${format}`, { stdin })).toMatchObject({
    status: 0,
    stdout,
  });
});

describe.each(['', ' --each'])('run%s', (each) => {
  const type = each ? row : list(row);

  it("takes format and form from a variable's file", async () => {
    const variables = [
      { ...input('x', type), file: { format: 'csv', header: false } },
      { ...output(type), file: { format: 'csv', separator: ';' } },
    ];
    const box = new Sandbox({ p: { ...project(variables, [assign('out', 'x')]), format: 2 } });
    expect((await box.call(`run p${each}`, { stdin: 'A,1\n' })).stdout).toBe('sku;qty\nA;1\n');
  });

  it.each(STREAM_FORMATS)('writes and reads %s, and gives .tsv tabs', async (format) => {
    const box = new Sandbox({ p: compute(type, 'x', type), 'in.csv': 'sku,qty\nA,1\n' });
    await box.call(`run p${each} -i in.csv -o between.${format}`);
    await box.call(`run p${each} -i between.${format} -o out.tsv`);
    expect(box.read('out.tsv')).toBe('sku\tqty\nA\t1\n');
  });
});

it('a failure in a mapping names the key, and the row that the item came from', async () => {
  const names = local('names', { ...dictionary(string), default: { A: 'Apple' } });
  const mapping = { each: 'r', in: 'x.reverse()', to: { fields: { title: 'names[r.sku].orFail()' } } };
  const p = project(
    [input('x', list(row)), names, output(list(object({ title: string })))],
    [assign('out', mapping)],
  );
  const result = await new Sandbox({ p, 'in.csv': 'sku,qty\nB,1\nA,1\nA,2\n' }).call(
    'run p -i in.csv --json',
  );
  expect(problemsIn(result)).toMatchObject([
    { key: 'title', file: 'in.csv', line: 2, message: expect.stringContaining('the key title for item 3.') },
  ]);
});

it.each(['all', 'one --each'])('run %s names ignoreUnusedKeys only where that would help', async (call) => {
  const stderrFor = async (stdin) => (await sandbox().call(`run ${call} --from jsonl`, { stdin })).stderr;
  expect(await stderrFor('{"sku":5,"qty":1}')).toContain('ignoreUnusedKeys');
  expect(await stderrFor('{"sku":5,"qty":"x"}')).not.toContain('ignoreUnusedKeys');
});
