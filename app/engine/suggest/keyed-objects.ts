// Objects whose keys are data, such as rates by currency. Inference makes objects of them; a mapping needs Dictionaries.
import { analyse } from '../flow/analysis.ts';
import { isWithin, setAt } from '../json/pointer.ts';
import { isJsonObject, type Json } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import { retype } from '../schema/edits.ts';
import { inferType } from '../types/infer.ts';
import { dictionaryOf, listOf, objectOf, resolve, STRING, type Type } from '../types/model.ts';
import { withFields } from '../types/paths.ts';
import { COLUMN_COST } from './costs.ts';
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

/** Each Dictionary as a list of its entries. */
export const entryLists = (table: ExampleRows): ExampleColumn[] =>
  dictionariesAmong(keysIn(table)).map(({ column, values }) => ({
    ...column,
    text: callOn(column.text, 'entries'),
    type: listOf(objectOf(Object.entries({ key: STRING, value: values }))),
    at(row) {
      const dictionary = column.at(row);
      return isJsonObject(dictionary) ? Array.from(dictionary, entryOf) : null;
    },
  }));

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

/** Declares a Dictionary wherever the mapping at `at` makes one for what was inferred as an object. */
export function withDictionaryTargets(project: Project, at: string): Project {
  for (const site of analyse(project).sites.values()) {
    const { destination, facts, node } = site;
    const made = facts.get(node)?.type;
    if (!isWithin(site.at, at) || made?.kind !== 'dictionary' || destination?.type.kind !== 'object')
      continue;
    const edit = destination.redeclare?.(made);
    if (edit) return withDictionaryTargets(setAt(project, edit.at, edit.value), at);
  }
  return project;
}
