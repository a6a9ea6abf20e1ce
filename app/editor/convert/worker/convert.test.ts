import { describe, expect, test } from 'vitest';
import { applyRemedy } from '../../../authoring/trace/index.ts';
import { converterOf } from '../../../engine/export/converter.ts';
import {
  assign,
  compute,
  date,
  input,
  integer,
  list,
  load,
  nullable,
  number,
  object,
  output,
  project,
  string,
} from '../../../engine/testing/projects.ts';
import { convert } from './convert.ts';
import type { BadRow, Order, Outcome } from './protocol.ts';

const people = (sales: object = number) => list(object({ name: string, born: date, sales }));
const copy = (type) => ({ ...compute(type, 'x', type), format: 2 });

function run(source, name: string, text: string, more: Partial<Order> = {}): Promise<Outcome> {
  const loaded = source.flows[0].variables.some(({ type }) => type instanceof Map) ? source : load(source);
  const converter = converterOf(loaded, loaded.flows[0]);
  const order = {
    isAuthor: true,
    given: new Map(),
    setsAside: true,
    corrections: new Map(),
    format: 'json',
    ...more,
  } as const;
  return convert({ ...order, converter, file: new File([text], name) }, () => undefined);
}

const jsonOf = async ({ result }: Outcome) => JSON.parse(await result!.text());

async function rowsOf({ badRows }: Outcome): Promise<BadRow[]> {
  const { pages, pageEnds } = badRows!;
  const texts = pageEnds.map((end, page) => pages.slice(pageEnds[page - 1] ?? 0, end).text());
  return (await Promise.all(texts)).flatMap((text) => JSON.parse(text));
}

const correctionOf = (row: BadRow, texts: Record<string, string>) =>
  [
    row.position,
    {
      record: row.record,
      cells: row.cells.map((cell) => ({ ...cell, text: texts[cell.name] ?? cell.text })),
    },
  ] as const;

describe('bad rows', () => {
  test('are all listed, by the row and header of the file, in everyday words', async () => {
    const bad = 'Zoë,1980-02-28,a Date\n'.repeat(60);
    const outcome = await run(
      copy(people()),
      'a.csv',
      `Name,BORN,Sales\nAda,1980-02-28,1\n${bad}Bo,1980-02-31,\n`,
    );
    const rows = await rowsOf(outcome);
    expect(rows.map(({ label }) => label)).toEqual(
      Array.from({ length: 61 }, (_, index) => `Row ${index + 3}`),
    );
    expect(rows[59]!.faults).toMatchObject([
      { place: 'Sales', value: 'a Date', cause: expect.stringMatching(/^This is not a number\./) },
    ]);
    expect(rows[60]!.faults.map(({ place }) => place)).toEqual(['BORN', 'Sales']);
    expect(JSON.stringify(rows.map(({ faults }) => faults.map(({ cause }) => cause)))).not.toMatch(
      /Numerical|String|Date|null|type/,
    );
    expect(outcome.offers.map(({ title }) => title)).toEqual(['Treat a Date as empty', 'Let Sales be empty']);
    expect(outcome).toMatchObject({ verdict: 'done', itemsIn: 62, itemsOut: 1, faults: [] });
  });

  test('are saved so that the mended file converts, whatever its columns are called', async () => {
    const rows = copy(list(object({ Row: integer, Reason: string })));
    const { badRows } = await run(rows, 'a.csv', 'Row,Reason\n1,fine\ntwo,late\n');
    const saved = await badRows!.file.text();
    expect(saved).toMatch(/^Row,Reason,Row_,Reason_\r?\ntwo,late,3,/);
    expect(await jsonOf(await run(rows, 'b.csv', saved.replace('two', '2')))).toEqual([
      { Row: 2, Reason: 'late' },
    ]);
  });

  test.each([
    ['a.json', '[{"name": "Ada", "born": "1980-02-28", "sales": "1"}]', { sales: '9007199254740993' }],
    ['a.jsonl', '{"name": "Ada", "born": "1980-02-28"}', { sales: '9007199254740993' }],
    [
      'a.jsonl',
      '{"name": ',
      { 'The whole row': '{"name": "Ada", "born": "1980-02-28", "sales": 9007199254740993}' },
    ],
    [
      'a.xml',
      '<x><item><name>Ada</name><born>1980-02-28</born><sales>many</sales></item></x>',
      { sales: '9007199254740993' },
    ],
    ['a.csv', 'Sales;Name;Born\nmany;Ada;28.02.1980', { Sales: '9007199254740993' }],
  ])('can be corrected: %s %s', async (name, text, typed) => {
    const refused = await run(copy(people()), name, text);
    expect([refused.verdict, refused.result]).toEqual(['refused', undefined]);
    const corrections = new Map([correctionOf((await rowsOf(refused))[0]!, typed)]);
    const { result } = await run(copy(people()), name, text, { corrections });
    expect((await result!.text()).trim()).toBe(
      '[{"name":"Ada","born":"1980-02-28","sales":9007199254740993}]',
    );
  });
});

