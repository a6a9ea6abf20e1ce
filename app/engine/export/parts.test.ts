// A module carries what its flow needs, and reads and writes as the command line does.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FORMATS } from '../formats/catalog.ts';
import { loadProject } from '../library/index.ts';
import {
  assign,
  compute,
  date,
  input,
  integer,
  list,
  load,
  nullable,
  object,
  output,
  project,
  string,
} from '../testing/projects.ts';
import { exportFlow } from './module.ts';

function exported(file, formats?) {
  const loaded = load({ ...file, format: 2 });
  return exportFlow(loaded, loaded.flows[0]!, { formats });
}
const imported = ({ code }) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
const bytesOf = (text) => new TextEncoder().encode(text);
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

const rows = list(object({ sku: string, qty: integer, day: date }));
const echo = compute(rows, 'x', rows);
const CSV = 'sku,qty,day\nGrüße €,2,2025-03-01\n';

describe.each([
  ['a module', (file) => imported(exported(file, FORMATS))],
  ['the library', (file) => loadProject(JSON.stringify({ ...file, format: 2 })).compile()],
])('runFile of %s', (_, open) => {
  it.each(FORMATS)('writes and reads %s', async (format) => {
    const { runFile } = await open(echo);
    const { bytes } = await runFile(bytesOf(CSV), { fileName: 'in.csv', to: format });
    expect(textOf(await runFile(bytes, { from: format, to: 'csv' }))).toBe(CSV);
  });

  it('sets items aside only where it is allowed to', async () => {
    const { runFile } = await open(echo);
    const bytes = bytesOf(`${CSV}B,many,2025-03-01\n`);
    await expect(runFile(bytes, { from: 'csv' })).rejects.toMatchObject({
      name: 'FlowError',
      problems: [{ path: '/1/qty', line: 3 }],
    });
    const result = await runFile(bytes, { from: 'csv', outputName: 'out.tsv', maxRejects: 1 });
    expect(textOf(result)).toBe(CSV.replaceAll(',', '\t'));
    expect(result.rejects).toMatchObject([
      { line: 3, recordJson: expect.stringContaining('"many"'), problems: [{ path: '/qty' }] },
    ]);
  });

  it('takes further inputs as files and as values, and gives notices', async () => {
    const variables = [
      input('x', rows),
      input('times', integer),
      input('more', list(integer)),
      output(string),
    ];
    const { runFile } = await open(
      project(variables, [assign('out', 'x[0].sku.orFail() + (times * more.sum()).toString()')]),
    );
    const legacy = Buffer.from('sku,qty,day\n\x80,2,2025-03-01\n', 'latin1');
    const result = await runFile(legacy, {
      from: 'csv',
      inputs: { times: 2 },
      files: { more: { bytes: bytesOf('[1,2]') } },
    });
    expect([textOf(result), result.notices]).toEqual(['"€6"\n', [expect.stringContaining('Windows-1252')]]);
  });
});

it("has the formats of its variables' files, and says how to get another", async () => {
  const variables = [{ ...input('x', rows), file: { format: 'csv' } }, output(rows)];
  const { runFile } = await imported(exported(project(variables, [assign('out', 'x')])));
  expect(textOf(await runFile(bytesOf(CSV)))).toContain('"qty":2');
  await expect(runFile(bytesOf(CSV), { to: 'xml' })).rejects.toThrow('--formats xml');
});

it.each([
  ['regexpp', compute({ ...string, pattern: '^a+$' }, 'x', string), '"aa"'],
  ['regexpp', compute(string, 'x.extract("a")', nullable(string)), '"a"'],
  ['@noble/hashes', compute(string, 'x.hash("md5").left(4)', string), '"4124"'],
  ['@exodus/bytes', compute(string, 'x.toBinary("shift_jis").toHex()', string), '"6161"'],
  ['saxes', compute(string, '"<a>1</a>".parseXml().kind()', string), expect.any(String)],
])('has %s only where the flow needs it', async (name, file, result) => {
  const [needing, plain] = [exported(file), exported(echo)];
  expect([needing.code.includes(`${name} `), plain.code.includes(`${name} `)]).toEqual([true, false]);
  expect(await (await imported(needing)).runJson('"aa"')).toEqual(result);
});

it('reads and writes JSON by code that was written at export, and evaluates none', async () => {
  const files = exported(echo, FORMATS);
  expect(files.code).not.toMatch(/new Function|\beval\(/);
  const { runJson } = await imported(files);
  const text = '[{"sku":"A","qty":9007199254740993,"day":"2025-03-01"}]';
  await runJson(text);
  // The general way holds every object as a Map.
  const set = vi.spyOn(Map.prototype, 'set');
  onTestFinished(() => set.mockRestore());
  const result = runJson(text);
  const keys = set.mock.calls.map(([key]) => key);
  expect([await result, keys.includes('sku'), set.mock.calls.some(([key]) => key === 'qty')]).toEqual([
    text,
    false,
    false,
  ]);
});

it('ignores unused keys, and its declarations let them be anything', async () => {
  const files = exported(
    compute(rows, 'x.sum(row => row.qty)', integer, { options: { ignoreUnusedKeys: true } }),
  );
  const { run, runJson } = await imported(files);
  expect([await run({ x: [{ qty: 2, day: 5 }] }), await runJson('[{"qty":3,"sku":null}]')]).toEqual([2, '3']);
  expect(files.declarations).toContain('"day"?: unknown;');
});
