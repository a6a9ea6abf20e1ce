// A table whose rows come cut into cells already, as a sheet's do.
import { advised } from '../../json/advice.ts';
import { raise, RunError } from '../../json/errors.ts';
import type { Type } from '../../types/model.ts';
import { type Format, formatDefinition } from '../catalog.ts';
import type { DataRecord, ReadContext } from '../codec.ts';
import { type Shape, shapeOf } from '../shape.ts';
import { reachOf, type Row } from './cells.ts';
import { declaredShapeOf } from './columns.ts';
import { HEAD_LINES, headerByKeys, headerByWidth } from './header.ts';
import { Table } from './table.ts';

/** The keys of a row that the flow uses, and all that are declared. `base` is the path of the first row. */
export function rowShapesOf(type: Type, format: Format, base: string): { used: Shape; declared: Shape } {
  const used = shapeOf(type);
  if (used) return { used, declared: declaredShapeOf(type) ?? used };
  const cause = `Each row of ${formatDefinition(format).title} is an object, but the input's type has no keys.`;
  const advice = base === '' ? 'Give it the keys of one row.' : 'Use a List of objects.';
  throw new RunError([{ code: 'wrong-type', ...advised(cause, advice), path: base }]);
}

function headOf(rows: Iterator<Row>): Row[] {
  const head: Row[] = [];
  while (head.length < HEAD_LINES) {
    const next = rows.next();
    if (next.done) break;
    if (reachOf(next.value) > 0) head.push(next.value);
  }
  return head;
}

/**
 * The records of a whole table, each read when it is asked for. The context's type is that of one row, and `base` is
 * the path of the first. `rows` is called again where later rows bear on a cell.
 */
export function* tableRecords(
  rows: () => Iterable<Row>,
  context: ReadContext,
  { format, base }: { format: Format; base: string },
): Generator<DataRecord> {
  const { used, declared } = rowShapesOf(context.type, format, base);
  const iterator = rows()[Symbol.iterator]();
  const head = headOf(iterator);
  const hasHeader = context.form?.header !== false;
  const match = hasHeader ? headerByKeys(head, used, declared) : undefined;
  const titleRows = hasHeader ? (match?.index ?? headerByWidth(head)) : 0;
  const top = head[titleRows];
  if (!top && !hasHeader) return;
  if (!top)
    raise(
      formatDefinition(format).faultCode,
      'The sheet is empty. A table needs at least a row of column names.',
    );

  const isBelow = ({ line }: Row): boolean => !hasHeader || line > top.line;
  function* allRows(): Generator<Row> {
    for (const row of rows()) if (isBelow(row)) yield row;
  }
  // A column without a name may hold its first cell anywhere, and must not be lost where other keys are kept.
  let width = 0;
  for (const row of used.extras && head.length === HEAD_LINES ? allRows() : head.filter(isBelow))
    width = Math.max(width, reachOf(row));

  const table = new Table(context, {
    format,
    base,
    top,
    titleRows,
    matches: match?.matches ?? 0,
    width,
    allRows,
  });
  const records: DataRecord[] = [];
  for (const row of head.filter(isBelow)) table.push(row, records);
  for (let next = iterator.next(); !next.done; next = iterator.next()) {
    yield* records;
    records.length = 0;
    table.push(next.value, records);
  }
  table.end(records);
  yield* records;
}
