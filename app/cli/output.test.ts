// Nothing is lost to an output, and status 0 means that every byte was written.
import { once } from 'node:events';
import { chmodSync, chownSync, lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { assign, compute, input, integer, json, list, output, project } from '../engine/testing/projects.ts';
import { buildCli, Sandbox } from './testing/sandbox.ts';

beforeAll(buildCli, 60_000);
vi.setConfig({ testTimeout: 30_000 });

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const sandbox = (more = {}) =>
  new Sandbox({
    p: compute(list(integer), 'x', list(integer)),
    each: compute(integer, 'x', integer),
    'few.json': '[1,2]',
    'many.json': numbers(5000),
    'bad.jsonl': '1\n"x"\n3\n',
    ...more,
  });
const FEW = '[1,2]\n';
const isRoot = process.getuid?.() === 0;

describe('a disk that fills up', () => {
  // A cap on the size of files gives the same short write.
  it.each(['run p -i many.json > out', 'infer p >> old', 'run each --each -i long.jsonl > out'])(
    'fails %s',
    (args) => {
      const box = sandbox({ old: 'x'.repeat(1000), 'long.jsonl': numbers(5000).join('\n') });
      const { status, stderr } = box.shell(`ulimit -f 1; typeloom ${args}`);
      expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write standard output')]);
    },
  );

  it.each(['', 'ln old twin;'])('leaves the old file, and no other: %s', (link) => {
    const box = sandbox({ old: 'kept' });
    box.shell(link);
    const before = box.names();
    expect(box.shell('ulimit -f 1; typeloom run p -i many.json -o old').status).toBe(2);
    expect([box.read('old'), box.names()]).toEqual(['kept', before]);
  });

  it.runIf(process.platform === 'linux')(
    'fails a run whose rejects cannot be written, and gives no result',
    () => {
      const box = sandbox();
      const { status, stderr } = box.shell(
        'typeloom run p -i bad.jsonl -o out.json --rejects /dev/full --max-rejects 5',
      );
      expect([status, stderr]).toEqual([2, expect.stringContaining('the disk is full')]);
      expect(box.names()).not.toContain('out.json');
    },
  );
});

describe('a file that is replaced', () => {
  it('is reached through its links, also where it is not there yet', () => {
    const box = sandbox();
    box.shell('mkdir far; ln -s ../new far/link; ln -s far/link near; typeloom run p -i few.json -o near');
    expect([box.read('new'), lstatSync(join(box.folder, 'near')).isSymbolicLink()]).toEqual([FEW, true]);
  });

  it('keeps its other names', () => {
    const box = sandbox({ old: 'a longer text than the result' });
    box.shell('ln old twin; typeloom run p -i few.json -o old');
    expect([box.read('old'), box.read('twin')]).toEqual([FEW, FEW]);
  });

  it('keeps its mode and its owner', () => {
    const box = sandbox({ old: '' });
    const path = join(box.folder, 'old');
    if (isRoot) chownSync(path, 1234, 1235);
    chmodSync(path, 0o2660);
    const { mode, uid, gid } = statSync(path);
    box.shell('umask 077; typeloom run p -i few.json -o old');
    expect([box.read('old'), statSync(path)]).toMatchObject([FEW, { mode, uid, gid }]);
  });

  it('gets the usual mode where it is new', () => {
    const box = sandbox();
    box.shell('umask 027; typeloom run p -i few.json -o new');
    expect(statSync(join(box.folder, 'new')).mode & 0o777).toBe(0o640);
  });

  it.skipIf(isRoot)('may stand in a folder that is closed', () => {
    const box = sandbox();
    box.shell(
      'mkdir closed; touch closed/old; chmod 555 closed; typeloom run p -i few.json -o closed/old; chmod 755 closed',
    );
    expect(box.read('closed/old')).toBe(FEW);
  });
});

it.each([
  'run each --each -i bad.jsonl --rejects /dev/stderr 2>> log',
  'run each --each -i bad.jsonl --rejects log 2>> log',
  'run each --each -i bad.jsonl --rejects /dev/fd/5 5>> log',
  'run p -i bad.jsonl --rejects link 2>> log',
  'run p -i bad.jsonl --rejects /dev/stdout -o out >> log',
])('a log is appended to: %s', (args) => {
  const box = sandbox({ log: 'earlier\n' });
  box.shell(`ln -s /dev/stderr link; typeloom ${args}`);
  expect(box.read('log')).toMatch(/^earlier\n\{"line":2,"record":"x"/);
});

it.each([
  'run p -i few.json -o few.json',
  'run p -i few.json -o ./link',
  'run p -i few.json -o twin',
  'run p -o few.json < few.json',
  'run p -i few.json -o p',
  'run p -i few.json --rejects p',
  'run each --each -i bad.jsonl >> bad.jsonl',
  'run two --each -i bad.jsonl -i table=few.json --rejects few.json',
  'run p -i few.json -o new --rejects ./new',
  'run p -i few.json --rejects log >> log',
  'export p -o module.mjs',
])('no file of the run is written over: %s', (args) => {
  const two = project([input('x', integer), input('table', json), output(integer)], [assign('out', 'x')]);
  const box = sandbox({ two, log: 'earlier' });
  box.shell('ln -s few.json link; ln few.json twin; ln -s p module.mjs');
  const contents = () => box.names().map((name) => [name, box.read(name)]);
  const before = contents();
  expect(box.shell(`typeloom ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is read from|of its own/),
  });
  expect(contents()).toEqual(before);
});

describe('a reader that stops', () => {
  const long = `"x"\n${'1\n'.repeat(300_000)}`;

  it('still leaves the rejects so far, and is told of them', () => {
    const box = sandbox({ 'long.jsonl': long });
    const { status, stderr } = box.shell(
      'set -o pipefail; typeloom run each --each -i long.jsonl --rejects r | head -1',
    );
    expect([status, stderr, box.read('r')]).toEqual([
      1,
      expect.stringMatching(/^Rejected 1 of/),
      expect.stringContaining('"line":1'),
    ]);
  });

  it('of the rejects fails the run', () => {
    const box = sandbox({ 'long.jsonl': '"x"\n'.repeat(20_000) });
    const line =
      'set -o pipefail; typeloom run each --each -i long.jsonl -o out --rejects - --max-rejects 20000 | head -1';
    expect(box.shell(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its reader has stopped'),
    });
  });

  it('does not hide a test that fails later', () => {
    const source = compute(integer, 'x', integer);
    const tests = ['1', '2'].map((expected) => ({ name: expected, inputs: { x: '1' }, output: expected }));
    const box = sandbox({ t: { ...source, flows: [{ ...source.flows[0], tests }] } });
    expect(box.shell('set -o pipefail; typeloom test t | true').status).toBe(1);
  });
});

it.each(['SIGINT', 'SIGTERM', 'SIGKILL'] as const)(
  '%s ends a run that is busy, and leaves no file',
  async (signal) => {
    const slow = compute(list(integer), 'x.sum(a => x.filter(b => b < a).count())', integer);
    // The supervisor can pass on any signal but the last, which the run notices between two records.
    const record = JSON.stringify(numbers(signal === 'SIGKILL' ? 10 : 200_000));
    const box = new Sandbox({ slow });
    const { child } = box.start('run slow --each -o out');
    const exit = once(child, 'exit');
    child.stdin.write(`${record}\n`);
    await vi.waitUntil(() => box.names().length > 1, 20_000);
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    await vi.waitFor(() => expect(box.names()).toEqual(['slow']), 5000);
  },
);
