import { describe, expect, it } from 'vitest';
import { readSample } from '../documents.ts';
import {
  boolean,
  date,
  dateTime,
  integer,
  list,
  nullable,
  number,
  object,
  placesOf,
  problemsOf,
  read,
  sample,
  string,
  write,
} from '../testing/documents.ts';

const stock = list(object({ code: string, price: number, active: boolean }));
const rows = [
  { code: '0042', price: 1.5, active: true },
  { code: 'a,"b"\nc', price: 20, active: false },
];

const LAYOUTS = {
  commas: 'code,price,active\n0042,1.5,true\n"a,""b""\nc",20,false\n',
  'CRLF and no last line end': 'code,price,active\r\n0042,1.5,true\r\n"a,""b""\r\nc",20,false',
  CR: 'code,price,active\r0042,1.5,true\r"a,""b""\rc",20,false\r',
  'mixed line ends': 'code,price,active\r\n0042,1.5,true\n"a,""b""\nc",20,false\r\n',
  tabs: 'code\tprice\tactive\n0042\t1.5\ttrue\n"a,""b""\nc"\t20\tfalse\n',
  pipes: 'code|price|active\n0042|1.5|true\n"a,""b""\nc"|20|false\n',
  'a sep= line': 'sep=^\ncode^price^active\n0042^1.5^true\n"a,""b""\nc"^20^false\n',
  'spaces after commas': 'code, price, active\n0042, 1.5, true\n"a,""b""\nc", 20, "false"\n',
  'titles and empty rows':
    'Stock, in March\n\ncode;price;active\n0042;1.5;true\n;;\n"a,""b""\nc";20;false\n\n',
  'padded titles': 'Stock;;\nDate;today;\ncode;price;active\n0042;1.5;true\n"a,""b""\nc";20;false\n',
  'separators at the ends': 'code,price,active,\n0042,1.5,true,\n"a,""b""\nc",20,false,,\n',
};

/** The values of a column beside another, so that the separator counts. */
const column = async (type: object, separator: string, ...cells: string[]) => {
  const text = [`id${separator}v`, ...cells.map((cell) => `x${separator}"${cell}"`)].join('\n');
  return ((await read('csv', text, list(object({ v: type })))) as { v: unknown }[]).map(({ v }) => v);
};

