// Which columns fill each key.
import { raise, raiseAll, type RunCode, type RunProblem } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { pointerTo } from '../../json/pointer.ts';
import { defaultOf, type Field, JSON_TYPE, resolve, STRING, type Type } from '../../types/model.ts';
import { itemTypeIfList, type Shape, shapeOf } from '../shape.ts';
import { givesEvidence, kindsOf } from './cell-reader.ts';
import { foldHeader, positionNamed } from './header.ts';

interface Bound {
  key: string;
  field: Field;
}

/** Positions count from 0. */
export type Binding =
  | (Bound & { kind: 'cell'; position: number; extra?: 'kept' | 'unlisted'; isUnnamedLast?: boolean })
  | (Bound & { kind: 'list'; positions: number[]; itemType: Type })
  | (Bound & { kind: 'object'; members: Binding[] });

export interface Columns {
  /** A name for each column, all different: the header's own, trimmed, or one such as `column 3`. */
  names: string[];
  members: Binding[];
  /** Columns of keys that the flow does not use, which still show how the file writes numbers and dates. */
  witnesses: { position: number; type: Type }[];
}

export interface HeaderFacts {
  /** Empty where the column has none. */
  titles: string[];
  line: number;
  /** The path of the first row. */
  base: string;
  faultCode: RunCode;
  /** True where cells have kinds, which a key of the type Json keeps. */
  hasKinds: boolean;
}

const LONGEST_HEADER_EXCERPT = 200;

/** From the closest way in which a header can name a key to the loosest. */
const LIKENESSES: ((name: string) => string)[] = [
  (name) => name,
  (name) => name.trim(),
  (name) => name.trim().toLowerCase(),
  foldHeader,
];

export const columnName = (position: number): string => `column ${position + 1}`;

/** All keys of a type, also those that it was cut down by because the flow does not use them. */
export function declaredShapeOf(type: Type): Shape | undefined {
  const resolved = resolve(type);
  return shapeOf(resolved.kind === 'object' ? (resolved.cutFrom ?? resolved) : resolved);
}

export const positionsOf = (binding: Binding): number[] => {
  if (binding.kind === 'object') return binding.members.flatMap(positionsOf);
  return binding.kind === 'cell' ? [binding.position] : binding.positions;
};

export const isNeeded = ({ type, required }: Field): boolean => required && defaultOf(type) === undefined;

function groupBy(titles: Map<number, string>, nameOf: (title: string) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [position, title] of titles) {
    const name = nameOf(title);
    if (!groups.get(name)?.push(position)) groups.set(name, [position]);
  }
  return groups;
}

/** The positions of the columns that name each key. They are taken out of `free`. */
function matchKeys(free: Map<number, string>, keys: string[]): Map<string, number[]> {
  const matched = new Map<string, number[]>();
  for (const likeness of LIKENESSES) {
    const groups = groupBy(free, likeness);
    for (const key of keys.filter((other) => !matched.has(other))) {
      const positions = groups.get(likeness(key))?.filter((position) => free.has(position)) ?? [];
      if (positions.length > 0) matched.set(key, positions);
      for (const position of positions) free.delete(position);
    }
  }
  return matched;
}

/** The columns such as `size.w` for the key `size`, by the rest of their names. They are taken out of `free`. */
function takeDotted(free: Map<number, string>, key: string): Map<number, string> {
  const inner = new Map<number, string>();
  const dots = key.split('.').length;
  for (const [position, title] of free) {
    const parts = title.split('.');
    if (parts.length <= dots || foldHeader(parts.slice(0, dots).join('.')) !== foldHeader(key)) continue;
    inner.set(position, parts.slice(dots).join('.'));
    free.delete(position);
  }
  return inner;
}

class Binder {
  readonly witnesses: Columns['witnesses'] = [];
  readonly missing: RunProblem[] = [];
  /** How many keys have a column. */
  found = 0;

  constructor(private readonly header: HeaderFacts) {}

  get titlesInWords(): string {
    const { titles } = this.header;
    const shown = titles.slice(0, titles.findLastIndex((title) => title.trim() !== '') + 1);
    return excerpt(shown, LONGEST_HEADER_EXCERPT).replace(/^\[|\]$/g, '');
  }

