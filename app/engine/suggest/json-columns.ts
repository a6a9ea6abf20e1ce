// Columns of Json, which the search can use once they are converted to what the examples show them to be.
import { keyStep } from '../expression/print.ts';
import { RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { type Json } from '../json/values.ts';
import { inferType } from '../types/infer.ts';
import { JSON_TYPE, type Type } from '../types/model.ts';
import { COLUMN_COST } from './costs.ts';
import { callOn, type ExampleColumn, inherited, keyAt, kindOf, remembered, rowNumbersOf } from './table.ts';

const CONVERSIONS: Partial<Record<Type['kind'], string>> = {
  string: 'toString',
  number: 'toNumerical',
  boolean: 'toBoolean',
};

/** The simple values in a column of Json, as it is in these rows. */
export function asShown(column: ExampleColumn, rows: readonly number[]): ExampleColumn[] {
  const type = inferType(rows.map(column.at));
  const conversion = CONVERSIONS[type.kind];
  if (conversion) return [{ ...column, type, text: callOn(column.text, conversion) }];
  if (type.kind !== 'object') return [column];
  return [...type.fields.keys()].flatMap((key) => {
    return asShown(
      {
        ...column,
        text: column.text + keyStep(key),
        at: keyAt(column, key),
        names: [...column.names, key],
        owner: column.text,
      },
      rows,
    );
  });
}

function parsed(value: Json): Json {
  try {
    return typeof value === 'string' && value.startsWith('{') ? parseJson(value) : null;
  } catch (error) {
    if (error instanceof RunError) return null;
    throw error;
  }
}

/** The keys of objects that are written as JSON in a text, as the body of a queue's message is. */
export const embeddedKeysIn = inherited((table) =>
  table.own
    .filter((column) => kindOf(column) === 'string' && parsed(column.at(0)) !== null)
    .flatMap((column) =>
      asShown(
        {
          ...column,
          text: callOn(column.text, 'parseJson'),
          type: JSON_TYPE,
          at: remembered((row) => parsed(column.at(row))),
          cost: column.cost + COLUMN_COST.converted,
        },
        rowNumbersOf(table),
      ),
    ),
);
