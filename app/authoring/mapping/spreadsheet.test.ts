import { describe, expect, test } from 'vitest';
import { analyse } from '../../engine/flow/analysis.ts';
import { setAt } from '../../engine/json/pointer.ts';
import { builtKeysAt, withHolderNames } from './built.ts';
import { disconnect } from './disconnect.ts';
import { splitSort, withSorts } from './loops.ts';
import { isRowNumber, withRowNumber } from './named-values.ts';
import { loopIn } from './targets.ts';
import { Workbench } from './testing/workbench.ts';

const source = {
  items: [
    { price: '12.90', qty: 3 },
    { price: '89.00', qty: 1 },
  ],
};

describe('a target key brought onto another', () => {
  const target = { total: 0, lines: [{ gross: 0, net: 0, share: 0 }], sums: { count: 0 } };
  const invoice = () =>
    new Workbench({ source, target })
      .connect('src.items[].price', 'out.lines[].net')
      .connect('src.items[].qty', 'out.lines[].net', 'Convert and multiply by qty')
      .connect('out.lines[].net', 'out.lines[].gross')
      .connect('out.lines[].gross', 'out.total', 'Sum')
      .connect('out.total', 'out.sums.count');

  test('reads it through the name of its row or of the whole', async () => {
    const bench = invoice().connect('src.items[].qty', 'out.lines[].share');
    expect(bench.mapping).toMatchObject({ as: 'thisOut', fields: { lines: { to: { as: 'thisLine' } } } });
    expect(bench.lines).toContain('value out.lines[].gross out.total');
    expect(await bench.run()).toMatchObject({
      total: 127.7,
      lines: [{ gross: 38.7 }, { gross: 89 }],
      sums: { count: 127.7 },
    });
  });

  test('shows a circle as a broken line', () => {
    expect(invoice().connect('out.total', 'out.lines[].share').lines).toContain(
      'value out.total out.lines[].share broken',
    );
  });

  test('is offered in a value, but for those that need the value', () => {
    const { model, target: gross } = invoice().ends('src', 'out.lines[].gross');
    expect(builtKeysAt(model.analysis, gross.id).map(({ text }) => text)).toEqual(['thisLine.net']);
  });

  test('names its holder once it is picked', async () => {
    const bench = new Workbench({ source, target: { b: 0, a: 0 }, mapping: { fields: { b: '', a: '2' } } });
    const { model, target: b } = bench.ends('src', 'out.b');
    const [key] = builtKeysAt(model.analysis, b.id);
    bench.project = withHolderNames(setAt(bench.project, b.id, `${key!.text} * 3`), model.analysis, b.id);
    expect(await bench.run()).toEqual({ b: 6, a: 2 });
  });
});

test.each([
  [['12.90', '89.00'], 127.7],
  [['12,90 €', '1.089,00 €'], 1127.7],
  [['$12.90', '$1,089.00'], 1127.7],
])('prices such as %j are converted, multiplied and summed', async (prices, total) => {
  const items = source.items.map((item, index) => ({ ...item, price: prices[index] }));
  const bench = new Workbench({ source: { items }, target: { total: 0 } })
    .connect('src.items[].price', 'out.total', 'Convert and sum')
    .connect('src.items[].qty', 'out.total', 'Multiply each');
  expect(await bench.run()).toEqual({ total });
});

test('text that is no number, or could be two, is offered no arithmetic', () => {
  const bench = new Workbench({ source: { items: [{ sku: 'A1', size: '1,250' }] }, target: { total: 0 } });
  for (const key of ['sku', 'size'])
    expect(
      bench
        .drop(`src.items[].${key}`, 'out.total')
        .choices.map(({ title }) => title)
        .join(),
    ).not.toContain('sum');
});

test.each([
  ['2025-03-04T09:30:00Z', '28.02.2024', '04.03.2025'],
  ['2025-03-04', 'February 28, 2024', 'March 4, 2025'],
  ['2025-03-04', '03/04/2025', '03/04/2025'],
  ['2025-03-04', '04/03/2025', '04/03/2025'],
  ['14.03.2025', '2024-02-28', '2025-03-14'],
])('the date %s is offered first like %s', async (given, example, written) => {
  const bench = new Workbench({ source: { given }, target: { day: example } }).connect(
    'src.given',
    'out.day',
    'Write',
  );
  expect(await bench.run()).toEqual({ day: written });
});

test('a date that has the form of the target already is just copied', () => {
  const bench = new Workbench({ source: { given: '2025-03-04' }, target: { day: '2024-02-28' } });
  expect(bench.connect('src.given', 'out.day').mapping).toEqual({ fields: { day: 'src.given' } });
});

test('rows are numbered after they are sorted by several keys', async () => {
  const rows = [
    { a: 2, b: 'x' },
    { a: 1, b: 'x' },
    { a: 1, b: 'y' },
  ];
  const bench = new Workbench({ source: { rows }, target: [{ no: '', a: 0, b: '' }] })
    .connect('src.rows[].a', 'out[].a')
    .connect('src.rows[].b', 'out[].b');
  const { model, target } = bench.ends('src', 'out[].no');
  bench.project = withRowNumber(model, target);
  expect(isRowNumber(bench.ends('src', 'out[].no').target)).toBe(true);
  const sorts = [
    { key: 'row.a', descending: false },
    { key: 'row.b', descending: true },
  ];
  bench.project = setAt(
    bench.project,
    model.target.id,
    withSorts(loopIn(bench.model.target.mapping)!, sorts),
  );
  expect(analyse(bench.project).problems).toEqual([]);
  expect(await bench.run()).toEqual([
    { no: '1', a: 1, b: 'y' },
    { no: '2', a: 1, b: 'x' },
    { no: '3', a: 2, b: 'x' },
  ]);

  const sorted = bench.model;
  bench.project = disconnect(
    sorted,
    sorted.lines.find(({ kind }) => kind === 'sort')!,
  );
  expect(splitSort(loopIn(bench.model.target.mapping)!).sorts).toEqual([sorts[1]]);
});
