// Workbooks that are spelled out part by part, for what no installed program writes.
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { DEFAULT_OPTIONS, type Options } from '../../../json/options.ts';
import { toJson } from '../../../runtime/write.ts';
import { exact, loose, parsed } from '../../../types/testing/schemas.ts';
import type { FileForm } from '../../file-form.ts';
import { readFile, writeFile } from '../../files.ts';
import { rowsOfSheet } from '../read-sheet.ts';
import { openWorkbook } from '../workbook.ts';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export const relationships = (
  targets: Record<string, [kind: string, target: string]>,
  base = RELATIONSHIPS,
) =>
  `<Relationships>${Object.entries(targets)
    .map(([id, [kind, target]]) => `<Relationship Id="${id}" Type="${base}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

export const zipOf = (parts: Record<string, string | Uint8Array>, level: 0 | 6 = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]),
    ),
    { level },
  );

/** One sheet, `A`. The style at each position has that number format: a code, or the id of a built-in one. */
export function partsOf(
  rows: string,
  { strings = '', formats = [] as (string | number)[], settings = '', after = '' } = {},
) {
  const idOf = (format: string | number, index: number) =>
    typeof format === 'number' ? format : 164 + index;
  const codes = formats.map((code, index) =>
    typeof code === 'number'
      ? ''
      : `<numFmt numFmtId="${164 + index}" formatCode="${code.replaceAll('"', '&quot;')}"/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return {
    '_rels/.rels': relationships({ w: ['officeDocument', 'xl/workbook.xml'] }),
    'xl/workbook.xml': `<workbook xmlns:r="r">${settings}<sheets><sheet name="A" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({
      a: ['worksheet', 'a.xml'],
      s: ['sharedStrings', 's.xml'],
      y: ['styles', 'y.xml'],
    }),
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    'xl/s.xml': `<sst>${strings}</sst>`,
    'xl/y.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  };
}

export const workbookOf = (...args: Parameters<typeof partsOf>) => zipOf(partsOf(...args));

export const textCell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

export function rowsOf(bytes: Uint8Array, sheet = 0) {
  const workbook = openWorkbook(bytes);
  return [...rowsOfSheet(workbook, workbook.sheets[sheet]!)];
}

export const cellsOf = (bytes: Uint8Array, sheet = 0) => rowsOf(bytes, sheet).map(({ cells }) => cells);

interface Settings {
  form?: FileForm;
  options?: Partial<Options>;
}

const settingsFor = (schema: object, { form, options }: Settings) =>
  ({ format: 'xlsx', type: parsed(schema).type, form, options: { ...DEFAULT_OPTIONS, ...options } }) as const;

/** What a flow that only copies its input would give. */
export async function read(bytes: Uint8Array, schema: object, given: Settings = {}) {
  const settings = settingsFor(schema, given);
  const { value, notices } = await readFile(bytes, settings);
  return { data: loose(toJson(settings.type, value, settings.options)), notices };
}

export const write = (value: unknown, schema: object = {}, given: Settings = {}) =>
  writeFile(exact(value), { ...settingsFor(schema, given), name: 'result' });
