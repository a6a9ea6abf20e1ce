import { raise } from '../../json/errors.ts';

/** `cause` is a clause, such as "the part xl/workbook.xml is missing". */
export function raiseDamaged(cause: string): never {
  return raise(
    'invalid-xlsx',
    `The workbook is damaged: ${cause}. Get a new copy, or open it in a spreadsheet program and save it again.`,
  );
}

/** `what` is a sentence that says which other kind of file it is. */
export function raiseOtherKind(what: string): never {
  return raise(
    'invalid-xlsx',
    `${what} Open it in a spreadsheet program and save it as an Excel Workbook (.xlsx).`,
  );
}
