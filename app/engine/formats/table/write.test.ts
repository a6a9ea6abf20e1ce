import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { exact, parsed } from '../../types/testing/schemas.ts';
import { fileFormFaults, formOfFile, openRecordWriter, writeFile } from '../index.ts';
import { date, dateTime, list, nullable, number, object, string } from '../testing/documents.ts';

const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function written(rows: unknown, schema: object, form: object) {
  return textOf((await writeFile(exact(rows), { format: 'csv', type: parsed(schema).type, form })).bytes);
}

const payment = object({ day: date, at: dateTime, sum: number, note: string });
const PAYMENT = { day: '2025-04-03', at: '2025-04-03T10:00:00Z', sum: -50.9, note: '-4,20' };
const EXCEL = { separator: ';', decimal: ',', dates: 'dd.MM.yyyy', bom: true, lineEnd: '\r\n' } as const;
const FOR_EXCEL = '\ufeffday;at;sum;note\r\n03.04.2025;2025-04-03T10:00:00Z;-50,9;-4,20\r\n';

it('writes a document and a stream in their form', async () => {
  expect(await written([PAYMENT], list(payment), EXCEL)).toBe(FOR_EXCEL);
  expect(await written([{ sum: 1.5 }], {}, { decimal: ',', header: false })).toBe('"1,5"\n');
  expect(await written([{ a: 1, b: 'x,y' }], {}, formOfFile('A.TSV', {}))).toBe('a\tb\n1\tx,y\n');
  const context = {
    type: parsed(payment).type,
    name: 'out',
    options: DEFAULT_OPTIONS,
    form: EXCEL,
    notify: () => undefined,
  };
  const writer = await openRecordWriter('csv', context);
  writer.add(exact(PAYMENT));
  expect(textOf(writer.take()) + textOf(writer.end())).toBe(FOR_EXCEL);
});

const ORDERS = [
  { id: 1, to: { city: 'Bern', at: { x: 1 } }, lines: [{ sku: 'A' }, { sku: 'B' }], tags: ['a'] },
  { id: 2, to: null, lines: [], tags: [] },
];
const order = object({
  id: number,
  to: nullable(object({ city: string, at: object({ x: number }) })),
  lines: list(object({ sku: string })),
  tags: list(string),
});

it.each([list(order), {}])('flattens objects, and the one list of objects', async (schema) => {
  expect(await written(ORDERS, schema, { flatten: true })).toBe(
    'id,to.city,to.at.x,lines.sku,tags\n1,Bern,1,A,"[""a""]"\n1,Bern,1,B,"[""a""]"\n2,,,,[]\n',
  );
});

it.each([
  [[{ a: [{ x: 1 }], b: [{ y: 2 }] }], 'a,b\n"[{""x"":1}]","[{""y"":2}]"\n'],
  [[{ a: { x: 1 } }, { a: 5 }], 'a,a.x\n,1\n5,\n'],
  [
    { n: 1, all: { rows: [{ x: 1, inner: [{ y: 2 }] }] } },
    'n,all.rows.x,all.rows.inner\n1,1,"[{""y"":2}]"\n',
  ],
])('loses nothing in flattening %j', async (rows, text) => {
  expect(await written(rows, {}, { flatten: true })).toBe(text);
});

it('refuses to flatten two keys into one column', async () => {
  await expect(written([{ 'a.b': 1, a: { b: 2 } }], {}, { flatten: true })).rejects.toThrow(/"a.b"/);
});

it.each([
  { separator: '' },
  { separator: ';;' },
  { separator: '"' },
  { dates: 'dd/mm/yyyy' },
  { dates: 'dd/MM' },
  { dates: 'YYYY' },
  { sheet: 'a/b' },
])('knows that the form %j cannot work', (form) =>
  expect(fileFormFaults(form).map(({ key }) => key)).toEqual(Object.keys(form)),
);
