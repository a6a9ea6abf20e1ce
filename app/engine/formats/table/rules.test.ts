// The rules for tables, each through a whole document and through a stream.
import { describe, expect, it } from 'vitest';
import { RunError } from '../../json/errors.ts';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { toJson } from '../../runtime/write.ts';
import { loose, parsed } from '../../types/testing/schemas.ts';
import { checkRecord, readSampleFile, streamRecords } from '../index.ts';
import { readFileRecords } from '../files.ts';
import {
  boolean,
  date,
  dateTime,
  integer,
  list,
  nullable,
  number,
  object,
  string,
} from '../testing/documents.ts';

const bytesOf = (text: string) => new TextEncoder().encode(text);

/** Each row as its value, or as its first fault: `code line column`. */
async function readRows(mode: string, text: string, schema: object, { form = {}, options: set = {} } = {}) {
  const notices: string[] = [];
  const { type } = parsed(schema);
  const options = { ...DEFAULT_OPTIONS, ...set };
  const context = { type, options, form, notify: (notice: string) => void notices.push(notice) };
  const records = [];
  if (mode === 'document')
    records.push(...(await readFileRecords(bytesOf(text), { format: 'csv', ...context })));
  else
    for await (const batch of streamRecords([...text].map(bytesOf), 'csv', context)) records.push(...batch);
  const rows = records.map((record) => {
    try {
      return loose(toJson(type, checkRecord(record, type, options), options));
    } catch (error) {
      const [{ code, line, path = '' }] = (error as RunError).problems;
      return `${code} ${line} ${record.columnAt?.(path)?.name ?? ''}`.trim();
    }
  });
  return { rows, notices, records };
}

const some = (keys: object, ...required: string[]) => object(keys, { required });
const of = (type: object) => object({ id: string, v: type });
const values = (...cells: unknown[]) =>
  cells.map((v) => (/^\S+ \d+ v$/.test(String(v)) ? v : { id: 'x', v }));
const column = (separator: string, ...cells: string[]) =>
  [
    `id${separator}v`,
    ...cells.map((cell) => `x${separator}${cell.includes(separator) ? `"${cell}"` : cell}`),
  ].join('\n');
const german = { separator: ';', decimal: ',', dates: 'dd/MM/yyyy' };
const stock = object({ sku: string, qty: number });
const [A, B] = [
  { sku: 'A', qty: 5 },
  { sku: 'B', qty: 7 },
];

