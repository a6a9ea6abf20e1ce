// The start of a sample as a person would see it in a file, for the view beside a variable's file form.
import {
  type FileForm,
  formatDefinition,
  readSample,
  writeDocument,
  type WriteSettings,
} from '../../engine/formats/index.ts';
import { DEFAULT_OPTIONS, isJsonObject, type Json, jsonText } from '../../engine/json/index.ts';
import { childAt } from '../../engine/types/index.ts';

const SHOWN_ROWS = 8;

export interface Grid {
  /** Absent where there is no header row. */
  header?: string[];
  rows: Json[][];
}

function withFirstItems(json: Json): Json {
  if (Array.isArray(json)) return json.slice(0, SHOWN_ROWS).map(withFirstItems);
  return isJsonObject(json)
    ? new Map(Array.from(json, ([key, inner]) => [key, withFirstItems(inner)]))
    : json;
}

/** The key of the first sheet, where the data has a sheet for each key. */
function firstSheetOf(json: Json): string | undefined {
  const isTable = (member: Json): boolean => Array.isArray(member) && member.every(isJsonObject);
  return isJsonObject(json) && [...json.values()].every(isTable) ? [...json.keys()][0] : undefined;
}

/** The first rows of a table that has been read. */
export function gridOf(json: Json): Grid {
  const sheet = firstSheetOf(json);
  const list = sheet !== undefined && isJsonObject(json) ? json.get(sheet) : json;
  const records = (Array.isArray(list) ? list.slice(0, SHOWN_ROWS) : []).filter(isJsonObject);
  const header = [...new Set(records.flatMap((record) => [...record.keys()]))];
  return { header, rows: records.map((record) => header.map((key) => record.get(key) ?? null)) };
}

export function cellTextOf(cell: Json): string {
  if (cell === null) return '';
  return typeof cell === 'string' ? cell : jsonText(cell);
}

/** A workbook's cells are those of a table in text, without what only text has. */
async function cellsWritten(json: Json, { type, name, options, form = {} }: WriteSettings): Promise<Grid> {
  const sheet = firstSheetOf(json);
  const table =
    sheet !== undefined && isJsonObject(json)
      ? { json: json.get(sheet) ?? [], type: type && childAt(type, { key: sheet }) }
      : { json, type };
  const plain: FileForm = { separator: '\t', dates: form.dates, flatten: form.flatten };
  const { text } = await writeDocument(table.json, {
    format: 'csv',
    type: table.type,
    name,
    options: { ...(options ?? DEFAULT_OPTIONS), rawCsvText: true },
    form: plain,
  });
  const { header, rows } = gridOf((await readSample(`sep=\t\n${text}`, 'csv')).json);
  return { header: form.header === false ? undefined : header, rows };
}

/** How the start of the data would be written: as text, or as cells where the format is not text. */
export async function firstRowsWritten(json: Json, settings: WriteSettings): Promise<string | Grid> {
  const start = withFirstItems(json);
  if (formatDefinition(settings.format).binary) return cellsWritten(start, settings);
  return (await writeDocument(start, { ...settings, pretty: true })).text;
}
