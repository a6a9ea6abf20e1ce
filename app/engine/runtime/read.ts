// JSON to typed values, with every check that a type asks for.
import { raiseAll, RunError } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { LIMITS } from '../json/limits.ts';
import type { Options } from '../json/options.ts';
import { EXTRAS_SLOT, type Json, type JsonObject, type Struct, type Value, Variant } from '../json/values.ts';
import { describeWithArticle, variantNames } from '../types/describe.ts';
import {
  admitsNull,
  type BinaryType,
  definitionOf,
  isSimple,
  type ListType,
  type ObjectType,
  type OneOfType,
  resolve,
  type SimpleType,
  type Type,
} from '../types/model.ts';
import { constraintFaults } from './constraints.ts';
import {
  type Complaint,
  describeJson,
  type Fault,
  FaultList,
  placeName,
  TOO_DEEP,
  withAdvice,
} from './faults.ts';
import { formOf, readConverted, readExact, wrongType } from './read-simple.ts';
import { type Slot, slotsOf } from './slots.ts';

/** The outcome of reading a value on trial. A fault's steps start at that value. */
interface Trial {
  value: Value;
  fault?: Fault;
}

const DATE_LENGTH = 'yyyy-MM-dd'.length;
const LONGEST_REASONS = 600;

const EXTRA_KEY: Complaint = {
  code: 'extra-key',
  text: 'is not a key of this type. Remove it, or let the type have extra keys.',
  advice: [', or let the type have extra keys'],
};

/** A key as it compares when letter case, spaces, `_` and `-` are set aside. */
export const foldKey = (key: string): string =>
  key
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u200b-]/g, '');

/** The options without those that bend input to fit. */
export const strictly = (options: Options): Options => ({
  ...options,
  allowImplicitConversion: false,
  allowNullAsDefault: false,
});

function missingKey(type: ObjectType, { key, type: keyType }: Slot, json: JsonObject): Complaint {
  const folded = foldKey(key);
  const near = [...json.keys()].find((other) => !type.fields.has(other) && foldKey(other) === folded);
  if (near !== undefined) {
    const text = `is missing, but there is ${excerpt(near)}. Letter case and spacing must be the same.`;
    return { code: 'missing-key', text };
  }
  const advice = ', or make the key optional';
  const text = `is missing. It needs ${describeWithArticle(keyType)}: add it${advice}.`;
  return { code: 'missing-key', text, advice: [advice] };
}

/** Reads values on trial. Outcomes are remembered, or One ofs inside One ofs would take exponential time. */
export class Trials {
  private readonly outcomes = new Map<Type, WeakMap<object, Trial>>();
  private strictTrials?: Trials;

  constructor(readonly options: Options) {}

  /** The same without the options that bend input to fit. */
  get strict(): Trials {
    if (!this.options.allowImplicitConversion && !this.options.allowNullAsDefault) return this;
    return (this.strictTrials ??= new Trials(strictly(this.options)));
  }

  read(type: Type, json: Json, depth = 0): Trial {
    if (typeof json !== 'object' || json === null) return this.readAfresh(type, json, depth);
    const outcomes = this.outcomes.get(type) ?? new WeakMap<object, Trial>();
    this.outcomes.set(type, outcomes);
    const trial = outcomes.get(json) ?? this.readAfresh(type, json, depth);
    outcomes.set(json, trial);
    return trial;
  }

  /** Where a value's JSON form breaks the type's own constraints and rules. Steps start at that value. */
  check(type: Type, json: Json, depth: number): Fault[] {
    return constraintFaults(
      type,
      json,
      (named, part, below) => this.strict.read(named, part, depth + below).fault,
    );
  }

  readAfresh(type: Type, json: Json, depth: number): Trial {
    const list = new FaultList(1);
    const value = new Reader(this, list, depth).read(type, json);
    return { value, fault: list.faults[0] };
  }
}

/** True for a day without a time offered to a DateTime, which reads it only where no variant is a better fit. */
export const isLooseFit = (variant: Type, json: Json): boolean =>
  typeof json === 'string' && json.length === DATE_LENGTH && resolve(variant).kind === 'dateTime';

