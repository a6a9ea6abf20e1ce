// Excel workbooks (ECMA-376): a zip archive of XML parts, of which each sheet is one. A sheet's rows go through the
// rules for tables, as those of CSV do. All of it is synchronous and needs nothing of its platform.
import type { BinaryCodec } from '../codec.ts';
import { visibleSheetNames } from './choose-sheet.ts';
import { readRecords, readWorkbook } from './read.ts';
import { recordWriter, writeWorkbook } from './write.ts';

export const xlsx: BinaryCodec = {
  parse: readWorkbook,
  records: readRecords,
  sheetNames: visibleSheetNames,
  write: writeWorkbook,
  writer: recordWriter,
};
