import { describe, expect, it, vi } from 'vitest';
import {
  assign,
  compute,
  constant,
  dateTime,
  input,
  integer,
  json,
  number,
  object,
  output,
  project,
  string,
} from '../testing/projects.ts';
import { FlowError, InvalidProjectError, loadProject } from './index.ts';

const open = (file) => loadProject(JSON.stringify(file));
const echo = open(compute(json, 'x', json)).compile();
const problemsOf = (run) =>
  run.catch((error) => {
    expect(error).toBeInstanceOf(FlowError);
    return error.problems;
  });

describe('a project', () => {
  it('is refused where the text is none', () => {
    expect(() => loadProject('{"format":')).toThrow(InvalidProjectError);
    expect(() => loadProject({})).toThrow('takes the text');
  });

  it('loads with errors, lists them, and does not compile', () => {
    const faulty = open(constant('"a"', number));
    const problem = {
      code: 'type-mismatch',
      severity: 'error',
      at: '/flows/0/actions/0/value',
      range: [0, 3],
    };
    expect(faulty.check()).toEqual([{ ...problem, message: expect.stringContaining('Numerical') }]);
    expect(() => faulty.compile()).toThrow(InvalidProjectError);
  });

  it('names its flows when asked for another', () => {
    expect(() => open(constant('1', number)).compile('other')).toThrow('no flow "other". It has main.');
  });
});

describe('run', () => {
  it('passes any JSON through, and touches no prototype', async () => {
    const x = JSON.parse('{"__proto__":{"a":1},"constructor":[null,true,0.1,"",1e21],"then":1}');
    const result = await echo.run({ x });
    expect(JSON.stringify(result)).toBe(JSON.stringify(x));
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  it('reads a bigint and a Date exactly, and leaves out what is undefined', async () => {
    const type = object({ id: integer, at: dateTime, 'note?': string });
    const { run } = open(compute(type, 'x.toJson().toJsonText()', string)).compile();
    expect(await run({ x: { id: 9007199254740993n, at: new Date(1500), note: undefined } })).toBe(
      '{"id":9007199254740993,"at":"1970-01-01T00:00:01.5Z"}',
    );
  });

  it('refuses to round', async () => {
    expect(await problemsOf(echo.run({ x: [1, 9007199254740993n] }))).toMatchObject([
      { code: 'conversion-failed', path: '/1' },
    ]);
  });

  it('refuses what JSON cannot hold', async () => {
    const problems = await problemsOf(echo.run({ x: [NaN, undefined, new Map(), new Date(NaN), () => 1] }));
    expect(problems.map(({ code, path }) => code + path)).toEqual(
      [0, 1, 2, 3, 4].map((at) => `wrong-type/${at}`),
    );
    const loop = {};
    Object.assign(loop, { left: loop, right: loop });
    expect(await problemsOf(echo.run({ x: loop }))).toMatchObject([{ code: 'limit', variable: 'x' }]);
  });

  it('reports all inputs together, and never quotes a secret', async () => {
    const secret = { ...input('pin', integer), in: 'env' };
    const { run } = open(project([input('a', number), input('b', number), secret], [])).compile();
    const problems = await problemsOf(run({ a: 'one', c: 1, pin: 'hunter2' }));
    expect(problems).toMatchObject([
      { code: 'extra-key', message: expect.stringContaining('"c"') },
      { code: 'wrong-type', variable: 'a' },
      { code: 'missing-key', variable: 'b' },
      { code: 'wrong-type', variable: 'pin' },
    ]);
    expect(JSON.stringify(problems)).not.toContain('hunter2');
  });

  it('gives what Display and Fail actions hold', async () => {
    const fail = { kind: 'fail', message: '"No"', status: 409, body: '{ id: 9007199254740993 }' };
    const log = vi.fn();
    const { run } = open(project([], [{ kind: 'log', value: '[1]' }, fail])).compile();
    await expect(run({}, { log })).rejects.toMatchObject({
      message: 'No',
      status: 409,
      bodyJson: '{"id":9007199254740993}',
    });
    expect(log.mock.calls).toEqual([['[1]']]);
  });
});

describe('runJson', () => {
  it('keeps digits and the order of keys', async () => {
    const text = '{"b":0.1234567890123456789,"2":9007199254740993,"1":null}';
    expect(await echo.runJson(`\uFEFF${text}`)).toBe(text);
  });

  it('takes the other inputs as values, and gives a fault its line', async () => {
    const variables = [input('x', object({ n: number })), input('by', number), output(number)];
    const { runJson } = open(project(variables, [assign('out', 'x.n * by')])).compile();
    expect(await runJson('{"n":1.1}', { inputs: { by: 3 } })).toBe('3.3');
    expect(await problemsOf(runJson('{\n"n":"1"}', { inputs: { by: 3 } }))).toMatchObject([
      { path: '/n', line: 2 },
    ]);
    await expect(runJson({ n: 1 })).rejects.toThrow('For plain values, use run');
  });
});