export function ambiguousVariant(type: OneOfType, indexes: number[]): Complaint {
  const names = variantNames(type).filter((_, index) => indexes.includes(index));
  return withAdvice(
    { code: 'ambiguous-variant', text: `must fit exactly one variant, but it fits ${names.join(' and ')}.` },
    'Tell them apart with required keys, or by refusing extra keys.',
  );
}

class Reader {
  private readonly options: Options;

  constructor(
    private readonly trials: Trials,
    private readonly list: FaultList,
    private readonly outerDepth = 0,
  ) {
    this.options = trials.options;
  }

  private get depth(): number {
    return this.outerDepth + this.list.steps.length;
  }

  /** After a fault the value given back has no meaning. */
  read(type: Type, json: Json, mayConvert = this.options.allowImplicitConversion): Value {
    if (json === null && type.nullable) return null;
    if (json === null && !admitsNull(type)) return this.readUnwantedNull(type);
    const faultsBefore = this.list.faults.length;
    const value = this.readKind(type, json, mayConvert);
    const isRefused = value === null && this.list.faults.length > faultsBefore;
    if (type.constraints && !isRefused) {
      const form = this.trials.strict === this.trials ? json : formOf(json, value);
      for (const fault of this.trials.check(type, form, this.depth)) this.list.add(fault, ...fault.steps);
    }
    return value;
  }

  private refuse(complaint: Complaint): null {
    this.list.add(complaint);
    return null;
  }

  private readUnwantedNull(type: Type): null {
    if (this.options.allowNullAsDefault || resolve(type).kind === 'unknown') return null;
    const advice = 'Let its type be null, or turn on allowNullAsDefault.';
    const text = `needs ${describeWithArticle(type)}, but it is null.`;
    return this.refuse(withAdvice({ code: 'null-not-allowed', text }, advice));
  }

  private readKind(type: Type, json: Json, mayConvert: boolean): Value {
    switch (type.kind) {
      case 'json':
      case 'unknown':
        return json;
      case 'null':
        return json === null ? null : this.refuse(wrongType(type, json));
      case 'named':
        return this.read(definitionOf(type), json, mayConvert);
      case 'oneOf':
        return this.readOneOf(type, json);
      case 'list':
      case 'object':
      case 'dictionary':
        if (this.depth >= LIMITS.nesting) return this.refuse(TOO_DEEP);
        if (type.kind === 'list' && Array.isArray(json)) return this.readList(type, json);
        if (type.kind === 'object' && json instanceof Map) return this.readObject(type, json);
        if (type.kind === 'dictionary' && json instanceof Map) return this.readEntries(type.values, json);
        return this.refuse(wrongType(type, json));
      default:
        return readExact(type, json, this.options.timeZone) ?? this.convert(type, json, mayConvert);
    }
  }

  private convert(type: SimpleType | BinaryType, json: Json, mayConvert: boolean): Value {
    let value: Value | undefined;
    try {
      value = readConverted(type, json, this.options.timeZone);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      const complaint = { code: error.problems[0].code, text: `cannot be converted. ${error.message}` };
      return this.refuse(mayConvert ? complaint : wrongType(type, json));
    }
    if (value === undefined) return this.refuse(wrongType(type, json));
    if (mayConvert) return value;
    const advice = this.options.allowImplicitConversion
      ? 'The option strictSimpleLists keeps it from being converted.'
      : 'Change the type, or turn on allowImplicitConversion to convert it.';
    return this.refuse(withAdvice(wrongType(type, json, ''), advice));
  }

  private readAt(step: string | number, type: Type, json: Json, mayConvert?: boolean): Value {
    if (this.list.isFull) return null;
    this.list.steps.push(step);
    const value = this.read(type, json, mayConvert);
    this.list.steps.pop();
    return value;
  }

  private readList({ items }: ListType, json: Json[]): Value[] {
    const { allowImplicitConversion, strictSimpleLists } = this.options;
    const mayConvert = allowImplicitConversion && !(strictSimpleLists && isSimple(items));
    return json.map((item, index) => this.readAt(index, items, item, mayConvert));
  }

  private readEntries(type: Type, entries: Iterable<[string, Json]>): Map<string, Value> {
    const values = new Map<string, Value>();
    for (const [key, json] of entries) values.set(key, this.readAt(key, type, json));
    return values;
  }

