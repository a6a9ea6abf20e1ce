// What a programmer would write with Papa Parse instead of `typeloom run`, with nothing checked.
// Arguments: the job, the input file and the output file.
import { closeSync, createReadStream, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import Papa from 'papaparse';
import type { CityTotal, Sale } from '../workloads/sales.ts';

type Cells = Record<keyof Sale, string>;

const [job = '', input = '', output = ''] = process.argv.slice(2);

const saleOf = (cells: Cells): Sale => ({
  id: Number(cells.id),
  customer: cells.customer,
  email: cells.email,
  city: cells.city,
  sku: cells.sku,
  qty: Number(cells.qty),
  price: Number(cells.price),
  discount: Number(cells.discount),
  paid: cells.paid === 'true',
  day: cells.day,
  shippedAt: cells.shippedAt,
  note: cells.note === '' ? null : cells.note,
});

function toLines(): void {
  const file = openSync(output, 'w');
  Papa.parse<Cells>(createReadStream(input, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    chunk: ({ data }) =>
      void writeSync(file, data.map((cells) => `${JSON.stringify(saleOf(cells))}\n`).join('')),
    complete: () => closeSync(file),
  });
}

function toTotals(): void {
  const totals = new Map<string, CityTotal>();
  const { data } = Papa.parse<Cells>(readFileSync(input, 'utf8'), { header: true, skipEmptyLines: true });
  for (const { city, qty, price } of data) {
    let total = totals.get(city);
    if (!total) totals.set(city, (total = { city, sales: 0, revenue: 0 }));
    total.sales++;
    total.revenue += Number(qty) * Number(price);
  }
  writeFileSync(
    output,
    JSON.stringify([...totals.values()].sort((left, right) => (left.city < right.city ? -1 : 1))),
  );
}

function toCsv(): void {
  writeFileSync(
    output,
    `${Papa.unparse(JSON.parse(readFileSync(input, 'utf8')) as Sale[], { newline: '\n' })}\n`,
  );
}

const JOBS: Record<string, () => void> = { lines: toLines, totals: toTotals, csv: toCsv };
JOBS[job]?.();
