// An output that is made from the input's own type, for those who only want to convert, drop or rename some keys.
import { withKey } from '../../engine/expression/index.ts';
import { type FileForm, tidyForm } from '../../engine/formats/index.ts';
import { freeName, getAt, pointerTo, setAt } from '../../engine/json/index.ts';
import {
  type Flow,
  mainInputOf,
  type Mapping,
  outputOf,
  type Project,
  typeOfVariable,
  type Variable,
} from '../../engine/project/index.ts';
import { toSchema } from '../../engine/schema/index.ts';
import {
  admitsNull,
  type Field,
  keptExtras,
  listOf,
  makeNullable,
  type ObjectType,
  resolve,
  type Type,
} from '../../engine/types/index.ts';

export interface LikeInput {
  /** For a flat table, the keys that lead to what its rows are made of. Without them the output is a copy. */
  rowsFrom?: readonly string[];
  file: FileForm;
}

interface Made {
  type: Type;
  mapping: Mapping;
}

/** Keys that the type does not list cannot be mapped one by one, so an object that keeps them is taken whole. */
function listedObject(type: Type): ObjectType | undefined {
  const object = resolve(type);
  return object.kind === 'object' && object.fields.size > 0 && !keptExtras(object) ? object : undefined;
}

function itemsOfTable(type: Type): Type | undefined {
  const list = resolve(type);
  return list.kind === 'list' && listedObject(list.items) ? list.items : undefined;
}

/** The lists of objects that keys lead to, outside any list. */
function tablesIn(type: Type, around: readonly Type[] = []): string[][] {
  const object = listedObject(type);
  if (!object || around.includes(object)) return [];
  return [...object.fields].flatMap(([key, field]) =>
    itemsOfTable(field.type)
      ? [[key]]
      : tablesIn(field.type, [...around, object]).map((keys) => [key, ...keys]),
  );
}

/**
 * What the rows of a flat table can be made of, the likeliest first. No keys stand for the whole input, which comes
 * first where that loses nothing: its one list then gives the rows, and its other keys are repeated in each.
 */
export function rowSourcesOf(type: Type): string[][] {
  if (!listedObject(type)) return itemsOfTable(type) ? [[]] : [];
  const tables = tablesIn(type);
  const holdsOnlyTable = tables[0]?.length === 1 && listedObject(type)?.fields.size === 1;
  return holdsOnlyTable || tables.length > 1 ? [...tables, []] : [[], ...tables];
}

class Maker {
  constructor(private readonly takenNames: readonly string[]) {}

  /** Key by key, so that each can be dropped or renamed. What may be null or absent is taken whole, and so stays that. */
  copy(type: Type, source: string): Mapping {
    if (type.nullable || type.kind === 'named') return source;
    if (type.kind === 'list' && itemsOfTable(type))
      return this.each(source, (inner, item) => inner.copy(type.items, item));
    const fields = listedObject(type)?.fields;
    if (!fields) return source;
    const mappings = Array.from(fields, ([key, field]): [string, Mapping] => [
      key,
      field.required ? this.copy(field.type, withKey(source, key)) : withKey(source, key),
    ]);
    return { fields: new Map(mappings) };
  }

  /** A list that may be null or absent gives no rows then. */
  table(items: Type, source: string, mayLack: boolean, around: readonly Type[] = []): Made {
    const name = this.itemName();
    const row = new Maker([...this.takenNames, name]).row(items, name, around);
    return {
      type: listOf(row.type),
      mapping: { each: name, in: mayLack ? `${source} ?? []` : source, to: row.mapping },
    };
  }

  /** Objects become dotted columns. A row's one list of objects stays a list, which writing turns into rows. */
  row(type: Type, source: string, outer: readonly Type[] = []): Made {
    const spreadsList = outer.length === 0 && tablesIn(type).length === 1;
    const fields = new Map<string, Field>();
    const mappings = new Map<string, Mapping>();
    const addColumns = (
      object: ObjectType,
      from: string,
      prefix: string,
      mayLack: boolean,
      around: Type[],
    ): void => {
      for (const [key, field] of object.fields) {
        const value = withKey(from, key);
        const lacks = mayLack || !field.required || admitsNull(field.type);
        const inner = listedObject(field.type);
        if (inner && !around.includes(inner)) {
          addColumns(inner, value, `${prefix}${key}.`, lacks, [...around, inner]);
          continue;
        }
        const items = spreadsList ? itemsOfTable(field.type) : undefined;
        const made = items
          ? this.table(items, value, lacks, around)
          : { type: lacks ? makeNullable(field.type) : field.type, mapping: value };
        let name = prefix + key;
        for (let count = 2; fields.has(name); count++) name = `${prefix}${key} ${count}`;
        fields.set(name, { type: made.type, required: true });
        mappings.set(name, made.mapping);
      }
    };
    const object = listedObject(type);
    if (object) addColumns(object, source, '', admitsNull(type), [...outer, object]);
    return { type: { kind: 'object', fields, extras: 'ignore' }, mapping: { fields: mappings } };
  }

  private each(source: string, to: (inner: Maker, item: string) => Mapping): Mapping {
    const name = this.itemName();
    return { each: name, in: source, to: to(new Maker([...this.takenNames, name]), name) };
  }

  private itemName(): string {
    const isTaken = (name: string): boolean => this.takenNames.includes(name);
    return freeName(isTaken('row') ? 'item' : 'row', isTaken);
  }
}

function flatTable(maker: Maker, input: Made & { mapping: string }, rowsFrom: readonly string[]): Made {
  let { type, mapping: source } = input;
  let mayLack = admitsNull(type);
  for (const key of rowsFrom) {
    const field = listedObject(type)?.fields.get(key);
    type = field?.type ?? type;
    source = withKey(source, key);
    mayLack ||= !field?.required || admitsNull(type);
  }
  const items = itemsOfTable(type);
  return items ? maker.table(items, source, mayLack) : maker.row(type, source);
}

/**
 * Gives the flow's output, which is made where there is none, the type of its first input or of a flat table of it,
 * and an Assign that fills it. That takes the place of the last Assign to the whole output. `action` is its pointer.
 */
export function withOutputLikeInput(
  project: Project,
  flowAt: string,
  { rowsFrom, file }: LikeInput,
): { project: Project; action: string } | undefined {
  const flow = getAt(project, flowAt) as Flow;
  const input = mainInputOf(flow);
  if (!input) return undefined;
  const names = flow.variables.map(({ name }) => name);
  const old = outputOf(flow);
  const name = old?.name ?? freeName('result', (wish) => names.includes(wish));
  const maker = new Maker([...names, name]);
  const source = { type: typeOfVariable(project, input), mapping: input.name };
  const { type, mapping } = rowsFrom
    ? flatTable(maker, source, rowsFrom)
    : { ...source, mapping: maker.copy(source.type, input.name) };

  const { samples, file: oldFile, ...kept } = old ?? {};
  const form = tidyForm({ ...file, flatten: rowsFrom ? true : file.flatten });
  const output: Variable = {
    ...kept,
    name,
    role: 'output',
    type: toSchema(type),
    ...(form && { file: form }),
  };
  const variables = old
    ? flow.variables.map((own) => (own === old ? output : own))
    : [...flow.variables, output];
  const replaced = flow.actions.findLastIndex((own) => own.kind === 'assign' && own.target === name);
  const action = pointerTo(flowAt, 'actions', replaced === -1 ? flow.actions.length : replaced);
  const assign = { kind: 'assign', target: name, value: mapping };
  return { project: setAt(setAt(project, flowAt, { ...flow, variables }), action, assign), action };
}
