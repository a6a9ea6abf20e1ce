import { describe, expect, it } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import { loose, parsed } from '../types/testing/schemas.ts';
import { readText } from './index.ts';
import {
  integer,
  list,
  nullable,
  number,
  object,
  placesOf,
  problemsOf,
  read,
  string,
  write,
} from './testing/documents.ts';

describe('JSON', () => {
  it('keeps every digit and the order of keys, and takes the last of a repeated key', () => {
    const text = '{"b":9007199254740993,"2":0.1234567890123456789,"__proto__":7.50,"1":0,"1":1e2}';
    expect(jsonText(parseJson(text))).toBe(
      '{"b":9007199254740993,"2":0.1234567890123456789,"__proto__":7.5,"1":100}',
    );
  });

  it.each([
    ['', /empty/i],
    ['{"a":1,}', /comma/],
    ["{'a':1}", /quote/],
    ['{“a”:1}', /quote/],
    ['// note\n1', /comment/i],
    ['{"a":"b', /cut off|ends/i],
    ['{"a":1}\n{"a":2}', /JSON Lines/],
  ])('names the cause in %j', async (text, cause) => {
    const [problem] = await problemsOf(read('json', text, {}));
    expect(problem).toMatchObject({ code: 'invalid-json', message: expect.stringMatching(cause) });
  });

  it('reports every fault with its path and line', async () => {
    const text =
      '[\r\n{"a/b": "x\\"]",\r\n "n": 1},\r\n{"a/b": 2,\r\n "n": "3"},\r\n{"skip": [{"n": 0}]}\r\n]';
    expect(await placesOf(read('json', text, list(object({ 'a/b': string, n: number }))))).toEqual([
      ['wrong-type', '/1/a~1b', 4],
      ['wrong-type', '/1/n', 5],
      ['missing-key', '/2/a~1b', 6],
      ['missing-key', '/2/n', 6],
    ]);
  });

  it('reports at most 100 faults', async () => {
    expect(await problemsOf(read('json', JSON.stringify(Array(500).fill('x')), list(number)))).toHaveLength(
      100,
    );
  });

  it.each([
    ['nesting', '['.repeat(512) + ']'.repeat(512), '['.repeat(513) + ']'.repeat(513)],
    ['digits', '1'.repeat(1000), '1'.repeat(1001)],
    ['exponents', '1e6144', '1e6145'],
    ['negative exponents', '1e-6144', '1e-6145'],
  ])('has a limit on %s', async (_, within, beyond) => {
    expect(await problemsOf(read('json', within, {}))).toEqual([]);
    expect(await problemsOf(read('json', beyond, {}))).toMatchObject([{ code: 'limit' }]);
  });
});

describe('JSON Lines', () => {
  it('skips blank lines, whatever the line ends', async () => {
    expect(await read('jsonl', '1\r\n \r\n2\r3\n\n', list(number))).toEqual([1, 2, 3]);
    expect(await read('jsonl', '', list(number))).toEqual([]);
  });

  it('reports broken and ill-typed lines together', async () => {
    expect(
      await placesOf(read('jsonl', '{"n":"a"}\n\n{"n":\n{"n":2}\n{}', list(object({ n: number })))),
    ).toEqual([
      ['wrong-type', '/0/n', 1],
      ['invalid-json', '/1', 3],
      ['missing-key', '/3/n', 5],
    ]);
  });

  it('says that it is a list, to a type that is not', async () => {
    await expect(read('jsonl', '{"n":1}', object({ n: number }))).rejects.toThrow(/--each/);
  });

  it('writes a line for each item', async () => {
    expect((await write('jsonl', [{ a: 'x\ny' }, [1]])).text).toBe('{"a":"x\\ny"}\n[1]\n');
    expect((await write('jsonl', [])).text).toBe('');
  });
});

describe('a single text', () => {
  const asType = (text: string, schema: object) =>
    loose(readText(text, parsed(schema).type, DEFAULT_OPTIONS).json);

  it('becomes its declared type', () => {
    expect(asType('007', string)).toBe('007');
    expect(asType('7', integer)).toBe(7);
    expect(asType('[1,2]', list(number))).toEqual([1, 2]);
    expect(asType('', nullable(number))).toBe(null);
    expect([asType('{"a":1}', {}), asType('word', {})]).toEqual([{ a: 1 }, 'word']);
  });

  it.each(['2.5', '', '0x10', '1,000'])('refuses %j as an Integer', async (text) => {
    expect(await problemsOf(() => asType(text, integer))).toMatchObject([{ code: 'wrong-type' }]);
  });
});