  /** A default that does not fit its own type counts as none, as in JSON Schema. */
  private readDefault({ type, default: json }: Slot): Value | undefined {
    if (json === undefined) return undefined;
    const { value, fault } = this.trials.readAfresh(type, json, this.depth + 1);
    if (fault?.code === 'limit') this.list.add(fault);
    return fault ? undefined : value;
  }

  private readObject(type: ObjectType, json: JsonObject): Struct {
    const struct: Struct = {};
    for (const field of slotsOf(type)) {
      if (this.list.isFull) break;
      const member = json.get(field.key);
      const value =
        member === undefined ? this.readDefault(field) : this.readAt(field.key, field.type, member);
      if (value === undefined && field.required) this.list.add(missingKey(type, field, json), field.key);
      struct[field.slot] = value === null && !field.required && !field.admitsNull ? undefined : value;
    }
    if (type.extras === 'ignore') return struct;

    const extras = [...json].filter(([key]) => !(type.cutFrom ?? type).fields.has(key));
    if (type.extras === 'refuse') {
      for (const [key] of extras) this.list.add(EXTRA_KEY, key);
    } else {
      struct[EXTRAS_SLOT] = this.readEntries(type.extras, extras);
    }
    return struct;
  }

  /** Variants are first tried as the data stands, so that no conversion takes a value from its exact fit. */
  private readOneOf(type: OneOfType, json: Json): Value {
    const { trials, depth } = this;
    const exact = this.choose(type, (variant) =>
      isLooseFit(variant, json) ? undefined : trials.strict.read(variant, json, depth),
    );
    if (exact !== undefined) return exact;
    const tryLoosely = (variant: Type): Trial =>
      (isSimple(variant) || json === null ? trials.strict : trials).read(variant, json, depth);
    const loose = this.choose(type, tryLoosely);
    return loose === undefined ? this.refuseAll(type, json, type.variants.map(tryLoosely)) : loose;
  }

  /** Undefined where no variant fits. */
  private choose(type: OneOfType, tryVariant: (variant: Type) => Trial | undefined): Value | undefined {
    const fits: Variant[] = [];
    for (const [index, variant] of type.variants.entries()) {
      const trial = tryVariant(variant);
      if (trial?.fault?.code === 'limit') {
        this.list.add(trial.fault, ...trial.fault.steps);
        return null;
      }
      if (trial && !trial.fault) fits.push(new Variant(index, trial.value));
      if (fits.length > 0 && !type.exclusive) break;
    }
    if (fits.length > 1)
      return this.refuse(
        ambiguousVariant(
          type,
          fits.map(({ index }) => index),
        ),
      );
    return fits[0]?.value === null ? null : fits[0];
  }

  private refuseAll(type: OneOfType, json: Json, trials: Trial[]): null {
    const names = variantNames(type);
    const reasons = trials.flatMap(({ fault }, index) => {
      if (!fault || (fault.code === 'wrong-type' && fault.steps.length === 0)) return [];
      return [
        ` As ${names[index]}, ${fault.steps.length === 0 ? 'it' : placeName(fault.steps)} ${fault.text}`,
      ];
    });
    // Whole reasons are left out, since advice that was cut in half could not be told from its cause.
    const lengthUpTo = (index: number): number => reasons.slice(0, index + 1).join('').length;
    const kept = reasons.filter((_, index) => lengthUpTo(index) <= LONGEST_REASONS);
    const shown = kept.join('') + (kept.length < reasons.length ? ' …' : '');
    return this.refuse({
      code: 'no-variant',
      text: `is ${describeJson(json)}, which fits none of ${names.join(', ')}.${shown}`,
      advice: trials.flatMap(({ fault }) => fault?.advice ?? []),
    });
  }
}

/** Reads JSON as a value of a type. Throws a RunError that holds every fault, up to the limit, with its path. */
export function readValue(type: Type, json: Json, options: Options): Value {
  const list = new FaultList();
  const value = new Reader(new Trials(options), list).read(type, json);
  raiseAll(list.problems());
  return value;
}

/** True where `readValue` would succeed. */
export const fitsType = (type: Type, json: Json, options: Options): boolean =>
  new Trials(options).readAfresh(type, json, 0).fault === undefined;

/** Where a value's JSON form breaks the type's own constraints and rules, those of its members aside. */
export const checkConstraints = (type: Type, json: Json, options: Options): Fault[] =>
  new Trials(options).check(type, json, 0);
