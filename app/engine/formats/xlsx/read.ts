// A workbook's sheets as records and documents, under the rules for tables.
import { raise, type RunProblem } from '../../json/errors.ts';
import { pointerTo, stepsOf } from '../../json/pointer.ts';
import { isJsonObject, type Json } from '../../json/values.ts';
import { counted } from '../../json/words.ts';
import { defaultOf, resolve } from '../../types/model.ts';
import type { DataRecord, DateColumn, Parsed, ReadContext } from '../codec.ts';
import { listOfRecords, refuseSingleValue } from '../records.ts';
import { itemTypeIfList, type Shape } from '../shape.ts';
import { DateCell, type Row } from '../table/cells.ts';
import { tableRecords } from '../table/read.ts';
import { chooseSheet, hasData, leftNotice, LIKENESSES, namesOf, sheetNamed } from './choose-sheet.ts';
import { rowsOfSheet, SheetRemarks } from './read-sheet.ts';
import { sheetsShapeOf } from './sheet-keys.ts';
import { openWorkbook, type Sheet, type Workbook } from './workbook.ts';

interface SheetSource {
  workbook: Workbook;
  sheet: Sheet;
  /** The path of its first record. */
  base: string;
  /** Sees each row as it is read. */
  watch?: (row: Row) => void;
}

/** What a person sees in the sheet but its cells do not say. `firstLine` is that of the first record. */
function noticesOf({ workbook, sheet }: SheetSource, remarks: SheetRemarks, firstLine: number): string[] {
  const { hiddenRows, hasFormulas, lowestMerge } = remarks;
  const where = `The sheet ${namesOf([sheet])}`;
  return [
    hiddenRows > 0 && `${where} has ${counted(hiddenRows, 'hidden or filtered row')}. All rows were read.`,
    lowestMerge !== undefined &&
      lowestMerge.line >= firstLine &&
      `${where} has merged cells, such as ${lowestMerge.range}. Their value counts only for the first of them.`,
    hasFormulas &&
      workbook.asksForCalculation &&
      'The workbook says that its formulas are still to be computed, so their stored results may be wrong. ' +
        'Open it in a spreadsheet program, recalculate it and save it.',
  ].filter((notice) => notice !== false);
}

function* recordsOf(source: SheetSource, context: ReadContext): Generator<DataRecord> {
  const { workbook, sheet, base, watch } = source;
  let remarks = new SheetRemarks();
  function* rows(): Generator<Row> {
    remarks = new SheetRemarks();
    for (const row of rowsOfSheet(workbook, sheet, remarks)) {
      watch?.(row);
      yield row;
    }
  }
  let firstLine = Infinity;
  for (const record of tableRecords(rows, context, { format: 'xlsx', base })) {
    firstLine = Math.min(firstLine, record.line);
    yield record;
  }
  for (const notice of noticesOf(source, remarks, firstLine)) context.notify(notice);
}

function raiseEmpty(): never {
  return raise('invalid-xlsx', 'The workbook is empty. A sheet needs at least a row of column names.');
}

/** A stream, whose `base` is empty, may have no records at all. */
export function readRecords(bytes: Uint8Array, context: ReadContext, base: string): Iterable<DataRecord> {
  const workbook = openWorkbook(bytes);
  const sheet = chooseSheet(workbook, context);
  if (sheet) return recordsOf({ workbook, sheet, base }, context);
  return base === '' ? [] : raiseEmpty();
}

const listOf = (source: SheetSource, context: ReadContext): Parsed =>
  listOfRecords(
    recordsOf(source, { ...context, type: itemTypeIfList(context.type) ?? resolve(context.type) }),
  );

/** `dates` holds the text of every date cell. */
function dateColumnsOf(list: Json, dates: ReadonlySet<Json>): DateColumn[] {
  const rows = Array.isArray(list) ? list.filter(isJsonObject) : [];
  return [...(rows[0]?.keys() ?? [])].flatMap((key) => {
    const values = rows.flatMap((row) => row.get(key) || []);
    if (values.length === 0 || !values.every((value) => dates.has(value))) return [];
    return [
      {
        path: ['items', { key }],
        hasTime: values.some((value) => typeof value === 'string' && value.includes('T')),
      },
    ];
  });
}

function readAsSample(source: SheetSource, context: ReadContext): Parsed {
  const dates = new Set<string>();
  const watch = ({ cells }: Row): void =>
    cells.forEach((cell) => cell instanceof DateCell && dates.add(cell.text));
  const parsed = listOf({ ...source, watch }, context);
  return { ...parsed, dateColumns: dateColumnsOf(parsed.json, dates) };
}

/** The sheet of each key. No sheet serves two, and one that has a key's very name is that key's. */
function sheetsByKey(workbook: Workbook, { fields, extras }: Shape): Map<string, Sheet> {
  const found = new Map<string, Sheet>();
  let free = workbook.sheets;
  for (const likeness of LIKENESSES) {
    for (const key of fields.keys()) {
      const sheet = found.has(key) ? undefined : sheetNamed(free, key, [likeness]);
      if (sheet) found.set(key, sheet);
      free = free.filter((other) => other !== sheet);
    }
  }
  for (const sheet of extras ? free : []) if (!sheet.isHidden) found.set(sheet.name, sheet);
  return found;
}

function readSheetForEachKey(workbook: Workbook, shape: Shape, context: ReadContext): Parsed {
  const sheets = sheetsByKey(workbook, shape);
  const lists = new Map<string, Parsed>();
  const problems: RunProblem[] = [];
  for (const [key, sheet] of sheets) {
    const type = shape.fields.get(key)?.type ?? shape.extras ?? context.type;
    const source = { workbook, sheet, base: pointerTo('', key, 0) };
    const list = hasData(workbook, sheet) ? listOf(source, { ...context, type }) : listOfRecords([]);
    lists.set(key, list);
    for (const problem of list.problems)
      problems.push({ ...problem, path: pointerTo('', key) + problem.path });
  }
  for (const [key, { type, required }] of shape.fields) {
    if (sheets.has(key) || !required || defaultOf(type) !== undefined) continue;
    const advice = ', or make the key optional';
    const message = `The workbook has no sheet "${key}". It has ${namesOf(workbook.sheets)}. Add the sheet${advice}.`;
    problems.push({ code: 'missing-key', message, advice: [advice], path: pointerTo('', key) });
  }
  const read = new Set(sheets.values());
  const left = workbook.sheets.filter((sheet) => !read.has(sheet) && hasData(workbook, sheet));
  if (left.length > 0) context.notify(leftNotice(left));

  const lineOf = (path: string): number | undefined => {
    const [key = '', ...inner] = stepsOf(path);
    return lists.get(key)?.linesOf([pointerTo('', ...inner)])[0];
  };
  const json = new Map(Array.from(lists, ([key, list]) => [key, list.json]));
  return { json, problems, linesOf: (paths) => paths.map(lineOf) };
}

export function readWorkbook(bytes: Uint8Array, context: ReadContext): Parsed {
  const workbook = openWorkbook(bytes);
  const shape = sheetsShapeOf(context.type);
  if (shape) return readSheetForEachKey(workbook, shape, context);
  refuseSingleValue(context.type, 'xlsx');
  const source = { workbook, sheet: chooseSheet(workbook, context) ?? raiseEmpty(), base: '/0' };
  context.learn?.({ sheet: source.sheet.name });
  return context.learn ? readAsSample(source, context) : listOf(source, context);
}
