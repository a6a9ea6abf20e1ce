import { excerpt } from '../../json/json-write.ts';
import type { Json } from '../../json/values.ts';
import { JSON_TYPE } from '../../types/model.ts';
import type { BinaryCodec, WriteContext } from '../codec.ts';
import { shapeOf } from '../shape.ts';
import { tableOf, TableWriter } from '../table/write.ts';
import { isObjectOfSheets } from './sheet-keys.ts';
import { sheetNameFor } from './sheet-names.ts';
import { PackageWriter } from './write-package.ts';
import { SheetWriter } from './write-sheet.ts';

const ISO_DATES = 'yyyy-MM-dd';
const DATE_CODES: Record<string, string> = { E: 'ddd', EE: 'ddd', EEE: 'ddd', EEEE: 'dddd' };

/** A date pattern as a number format. All else in it is escaped, since Excel gives `/` and `.` local meanings. */
const dateCodeOf = (pattern: string): string =>
  pattern.replace(/'([^']*)'|([dMyE])\2*|./gsu, (part, quoted?: string, letter?: string) => {
    if (letter) return DATE_CODES[part] ?? part.toLowerCase();
    return (quoted === '' ? "'" : (quoted ?? part)).replace(/./gsu, '\\$&');
  });

/** A month's or a weekday's name may be five letters longer than its pattern, and a lone `d` or `M` one. */
const dateWidthOf = (pattern: string): number => pattern.replace(/MMMM|EEEE/g, '$&.....').length + 2;

class WorkbookWriter {
  private readonly parts: PackageWriter;
  private readonly dates: string;
  private sheetCount = 0;

  constructor(
    wantedNames: readonly string[],
    private readonly context: WriteContext,
  ) {
    const names: string[] = [];
    for (const wanted of wantedNames) {
      const name = sheetNameFor(wanted, names);
      if (name !== wanted)
        context.notify(
          `Excel does not allow the name ${excerpt(wanted)} here, so that sheet is ${excerpt(name)}.`,
        );
      names.push(name);
    }
    this.dates = context.form?.dates ?? ISO_DATES;
    this.parts = new PackageWriter(names, dateCodeOf(this.dates));
  }

  nextSheet(header: readonly string[]): SheetWriter {
    const part = this.parts.openSheet(this.sheetCount++);
    return new SheetWriter(part, header, this.context, dateWidthOf(this.dates));
  }

  end(): Uint8Array {
    return this.parts.end();
  }
}

const onlySheetName = ({ form, name }: WriteContext): string => form?.sheet ?? sheetNameFor(name);

function tablesOf(json: Json, context: WriteContext): { json: Json; context: WriteContext; name: string }[] {
  if (!isObjectOfSheets(json, context.type)) return [{ json, context, name: onlySheetName(context) }];
  const shape = shapeOf(context.type);
  // A workbook needs a sheet, even where there is no key.
  if (json.size === 0)
    return [{ json: [], context: { ...context, type: JSON_TYPE }, name: onlySheetName(context) }];
  return Array.from(json, ([name, rows]) => {
    const type = shape?.fields.get(name)?.type ?? shape?.extras ?? JSON_TYPE;
    return { json: rows ?? [], context: { ...context, type }, name };
  });
}

export function writeWorkbook(json: Json, context: WriteContext): Uint8Array {
  const tables = tablesOf(json, context);
  const workbook = new WorkbookWriter(
    tables.map(({ name }) => name),
    context,
  );
  for (const table of tables) {
    const { header, rows } = tableOf(table.json, table.context, 'xlsx');
    const sheet = workbook.nextSheet(header);
    for (const row of rows) sheet.add([row]);
    sheet.end();
  }
  return workbook.end();
}

export function recordWriter(context: WriteContext): ReturnType<BinaryCodec['writer']> {
  const workbook = new WorkbookWriter([onlySheetName(context)], context);
  const table = new TableWriter(context, 'xlsx');
  let opened: SheetWriter | undefined;
  const sheet = (): SheetWriter => (opened ??= workbook.nextSheet(table.header()));
  return {
    add(json) {
      const rows = table.rowsOf(json);
      sheet().add(rows);
    },
    end() {
      sheet().end();
      return workbook.end();
    },
  };
}
