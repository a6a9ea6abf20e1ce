// Which key each column fills.
import { raise, raiseAll } from '../../json/errors.ts';
import { excerpt } from '../../json/json-write.ts';
import { pointerTo } from '../../json/pointer.ts';
import type { Json } from '../../json/values.ts';
import { admitsNull, defaultOf, type Field, resolve, STRING, type Type } from '../../types/model.ts';
import type { Shape } from '../shape.ts';
import { foldHeader } from './layout.ts';
import { reachOf, type Row } from './rows.ts';

export interface Column {
  /** The header's own text, trimmed. */
  name: string;
  key: string;
  type: Type;
  /** What an empty cell gives. Undefined leaves the key out. */
  empty: Json | undefined;
}

const LONGEST_HEADER_EXCERPT = 200;

/** From the closest way in which a header can name a key to the loosest. */
const LIKENESSES: ((name: string) => string)[] = [
  (name) => name,
  (name) => name.trim(),
  (name) => name.trim().toLowerCase(),
  foldHeader,
];

function isText(declared: Type): boolean {
  const type = resolve(declared);
  return type.kind === 'string' || (type.kind === 'oneOf' && type.variants.some(isText));
}

function emptyValue({ type, required }: Field): Json | undefined {
  if (admitsNull(type)) return null;
  if (!required) return undefined;
  return isText(type) ? '' : null;
}

function refuseTwins(header: Row, first: number, second: number): never {
  const name = excerpt(header.cells[second]?.trim() ?? '');
  const message = `Columns ${first + 1} and ${second + 1} are both called ${name}. Rename or remove one.`;
  return raise('invalid-csv', message, { line: header.line });
}

/** The key of each column that names one, by its position. */
function matchKeys(header: Row, keys: string[]): Map<number, string> {
  const matched = new Map<number, string>();
  let unmatched = keys;
  for (const likeness of LIKENESSES) {
    const positions = new Map<string, number[]>();
    for (const [index, name] of header.cells.map(likeness).entries()) {
      positions.set(name, [...(positions.get(name) ?? []).slice(0, 1), index]);
    }
    unmatched = unmatched.filter((key) => {
      const [first, second] = positions.get(likeness(key))?.filter((index) => !matched.has(index)) ?? [];
      if (first !== undefined && second !== undefined) refuseTwins(header, first, second);
      if (first !== undefined) matched.set(first, key);
      return first === undefined;
    });
  }
  return matched;
}

/** Reports a missing column once, and not for each row. `base` is the path of the first row. */
function refuseMissing(header: Row, { fields, extras }: Shape, found: Set<string>, base: string): void {
  const names = excerpt(header.cells.slice(0, reachOf(header)), LONGEST_HEADER_EXCERPT).replace(
    /^\[|\]$/g,
    '',
  );
  const missing = [...fields].filter(
    ([key, { type, required }]) => required && !found.has(key) && defaultOf(type) === undefined,
  );
  raiseAll(
    missing.map(([key]) => ({
      code: 'missing-key',
      message: `There is no column ${excerpt(key)}. The header has ${names}. Add the column, or make the key optional.`,
      path: pointerTo(base, key),
      line: header.line,
    })),
  );
  if (found.size === 0 && fields.size > 0 && !extras) {
    const message = `The header names none of the keys ${excerpt([...fields.keys()])}. It has ${names}.`;
    raise('invalid-csv', message, { line: header.line });
  }
}

/** A column that is not a key of the type becomes an extra key, for the type to keep, refuse or leave behind. */
export function columnsOf(header: Row, shape: Shape, base: string): Column[] {
  const names = header.cells
    .slice(0, reachOf(header))
    .map((cell, index) => (cell.trim() === '' && !shape.fields.has(cell) ? `column ${index + 1}` : cell));
  const matched = matchKeys({ ...header, cells: names }, [...shape.fields.keys()]);
  refuseMissing(header, shape, new Set(matched.values()), base);
  const extraType = !shape.extras || resolve(shape.extras).kind === 'json' ? STRING : shape.extras;
  const extra: Field = { type: extraType, required: isText(extraType) };

  const positions = new Map<string, number>();
  return names.map((cell, index) => {
    const name = cell.trim();
    const key = matched.get(index) ?? name;
    const field = shape.fields.get(key);
    const twin = positions.get(key);
    if (twin !== undefined && (field || shape.extras)) refuseTwins(header, twin, index);
    positions.set(key, index);
    return { name, key, type: (field ?? extra).type, empty: emptyValue(field ?? extra) };
  });
}
