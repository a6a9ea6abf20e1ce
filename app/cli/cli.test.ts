import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  assign,
  compute,
  dictionary,
  input,
  integer,
  number,
  object,
  output,
  project,
  string,
  withFlows,
} from '../engine/testing/projects.ts';
import { buildCli, CLI, problemsIn, Sandbox } from './testing/sandbox.ts';

const doubler = compute(object({ n: number }), { fields: { twice: 'x.n * 2' } }, object({ twice: number }));
const RECORDS = '{"n":1}\n\n{"n":"two"}\n{"n":\n{"n":3}\n';

beforeAll(buildCli, 60_000);

it.each(['README.md', 'docs/cli.md', 'docs/by-example.md'])('prints what %s says it does', (page) => {
  const { folder } = new Sandbox();
  cpSync('docs/examples', folder, { recursive: true });
  const sessions = readFileSync(page, 'utf8').matchAll(/```console\n([^]*?)```/g);
  const steps = [...sessions].flatMap(([, session]) => session!.split(/^\$ /m).slice(1));
  expect(steps.length).toBeGreaterThan(1);
  for (const step of steps) {
    const [command, ...printed] = step.split('\n');
    const script = `exec 2>&1; typeloom() { "${process.execPath}" "${CLI}" "$@"; }; ${command}`;
    expect(spawnSync('sh', ['-c', script], { cwd: folder, encoding: 'utf8' }).stdout, command).toBe(
      printed.join('\n'),
    );
  }
});

