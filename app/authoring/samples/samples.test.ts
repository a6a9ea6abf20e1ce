import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { guessFormat } from '../../engine/formats/index.ts';
import { parseJson } from '../../engine/json/json-parse.ts';
import { jsonText } from '../../engine/json/json-write.ts';
import '../../engine/testing/seed.ts';
import { hintsFor } from '../../engine/schema/hints.ts';
import { inferType } from '../../engine/types/infer.ts';
import { BOOLEAN, listOf, NUMBER, objectOf, STRING } from '../../engine/types/model.ts';
import { decodeSampleFile, readSampleText } from './read.ts';
import { repairJson } from './repair.ts';
import { withShortLists } from './shorten.ts';

describe('reading a sample', () => {
  it.each([
    ['{"a": 1}', 'json'],
    ['[\n{"a": 1}\n]', 'json'],
    ['"a, b"', 'json'],
    ['// note\n{"a": 1}', 'json'],
    ['{"a": 1}\r\n{"a": 2}', 'jsonl'],
    ['"a";"b"\n1;2', 'csv'],
    ['name\nAda', 'csv'],
    [' <a/>', 'xml'],
  ])('takes %j for %s', (text, format) => expect(guessFormat(text)).toBe(format));

  it('marks the place of a fault', async () => {
    const text = '{\r\n  "a": True\r\n}';
    const { fault, json } = await readSampleText(text);
    expect(json).toBeUndefined();
    expect(fault!.message).toContain('line 2, column 8');
    expect(text.slice(...fault!.range!)).toBe('True');
  });

  it('warns of a repeated key, and stores JSON as it was written', async () => {
    const text = '{"a": 1.50,\n "a": 2}';
    const { json, warnings } = await readSampleText(text);
    expect(json).toBe(text);
    expect(warnings).toEqual([
      { message: expect.stringContaining('"a" is repeated on line 2'), range: [13, 16] },
    ]);
  });

  it('reads CSV as text, unless the variable has sharper types', async () => {
    const text = 'code,qty,paid\n007,2,TRUE\n008,,false';
    const read = async (type?: ReturnType<typeof listOf>) =>
      jsonText(parseJson((await readSampleText(text, { type })).json!));
    expect(await read()).toContain('{"code":"007","qty":"2","paid":"TRUE"}');
    const row = objectOf(Object.entries({ code: STRING, qty: NUMBER, paid: BOOLEAN }));
    expect(await read(listOf(row))).toBe(
      '[{"code":"007","qty":2,"paid":true},{"code":"008","qty":null,"paid":false}]',
    );
  });

  it('takes the sample of a String without quotes', async () => {
    expect((await readSampleText('Lovelace, Ada', { type: STRING })).json).toBe('"Lovelace, Ada"');
    expect((await readSampleText('"Ada"', { type: STRING })).json).toBe('"Ada"');
  });

  it('decodes a Windows-1252 file and says so', () => {
    const { text, format, notices } = decodeSampleFile('a.CSV', Uint8Array.of(0x80, 0xe9));
    expect([text, format, notices.length]).toEqual(['€é', 'csv', 1]);
  });

  it('gives a large sample a short version that keeps its one odd item', async () => {
    const items = Array.from({ length: 30_000 }, (_, id) => ({ id, name: id === 29_000 ? null : 'Ada' }));
    const text = JSON.stringify(items);
    expect((await readSampleText(text, { keepsWhole: true })).json).toBe(text);
    expect(JSON.parse((await readSampleText(text)).json!)).toEqual([...items.slice(0, 100), items[29_000]]);
  });
});

describe('repair', () => {
  it('keeps every digit, and lists what it changed', () => {
    const repair = repairJson(
      '{\n  \'id\': 9007199254740993, // big\n  “rate”: 0.12345678901234567890,\n  "ok": True, "no": None,\n}',
    )!;
    expect(repair.text).toContain('0.12345678901234567890');
    expect(jsonText(parseJson(repair.text))).toBe(
      '{"id":9007199254740993,"rate":0.1234567890123456789,"ok":true,"no":null}',
    );
    expect(repair.changes).toContainEqual({ removed: "'", added: '"', line: 2, count: 2 });
    expect(repair.changes).toContainEqual({ removed: 'True', added: 'true', line: 4, count: 1 });
    expect(repair.changes).toContainEqual({ removed: '// big', added: '', line: 2, count: 1 });
  });

  it.each(['just some words', '['.repeat(20_000)])('offers none where there is nothing to mend', (text) => {
    expect(repairJson(text)).toBeUndefined();
  });
});

describe('a short version', () => {
  it('of an object keyed by ids is offered the same Dictionary', () => {
    const entries = Array.from({ length: 6000 }, (_, index) => [
      `u${1000 + index}`,
      index === 5999 ? { b: 1 } : { a: 1 },
    ]);
    const whole = parseJson(JSON.stringify(Object.fromEntries(entries)));
    const short = withShortLists(whole, 1);
    expect(jsonText(short)).toBe('{"u1000":{"a":1},"u1001":{"a":1},"u6999":{"b":1}}');
    expect(hintsFor(inferType([short]), [short])).toEqual(hintsFor(inferType([whole]), [whole]));
  });

  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, true, '', 'text', '12', 'true', '2024-02-29', '2023-02-29'),
      fc.array(tie('record'), { maxLength: 4 }),
    ),
    record: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
  }));

  it('infers the same type and gets the same hints', () => {
    fc.assert(
      fc.property(fc.array(value, { maxLength: 5 }), (plain) => {
        const whole = parseJson(JSON.stringify(plain));
        const [before, after] = [whole, withShortLists(whole, 1)].map((sample) => {
          const type = inferType([sample]);
          return { type, hints: hintsFor(type, [sample]).map(({ path, type: hinted }) => [path, hinted]) };
        });
        expect(after).toEqual(before);
      }),
    );
  });
});