describe('reading CSV', () => {
  it.each(Object.entries(LAYOUTS))('reads a file with %s, with or without a type', async (_, text) => {
    expect(await read('csv', text, stock)).toEqual(rows);
    expect(await sample('csv', text)).toEqual(
      rows.map(({ code, price, active }) => ({ code, price: String(price), active: String(active) })),
    );
  });

  it('matches headers whatever their case, padding and order, and prefers the exact one', async () => {
    expect(await read('csv', 'ACTIVE; Price ;other;Code\nTRUE; 1,5 ;x;0042', stock)).toEqual([rows[0]]);
    expect(
      await read('csv', 'A,a,First Name\n1,2,Bo', list(object({ a: number, first_name: string }))),
    ).toEqual([{ a: 2, first_name: 'Bo' }]);
  });

  it('says what it skipped or doubts', async () => {
    expect((await readSample('Report\na,b\nx,y', 'csv')).notices).toEqual([
      expect.stringContaining('line 2'),
    ]);
    expect((await readSample('1,2\n3,4', 'csv')).notices).toEqual([
      expect.stringContaining('looks like data'),
    ]);
    expect((await readSample('a,b\nx,y\na,b', 'csv')).notices).toEqual([expect.stringContaining('repeated')]);
  });

  it('takes no title for the header, and names a column that has no name', async () => {
    expect(await read('csv', 'Name\nname,age\nBo,3', list(object({ name: string })))).toEqual([
      { name: 'Bo' },
    ]);
    const indexed = [{ 'column 1': '0', a: 'x' }];
    expect(await sample('csv', ',a\n0,x')).toEqual(indexed);
    expect(await read('csv', ',a\n0,x', list(object({ 'column 1': string, a: string })))).toEqual(indexed);
  });

  it('keeps the spaces in text, but for one after each separator where the header has that too', async () => {
    const pair = list(object({ a: string, b: string }));
    expect(await read('csv', ' a , b \n x , y ', pair)).toEqual([{ a: ' x ', b: ' y ' }]);
    expect(await read('csv', 'a, b\n, "y, z"\n x,  y', pair)).toEqual([
      { a: '', b: 'y, z' },
      { a: ' x', b: ' y' },
    ]);
  });

  it('reads a file of one column whole', async () => {
    expect(await read('csv', 'v\n1,5\n2', list(object({ v: number })))).toEqual([{ v: 1.5 }, { v: 2 }]);
    expect(await sample('csv', 'v\n1,5\n2,5')).toEqual([{ v: '1,5' }, { v: '2,5' }]);
  });

  it('reads an empty cell by its key', async () => {
    const keys = { a: string, b: nullable(string), c: number, d: { ...number, default: 7 }, e: number };
    const type = list(object(keys, { required: ['a', 'b', 'e'] }));
    expect(await read('csv', 'a,b,c,d,e\n,,,,1', type)).toEqual([{ a: '', b: null, d: 7, e: 1 }]);
    expect(await placesOf(read('csv', 'a,b,c,d,e\nx,,,,', type))).toEqual([['null-not-allowed', '/0/e', 2]]);
  });

  it('treats other columns as extra keys', async () => {
    const withExtras = (additionalProperties: unknown) =>
      list(object({ a: string }, { additionalProperties }));
    expect(await read('csv', 'a,b\n1,2', withExtras(number))).toEqual([{ a: '1', b: 2 }]);
    expect(await placesOf(read('csv', 'a,b\n1,2', withExtras(false)))).toEqual([['extra-key', '/0/b', 2]]);
  });

  it('reads a One of by the first variant that fits', async () => {
    expect(await column({ type: ['number', 'boolean', 'string'] }, ',', '1', 'TRUE', 'n/a', '007')).toEqual([
      1,
      true,
      'n/a',
      '007',
    ]);
  });

  it('reports every fault with its path and line', async () => {
    const text =
      'code,price,active\n"two\nlines",x,yes\n\na,1\nb,1,5,true\n"c"d,1,true\ne,1,true\n"f,1,true\n';
    expect(await placesOf(read('csv', text, stock))).toEqual([
      ['wrong-type', '/0/price', 2],
      ['wrong-type', '/0/active', 2],
      ['invalid-csv', '/1', 5],
      ['invalid-csv', '/2', 6],
      ['invalid-csv', '/3', 7],
      ['invalid-csv', '/5', 9],
    ]);
  });

  it.each([
    ['', 'invalid-csv', /empty/],
    ['code,cost,active\na,1,true\nb,2,true', 'missing-key', /no column "price".*"cost"/],
    ['a,1,true', 'missing-key', /no column/],
    ['code,price,PRICE ,Price,active', undefined, undefined],
    ['code,price,price,active', 'invalid-csv', /Columns 2 and 3/],
    ['code,Price,PRICE,active', 'invalid-csv', /Columns 2 and 3/],
  ])('judges the header of %j', async (text, code, cause) => {
    const [problem] = await problemsOf(read('csv', text, stock));
    expect(problem).toEqual(
      cause && expect.objectContaining({ code, line: 1, message: expect.stringMatching(cause) }),
    );
  });

  it('refuses a header that names no key, though all are optional', async () => {
    const optional = list(object({ a: string }, { required: [] }));
    await expect(read('csv', 'x,y\n1,2', optional)).rejects.toThrow(/names none of the keys/);
  });
});

