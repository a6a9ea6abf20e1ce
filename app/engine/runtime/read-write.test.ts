import { describe, expect, it } from 'vitest';
import {
  boolean,
  date,
  dateTime,
  integer,
  list,
  nullable,
  number,
  object,
  problemsOf,
  read,
  string,
} from '../formats/testing/documents.ts';
import { jsonText } from '../json/json-write.ts';
import { DEFAULT_OPTIONS, type Options } from '../json/options.ts';
import { exact, parsed } from '../types/testing/schemas.ts';
import { readValue } from './read.ts';
import { writeValue } from './write.ts';

const IMPLICIT = { allowImplicitConversion: true };
const NO = 'wrong-type';

/** The value that is read, or the code of the first fault. */
async function outcome(text: string, schema: object, options: Partial<Options> = {}) {
  const reading = read('json', text, schema, options);
  return (await problemsOf(reading))[0]?.code ?? reading;
}

describe('the table of conversions', () => {
  const targets = [string, integer, number, boolean, date, dateTime];
  const day = '2024-02-29';
  const TABLE: [text: string, strict: unknown[], implicit: unknown[]][] = [
    ['"12"', ['12', NO, NO, NO, NO, NO], ['12', 12, 12, NO, NO, NO]],
    ['"12.0"', ['12.0', NO, NO, NO, NO, NO], ['12.0', 12, 12, NO, NO, NO]],
    ['"1.5"', ['1.5', NO, NO, NO, NO, NO], ['1.5', NO, 1.5, NO, NO, NO]],
    ['"false"', ['false', NO, NO, NO, NO, NO], ['false', NO, NO, false, NO, NO]],
    [`"${day}"`, [day, NO, NO, NO, day, `${day}T00:00:00Z`], [day, NO, NO, NO, day, `${day}T00:00:00Z`]],
    ['12.0', [NO, 12, 12, NO, NO, NO], ['12', 12, 12, NO, NO, NO]],
    [
      '1e12',
      [NO, 1e12, 1e12, NO, NO, NO],
      ['1000000000000', 1e12, 1e12, NO, '2001-09-09', '2001-09-09T01:46:40Z'],
    ],
    ['1.5', [NO, NO, 1.5, NO, NO, NO], ['1.5', NO, 1.5, NO, NO, NO]],
    ['true', [NO, NO, NO, true, NO, NO], ['true', NO, NO, true, NO, NO]],
  ];

  it.each(TABLE)('reads %s', async (text, strict, implicit) => {
    expect(await Promise.all(targets.map((type) => outcome(text, type)))).toEqual(strict);
    expect(await Promise.all(targets.map((type) => outcome(text, type, IMPLICIT)))).toEqual(implicit);
  });

  it.each(['', ' ', '0x1F', '0o17', '017', '12abc', 'Infinity', '1,5'])(
    'takes %j for no number',
    async (text) => {
      expect(await outcome(JSON.stringify(text), number, IMPLICIT)).toBe(NO);
    },
  );

  it('says that a small count looks like seconds', async () => {
    await expect(read('json', '99999999999', dateTime, IMPLICIT)).rejects.toThrow(/seconds.*TimeStamp/);
  });

  it('reaches items and Dictionary values, but not simple variants or strict lists', async () => {
    const strictLists = { ...IMPLICIT, strictSimpleLists: true };
    expect(await outcome('{"a":"1"}', { type: 'object', additionalProperties: number }, strictLists)).toEqual(
      { a: 1 },
    );
    expect(await outcome('["1"]', list(number), IMPLICIT)).toEqual([1]);
    expect(await outcome('["1"]', list(number), strictLists)).toBe(NO);
    expect(await outcome('[{"a":"1"}]', list(object({ a: number })), strictLists)).toEqual([{ a: 1 }]);
    expect(await outcome('"1"', { oneOf: [integer, boolean] }, IMPLICIT)).toBe('no-variant');
    expect(await outcome('"1"', { anyOf: [integer, { type: 'null' }] }, IMPLICIT)).toBe(1);
  });

  it('tests constraints on the converted value', async () => {
    expect(await outcome('"5"', { ...number, maximum: 4 }, IMPLICIT)).toBe('constraint');
    expect(await outcome('["1",1]', { ...list(number), uniqueItems: true }, IMPLICIT)).toBe('constraint');
  });
});

describe('keys', () => {
  const pair = (additionalProperties?: unknown) => object({ a: number }, { additionalProperties });

  it('leaves behind, refuses or keeps the extra ones', async () => {
    const text = '{"z":"x","a":1}';
    expect(await outcome(text, pair())).toEqual({ a: 1 });
    expect(await outcome(text, pair(false))).toBe('extra-key');
    expect(JSON.stringify(await outcome(text, pair(true)))).toBe('{"a":1,"z":"x"}');
    expect(await outcome(text, pair(number))).toBe(NO);
  });

  it('names a near miss', async () => {
    await expect(read('json', '{"First Name":"A"}', object({ firstName: string }))).rejects.toThrow(
      /"First Name"/,
    );
  });

  it('keeps absent and null apart, and fills in defaults', async () => {
    const type = object(
      { a: nullable(string), b: nullable(string), c: { ...number, default: 7 } },
      { required: [] },
    );
    expect(await outcome('{"a":null}', type)).toEqual({ a: null, c: 7 });
  });

  it('reads a time without an offset in the zone of the options', async () => {
    expect(await outcome('"2025-07-01 12:00"', dateTime, { timeZone: 'Europe/Berlin' })).toBe(
      '2025-07-01T12:00:00+02:00',
    );
  });
});

describe('writing', () => {
  function written(value: unknown, from: object, to: object, set: Partial<Options> = {}) {
    const options = { ...DEFAULT_OPTIONS, ...set };
    const { json, faults } = writeValue(
      parsed(to).type,
      readValue(parsed(from).type, exact(value), options),
      options,
    );
    return faults.length > 0 ? faults.map(({ code, path }) => `${code} ${path}`) : jsonText(json);
  }

  it('takes null for "not set" only as the options say', async () => {
    const type = object({ a: string });
    expect(await outcome('{"a":null}', type)).toBe('null-not-allowed');
    expect(written({ a: null }, type, type, { allowNullAsDefault: true })).toEqual(['null-not-allowed /a']);
    expect(written({ a: null }, type, type, { allowNullAsDefault: true, serializeNullAsDefault: true })).toBe(
      '{"a":null}',
    );
  });

  it('gives whole Numericals a fraction on request, but not Integers', () => {
    const type = object({ n: number, i: integer, f: number });
    expect(written({ n: 5, i: 5, f: 2.5 }, type, type, { alwaysWriteFraction: true })).toBe(
      '{"n":5.0,"i":5,"f":2.5}',
    );
  });

  it('reports every broken constraint', () => {
    const strict = { ...list({ ...string, pattern: '^a' }), maxItems: 1 };
    expect(written(['b', 'a'], list(string), strict)).toEqual(['pattern-mismatch /0', 'constraint ']);
  });
});