describe('offers', () => {
  const text = 'name,born,sales\nAda,1980-02-28,1\nBo,1980-02-28,k.A.\nCy,1980-02-31,2\n';

  test.each([
    ['a column that may be empty', nullable(number), ''],
    ['one that may not', number, ''],
    ['a file too large to try whole', number, 'Di,1980-02-28,1\n'.repeat(70_000)],
  ])('treat a word as empty in %s, and leave a mistyped date alone', async (_, sales, more) => {
    const source = load({ ...compute(people(sales), 'x', people(nullable(number))), format: 2 });
    const { offers } = await run(source, 'a.csv', text + more);
    expect(offers.map(({ title }) => title)).toEqual(['Treat k.A. as empty']);
    const mended = await run(offers[0]!.remedies.reduce(applyRemedy, source), 'a.csv', text);
    expect(await jsonOf(mended)).toMatchObject([{ sales: 1 }, { sales: null }]);
  });

  test('are for the author alone, and take the place of advice', async () => {
    const [author, other] = await Promise.all(
      [true, false].map((isAuthor) =>
        run(compute(object({ a: integer, b: integer }), 'x.a', integer), 'a.json', '{"a": 1}', { isAuthor }),
      ),
    );
    expect(author!.offers.map(({ title }) => title)).toEqual([
      'Ignore keys that the flow does not use',
      'Make b optional',
    ]);
    expect(other!.offers).toEqual([]);
    expect(other!.faults[0]!.cause).toMatch(/^b is missing(?!.*optional)/);
  });
});

describe('there is no result', () => {
  test('where the flow fails, and the row is named', async () => {
    const shares = project(
      [input('x', list(object({ n: integer }))), output(list(object({ share: number })))],
      [assign('out', { each: 'row', in: 'x', to: { fields: { share: '1 / row.n' } } })],
    );
    expect(await run(shares, 'a.csv', 'n\n1\n0\n')).toMatchObject({
      verdict: 'failed',
      result: undefined,
      tables: [],
      faults: [{ place: 'Row 3', cause: expect.stringContaining('share') }],
    });
  });

  test('where the format cannot hold it, though the flow is done', async () => {
    const latin = { ...copy(list(object({ name: string }))), options: { encoding: 'windows-1252' } };
    expect(await run(latin, 'a.json', '\ufeff[{"name": "李"}]', { format: 'csv' })).toMatchObject({
      verdict: 'done',
      result: undefined,
      savingFaults: [{ cause: expect.stringContaining('李') }],
    });
  });

  test('where a further file has a bad row, and that file is named', async () => {
    const rows = list(object({ n: integer }));
    const both = project([input('x', rows), input('y', rows), output(rows)], [assign('out', 'y')]);
    const given = new Map([['y', new File(['n\n1\nlots\n'], 'prices.csv')]]);
    expect(await run(both, 'a.csv', 'n\n1\nfew\n', { given })).toMatchObject({
      verdict: 'refused',
      result: undefined,
      faults: [{ place: 'prices.csv, row 3' }],
    });
  });
});

test('the table shows the start of each list, with its true length', async () => {
  const type = object({ title: string, rows: list(object({ n: integer, size: object({ w: number }) })) });
  const rows = Array.from({ length: 500 }, (_, n) => ({ n, size: { w: 0.5 } }));
  const { tables } = await run(copy(type), 'Pasted', JSON.stringify({ title: 'T', rows }));
  expect(tables).toMatchObject([
    { name: 'rows', columns: ['n', 'size.w'], rowCount: 500, rows: { length: 200, 199: ['199', '0.5'] } },
    { name: '', rows: [['title', 'T']] },
  ]);
});
