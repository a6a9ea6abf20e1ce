import { type Format, readSampleFile, type Sample } from '../../engine/formats/index.ts';
import type { ReadSampleOptions } from './read.ts';

/** A workbook's chosen sheet, or all of `sheets`. A new sample may lack the sheet that an earlier one had. */
export async function readSheets(
  bytes: Uint8Array,
  sheets: readonly string[],
  { format, options, form, readsEverySheet }: ReadSampleOptions & { format: Format },
): Promise<Sample> {
  const read = (sheet: string | undefined): Promise<Sample> =>
    readSampleFile(bytes, { format, options, form: { ...form, sheet } });
  if (!readsEverySheet || sheets.length === 0)
    return read(sheets.find((name) => name === form?.sheet) ?? sheets[0]);

  const samples = new Map<string, Sample>();
  for (const name of sheets) samples.set(name, await read(name));
  const all = [...samples];
  return {
    json: new Map(all.map(([name, { json }]) => [name, json])),
    form: Object.assign({}, ...all.map(([, sample]) => sample.form), { sheet: undefined }),
    notices: [...new Set(all.flatMap(([, { notices }]) => notices))],
    dateColumns: all.flatMap(([key, { dateColumns = [] }]) =>
      dateColumns.map((column) => ({ ...column, path: [{ key }, ...column.path] })),
    ),
  };
}
