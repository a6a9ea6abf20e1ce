// Bad rows as the screen shows them, as a file with their reasons, and back again once they are corrected.
import { type Format, formatDefinition, readText, writeFile } from '../../../engine/formats/index.ts';
import {
  getAt,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonText,
  type Options,
  parentOf,
  parseJson,
  pointerTo,
  RunError,
  setAt,
} from '../../../engine/json/index.ts';
import type { Reject, RejectFault } from '../../../engine/run/index.ts';
import { admitsNull, fieldAt, type Type, typeAt } from '../../../engine/types/index.ts';
import { typePathOf } from '../../../authoring/trace/index.ts';
import { blobOf, isTable } from './files.ts';
import {
  BAD_ROWS_A_PAGE,
  type BadRow,
  type BadRows,
  type Cell,
  type Correction,
  type Fault,
} from './protocol.ts';
import { causeOfCell, causeOfValue, keyNameOf } from './wording.ts';

const SHOWN_VALUE_LENGTH = 120;

const textOf = (json: Json | undefined): string => (typeof json === 'string' ? json : jsonText(json ?? null));

/** The place in a reject's record that a fault is about. A table's header need not be spelled as its key is. */
const cellPathOf = ({ path = '', columnName }: RejectFault): string =>
  columnName === undefined ? path : pointerTo('', columnName);

function valueOf({ record }: Reject, fault: RejectFault): string {
  const json = getAt(record, cellPathOf(fault)) as Json | undefined;
  return json === undefined ? '' : textOf(json);
}

/** The text of a cell that looks like a word for "no value", such as `n/a`. One with a digit is likelier mistyped. */
export function markerIn(reject: Reject, fault: RejectFault): string | undefined {
  const text = fault.code === 'wrong-type' ? valueOf(reject, fault).trim() : '';
  return /^\D{1,20}$/.test(text) ? text : undefined;
}

export const kindOf = (reject: Reject, fault: RejectFault): string =>
  JSON.stringify([fault.code, fault.path, markerIn(reject, fault)]);

function faultsOf(reject: Reject, format: Format): Fault[] {
  return reject.faults.map((fault) => {
    const value = valueOf(reject, fault);
    return {
      place: fault.columnName ?? keyNameOf(fault.path ?? ''),
      value: value.length > SHOWN_VALUE_LENGTH ? `${value.slice(0, SHOWN_VALUE_LENGTH)}…` : value,
      cause: formatDefinition(format).structure === 'json' ? causeOfValue(fault) : causeOfCell(fault),
      path: cellPathOf(fault),
      kind: kindOf(reject, fault),
    };
  });
}

/** All of a table's cells, since a value may stand in the wrong one. Of any other record, the faulty values. */
function cellsOf(reject: Reject, format: Format): Cell[] {
  const { record, faults } = reject;
  if (isTable(format) && isJsonObject(record))
    return [...record].map(([name, json]) => ({ path: pointerTo('', name), name, text: textOf(json ?? '') }));
  const byPath = new Map(faults.map((fault) => [cellPathOf(fault), valueOf(reject, fault)]));
  if (byPath.has('')) return [{ path: '', name: 'The whole row', text: textOf(record) }];
  return [...byPath].map(([path, text]) => ({ path, name: keyNameOf(path), text }));
}

function labelOf({ line, position }: Reject, format: Format): string {
  if (isTable(format)) return `Row ${line}`;
  return formatDefinition(format).streams ? `Line ${line}` : `Item ${position + 1}`;
}

const badRowOf = (reject: Reject, format: Format): BadRow => ({
  position: reject.position,
  label: labelOf(reject, format),
  faults: faultsOf(reject, format),
  record: jsonText(reject.record),
  cells: cellsOf(reject, format),
});

/** The row as it was, so that the file can be mended and converted, and after it where it stood and why it is here. */
function withReason(
  { record, line }: Reject,
  faults: Fault[],
  nameOf: (wanted: string) => string,
): JsonObject {
  const reason = faults.map(({ place, cause }) => (place ? `${place}: ${cause}` : cause)).join(' ');
  const own: Iterable<[string, Json]> = isJsonObject(record) ? record : [[nameOf('Content'), record]];
  return new Map([...own, [nameOf('Row'), line], [nameOf('Reason'), reason]]);
}

async function fileOf(
  rows: JsonObject[],
  source: Format,
  separator: string | undefined,
): Promise<Pick<BadRows, 'file' | 'format'>> {
  const write = async (format: Format): Promise<Pick<BadRows, 'file' | 'format'>> => {
    const { bytes } = await writeFile(rows, {
      format,
      name: 'rows',
      pretty: true,
      form: { separator, bom: true },
    });
    return { file: blobOf(bytes), format };
  };
  // JSON holds whatever a table cannot, such as more rows than a sheet has.
  return isTable(source) ? write(source).catch(() => write('json')) : write('json');
}

export async function badRowsOf(
  rejects: readonly Reject[],
  format: Format,
  separator?: string,
): Promise<BadRows> {
  const taken = new Set(rejects.flatMap(({ record }) => (isJsonObject(record) ? [...record.keys()] : [])));
  const nameOf = (wanted: string): string => (taken.has(wanted) ? nameOf(`${wanted}_`) : wanted);
  const encoder = new TextEncoder();
  const pages: Uint8Array<ArrayBuffer>[] = [];
  const pageEnds: number[] = [];
  const explained: JsonObject[] = [];
  for (let start = 0; start < rejects.length; start += BAD_ROWS_A_PAGE) {
    const rows = rejects.slice(start, start + BAD_ROWS_A_PAGE).map((reject) => {
      const row = badRowOf(reject, format);
      explained.push(withReason(reject, row.faults, nameOf));
      return row;
    });
    const page = encoder.encode(JSON.stringify(rows));
    pages.push(page);
    pageEnds.push((pageEnds.at(-1) ?? 0) + page.length);
  }
  // A broken row has no cells, and would put its own columns first.
  const first = explained.findIndex((row) => !row.has(nameOf('Content')));
  if (first > 0 && isTable(format)) {
    const blanks = [...(explained[first]?.keys() ?? [])].map((key): [string, Json] => [key, null]);
    explained[0] = new Map([...blanks, ...(explained[0] ?? [])]);
  }
  return {
    count: rejects.length,
    pages: new Blob(pages),
    pageEnds,
    ...(await fileOf(explained, format, separator)),
  };
}

/** What was typed, as the type at its place has it. An empty field takes away a key that need not be there. */
function typedValue({ path, text }: Cell, itemType: Type, options: Options): Json | undefined {
  const typePath = typePathOf(itemType, path);
  const type = typeAt(itemType, typePath);
  if (text === '' && path !== '' && (!type || fieldAt(itemType, typePath)?.required === false))
    return undefined;
  if (text === '' && type && admitsNull(type)) return null;
  try {
    return type ? readText(text, type, options).json : text;
  } catch (error) {
    if (error instanceof RunError) return text;
    throw error;
  }
}

/** The record to read in place of the file's own. A table's cells stay text, and are read by that file's rules. */
export function correctedRecord(
  { record, cells }: Correction,
  format: Format,
  itemType: Type,
  options: Options,
): Json {
  return cells.reduce<Json>((json, cell) => {
    if (cell.path !== '' && typeof getAt(json, parentOf(cell.path)) !== 'object') return json;
    return setAt(json, cell.path, isTable(format) ? cell.text : typedValue(cell, itemType, options));
  }, parseJson(record));
}
