import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Decimal } from '../../json/numbers.ts';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { exact, loose, parsed } from '../../types/testing/schemas.ts';
import { readSampleFile, writeFile } from '../files.ts';
import { DateCell } from '../table/cells.ts';
import {
  boolean,
  date,
  dateTime,
  list,
  nullable,
  number,
  object,
  placesOf,
  problemsOf,
  string,
} from '../testing/documents.ts';
import { xlsx } from './index.ts';
import { cellsOf, fixture, read, textCell, workbookOf, write } from './testing/workbooks.ts';
import { openWorkbook } from './workbook.ts';

const table = (keys: Record<string, object>) => list(object(keys));
const ORDER = {
  name: string,
  zip: string,
  price: number,
  share: nullable(number),
  paid: boolean,
  day: date,
  at: dateTime,
  opens: string,
  hours: string,
};
const TIMES = { opens: '09:15:00', hours: '36:30:00' };
const ORDERS = [
  {
    name: 'Zoë & <Co>',
    zip: '01067',
    price: 4.1,
    share: 0.125,
    paid: true,
    day: '2025-03-14',
    at: '2025-03-14T11:30:00.25Z',
    ...TIMES,
  },
  {
    name: ' 東京\nline two',
    zip: '80331',
    price: 0.3,
    share: null,
    paid: false,
    day: '1999-12-31',
    at: '2025-01-01T00:00:00Z',
    ...TIMES,
  },
];

describe('reading a workbook', () => {
  it.each(['libreoffice.xlsx', 'openpyxl.xlsx', 'openpyxl-1904.xlsx', 'openpyxl-iso-dates.xlsx'])(
    'takes the first visible sheet of %s, and names the others',
    async (name) => {
      const { data, notices } = await read(fixture(name), table(ORDER));
      expect(data).toEqual(ORDERS);
      expect(notices[0]).toMatch(/"Orders" was read. The sheets "Codes", "Notes" were left out/);
      expect(notices.join()).not.toMatch(/merged/);
    },
  );

  it('takes the results that LibreOffice stored, and refuses the formulas that openpyxl never computed', async () => {
    const twice = table({ twice: number });
    expect((await read(fixture('libreoffice.xlsx'), twice)).data).toEqual([{ twice: 8.2 }, { twice: 0.6 }]);
    const [fault] = await problemsOf(read(fixture('openpyxl.xlsx'), twice));
    expect(fault).toMatchObject({
      code: 'wrong-type',
      path: '/0/twice',
      line: 4,
      message: expect.stringMatching(/save it/),
    });
  });

  it('takes the sheet that the form names, and no other in its place', async () => {
    const notes = (sheet: string, keys: Record<string, object>) =>
      read(fixture('libreoffice.xlsx'), table(keys), { form: { sheet } });
    expect(await notes('notes', { note: string })).toEqual({ data: [{ note: 'broken' }], notices: [] });
    expect(await placesOf(notes('Notes', { ratio: string }))).toEqual([['wrong-type', '/0/ratio', 2]]);
    expect((await problemsOf(notes('May', { note: string })))[0]?.message).toMatch(
      /no sheet "May".*"Orders"/,
    );
  });

  it('gives each key its sheet', async () => {
    const book = (keys: Record<string, object>) => read(fixture('libreoffice.xlsx'), object(keys));
    const { data, notices } = await book({ notes: table({ note: string }), orders: table({ zip: number }) });
    expect(data).toEqual({ notes: [{ note: 'broken' }], orders: [{ zip: 1067 }, { zip: 80331 }] });
    expect(notices).toContain('The sheet "Codes" was left out.');
    expect(await placesOf(book({ orders: table({ paid: date }), may: table({ a: string }) }))).toEqual([
      ['missing-key', '/may', undefined],
      ['wrong-type', '/orders/0/paid', 4],
      ['wrong-type', '/orders/1/paid', 5],
    ]);
  });

  it('keeps the kinds of cells in a sample, and says which columns are dates', async () => {
    const { json, form, dateColumns } = await readSampleFile(fixture('libreoffice.xlsx'), { format: 'xlsx' });
    expect(loose(json)[1]).toMatchObject({ Price: 0.3, Share: null, Paid: false, Day: '1999-12-31' });
    expect(form).toMatchObject({ format: 'xlsx', sheet: 'Orders' });
    expect(dateColumns).toEqual([
      { path: ['items', { key: 'Day' }], hasTime: false },
      { path: ['items', { key: 'At' }], hasTime: true },
    ]);
  });

  it('says what the cells do not show: merges, hidden rows and results that are still to be computed', async () => {
    const rows = `<row>${textCell('n')}</row><row hidden="1"><c><f>1+1</f><v>0</v></c></row>`;
    const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
    const { notices } = await read(
      workbookOf(rows, { after, settings: '<calcPr fullCalcOnLoad="1"/>' }),
      table({ n: number }),
    );
    expect(notices).toEqual(
      [/1 hidden/, /A2:A3/, /still to be computed/].map((words) => expect.stringMatching(words)),
    );
  });

  it('refuses one without data', async () => {
    expect(await placesOf(read(workbookOf(''), table({ n: number })))).toEqual([
      ['invalid-xlsx', undefined, undefined],
    ]);
  });
});