describe('a wrong call', () => {
  it.each([
    ['rn p', /Did you mean run/],
    ['run absent', /Cannot read absent/],
    ['run p --flow other', /no flow "other". It has main/],
    ['export p --output p.json', /must end in .mjs or .js/],
    ['export p --output absent/p.mjs', /Cannot write absent/],
    ['run p --set y=1', /no input "y". It has x/],
    ['run p', /input x is not given/],
    ['run p --input p --each --rejects p', /it is the file that p is read from/],
  ])('%s ends with status 2', async (args, cause) => {
    expect(await new Sandbox({ p: doubler }).call(args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});

describe('check and test', () => {
  it('gives the same errors from check and from run', async () => {
    const box = new Sandbox({ p: compute(number, 'x', string) });
    const [checked, ran] = await Promise.all([
      box.call('check p --json'),
      box.call('run p --json --set x=1'),
    ]);
    expect([checked.status, ran.status]).toEqual([2, 2]);
    expect(problemsIn(ran)).toMatchObject([
      { code: 'type-mismatch', fixes: [{ edits: [{ value: 'x.toString()' }] }] },
    ]);
    expect(JSON.parse(checked.stdout)).toEqual(problemsIn(ran));
  });

  it('shows how a test differs', async () => {
    const tests = [{ name: 'doubles', inputs: { x: '{"n":2}' }, output: '{"twice":5}' }];
    const { status, stdout } = await new Sandbox({ p: withFlows([{ ...doubler.flows[0], tests }]) }).call(
      'test p',
    );
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/FAIL.*doubles\n.*twice should be 5, but is 4/),
    ]);
  });
});

describe('run', () => {
  it('reads a secret from the environment, and keeps it out of messages', async () => {
    const pin = { ...input('pin', integer), in: 'env' };
    const box = new Sandbox({
      p: project([pin, input('x', number), output(number)], [assign('out', 'x + pin')]),
    });
    const withPin = (value: string) =>
      box.call('run p --input -', { stdin: '1', env: { TYPELOOM_VAR_pin: value } });
    const [good, bad] = await Promise.all([withPin('41'), withPin('hunter2')]);
    expect(good.stdout).toBe('42\n');
    expect([bad.status, bad.stderr]).toEqual([1, expect.stringContaining('TYPELOOM_VAR_pin')]);
    expect(bad.stderr).not.toContain('hunter2');
  });

  it('replaces the output only on success, in its format and encoding', async () => {
    const p = compute(string, 'x', string, { options: { encoding: 'iso-8859-1' } });
    const box = new Sandbox({ p, 'out.xml': 'before' });
    chmodSync(join(box.folder, 'out.xml'), 0o600);
    expect((await box.call('run p --set x=€ --output out.xml')).status).toBe(1);
    expect(box.read('out.xml')).toBe('before');
    expect((await box.call('run p --set x=é --output out.xml')).status).toBe(0);
    expect(box.read('out.xml', 'latin1')).toBe('<?xml version="1.0" encoding="ISO-8859-1"?>\n<out>é</out>\n');
    expect(statSync(join(box.folder, 'out.xml')).mode & 0o777).toBe(0o600);
    expect(box.names()).toEqual(['out.xml', 'p']);
  });
});

describe('run --each', () => {
  it('stops at a bad record, after passing on those before it', async () => {
    const box = new Sandbox({ p: doubler, in: RECORDS, out: 'before' });
    const [piped, filed] = await Promise.all([
      box.call('run p --each --json -i in'),
      box.call('run p --each -i in -o out'),
    ]);
    expect([piped.status, piped.stdout, filed.status]).toEqual([1, '{"twice":2}\n', 1]);
    expect(problemsIn(piped)).toMatchObject([{ code: 'wrong-type', path: '/n', line: 3 }]);
    expect([box.read('out'), box.names()]).toEqual(['before', ['in', 'out', 'p']]);
  });

  it('sets bad records aside', async () => {
    const box = new Sandbox({ p: doubler });
    expect((await box.call('run p --each --rejects bad -o out.json', { stdin: RECORDS })).status).toBe(1);
    expect(JSON.parse(box.read('out.json'))).toEqual([{ twice: 2 }, { twice: 6 }]);
    expect(
      box
        .read('bad')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { line: 3, record: { n: 'two' }, errors: [{ code: 'wrong-type' }] },
      { line: 4, record: '{"n":', errors: [{ code: 'invalid-json' }] },
    ]);
  });

  it('maps CSV to CSV, and gives each record the other inputs unchanged', async () => {
    const variables = [
      input('x', object({ code: string })),
      input('names', dictionary(string)),
      output(object({ name: string })),
    ];
    const actions = [assign('out.name', 'names[x.code] ?? "?"'), assign('names[x.code]', '"used"')];
    const box = new Sandbox({ p: project(variables, actions), 'names.json': { DE: 'Germany' } });
    const result = await box.call('run p --each --from csv --to csv -i names=names.json', {
      stdin: 'Code;n\nDE;1\nDE;2\nFR;3',
    });
    expect(result).toEqual({ status: 0, stdout: 'name\nGermany\nGermany\n?\n', stderr: '' });
  });

  it('keeps the header when the first record cannot be written', async () => {
    const box = new Sandbox({ p: compute(string, 'x', string, { options: { encoding: 'ascii' } }) });
    const { status, stdout } = await box.call('run p --each --to csv --rejects bad', {
      stdin: '"\\u00e9"\n"a"\n',
    });
    expect([status, stdout]).toEqual([1, 'out\na\n']);
  });

  it('answers before its input ends, and ends quietly when its reader does', async () => {
    const { child, ended } = new Sandbox({ p: doubler }).start('run p --each');
    child.stdin.write('{"n":1}\n');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    await once(child.stdout, 'close');
    child.stdin.write('{"n":2}\n');
    expect(await ended).toEqual({ status: 0, stdout: '{"twice":2}\n', stderr: '' });
  });

  it('leaves no file behind when it is interrupted', async () => {
    const box = new Sandbox({
      p: project([input('x', number), output(number)], [{ kind: 'log', value: 'x' }, assign('out', 'x')]),
    });
    const { child, ended } = box.start('run p --each -o out');
    child.stdin.write('1000\n');
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    await ended;
    expect(box.names()).toEqual(['p']);
  });
});

it('serves the editor and nothing else, and keeps to its port', async () => {
  const box = new Sandbox();
  const [greeting] = await once(box.start('edit --port 0').child.stdout, 'data');
  const address = new URL(/http:\S+/.exec(greeting)![0]);
  expect(await (await fetch(address)).text()).toBe('<title>Editor</title>');
  expect((await fetch(`${address}..%2fcli/main.js`)).status).toBe(404);
  expect(await box.call(`edit --port ${address.port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});