/** A file, the type of its rows, the rows, the notices, and any form and options. */
const CASES: Record<string, [string, object, unknown[], RegExp[], object?]> = {
  "a column's own mark wins over another's": [
    'fee;v\n2,50;48.137\n3,10;52.52',
    object({ fee: number, v: number }),
    [
      { fee: 2.5, v: 48.137 },
      { fee: 3.1, v: 52.52 },
    ],
    [],
  ],
  "another column's mark is not borrowed in silence": [
    'fee;v\n2,50;48.137',
    object({ fee: number, v: number }),
    [{ fee: 2.5, v: 48137 }],
    [/48\.137 was read as 48137/],
  ],
  'an Integer has one whole reading': [column(',', '12,500', '4.317'), of(integer), values(12500, 4317), []],
  'an Integer has two whole readings': [
    column('\t', '12.000', '950'),
    of(integer),
    values('wrong-type 2 v', 950),
    [],
  ],
  'one Integer settles another': [column('\t', '12.000', '4.317'), of(integer), values(12000, 4317), []],
  'an Integer has a fraction by its own column': [
    column(';', '2,0', '12,500'),
    of(integer),
    values(2, 'wrong-type 3 v'),
    [],
  ],
  'a dotted date has its day first': [
    column(';', '01.03.2025', '1. 3. 2025'),
    of(date),
    values('2025-03-01', '2025-03-01'),
    [],
  ],
  'unless its column says otherwise': [
    column(';', '01.03.2025', '12.31.2025'),
    of(date),
    values('2025-01-03', '2025-12-31'),
    [],
  ],
  amounts: [
    column(',', '(7.25)', '7.25-', '$-7.25', '-$1,007.25', '($3)', '$ 4'),
    of(number),
    values(-7.25, -7.25, -7.25, -1007.25, -3, 4),
    [/sign \$/],
  ],
  'several currencies': [column(';', '7,25 €', 'CHF 2'), of(number), values(7.25, 2), [/€/, /CHF/, /mixes/]],
  'no amounts': [
    column(';', '5%', '--5', '1$2', '5 kg'),
    of(number),
    values(...[2, 3, 4, 5].map((line) => `wrong-type ${line} v`)),
    [],
  ],
  'an amount where text may stand': [
    column(',', '$5', '5'),
    of({ type: ['number', 'string'] }),
    values('$5', 5),
    [],
  ],
  'month names': [
    column(';', '14. März 2025', '14-Mar-2025', 'Friday, March 14th, 2025'),
    of(date),
    values(...Array(3).fill('2025-03-14')),
    [],
    { options: { locale: 'de' } },
  ],
  "a spreadsheet's Booleans": [column(';', 'WAHR', 'Faux'), of(boolean), values(true, false), []],
  'times that the zone skips and repeats': [
    column(',', '2025-03-30 02:30', '2025-10-26T02:30:00', '2025-10-26T02:30:00Z'),
    of(dateTime),
    values('2025-03-30T03:30:00+02:00', '2025-10-26T02:30:00+02:00', '2025-10-26T02:30:00Z'),
    [/skip/, /repeat/],
    { options: { timeZone: 'Europe/Berlin' } },
  ],
  'the first row with all required keys is the header': [
    'name,x\na,b\nname,label',
    some({ name: string, label: string }, 'name'),
    [{ name: 'a' }, { name: 'name' }],
    [],
  ],
  'a narrower title names a key': [
    'sku;A\n\nsku;qty;x\nA;5;',
    some({ sku: string, qty: number }, 'sku'),
    [A],
    [/line 3/],
  ],
  'joined files': ['sku,qty\nA,5\n\ufeff"SKU",qty\nB,7', stock, [A, B], [/repeated/]],
  'columns by their number': [
    'sku,qty,\nA,5,x',
    object({ 'column 1': string, sku: string, 'column 3': string }),
    [{ 'column 1': 'A', sku: 'A', 'column 3': 'x' }],
    [],
  ],
  'columns of one name': [
    'n,N ,id\n1,2,a\n,3,b',
    object({ 'n-': list(number) }),
    [{ 'n-': [1, 2] }, { 'n-': [3] }],
    [],
  ],
  'one column where there were several': [
    'id,v\nx,red\nx,"a,b"',
    of(list(string)),
    values(['red'], 'wrong-type 3 v'),
    [],
  ],
  'dotted columns': [
    'id,Size.W,size.box.h\nx,1,2\ny,,\nz,?,1',
    some({ id: string, size: object({ w: number, box: object({ h: number }) }) }, 'id'),
    [{ id: 'x', size: { w: 1, box: { h: 2 } } }, { id: 'y' }, 'wrong-type 4 Size.W'],
    [],
  ],
  'a key with the dotted name': [
    'a.b\n1',
    some({ 'a.b': number, a: object({ b: number }) }),
    [{ 'a.b': 1 }],
    [],
  ],
  'short rows': [
    'sku,qty,note,x\nA,5\nB\nB,7',
    some({ sku: string, qty: number, note: string }, 'sku', 'qty'),
    [A, 'invalid-csv 3', B],
    [],
  ],
  'a footer after an empty line': ['sku,qty\nA,5\n\nSource: us\nPage 1\n', stock, [A], [/2 lines.*footer/]],
  'a footer that the first column cannot hold': ['v,id\n1,x\n1 row,\n', of(number), values(1), [/footer/]],
  'a code fence': ['```csv\nsku,qty\nA,5\n```', stock, [A], [/title/, /footer/]],
  'full-width digits': [column(',', '１２．５'), of(number), values(12.5), []],
  'a last row that is only short': ['sku,qty\nA,5\nB', stock, [A, 'invalid-csv 3'], []],
  'a lone cell in the midst': ['sku,qty\n\nTools\nA,5', stock, ['invalid-csv 3', A], []],
  totals: ['sku,qty\nA,5\nB,7\nSumme,12\n', stock, [A, B, { sku: 'Summe', qty: 12 }], [/skipLast to 1/]],
  'totals beside an empty cell, above a footer': [
    'sku,qty\nA,5\nB,7\n,12\n\nEnd',
    stock,
    [A, B, { sku: '', qty: 12 }],
    [/footer/, /skipLast to 2/],
  ],
  'no totals': ['sku,qty\nA,5\nB,7\nTotal,13\n', stock, [A, B, { sku: 'Total', qty: 13 }], []],
  'quotes in TSV': [
    'v\tid\n"Heroes" live\tx\n12"\tx\n"a\nb"\tx\n"open\tx',
    of(string),
    values('"Heroes" live', '12"', 'a\nb', '"open'),
    [],
  ],
  'quotes in TSV that would join rows': [
    'id\tv\nx\t"Best\nx\t12"\n',
    of(string),
    values('"Best', '12"'),
    [/line 2.*text/],
  ],
  'quotes in CSV that join rows': [
    'id,v\nx,"Best\nx,12"\n',
    of(string),
    values('Best\nx,12'),
    [/line 2.*rows of their own/],
  ],
  'broken quotes spoil only their rows': [
    'sku,qty\n"a,1\nA,5\n"b"c,1\n"d,1\nB,7\nx,y',
    stock,
    ['invalid-csv 2', A, 'invalid-csv 4', 'invalid-csv 5', B, 'wrong-type 7 qty'],
    [],
  ],

  'the form settles': [
    'd;v\n03/04/2025;1.234',
    object({ d: date, v: number }),
    [{ d: '2025-04-03', v: 1234 }],
    [],
    { form: german },
  ],
  'the form yields': [
    'd,v\n03/04/2025,1.234\n12/31/2025,1.5',
    object({ d: date, v: number }),
    [
      { d: '2025-03-04', v: 1.234 },
      { d: '2025-12-31', v: 1.5 },
    ],
    [/commas between/, /decimal points/, /another order/],
    { form: german },
  ],
  'a separator that is not detected': ['sku~qty\nA~5', stock, [A], [], { form: { separator: '~' } }],
  'a pattern of its own': [
    column(',', '20250304', '20250304 00:00', '2025-03-04'),
    of(date),
    values(...Array(3).fill('2025-03-04')),
    [],
    { form: { dates: 'yyyyMMdd' } },
  ],
  'years of two digits': [
    column(',', '3/4/25', '31/12/99'),
    of(date),
    values('2025-04-03', '1999-12-31'),
    [],
    { form: { dates: 'dd/MM/yy' } },
  ],
  'no header': ['A;5;x\nB;7;y', stock, [A, B], [], { form: { header: false } }],
  'empty texts': [
    column(',', 'n/a', ' - ', '0'),
    of(nullable(number)),
    values(null, null, null),
    [],
    { form: { empty: ['n/a', '-', '0'] } },
  ],
  'last rows left out': [
    'sku,qty\nA,5\nB,7\nTotal,12\n\n"broken\n',
    stock,
    [A, B],
    [],
    { form: { skipLast: 2 } },
  ],
};

