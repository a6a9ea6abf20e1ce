// Which of a table's first rows is its header. The rows given here are never empty.
import { foldKey } from '../../runtime/read.ts';
import { defaultOf } from '../../types/model.ts';
import { type Shape, shapeOf } from '../shape.ts';
import { type Cell, cellText, filledCount, isFilled, reachOf, type Row } from './cells.ts';

/** The header must be among this many lines. */
export const HEAD_LINES = 100;

export interface HeaderMatch {
  index: number;
  /** How many of the type's keys it names. */
  matches: number;
  namesAllRequired: boolean;
}

const NUMBER_OR_DATE = /^\s*[+(-]?\p{Sc}?\d[\d.,:/ ()-]*(?:\p{Sc}|%)?$/u;
const YEAR = /^(?:19|20)\d\d$/;
/** The share of the rows below a header that must have its width. A few may be broken, or be footers. */
const USUAL_SHARE = 0.6;

/** A header as it compares with keys: without case, padding or the `'` that keeps it from being a formula. */
export const foldHeader = (name: string): string => foldKey(name.trim().replace(/^(?:'(?=[=+@-])|#\s)/, ''));

/** The position, from 0, that a key such as `column 3` names. */
export function positionNamed(key: string): number | undefined {
  const number = /^column ([1-9]\d{0,3})$/.exec(key)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}

export const looksLikeData = (cell: Cell): boolean => typeof cell !== 'string' || NUMBER_OR_DATE.test(cell);

/** The most frequent number and how often it occurs; the largest, where several are as frequent. */
export function commonest(numbers: number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const [value = 0, count = 0] =
    [...counts].sort((left, right) => right[1] - left[1] || right[0] - left[0])[0] ?? [];
  return { value, count };
}

/** The keys that a header can name, and for each the name or the start of the dotted names that stand for it. */
function keysOf(
  used: Shape,
  declared: Shape,
): { name: string; isNeeded: boolean; isObject: boolean; key: string }[] {
  return Array.from(declared.fields, ([key, { type }]) => ({
    key,
    name: foldHeader(key),
    isNeeded: used.fields.get(key)?.required === true && defaultOf(type) === undefined,
    isObject: shapeOf(type) !== undefined,
  }));
}

/**
 * The first row that names all required keys, or else the one that names the most. A narrower row that names no more
 * keys than a later one is a title, as in `Name;Bob` above `Name;Age;City`.
 */
export function headerByKeys(rows: readonly Row[], used: Shape, declared: Shape): HeaderMatch | undefined {
  const keys = keysOf(used, declared);
  let best: (HeaderMatch & { reach: number }) | undefined;
  for (const [index, row] of rows.entries()) {
    const names = new Set(row.cells.map((cell) => foldHeader(cellText(cell).replace(/^ "(.*)"$/, '$1'))));
    const isNamed = ({ name, isObject }: (typeof keys)[number]): boolean =>
      name !== '' &&
      (names.has(name) || (isObject && [...names].some((other) => other.startsWith(`${name}.`))));
    const matches = keys.filter(isNamed).length;
    if (matches === 0) continue;
    const namesAllRequired = keys.every(
      (key) => !key.isNeeded || isNamed(key) || positionNamed(key.key) !== undefined,
    );
    const reach = reachOf(row);
    const isBetter = best?.namesAllRequired
      ? namesAllRequired && matches >= best.matches && reach > best.reach && !row.fault
      : namesAllRequired || matches > (best?.matches ?? 0);
    if (isBetter) best = { index, matches, namesAllRequired, reach };
  }
  return best;
}

const couldBeName = (cell: Cell): boolean => !looksLikeData(cell) || YEAR.test(cellText(cell));

/** Names in every cell but the first, which an index leaves empty. */
const looksLikeHeader = (row: Row): boolean =>
  !row.fault &&
  row.cells.slice(0, reachOf(row)).every((cell, index) => (isFilled(cell) ? couldBeName(cell) : index === 0));

/** True where a column has a name in `header` and a number or a date in the row below. */
const headsData = (header: Row, below: Row | undefined): boolean =>
  below?.cells.some((cell, index) => !couldBeName(cell) && couldBeName(header.cells[index] ?? 0)) === true;

const isSetOff = (row: Row, next: Row): boolean =>
  next.line > row.line + (row.text?.split(/\r\n?|\n/).length ?? 1);

/** True where most rows below have the header's width. A sheet's rows end at their last filled cell. */
function governs(header: Row, below: readonly Row[], titleReach: number): boolean {
  const fits = (row: Row): boolean =>
    row.text === undefined
      ? reachOf(row) <= reachOf(header) && reachOf(row) !== titleReach
      : row.cells.length === header.cells.length;
  return below.filter(fits).length >= Math.max(below.length * USUAL_SHARE, 1);
}

/** True where a later row of another width heads the table. */
function standsAboveHeader(rows: readonly Row[], index: number): boolean {
  const row = rows[index];
  const reach = row ? reachOf(row) : 0;
  const found = rows.findIndex(
    (other, position) =>
      position > index &&
      reachOf(other) > 1 &&
      reachOf(other) !== reach &&
      looksLikeHeader(other) &&
      governs(other, rows.slice(position + 1), reach),
  );
  const [last, header, first] = [rows[found - 1], rows[found], rows[found + 1]];
  if (!row || !last || !header) return false;
  if (isSetOff(last, header) && (reach < reachOf(header) || !headsData(row, rows[index + 1]))) return true;
  if (headsData(row, rows[index + 1]) && looksLikeHeader(row) && found > index + 1) return false;
  if (reach > reachOf(header))
    return row.text !== undefined && row.cells.length > header.cells.length && headsData(header, first);
  const lacksLastName = index === 0 && found === 1 && reach === reachOf(header) - 1;
  return !lacksLastName || headsData(header, first) || (row.text !== undefined && row.cells.length === reach);
}

function isTitle(rows: readonly Row[], index: number, tableReach: number): boolean {
  const [row, next] = [rows[index], rows[index + 1]];
  if (!row || !next) return false;
  if (row.text?.startsWith('# ') && row.cells.length !== next.cells.length) return true;
  const reach = reachOf(row);
  const isPadded = row.cells.length >= tableReach;
  const isSlight = filledCount(row) === 1 || (isPadded && reach * 2 <= tableReach) || isSetOff(row, next);
  return (reach < tableReach && isSlight) || standsAboveHeader(rows, index);
}

/** The first row that is no title, for a table whose keys are not known. */
export function headerByWidth(rows: readonly Row[]): number {
  const reaches = rows.map(reachOf);
  const wide = reaches.filter((reach) => reach > 1);
  const isOneColumn = reaches[0] === 1 && wide.length * 3 < reaches.length;
  const tableReach = isOneColumn ? 1 : commonest(wide).value;
  return rows.findIndex((_, index) => !isTitle(rows, index, tableReach));
}