describe('numbers and dates in CSV', () => {
  it.each([
    [';', ['1,5', '1,234', '1.234', '1.234,56', '-0,125'], [1.5, 1.234, 1234, 1234.56, -0.125]],
    [';', ['1.234', '2.5'], [1.234, 2.5]],
    [';', ['1 234,5', '1\u00a0234', '1,5E+3', '−2'], [1234.5, 1234, 1500, -2]],
    [',', ['1,234', '1,234.5', "1'000.25", '12,34,567'], [1234, 1234.5, 1000.25, 1234567]],
    [',', ['1.234', '+5', '007', '.5'], [1.234, 5, 7, 0.5]],
  ])('reads %s-separated %j', async (separator, cells, values) => {
    expect(await column(number, separator, ...cells)).toEqual(values);
  });

  it.each([
    [',', ['1,234']],
    [';', ['1,234']],
    [';', ['1.234', '20']],
    [',', ['1.234', '2,5']],
    [';', ['1,234', '1,5', '2.5']],
  ])(
    'refuses the first of %s-separated %j as ambiguous, even with implicit conversion',
    async (separator, cells) => {
      const text = ['id', ...cells]
        .map((cell, index) => `${index ? 'x' : cell}${separator}"${index ? cell : 'v'}"`)
        .join('\n');
      const reading = read('csv', text, list(object({ v: number })), { allowImplicitConversion: true });
      expect(await problemsOf(reading)).toMatchObject([
        { code: 'wrong-type', path: '/0/v', line: 2, message: expect.stringContaining('ambiguous') },
      ]);
    },
  );

  it.each(['5¢', '5%', '(-5)', '0x1F', '1,23,4', '1.2.3', '12 34', 'NaN', '-', '1.5'])(
    'refuses %j as an Integer',
    async (cell) => {
      expect(await placesOf(column(integer, ',', cell))).toEqual([['wrong-type', '/0/v', 2]]);
    },
  );

  it('reads dates whose order is certain', async () => {
    const fourth = ['2025/3/4', '4 Mar 2025', 'March 4, 2025', '2025-03-04 00:00:00'];
    expect(await column(date, ',', ...fourth)).toEqual(fourth.map(() => '2025-03-04'));
    expect(await column(date, ',', '03.04.2025', '31.12.2025')).toEqual(['2025-04-03', '2025-12-31']);
    expect(await column(dateTime, ',', '3/4/2025 12:05 AM', '12/31/2025 2:30:01 PM')).toEqual([
      '2025-03-04T00:05:00Z',
      '2025-12-31T14:30:01Z',
    ]);
  });

  it.each([
    [['03/04/2025'], /ambiguous/],
    [['03/04/2025', '31/12/2025', '12/31/2025'], /ambiguous/],
    [['31/12/25'], /two digits/],
    [['2025-02-30'], /no such day/],
    [['2025-03-04 10:00'], /time of day/],
    [['45000'], /Write it like/],
  ])('refuses the first of the dates %j', async (cells, cause) => {
    expect(await problemsOf(column(date, ',', ...cells))).toMatchObject([
      { code: 'wrong-type', path: '/0/v', message: expect.stringMatching(cause) },
    ]);
  });
});

describe('writing CSV', () => {
  it('quotes what needs it, and has a header without rows', async () => {
    expect(await write('csv', rows, stock)).toEqual({ text: LAYOUTS.commas, notices: [] });
    expect((await write('csv', [], stock)).text).toBe('code,price,active\n');
  });

  it('keeps text from becoming a formula, unless told not to', async () => {
    const values = [{ '=a': '=1+1', b: '@x', c: -2, d: '+1' }];
    expect(await write('csv', values)).toMatchObject({
      text: "'=a,b,c,d\n'=1+1,'@x,-2,+1\n",
      notices: [expect.stringContaining('rawCsvText')],
    });
    expect(await write('csv', values, {}, { rawCsvText: true })).toEqual({
      text: '=a,b,c,d\n=1+1,@x,-2,+1\n',
      notices: [],
    });
  });

  it('has a column for every key, and writes nested values as JSON that reads back', async () => {
    expect((await write('csv', [{ a: 1 }, { b: null, c: 2 }])).text).toBe('a,b,c\n1,,\n,,2\n');
    const type = list(object({ id: number, tags: list(string) }));
    const { text, notices } = await write('csv', [{ id: 1, tags: ['a', 'b'] }], type);
    expect(notices).toEqual([expect.stringContaining('JSON text')]);
    expect(await read('csv', text, type)).toEqual([{ id: 1, tags: ['a', 'b'] }]);
  });

  it('writes simple items as one column, and refuses a simple value', async () => {
    expect((await write('csv', ['a', ''], list(string))).text).toBe('out\na\n""\n');
    expect(await problemsOf(write('csv', 5))).toMatchObject([{ code: 'invalid-csv' }]);
  });
});
