import { describe, expect, test } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import {
  compute,
  date,
  input,
  integer,
  list,
  load,
  number,
  object,
  output,
  project,
  assign,
  string,
} from '../testing/projects.ts';
import { compileProject } from './program.ts';
import { causeOf } from './rejects.ts';
import { type FilesRequest, runOnFiles } from './run-files.ts';

const person = object({ name: string, born: date, sales: number });
const names = (rows = list(person)) => compute(rows, 'x.map(row => row.name)', list(string));
const file = (fileName, text) => ({ fileName, bytes: new TextEncoder().encode(text) });

async function run(source, given, request: Partial<FilesRequest> = {}) {
  const [flow] = compileProject(load(source)).flows;
  const result = await runOnFiles(flow!, { inputs: new Map([['x', given]]), output: {}, ...request });
  return { ...result, text: result.bytes && new TextDecoder().decode(result.bytes).trim() };
}

const THREE_BAD = file(
  'a.csv',
  'name,born,sales\nAda,1980-02-28,1\nBo,1980-02-31,2\nCy,1981-01-01,k.A.\nDi,"x"y,1\nEd,1990-05-05,5\n',
);
const good = (name) => `{"name":"${name}","born":"1980-02-28","sales":1}`;
const element = (name, born) => `<item><name>${name}</name><born>${born}</born><sales>1</sales></item>`;

describe('items that do not fit', () => {
  test.each([
    [THREE_BAD, [3, 4, 5]],
    [file('a.jsonl', `${good('Ada')}\n{"name":1}\n\n{\n${good('Ed')}`), [2, 4]],
    [file('a.json', `[${good('Ada')},\n{"name":1},\nnull,\n${good('Ed')}]`), [2, 3]],
    [
      file(
        'a.xml',
        `<x>${element('Ada', '1980-02-28')}\n${element('Bo', 'May')}\n${element('Ed', '1980-02-28')}</x>`,
      ),
      [2],
    ],
  ])('are set aside with their lines: $fileName', async (given, lines) => {
    const { text, rejects, itemsIn, itemsOut } = await run(names(), given, { setAside: true });
    expect(text).toBe('["Ada","Ed"]');
    expect(rejects.map(({ line }) => line)).toEqual(lines);
    expect([itemsIn, itemsOut]).toEqual([lines.length + 2, 2]);
  });

  test('are all listed, and refuse the file unless they are set aside', async () => {
    const many = file('a.csv', `name,born,sales\n${'Bo,never,2\n'.repeat(250)}`);
    const { bytes, rejects, problems } = await run(names(), many);
    expect([bytes, rejects.length, problems.length]).toEqual([undefined, 250, 100]);
    expect(problems[1]).toMatchObject({ path: '/1/born', line: 3, variable: 'x' });
  });

  test('keep their original cells, and have a cause without place or advice', async () => {
    const [, reject] = (await run(names(), THREE_BAD)).rejects;
    expect(jsonText(reject!.record)).toBe('{"name":"Cy","born":"1981-01-01","sales":"k.A."}');
    expect(reject).toMatchObject({ position: 2, faults: [{ path: '/sales', code: 'wrong-type' }] });
    expect(causeOf(reject!.faults[0]!)).toMatch(/^This needs a Numerical, but it is the text "k\.A\."/);
  });

  test('stop the reading at one more than is allowed', async () => {
    expect((await run(names(), THREE_BAD, { setAside: true, maxRejects: 3 })).text).toBe('["Ada","Ed"]');
    const { bytes, rejects } = await run(names(), THREE_BAD, { setAside: true, maxRejects: 1 });
    expect([bytes, rejects.length]).toEqual([undefined, 2]);
  });

  test('can be corrected', async () => {
    const corrections = new Map([[0, parseJson(good('Bo'))]]);
    expect((await run(names(), file('a.json', `[5,${good('Ed')}]`), { corrections })).text).toBe(
      '["Bo","Ed"]',
    );
  });

  test('do not excuse the list from its own rules', async () => {
    const { problems } = await run(names({ ...list(person), minItems: 3 } as never), THREE_BAD, {
      setAside: true,
    });
    expect(problems).toMatchObject([{ code: 'constraint', path: '' }]);
  });

  test.each([
    [file('a.csv', 'name,born\nAda,1980-02-28\n'), 'missing-key'],
    [file('a.json', '{"name":"Ada"}'), 'wrong-type'],
    [file('a.json', '[1,'), 'invalid-json'],
  ])('are not made of a fault of the whole file: %#', async (given, code) => {
    const { problems, rejects } = await run(names(), given, { setAside: true });
    expect([problems[0]?.code, rejects]).toEqual([code, []]);
  });
});

test("a variable's file gives the format where the name does not, and .tsv is written with tabs", async () => {
  const rows = list(object({ a: integer, b: integer }));
  const source = {
    ...project([{ ...input('x', rows), file: { format: 'csv' } }, output(rows)], [assign('out', 'x')]),
    format: 2,
  };
  const { text } = await run(source, file('export', 'a,b\n1,2\n'), { output: { fileName: 'out.tsv' } });
  expect(text).toBe('a\tb\n1\t2');
});

test("a secret's fault does not quote it", async () => {
  const { problems } = await run(compute(integer, 'x', integer), { text: 'hunter2', isSecret: true });
  expect(problems[0]?.message).toBe('TYPELOOM_VAR_x does not fit its type. It needs an Integer.');
});