describe.each(['document', 'stream'])('a %s', (mode) => {
  it.each(Object.entries(CASES))('%s', async (_, [text, schema, rows, notices, settings]) => {
    expect(await readRows(mode, text, schema, settings)).toMatchObject({
      notices: notices.map((notice) => expect.stringMatching(notice)),
    });
    expect((await readRows(mode, text, schema, settings)).rows).toEqual(rows);
  });

  it('is refused where joined files order their columns differently', async () => {
    await expect(readRows(mode, 'a,b,c\n1,2,3\nb,a,c\n2,1,3', object({ a: number }))).rejects.toThrow(
      /another order/,
    );
  });

  it('reads a corrected row by the rules of its file', async () => {
    const { records } = await readRows(mode, 'id;v\nx;2,5\nx;?\nx;1;2', of(number));
    expect(records.map((record) => loose(record.original()))).toEqual([
      { id: 'x', v: '2,5' },
      { id: 'x', v: '?' },
      'x;1;2',
    ]);
    expect(
      loose(
        records[1].corrected(
          new Map([
            ['id', 'y'],
            ['v', '1.000'],
          ]),
        ).json,
      ),
    ).toEqual({ id: 'y', v: 1000 });
    expect(loose(records[2].corrected('z;1,2').json)).toEqual({ id: 'z', v: 1.2 });
  });
});

