// `read FROM TO` or `write FROM TO`: a workbook to JSON or back, unchecked, with the fastest libraries that were found.
// SheetJS read more slowly, and write-excel-file and xlsx-write-stream wrote more slowly.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Sale } from '../workloads/sales.ts';

async function read(from: string, to: string): Promise<void> {
  const { readSheet } = await import('read-excel-file/node');
  const [header = [], ...rows] = await readSheet(from);
  const objects = rows.map((cells) => Object.fromEntries(header.map((key, column) => [key, cells[column]])));
  writeFileSync(to, JSON.stringify(objects));
}

async function write(from: string, to: string): Promise<void> {
  const { Format, Workbook } = await import('wasm-xlsxwriter');
  const sales = JSON.parse(readFileSync(from, 'utf8')) as Sale[];
  const keys = Object.keys(sales[0] ?? {}) as (keyof Sale)[];
  const workbook = new Workbook();
  const sheet = workbook.addWorksheet();
  const formats: Record<string, string> = { day: 'yyyy-mm-dd', shippedAt: 'yyyy-mm-dd hh:mm:ss' };
  sheet.writeRow(0, 0, keys);
  for (const [column, key] of keys.entries()) {
    const cells = sales.map((sale) => sale[key] ?? undefined);
    const code = formats[key];
    if (code === undefined) sheet.writeColumn(1, column, cells);
    else {
      const format = new Format().setNumFormat(code);
      cells.forEach((cell, row) => sheet.writeWithFormat(row + 1, column, new Date(String(cell)), format));
    }
  }
  writeFileSync(to, workbook.saveToBufferSync());
}

const [job, from = '', to = ''] = process.argv.slice(2);
await (job === 'read' ? read : write)(from, to);
