import { resolve } from '../../types/model.ts';
import type { StreamCodec } from '../codec.ts';
import { withDamage } from '../decode.ts';
import { splitLines } from '../lines.ts';
import { listOfRecords, refuseSingleValue } from '../records.ts';
import { itemTypeIfList } from '../shape.ts';
import { CsvReader } from './read.ts';
import { CsvWriter, writeCsv } from './write.ts';

export const csv: StreamCodec = {
  parse(text, context) {
    refuseSingleValue(context.type, 'csv');
    const reader = new CsvReader(
      { ...context, type: itemTypeIfList(context.type) ?? resolve(context.type) },
      'document',
    );
    return listOfRecords(reader.read(splitLines(text.replace(/^\ufeff/, ''))).concat(reader.end()));
  },
  write: writeCsv,
  reader: (context) => new CsvReader(context, 'stream'),
  records(text, context, damage) {
    const reader = new CsvReader(context, 'document');
    return reader.read(splitLines(text).map((line) => withDamage(line, damage))).concat(reader.end());
  },
  writer: (context) => new CsvWriter(context),
};
