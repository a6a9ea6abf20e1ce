// Makes an object from keys and their values, for object literals and `fields` mappings alike.
import { type Code, commaList, js } from '../code/index.ts';
import { equals } from '../json/equality.ts';
import { EXTRAS_SLOT, slotOf } from '../json/values.ts';
import { isAssignableOrNull } from '../types/assignability.ts';
import {
  admitsNull,
  defaultOf,
  type Field,
  keptExtras,
  type ObjectType,
  objectOf,
  type OneOfType,
  resolve,
  type Type,
  withoutNull,
} from '../types/model.ts';
import { type Destination, keyDestination } from './destination.ts';
import { listInWords } from './finding.ts';
import { type Environment, madeFrom, type Typed } from './typed.ts';

export interface ObjectParts {
  keys: readonly string[];
  /** The key's value: in the destination's form if there is one, else as it is. */
  valueOf(key: string, destination?: Destination): Typed;
  /** Runs a check whose findings are not kept. */
  quietly<Result>(check: () => Result): Result;
  /** The destination has no room for this key. `vacant` are its keys that have no value. */
  reportStray(key: string, vacant: string[]): void;
  reportMissing(message: string): void;
}

const mapCode = (entries: [string, Typed][]): Code =>
  js`new Map([${commaList(entries.map(([key, { code }]) => js`[${key}, ${code}]`))}])`;

function inferObject(parts: ObjectParts): [Typed, Map<string, Typed>] {
  const values = new Map(parts.keys.map((key) => [key, parts.valueOf(key)]));
  const slots = Array.from(values, ([key, { code }]) => js`${slotOf(key)}: ${code}`);
  const type = objectOf(Array.from(values, ([key, value]) => [key, value.type]));
  return [madeFrom([...values.values()], type, js`({ ${commaList(slots)} })`), values];
}

function buildEntries(parts: ObjectParts, destination: Destination): Typed {
  const entries = parts.keys.map((key): [string, Typed] => [
    key,
    parts.valueOf(key, keyDestination(destination, key)),
  ]);
  return madeFrom(
    entries.map(([, value]) => value),
    withoutNull(destination.type),
    mapCode(entries),
  );
}

/** What a key holds where it is given no value: its default, if it has one. */
export const absentKeyCode = ({ unit, options }: Environment, { type }: Field): Code | undefined =>
  defaultOf(type) === undefined
    ? undefined
    : unit.share(js`rt.startingValue(${unit.constant(type)}, ${unit.constant(options)})`);

function buildStruct(
  environment: Environment,
  parts: ObjectParts,
  destination: Destination,
  type: ObjectType,
): Typed {
  const values = new Map<string, Typed>();
  for (const key of parts.keys) {
    const place = keyDestination(destination, key);
    const value = parts.valueOf(key, place);
    if (place) values.set(key, value);
    else
      parts.reportStray(
        key,
        [...type.fields.keys()].filter((other) => !parts.keys.includes(other)),
      );
  }

  const missing: string[] = [];
  const slots = Array.from(type.fields, ([key, field]) => {
    const code = values.get(key)?.code;
    const slot = slotOf(key);
    if (code)
      return field.required || admitsNull(field.type)
        ? js`${slot}: ${code}`
        : js`${slot}: ${code} ?? undefined`;
    const start = absentKeyCode(environment, field);
    if (start) return js`${slot}: ${start}`;
    if (field.required) missing.push(key);
    return js`${slot}: ${field.required ? null : undefined}`;
  });
  if (keptExtras(type))
    slots.push(js`${EXTRAS_SLOT}: ${mapCode([...values].filter(([key]) => !type.fields.has(key)))}`);
  if (missing.length > 0) {
    const [need, them] = missing.length === 1 ? ['is', 'it'] : ['are', 'them'];
    parts.reportMissing(
      `${listInWords(missing)} ${need} required but not mapped. Map ${them}, or make ${them} optional.`,
    );
  }
  return madeFrom([...values.values()], withoutNull(destination.type), js`({ ${commaList(slots)} })`);
}

/** True where a value that is written out breaks the `const` or `enum` of its key. */
function contradicts(variant: Type, values: ReadonlyMap<string, Typed>): boolean {
  const object = resolve(variant);
  return [...values].some(([key, { literal }]) => {
    const field = object.kind === 'object' ? object.fields.get(key) : undefined;
    const constraints = field && (field.type.constraints ?? resolve(field.type).constraints);
    const allowed = constraints?.const === undefined ? constraints?.enum : [constraints.const];
    return literal !== undefined && allowed !== undefined && !allowed.some((value) => equals(value, literal));
  });
}

/** The first variant that the object fits; or, while it fits none, the one that it comes nearest to. */
function chooseVariant(parts: ObjectParts, oneOf: OneOfType): number {
  const [object, values] = parts.quietly(() => inferObject(parts));
  const scores = oneOf.variants.map((variant) => {
    if (!['object', 'dictionary', 'json'].includes(resolve(variant).kind)) return -Infinity;
    const strays = parts.keys.filter((key) => !keyDestination({ type: variant, label: '' }, key)).length;
    const misfit = isAssignableOrNull(object.type, variant) ? 0 : 0.5;
    return -(strays + misfit + (contradicts(variant, values) ? parts.keys.length + 1 : 0));
  });
  const best = Math.max(...scores);
  return best === -Infinity ? -1 : scores.indexOf(best);
}

/** Where an object goes that is headed for a One of, and how it then becomes a value of that. */
export function variantFor(
  partsOf: () => ObjectParts,
  hint: Destination | undefined,
): { destination: Destination; wrap(object: Typed): Typed } | undefined {
  const type = hint && resolve(hint.type);
  if (!hint || type?.kind !== 'oneOf') return undefined;
  const index = chooseVariant(partsOf(), type);
  const variant = type.variants[index];
  if (!variant) return undefined;
  return {
    destination: { type: variant, label: hint.label },
    wrap: (object) =>
      madeFrom([object], withoutNull(hint.type), js`(new rt.Variant(${index}, ${object.code}))`),
  };
}

/** Where `hint` cannot hold an object, the result has the type that its keys give it, and will not fit. */
export function buildObject(
  environment: Environment,
  parts: ObjectParts,
  hint: Destination | undefined,
): Typed {
  const type = hint && resolve(hint.type);
  if (hint && type?.kind === 'object') return buildStruct(environment, parts, hint, type);
  if (hint && (type?.kind === 'dictionary' || type?.kind === 'json')) return buildEntries(parts, hint);
  const variant = variantFor(() => parts, hint);
  return variant ? variant.wrap(buildObject(environment, parts, variant.destination)) : inferObject(parts)[0];
}
