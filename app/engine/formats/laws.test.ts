import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../json/json-parse.ts';
import { DEFAULT_OPTIONS } from '../json/options.ts';
import { inferType } from '../types/infer.ts';
import { loose, parsed } from '../types/testing/schemas.ts';
import { decodeFile, type Format, formatDefinition, FORMATS, readDocument, readSample } from './index.ts';
import { encodeFile } from './encode.ts';
import { streamRecords } from './stream.ts';
import {
  boolean,
  date,
  list,
  nullable,
  number,
  object,
  problemsOf,
  read,
  string,
  write,
} from './testing/documents.ts';

const PIECES = [...'",;\t|\n\r \'=<>&/{}[]:.-_@#01aé€😀', '""', '\r\n', ']]>', 'true', '_x0041_', '&amp;'];
const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));
const awkwardText = textOf(PIECES, 8);
const amount = fc.integer().map((thousandths) => thousandths / 1000);

const rowType = object({ text: string, n: number, ok: boolean, maybe: nullable(number) });
const rows = fc.array(
  fc.record(
    { text: awkwardText, n: amount, ok: fc.boolean(), maybe: fc.option(amount) },
    { noNullPrototype: true },
  ),
  { maxLength: 5 },
);

const CLEAN: Record<Format, string> = {
  json: '[{"text":"a\\n","n":1.5e1,"day":"2025-01-31"},{"text":"","n":-0,"day":"2025-02-01"}]',
  jsonl: '{"text":"a","n":1.5,"day":"2025-01-31"}\n{"text":"b","n":2,"day":"2025-02-01"}\n',
  csv: 'Title\ntext;n;day\n"a\n""b""";1.234,5;31/01/2025\nb;2;01/02/2025\n',
  xml: '<r a="1"><item><text>a&amp;</text><n>1.5</n><day>2025-01-31</day></item><!-- c --></r>',
};

const damaged = (text: string) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), awkwardText), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((edited, [at, cut, put]) => edited.slice(0, at) + put + edited.slice(at + cut), text),
    );

describe.each(FORMATS.filter((format) => !formatDefinition(format).binary))('%s', (format) => {
  it('reads back what it wrote', () =>
    fc.assert(
      fc.asyncProperty(rows, async (values) => {
        const { text } = await write(format, values, list(rowType), { rawCsvText: true });
        expect(await read(format, text, list(rowType))).toEqual(values);
      }),
    ));

  it('answers a damaged file with a value, or with problems that have a line', () =>
    fc.assert(
      fc.asyncProperty(damaged(CLEAN[format]), async (text) => {
        const type = list(object({ text: string, n: number, day: date }));
        const problems = [
          ...(await problemsOf(read(format, text, type))),
          ...(await problemsOf(readSample(text, format))),
        ];
        for (const { line } of problems) expect(line).toBeGreaterThan(0);
      }),
    ));

  it('reads any sample by the type that it infers', () =>
    fc.assert(
      fc.asyncProperty(damaged(CLEAN[format]), async (text) => {
        const taken = await readSample(text, format).catch(() => undefined);
        if (!taken) return;
        const { json } = await readDocument(text, { format, type: inferType([taken.json]) });
        expect(loose(json)).toEqual(loose(taken.json));
      }),
    ));

  it('decodes any bytes, or says why not', () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 12 }), async (bytes) => {
        for (const { code } of await problemsOf(() => decodeFile(bytes, { format })))
          expect(code).toMatch(/^invalid-/);
      }),
    ));
});

it('accepts exactly the JSON that JSON.parse does', () =>
  fc.assert(
    fc.asyncProperty(damaged(CLEAN.json), async (text) => {
      const isValid = await Promise.resolve(text)
        .then(JSON.parse)
        .then(
          () => true,
          () => false,
        );
      const problems = await problemsOf(() => parseJson(text));
      expect(problems.some(({ code }) => code === 'invalid-json')).toBe(!isValid);
    }),
  ));

it('writes any key as an XML name that reads back', () =>
  fc.assert(
    fc.asyncProperty(awkwardText, async (key) => {
      const { text } = await write('xml', { [key]: 'v' });
      expect(await read('xml', text, object({ [key]: string }))).toEqual({ [key]: 'v' });
    }),
  ));

it.each(['jsonl', 'csv'] as const)('streams %s alike wherever its chunks end', (format) =>
  fc.assert(
    fc.asyncProperty(
      rows,
      fc.integer({ min: 1, max: 40 }),
      fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      async (values, size, encoding) => {
        const { text } = await write(format, values, list(rowType), { rawCsvText: true });
        const bytes = encodeFile(format === 'jsonl' ? text.replaceAll('\n', '\r\n') : text, encoding);
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.slice(index * size, (index + 1) * size),
        );
        const context = {
          type: parsed(rowType).type,
          options: DEFAULT_OPTIONS,
          notify: () => undefined,
          readsValues: false,
        };
        const streamed: unknown[] = [];
        for await (const records of streamRecords(chunks, format, context))
          streamed.push(...records.map(({ json }) => loose(json)));
        expect(streamed).toEqual(values);
      },
    ),
  ),
);

it('lets a later row of a stream settle an earlier one', async () => {
  const chunks = ['a;n\nx;1.234\n', 'y;7\n', 'z;2,5\n'].map((text) => Buffer.from(text));
  const context = {
    type: parsed(object({ n: number })).type,
    options: DEFAULT_OPTIONS,
    notify: () => undefined,
    readsValues: false,
  };
  const batches: unknown[] = [];
  for await (const records of streamRecords(chunks, 'csv', context))
    batches.push(records.map(({ json }) => loose(json)));
  expect(batches).toMatchObject([[], [], [{ n: 1234 }, { n: 7 }, { n: 2.5 }], []]);
});

it('spoils only the record of a stream that holds a stray byte', async () => {
  const chunks = [
    Buffer.concat([Buffer.from('"é"\n'), Buffer.from('"\xe8"\n', 'latin1'), Buffer.from('"😀"\n')]),
  ];
  const context = { type: parsed(string).type, options: DEFAULT_OPTIONS, notify: () => undefined };
  const seen: unknown[] = [];
  for await (const records of streamRecords(chunks, 'jsonl', context)) {
    seen.push(...records.map(({ line, original, problems }) => [line, original(), problems[0]?.code]));
  }
  expect(seen).toEqual([
    [1, 'é', undefined],
    [2, '"\ufffd"', 'invalid-json'],
    [3, '😀', undefined],
  ]);
});
