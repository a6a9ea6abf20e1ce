// Finds a file's separator and its header among the first lines.
import { foldKey } from '../../runtime/read.ts';
import type { Line } from '../lines.ts';
import { type Dialect, filledCount, NO_SEPARATOR, reachOf, type Row, splitRows } from './rows.ts';

export interface TableLayout extends Dialect {
  headerLine: number;
  /** How many rows with text stand above the header. */
  titleRows: number;
  /** How many of the type's keys the header names. */
  matches: number;
}

interface TableGuess {
  separator: string;
  rows: Row[];
}

/** Of two that fit equally well the earlier wins, since commas are the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;
const DECIMAL_COMMA = /^[+-]?[\d.]+,\d+$/;

/** A header as it compares with keys: without case, padding or the `'` that keeps it from being a formula. */
export const foldHeader = (name: string): string => foldKey(name.trim().replace(/^(?:'(?=[=+@-])|#\s)/, ''));

/** The most frequent number and how often it occurs; the largest, where several are as frequent. */
function commonest(numbers: number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const [value = 0, count = 0] =
    [...counts].sort((left, right) => right[1] - left[1] || right[0] - left[0])[0] ?? [];
  return { value, count };
}

function layoutAt({ separator, rows }: TableGuess, index: number, matches: number): TableLayout | undefined {
  const header = rows[index];
  if (!header) return undefined;
  const { cells, line } = header;
  return {
    separator: cells.length > 1 ? separator : NO_SEPARATOR,
    isSpaced:
      cells.length > 1 && cells.every((cell, position) => cell === (position > 0 ? ' ' : '') + cell.trim()),
    headerLine: line,
    titleRows: index,
    matches,
  };
}

/** The first row that names the most keys. One of several cells wins over a title that happens to be a key. */
function layoutByKeys(tables: TableGuess[], keys: readonly string[]): TableLayout | undefined {
  const folded = keys.map(foldHeader);
  const layouts = tables.flatMap((table) =>
    table.rows.flatMap(({ cells }, index) => {
      const names = new Set(cells.map((cell) => foldHeader(cell.replace(/^ "(.*)"$/, '$1'))));
      const matches = folded.filter((key) => key !== '' && names.has(key)).length;
      return (matches > 0 && layoutAt(table, index, matches)) || [];
    }),
  );
  const isWhole = ({ separator }: TableLayout): number => Number(separator === NO_SEPARATOR);
  return layouts.sort(
    (left, right) =>
      right.matches - left.matches || isWhole(left) - isWhole(right) || left.headerLine - right.headerLine,
  )[0];
}

/** A row that is narrower than the table, and is set off from it or padded out to its width. */
function isTitle(row: Row, next: Row | undefined, width: number): boolean {
  if (!next) return false;
  if (row.text.startsWith('# ') && row.cells.length !== next.cells.length) return true;
  if (reachOf(row) >= width) return false;
  return filledCount(row) === 1 || row.cells.length >= width || next.line > row.line + 1;
}

/** The separator that gives the most rows the same width, and the first row that is no title. */
function layoutByWidth(tables: TableGuess[]): TableLayout | undefined {
  const scored = tables.map((table) => {
    const widths = table.rows.map(({ cells, fault, text }) =>
      fault || DECIMAL_COMMA.test(text) ? 1 : cells.length,
    );
    const { value: width, count } = commonest(widths.filter((cells) => cells > 1));
    const isSplitFromTop = (widths[0] ?? 0) > 1;
    const isColumn = !isSplitFromTop && count * 3 < widths.length;
    return { table, width, count: isColumn ? 0 : count };
  });
  const [best] = scored.sort((left, right) => right.count - left.count);
  if (!best) return undefined;
  const { rows } = best.table;
  const width = best.count === 0 ? 1 : commonest(rows.map(reachOf).filter((reach) => reach > 1)).value;
  const index = rows.findIndex((row, position) => !isTitle(row, rows[position + 1], width));
  return layoutAt(best.table, index, 0);
}

/** Undefined where the lines hold nothing. */
export function findLayout(lines: readonly Line[], keys: readonly string[]): TableLayout | undefined {
  const first = lines.findIndex(({ text }) => /\S/.test(text));
  const stated = SEPARATOR_LINE.exec(lines[first]?.text ?? '')?.[1];
  const rest = stated ? lines.slice(first + 1) : lines;
  const tables = (stated ? [stated] : SEPARATORS).map((separator) => ({
    separator,
    rows: splitRows(rest, { separator, isSpaced: false }).filter((row) => reachOf(row) > 0),
  }));
  const layout = layoutByKeys(tables, keys) ?? layoutByWidth(tables);
  return layout && stated ? { ...layout, separator: stated } : layout;
}
