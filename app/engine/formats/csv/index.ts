import { resolve } from '../../types/model.ts';
import type { StreamCodec } from '../codec.ts';
import { listOfRecords, listOfValues, refuseSingleValue } from '../records.ts';
import { itemTypeIfList } from '../shape.ts';
import { CsvReader } from './read.ts';
import { CsvWriter, writeCsv, writeCsvValue } from './write.ts';

export const csv: StreamCodec = {
  parse(text, context) {
    refuseSingleValue(context.type, 'csv');
    const type = itemTypeIfList(context.type) ?? resolve(context.type);
    return listOfRecords(
      new CsvReader({ ...context, type, readsValues: false }, 'document').all(text.replace(/^\ufeff/, '')),
    );
  },
  write: writeCsv,
  readValue: (text, context) =>
    listOfValues(context, (type) =>
      new CsvReader({ ...context, type, readsValues: true }, 'document').all(text),
    ),
  writeValue: writeCsvValue,
  reader: (context) => new CsvReader(context, 'stream'),
  records: (text, context, damage) => new CsvReader(context, 'document').all(text, damage),
  writer: (context) => new CsvWriter(context),
};
