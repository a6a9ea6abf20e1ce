// Finds a file's separator and its header among the first lines.
import type { FileForm } from '../file-form.ts';
import type { Shape } from '../shape.ts';
import { reachOf } from '../table/cells.ts';
import { commonest, headerByKeys, headerByWidth, type HeaderMatch, looksLikeData } from '../table/header.ts';
import { type Dialect, NO_SEPARATOR, splitRows, type TextRow } from './rows.ts';

export interface TableLayout extends Dialect {
  /** Of the header, or of the first row where there is none. */
  topLine: number;
  /** How many rows with text stand above it. */
  titleRows: number;
  /** How many of the type's keys it names. */
  matches: number;
}

interface TableGuess {
  separator: string;
  rows: TextRow[];
}

/** Of two that fit equally well the earlier wins, since commas are the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SEPARATOR_LINE = /^\s*"?sep=(.)"?[ \t,;]*(?:\r\n?|\n|$)/i;
const DECIMAL_COMMA = /^[+-]?[\d.]+,\d+$/;

function layoutAt({ separator, rows }: TableGuess, index: number, matches: number): TableLayout | undefined {
  const top = rows[index];
  if (!top) return undefined;
  const { cells, line } = top;
  return {
    separator: cells.length > 1 ? separator : NO_SEPARATOR,
    isSpaced:
      cells.length > 1 && cells.every((cell, position) => cell === (position > 0 ? ' ' : '') + cell.trim()),
    topLine: line,
    titleRows: index,
    matches,
  };
}

/** A header of several cells wins over a title that happens to be a key. */
function layoutByKeys(tables: TableGuess[], used: Shape, declared: Shape): TableLayout | undefined {
  const found = tables.flatMap((table): (TableLayout & HeaderMatch)[] => {
    const match = headerByKeys(table.rows, used, declared);
    const layout = match && layoutAt(table, match.index, match.matches);
    return layout ? [{ ...match, ...layout }] : [];
  });
  const isWhole = ({ separator }: TableLayout): number => Number(separator === NO_SEPARATOR);
  return found.sort(
    (left, right) =>
      Number(right.namesAllRequired) - Number(left.namesAllRequired) ||
      right.matches - left.matches ||
      isWhole(left) - isWhole(right) ||
      left.topLine - right.topLine,
  )[0];
}

/** True for one name right above lines such as `Holt, Mira`, whose commas are those of prose or of numbers. */
function isColumnWithCommas({ separator, rows: [top, first, ...others] }: TableGuess): boolean {
  if (!',;'.includes(separator) || top?.cells.length !== 1 || first?.line !== top.line + 1) return false;
  const split = [first, ...others].filter(({ cells }) => cells.length > 1);
  const isProse = split.every(({ text }) => !/[,;]\S/.test(text));
  const headsData = (header: TextRow, below: TextRow | undefined): boolean =>
    !header.cells.some(looksLikeData) &&
    below?.cells.length === header.cells.length &&
    below.cells.some(looksLikeData);
  if (split[0] && headsData(split[0], split[1])) return false;
  const isRagged = commonest(split.map(({ cells }) => cells.length)).count * 3 < split.length * 2;
  return (
    isProse ||
    (separator === ',' && first.cells.length > 1 && isRagged) ||
    split.every(({ text }) => /^[+-]?\p{Sc}?[\d.,]+$/u.test(text))
  );
}

/** The separator that gives the most rows the same width, and the first row that is no title. */
function layoutByWidth(
  tables: TableGuess[],
  { header, separator }: FileForm,
  keyCount: number,
): TableLayout | undefined {
  const scored = tables.map((table) => {
    const widths = table.rows.map(({ cells, fault, text }) =>
      fault || (header !== false && DECIMAL_COMMA.test(text)) ? 1 : cells.length,
    );
    const { value: width, count } = commonest(widths.filter((cells) => cells > 1));
    const isSplitFromTop = (widths[0] ?? 0) > 1;
    const isColumn = !isSplitFromTop && (count * 3 < widths.length || isColumnWithCommas(table));
    // Without a header, a lone key gives no reason to split at commas that the form does not name.
    const isLoneKey = header === false && keyCount === 1 && table.separator === ',' && separator !== ',';
    return {
      table,
      width,
      count: isColumn || isLoneKey ? 0 : count,
      fitsKeys: header === false && count > 0 && width === keyCount,
    };
  });
  const [best] = scored.sort(
    (left, right) =>
      Number(right.fitsKeys) - Number(left.fitsKeys) ||
      right.count - left.count ||
      (left.count && right.width - left.width),
  );
  if (!best) return undefined;
  const { table, count } = best;
  if (count > 0 && header !== false) return layoutAt(table, headerByWidth(table.rows), 0);
  const layout = layoutAt(table, 0, 0);
  return (
    layout &&
    (count > 0
      ? { ...layout, separator: table.separator }
      : { ...layout, separator: NO_SEPARATOR, isSpaced: false })
  );
}

/** `head` is the file's first lines. Undefined where they hold nothing. */
export function findLayout(
  head: string,
  shapes: { used: Shape; declared: Shape },
  form: FileForm,
): TableLayout | undefined {
  const [line = '', stated] = SEPARATOR_LINE.exec(head) ?? [];
  const firstLine = line.split(/\r\n?|\n/).length;
  const separators = stated ? [stated] : new Set([form.separator ?? '\t', ...SEPARATORS]);
  const tables = Array.from(separators, (separator) => ({
    separator,
    rows: splitRows(head.slice(line.length), { separator, isSpaced: false }, firstLine).filter(
      (row) => reachOf(row) > 0,
    ),
  }));
  const byKeys = form.header === false ? undefined : layoutByKeys(tables, shapes.used, shapes.declared);
  const layout = byKeys ?? layoutByWidth(tables, form, shapes.declared.fields.size);
  // Even a single column of TSV has its own rule for quotes.
  const fixed = stated ?? (layout?.separator === NO_SEPARATOR && form.separator === '\t' ? '\t' : undefined);
  return layout && fixed ? { ...layout, separator: fixed } : layout;
}