describe('writing a workbook', () => {
  const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`]!);
  const sheetsIn = (bytes: Uint8Array) => openWorkbook(bytes).sheets.map(({ name }) => name);

  it('gives typed cells under a bold, frozen header, in columns that fit', async () => {
    const row = { note: '=1+1 is a formula elsewhere', price: 4.1, paid: true, day: '2025-03-14' };
    const { bytes, notices } = await write(
      [row],
      table({ note: string, price: number, paid: boolean, day: date }),
    );
    expect(cellsOf(bytes)).toEqual([Object.keys(row), [row.note, 4.1, true, new DateCell(row.day)]]);
    expect(notices).toEqual([]);
    expect(partOf(bytes, 'worksheets/sheet1')).toMatch(
      /state="frozen".*<col min="1" max="1" width="29".*<c r="A1" s="1"/,
    );
  });

  it('follows the form', async () => {
    const form = { sheet: 'R&D', header: false, dates: 'dd.MM.yyyy', flatten: true };
    const { bytes } = await write([{ to: { day: '2025-03-14' } }], table({ to: object({ day: date }) }), {
      form,
    });
    expect([sheetsIn(bytes), cellsOf(bytes)]).toEqual([['R&D'], [[new DateCell('2025-03-14')]]]);
    expect(partOf(bytes, 'styles')).toContain('formatCode="dd\\.mm\\.yyyy"');
  });

  it.each([
    [number, new Decimal('12345678901234567890'), '12345678901234567890', /15 digits/],
    [number, 0.1 + 0.2, '0.30000000000000004', /15 digits/],
    [date, '1899-12-31', '1899-12-31', /before March 1900/],
    [dateTime, '2025-03-14T11:30:00.000001Z', '2025-03-14T11:30:00.000001Z', /millisecond/],
    [dateTime, '2025-10-26T02:30:00+01:00', '2025-10-26T02:30:00+01:00', /repeat/],
    [dateTime, '2025-03-14T11:30:00Z', new DateCell('2025-03-14T12:30:00'), /Europe\/Berlin/],
  ])('says where a cell cannot hold a value as it is: %#', async (schema, value, cell, notice) => {
    const options = { ...DEFAULT_OPTIONS, timeZone: 'Europe/Berlin' };
    const type = parsed(table({ a: schema })).type;
    const { bytes, notices } = await writeFile([new Map([['a', value]])], { format: 'xlsx', type, options });
    expect([cellsOf(bytes)[1], notices]).toEqual([[cell], [expect.stringMatching(notice)]]);
  });

  it('gives each key a sheet, under a name that Excel allows and that is read back as the key', async () => {
    const data = { 'in/out': [{ n: 1 }], none: [] };
    const schema = object({ 'in/out': table({ n: number }), none: table({ t: string }) });
    const { bytes, notices } = await write(data, schema);
    expect([sheetsIn(bytes), notices.length]).toEqual([['in_out', 'none'], 1]);
    expect((await read(bytes, schema)).data).toEqual(data);
    expect(sheetsIn((await write({ a: [], A: [], History: [] })).bytes)).toEqual([
      'a',
      'A (2)',
      'History (2)',
    ]);
  });

  it('refuses a text that no cell holds, and in a stream only that record', async () => {
    const context = {
      type: parsed(object({ a: string })).type,
      options: DEFAULT_OPTIONS,
      name: 'out',
      pretty: false,
      notify() {},
    };
    const writer = xlsx.writer(context);
    expect(await placesOf(() => writer.add(exact({ a: 'x'.repeat(32_768) })))).toEqual([
      ['limit', undefined, undefined],
    ]);
    writer.add(exact({ a: 'b' }));
    expect(cellsOf(writer.end())).toEqual([['a'], ['b']]);
  });

  it('refuses more rows than a sheet holds', async () => {
    const rows = Array(1_048_576).fill(new Map());
    const type = parsed(table({ a: nullable(string) })).type;
    expect((await problemsOf(writeFile(rows, { format: 'xlsx', type })))[0]?.message).toMatch(
      /more rows than/,
    );
  });

  it('is read back as it was', async () => {
    const moment = fc.date({ min: new Date('1800-01-01'), max: new Date('9999-12-30'), noInvalidDate: true });
    const unit = fc.oneof(
      fc.nat(0xffff).map(String.fromCharCode),
      fc.constantFrom('_x0041_', '_x0041', '\r', '\n', '\0', ' ', '&', ']]>'),
    );
    const row = fc.record({
      text: fc.string({ unit }),
      amount: fc.double({ noNaN: true, noDefaultInfinity: true }).map((amount) => amount + 0),
      day: moment.map((day) => day.toISOString().slice(0, 10)),
      at: moment.map((at) => at.toISOString().replace(/\.?0*Z/, 'Z')),
    });
    const schema = table({ text: string, amount: number, day: date, at: dateTime });
    await fc.assert(
      fc.asyncProperty(fc.array(row), async (rows) => {
        expect((await read((await write(rows, schema)).bytes, schema)).data).toEqual(loose(exact(rows)));
      }),
    );
  });
});
