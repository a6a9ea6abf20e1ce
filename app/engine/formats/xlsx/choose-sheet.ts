// Which sheets of a workbook are read.
import { raise } from '../../json/errors.ts';
import { foldKey } from '../../runtime/read.ts';
import type { ReadContext } from '../codec.ts';
import { isFilled } from '../table/cells.ts';
import { rowsOfSheet } from './read-sheet.ts';
import { sheetNameFor } from './sheet-names.ts';
import { openWorkbook, type Sheet, type Workbook } from './workbook.ts';

export const namesOf = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(', ');

export function hasData(workbook: Workbook, sheet: Sheet): boolean {
  for (const { cells } of rowsOfSheet(workbook, sheet)) if (cells.some(isFilled)) return true;
  return false;
}

export function visibleSheetNames(bytes: Uint8Array): string[] {
  const workbook = openWorkbook(bytes);
  return workbook.sheets
    .filter((sheet) => !sheet.isHidden && hasData(workbook, sheet))
    .map(({ name }) => name);
}

/** From the closest way in which a sheet can have a name to the loosest. The second is how a name is written. */
export const LIKENESSES: ((name: string) => string)[] = [
  (name: string): string => name,
  (name: string): string => sheetNameFor(name),
  foldKey,
];

export const sheetNamed = (
  sheets: readonly Sheet[],
  wanted: string,
  likenesses = LIKENESSES,
): Sheet | undefined =>
  likenesses.flatMap((likeness) => sheets.find(({ name }) => likeness(name) === likeness(wanted)) ?? [])[0];

export const leftNotice = (left: readonly Sheet[]): string =>
  left.length === 1
    ? `The sheet ${namesOf(left)} was left out.`
    : `The sheets ${namesOf(left)} were left out.`;

/** The one that the form names, hidden or not; else the first visible one with data, if there is one. */
export function chooseSheet(workbook: Workbook, { form, notify }: ReadContext): Sheet | undefined {
  const { sheets } = workbook;
  if (form?.sheet !== undefined) {
    const message = `The workbook has no sheet "${form.sheet}". It has ${namesOf(sheets) || 'none'}.`;
    return (
      sheetNamed(sheets, form.sheet) ?? raise('invalid-xlsx', `${message} Give that name to the one to read.`)
    );
  }
  const withData = sheets.filter((sheet) => hasData(workbook, sheet));
  const chosen = withData.find(({ isHidden }) => !isHidden);
  const left = withData.filter((sheet) => sheet !== chosen);
  if (left.length === 0) return chosen;
  if (!chosen)
    raise('invalid-xlsx', `Only hidden sheets hold data: ${namesOf(left)}. Unhide the one to read.`);
  const advice = " Name a sheet in the input's file settings to read another.";
  notify(`The sheet ${namesOf([chosen])} was read. ${leftNotice(left)}${advice}`, [advice]);
  return chosen;
}