it.each([
  [column(',', '13/04/2025', '04/05/2025', '04/14/2025'), date],
  [column(';', '2,5', '1.234', '2.5'), number],
])(
  'a contradiction refuses the ambiguous cell of %j, and a stream that has passed it says so',
  async (text, type) => {
    expect((await readRows('document', text, of(type))).rows[1]).toBe('wrong-type 3 v');
    expect((await readRows('stream', text, of(type))).notices).toEqual([
      expect.stringContaining('contradicts'),
    ]);
  },
);

it('says which day a month lacks', async () => {
  const { records } = await readRows('document', column(';', '31.02.1980'), of(date));
  expect(records[0].problems[0].message).toContain('February 1980 has no day 31');
});

describe('a sample', () => {
  const sampleOf = (text: string, form = {}) => readSampleFile(bytesOf(text), { format: 'csv', form });

  it.each([
    ['name\nHolt, Mira\nCher\nPike, Jon', [{ name: 'Holt, Mira' }, { name: 'Cher' }, { name: 'Pike, Jon' }]],
    ['street\nMain St, 12\nHigh St, 4', [{ street: 'Main St, 12' }, { street: 'High St, 4' }]],
    ['Report\nname, age\nBo, 3', [{ name: 'Bo', age: '3' }]],
    ['A;1\nB;x\nC;y\nD;z\n\nday;to;sum\n1;x;2', [{ day: '1', to: 'x', sum: '2' }]],
    ['Account;Main\nPeriod;March\nday;to;sum\n1;x;2', [{ day: '1', to: 'x', sum: '2' }]],
    [
      'Report, March, by Bo, page 1\nid,v\n1,a\n2,b',
      [
        { id: '1', v: 'a' },
        { id: '2', v: 'b' },
      ],
    ],
    ['Sales;all;;\nregion;2023;2024;2025\nN;1;2;3', [{ region: 'N', 2023: '1', 2024: '2', 2025: '3' }]],
    [
      'a,b,\n1,2,\n3,4,x\n5,6,y',
      [
        { a: '1', b: '2', 'column 3': '' },
        { a: '3', b: '4', 'column 3': 'x' },
        { a: '5', b: '6', 'column 3': 'y' },
      ],
    ],
    ['a,b,\nx,y,z', [{ a: 'x', b: 'y', 'column 3': 'z' }]],
    [
      'id,tag,tag\n1,a,b\n2,,c',
      [
        { id: '1', tag: ['a', 'b'] },
        { id: '2', tag: ['c'] },
      ],
    ],
    [
      'a,b,c\nx,y\nz,w',
      [
        { a: 'x', b: 'y' },
        { a: 'z', b: 'w' },
      ],
    ],
    ['a,size.w\n1,2\n\nEnd of file', [{ a: '1', 'size.w': '2' }]],
  ])('%j has its rows', async (text, rows) => {
    expect(loose((await sampleOf(text)).json)).toEqual(rows);
  });

  it.each([
    [
      '\ufeffa;b;c\r\n1.000;2,5;1.3.2025\r\n',
      { separator: ';', decimal: ',', dates: 'd.M.yyyy', bom: true, lineEnd: '\r\n' },
    ],
    ['a,b,c\n1.5,03/04/2025,12/31/2025', { separator: ',', decimal: '.', dates: 'MM/dd/yyyy' }],
    ['a\tb\tc\n1.000\t03/04/2025\t2025-01-01', { separator: '\t' }],
    ['a;b;c\n1,5;2.5;5 Mar 2025', { separator: ';', dates: 'd MMM yyyy' }],
    ['version\n1.2\nnext', {}],
  ])('%j shows its form', async (text, form) => {
    expect((await sampleOf(text)).form).toEqual({ format: 'csv', ...form });
  });

  it('is read by its form, and its totals are noticed', async () => {
    expect(
      loose((await sampleOf('A;n/a\nB;2', { header: false, empty: ['n/a'], skipLast: 1 })).json),
    ).toEqual([{ 'column 1': 'A', 'column 2': '' }]);
    expect((await sampleOf('a;b\nx;1,5\ny;2\n;3,5')).notices).toEqual([expect.stringContaining('skipLast')]);
  });
});
