import { describe, expect, it } from 'vitest';
import { decodeFile, formatOfFile } from './index.ts';
import { encodeFile } from './encode.ts';
import { problemsOf } from './testing/documents.ts';

const TEXT = '{"city":"Zürich €"}\n';
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('decoding a file', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ])('reads %s without a notice', (_, bytes) => {
    expect(decodeFile(bytes)).toEqual({ text: TEXT, notices: [] });
  });

  it('falls back on Windows-1252, and says so', () => {
    expect(decodeFile(latin1('{"city":"Z\xfcrich \x80"}\n'))).toMatchObject({
      text: TEXT,
      notices: [expect.stringContaining('Windows-1252')],
    });
  });

  it('uses the option only for a file that does not show its own encoding', () => {
    const encoding = 'windows-1251';
    expect(decodeFile(latin1('\xe4\xe0'), { encoding })).toEqual({ text: 'да', notices: [] });
    expect(decodeFile(Buffer.from('\ufeffда'), { encoding }).text).toBe('да');
    expect(decodeFile(Buffer.from('"да"'), { encoding }).notices).toEqual([expect.stringContaining('UTF-8')]);
    expect(decodeFile(Buffer.from('{"a":1}'), { encoding: 'utf-16' }).text).toBe('{"a":1}');
  });

  it('follows an XML declaration, unless the bytes rule it out', () => {
    const declared = (name: string) => `<?xml version="1.0" encoding="${name}"?>`;
    expect(decodeFile(latin1(`${declared('ISO-8859-2')}\xb3`), { format: 'xml' }).text).toMatch(/ł$/);
    expect(decodeFile(Buffer.from(`${declared('utf-16')}ł`), { format: 'xml' }).text).toMatch(/ł$/);
  });

  it('refuses UTF-8 with a stray byte, at its line', async () => {
    const bytes = Buffer.concat([Buffer.from('a\nZürich\n'), latin1('Gen\xe8ve\n')]);
    expect(await problemsOf(() => decodeFile(bytes, { format: 'csv' }))).toMatchObject([
      { code: 'invalid-csv', line: 3 },
    ]);
  });

  it.each([
    ['PK\x03\x04\x14\0', /Excel/],
    ['\x1f\x8b\x08', /gzip/],
    ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
    ['\xff\xfea\0b', /cut off/],
  ])('names what %j is', (text, cause) => {
    expect(() => decodeFile(latin1(text))).toThrow(cause);
  });
});

describe('encoding a file', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])(
    'writes %s so that it reads back',
    (encoding) => {
      expect(decodeFile(encodeFile(TEXT, encoding)).text).toBe(TEXT);
    },
  );

  it('refuses a character that the encoding lacks', () => {
    expect(() => encodeFile(TEXT, 'iso-8859-1')).toThrow(/"€" cannot be written/);
  });
});

it('knows a format by its extension', () => {
  const names = ['a.JSON', 'a.ndjson', 'a.b.tsv', 'a.xml', 'a.txt', 'csv', 'a.constructor'];
  expect(names.map(formatOfFile)).toEqual(['json', 'jsonl', 'csv', 'xml', undefined, undefined, undefined]);
});
