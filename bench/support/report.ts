import { cpus, loadavg, totalmem } from 'node:os';

export const milliseconds = (value: number): string => `${value.toFixed(value < 10 ? 1 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;
export const ratio = (value: number): string => `${value.toFixed(value < 10 ? 2 : 1)}x`;

export const load = (): string => `load ${loadavg()[0]?.toFixed(1)}`;

export const machine = (): string =>
  `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;

const verdict = (goal: string, isMet: boolean): string => `${goal}: ${isMet ? 'met' : 'MISSED'}`;

export const atMost = (value: number, goal: number, unit = 'x'): string =>
  verdict(`at most ${goal}${unit}`, value <= goal);

export const atLeast = (value: number, goal: number, unit = 'x'): string =>
  verdict(`at least ${goal}${unit}`, value >= goal);

/** Prints a Markdown table whose columns are the keys of the first row. */
export function printTable(rows: readonly Record<string, string>[]): void {
  const names = Object.keys(rows[0] ?? {});
  const widths = names.map((name) => Math.max(name.length, ...rows.map((row) => row[name]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  const body = rows.map((row) => line(names.map((name) => row[name] ?? '')));
  console.log([line(names), line(widths.map((width) => '-'.repeat(width))), ...body, ''].join('\n'));
}