  /** `free` holds the titles of the columns that this object may take. */
  bind(type: Type, free: Map<number, string>, steps: string[]): Binding[] {
    const { fields, extras } = shapeOf(type) ?? { fields: new Map<string, Field>(), extras: undefined };
    const declared = declaredShapeOf(type)?.fields ?? fields;
    const matched = matchKeys(free, [...declared.keys()]);
    const members: Binding[] = [];
    for (const [key, { type: declaredType }] of declared) {
      const position = steps.length === 0 ? positionNamed(key) : undefined;
      const positions = matched.get(key) ?? (position === undefined ? [] : [position]);
      const dotted = positions.length === 0 && shapeOf(declaredType) ? takeDotted(free, key) : undefined;
      const field = fields.get(key);
      if (positions.length > 0 || dotted?.size) this.found++;
      if (!matched.has(key) && position !== undefined) free.delete(position);
      if (!field) this.addWitnesses(declaredType, positions);
      else if (positions.length > 0) members.push(this.bindColumns(key, field, positions));
      else if (dotted?.size)
        members.push({ kind: 'object', key, field, members: this.bind(field.type, dotted, [...steps, key]) });
      else if (isNeeded(field)) this.noteMissing([...steps, key]);
    }
    return [...members, ...this.bindExtras(free, declared, extras)];
  }

  private addWitnesses(type: Type, positions: number[]): void {
    if (givesEvidence(type)) this.witnesses.push(...positions.map((position) => ({ position, type })));
  }

  private bindColumns(
    key: string,
    field: Field,
    positions: number[],
    itemType = itemTypeIfList(field.type),
  ): Binding {
    const [position = 0, second] = positions;
    if (second === undefined) return { kind: 'cell', key, field, position };
    const anyItem = resolve(field.type).kind === 'json' ? field.type : undefined;
    const type = itemType ?? anyItem;
    if (type) return { kind: 'list', key, field, positions, itemType: type };
    const { titles, faultCode, line } = this.header;
    const advice = ', or make the key a List';
    const name = excerpt(titles[second]?.trim() ?? '');
    const message = `Columns ${position + 1} and ${second + 1} are both called ${name}. Rename or remove one${advice}.`;
    return raise(faultCode, message, { line, advice: [advice] });
  }

  /** A column that is no key of the type becomes an extra key, for the type to keep, refuse or leave behind. */
  private bindExtras(
    free: Map<number, string>,
    declared: Shape['fields'],
    extras: Type | undefined,
  ): Binding[] {
    const { titles, hasKinds } = this.header;
    const isOpen = !extras || resolve(extras).kind === 'json';
    const openType = hasKinds && extras ? JSON_TYPE : STRING;
    const type = isOpen ? openType : extras;
    const field: Field = { type, required: kindsOf(type).includes('string') };
    const namedCount = titles.findLastIndex((title) => title.trim() !== '') + 1;
    return Array.from(
      groupBy(free, (title) => title.trim()),
      ([key, positions]): Binding[] => {
        const [position = 0] = positions;
        if (declared.has(key)) return [];
        if (extras && positions.length > 1)
          return [this.bindColumns(key, field, positions, isOpen ? type : undefined)];
        const extra = extras ? 'kept' : 'unlisted';
        return [{ kind: 'cell', key, field, position, extra, isUnnamedLast: position >= namedCount }];
      },
    ).flat();
  }

  private noteMissing(steps: string[]): void {
    const advice = ', or make the key optional';
    this.missing.push({
      code: 'missing-key',
      message: `There is no column ${excerpt(steps.join('.'))}. The header has ${this.titlesInWords}. Add the column${advice}.`,
      advice: [advice],
      path: pointerTo(this.header.base, ...steps),
      line: this.header.line,
    });
  }
}

/** Throws where a key lacks its column, once and not for each row. */
export function columnsOf(header: HeaderFacts, type: Type): Columns {
  const { titles, faultCode, line } = header;
  const { fields, extras } = declaredShapeOf(type) ?? { fields: new Map<string, Field>(), extras: undefined };
  const width = Math.max(
    titles.length,
    ...Array.from(fields.keys(), (key) => (positionNamed(key) ?? -1) + 1),
  );
  const firstUnnamed = titles.findIndex((title) => title.trim() === '');
  const named = Array.from({ length: width }, (_, position) => {
    const title = titles[position] ?? '';
    return title.trim() !== '' || (position === firstUnnamed && fields.has(title))
      ? title
      : columnName(position);
  });
  const binder = new Binder(header);
  const members = binder.bind(type, new Map(named.entries()), []);
  raiseAll(binder.missing);
  if (binder.found === 0 && fields.size > 0 && !extras) {
    const message = `The header names none of the keys ${excerpt([...fields.keys()])}. It has ${binder.titlesInWords}.`;
    raise(faultCode, message, { line });
  }
  const taken = new Set<string>();
  const names = named.map((title, position) =>
    taken.size < taken.add(title.trim()).size ? title.trim() : columnName(position),
  );
  return { names, members, witnesses: binder.witnesses };
}
