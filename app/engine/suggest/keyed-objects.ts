// Objects whose keys are data, such as rates by currency. Inference makes objects of them; a mapping needs Dictionaries.
import { jsonText } from '../json/json-write.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import { retype } from '../schema/edits.ts';
import { inferType } from '../types/infer.ts';
import { dictionaryOf, listOf, objectOf, resolve, STRING, type Type } from '../types/model.ts';
import { withFields } from '../types/paths.ts';
import { COLUMN_COST, SEQUENCE_COST } from './costs.ts';
import { callOn, type ExampleColumn, keysIn, kindOf, rowNumbersOf, type ExampleRows } from './table.ts';

/** The inferred type of `values`, with a Dictionary for each object of like values whose keys `isData`. */
export function withDictionaries(
  type: Type,
  values: readonly Json[],
  isData: (keys: string[]) => boolean,
): Type {
  if (type.kind === 'list') {
    const items = withDictionaries(type.items, values.filter((value) => Array.isArray(value)).flat(), isData);
    return items === type.items ? type : { ...type, items };
  }
  if (type.kind !== 'object') return type;
  const objects = values.filter(isJsonObject);
  if (type.fields.size > 1 && isData([...type.fields.keys()])) {
    const entryType = inferType(objects.flatMap((object) => [...object.values()]));
    if (entryType.kind !== 'json') return retype(type, dictionaryOf(entryType));
  }
  const fields = Array.from(type.fields, ([key, field]) => {
    const own = objects.map((object) => object.get(key) ?? null);
    return [key, { ...field, type: withDictionaries(field.type, own, isData) }] as const;
  });
  return fields.every(([key, field]) => field.type === type.fields.get(key)?.type)
    ? type
    : withFields(type, fields);
}

const dictionariesAmong = (columns: readonly ExampleColumn[]): { column: ExampleColumn; values: Type }[] =>
  columns.flatMap((column) => {
    const type = resolve(column.type);
    return type.kind === 'dictionary' && type.values.kind !== 'json' ? [{ column, values: type.values }] : [];
  });

const entryOf = ([key, value]: [string, Json]): Json => new Map(Object.entries({ key, value }));

const entriesColumn = (
  column: ExampleColumn,
  text: string,
  values: Type,
  keeps = (_: string): boolean => true,
): ExampleColumn => ({
  ...column,
  text: callOn(text, 'entries'),
  type: listOf(objectOf(Object.entries({ key: STRING, value: values }))),
  at(row) {
    const object = column.at(row);
    return isJsonObject(object) ? [...object].filter(([key]) => keeps(key)).map(entryOf) : null;
  },
});

/** The keys of an object that the output has as values, such as the months that head a table's columns. */
function entriesOfObject(
  table: ExampleRows,
  column: ExampleColumn,
  isWanted: (key: string) => boolean,
): ExampleColumn[] {
  const type = resolve(column.type);
  const keys = type.kind === 'object' ? [...type.fields.keys()] : [];
  const wanted = keys.filter(isWanted);
  if (wanted.length < 2) return [];
  const objects = rowNumbersOf(table).map(column.at).filter(isJsonObject);
  const values = inferType(
    objects.flatMap((object) => wanted.flatMap((key) => (object.has(key) ? [object.get(key) ?? null] : []))),
  );
  const text = wanted.length === keys.length ? column.text : callOn(column.text, 'pick', jsonText(wanted));
  const entries = entriesColumn(column, text, values, (key) => wanted.includes(key));
  return [{ ...entries, cost: column.cost + SEQUENCE_COST.entries, doubt: 'keys' }];
}

/** Each Dictionary among the columns as a list of its entries, and each object with keys that `isWanted`. */
export const entryLists = (
  table: ExampleRows,
  columns: readonly ExampleColumn[],
  isWanted: (key: string) => boolean,
): ExampleColumn[] => [
  ...dictionariesAmong(columns).map(({ column, values }) => entriesColumn(column, column.text, values)),
  ...columns.flatMap((column) => entriesOfObject(table, column, isWanted)),
];

/** The entries that the table's own texts find in a Dictionary. */
export const foundEntries = (table: ExampleRows): ExampleColumn[] =>
  dictionariesAmong(keysIn(table)).flatMap(({ column, values }) =>
    table.own
      .filter((id) => kindOf(id) === 'string')
      .map((id) => ({
        ...column,
        text: `${column.text}[${id.text}]`,
        type: values,
        cost: id.cost + COLUMN_COST.dictionaryEntry,
        at(row: number) {
          const dictionary = column.at(row);
          return isJsonObject(dictionary) ? (dictionary.get(String(id.at(row))) ?? null) : null;
        },
      }))
      .filter((found) => rowNumbersOf(table).some((row) => found.at(row) !== null)),
  );

/** The keys that the table's Dictionaries have in the examples. */
export function dictionaryKeys(table: ExampleRows): Set<string> {
  const values = dictionariesAmong(keysIn(table)).flatMap(({ column }) => rowNumbersOf(table).map(column.at));
  return new Set([...new Set(values)].filter(isJsonObject).flatMap((value) => [...value.keys()]));
}

/** The inferred type, with the Dictionaries that a declared type has in the same places. */
export function withDeclaredDictionaries(type: Type, declared: Type | undefined): Type {
  const own = declared && resolve(declared);
  if (type.kind === 'object' && own?.kind === 'dictionary') return own;
  if (type.kind === 'list' && own?.kind === 'list')
    return { ...type, items: withDeclaredDictionaries(type.items, own.items) };
  if (type.kind !== 'object' || own?.kind !== 'object') return type;
  return withFields(
    type,
    Array.from(
      type.fields,
      ([key, field]) =>
        [key, { ...field, type: withDeclaredDictionaries(field.type, own.fields.get(key)?.type) }] as const,
    ),
  );
}
