// Typed values to JSON.
import { raiseAll, type RunProblem } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { type Numeric, withFraction } from '../json/numbers.ts';
import type { Options } from '../json/options.ts';
import {
  type CalendarDate,
  type DateTime,
  EXTRAS_SLOT,
  type Guid,
  type Json,
  type JsonObject,
  type Struct,
  type Value,
  type Variant,
} from '../json/values.ts';
import { describeWithArticle } from '../types/describe.ts';
import {
  admitsNull,
  definitionOf,
  isSimple,
  keptExtras,
  type ObjectType,
  type OneOfType,
  type Type,
} from '../types/model.ts';
import { haveSameForm } from '../types/same-form.ts';
import { toBase64, toHex } from './bytes.ts';
import { dateText, dateTimeText } from './dates.ts';
import { FaultList, TOO_DEEP, withAdvice } from './faults.ts';
import { ambiguousVariant, isLooseFit, Trials } from './read.ts';
import { slotsOf } from './slots.ts';

export interface Written {
  /** As much as could be written, with null for what is not set. */
  json: Json;
  faults: RunProblem[];
}

function isDeeperThan(levels: number, json: Json): boolean {
  if (!Array.isArray(json) && !(json instanceof Map)) return false;
  if (levels === 0) return true;
  for (const member of json.values()) {
    if (typeof member === 'object' && isDeeperThan(levels - 1, member)) return true;
  }
  return false;
}

/** The casts below rest on `values.ts`: a value's form follows from its type. */
class Writer {
  readonly list = new FaultList();
  private trials?: Trials;

  constructor(
    private readonly options: Options,
    private readonly mode: 'checked' | 'unchecked',
    private readonly outerDepth = 0,
  ) {}

  write(type: Type, value: Value): Json {
    if (value === null) return this.writeNull(type);
    const json = this.writeKind(type, value);
    this.checkConstraints(type, json);
    return json;
  }

  private checkConstraints(type: Type, json: Json): void {
    if (!type.constraints || this.mode === 'unchecked' || this.list.isFull) return;
    for (const fault of this.strictTrials().check(type, json, this.outerDepth + this.list.steps.length))
      this.list.add(fault, ...fault.steps);
  }

  private strictTrials(): Trials {
    return (this.trials ??= new Trials(this.options).strict);
  }

  private writeNull(type: Type): null {
    if (this.mode === 'unchecked' || type.nullable || type.kind === 'unknown') return null;
    if (type.kind === 'json') {
      this.checkConstraints(type, null);
    } else if (admitsNull(type)) {
      const { fault } = this.strictTrials().read(type, null);
      if (fault) this.list.add(fault);
    } else if (!this.options.serializeNullAsDefault) {
      const advice = 'Assign it a value, let its type be null, or turn on serializeNullAsDefault.';
      const text = `needs ${describeWithArticle(type)} in the output, but it is not set.`;
      this.list.add(withAdvice({ code: 'null-not-allowed', text }, advice));
    }
    return null;
  }

  private refuseDepth(): null {
    this.list.add(TOO_DEEP);
    return null;
  }

  private writeKind(type: Type, value: Value): Json {
    const levelsLeft = LIMITS.nesting - this.outerDepth - this.list.steps.length;
    switch (type.kind) {
      case 'number':
        return this.options.alwaysWriteFraction ? withFraction(value as Numeric) : (value as Numeric);
      case 'guid':
        return (value as Guid).text;
      case 'date':
        return dateText(value as CalendarDate);
      case 'dateTime':
        return dateTimeText(value as DateTime);
      case 'binary':
        return (type.encoding === 'base64' ? toBase64 : toHex)(value as Uint8Array);
      case 'named':
        return this.write(definitionOf(type), value);
      case 'oneOf':
        return this.writeVariant(type, value as Variant);
      case 'list':
        if (levelsLeft === 0) return this.refuseDepth();
        return (value as Value[]).map((item, index) => this.writeAt(index, type.items, item));
      case 'dictionary':
        if (levelsLeft === 0) return this.refuseDepth();
        return this.writeEntries(type.values, value as Map<string, Value>, new Map());
      case 'object':
        return levelsLeft === 0 ? this.refuseDepth() : this.writeObject(type, value as Struct);
      case 'json':
        return this.mode === 'checked' && isDeeperThan(levelsLeft, value as Json)
          ? this.refuseDepth()
          : (value as Json);
      default:
        return value as Json;
    }
  }

  private writeAt(step: string | number, type: Type, value: Value): Json {
    this.list.steps.push(step);
    const json = this.write(type, value);
    this.list.steps.pop();
    return json;
  }

  private writeEntries(type: Type, entries: Iterable<[string, Value]>, json: JsonObject): JsonObject {
    for (const [key, value] of entries) json.set(key, this.writeAt(key, type, value));
    return json;
  }

  private writeObject(type: ObjectType, struct: Struct): JsonObject {
    const json: JsonObject = new Map();
    for (const field of slotsOf(type)) {
      const value = struct[field.slot];
      const isLeftOut = !field.required && (value === undefined || (value === null && !field.admitsNull));
      if (!isLeftOut) json.set(field.key, this.writeAt(field.key, field.type, value ?? null));
    }
    const extrasType = keptExtras(type);
    const extras = struct[EXTRAS_SLOT];
    if (!extrasType || !(extras instanceof Map)) return json;
    return this.writeEntries(
      extrasType,
      [...extras].filter(([key]) => !type.fields.has(key)),
      json,
    );
  }

  /** Assigning picks a variant by its type alone, so the value may meet the constraints of a like one instead. */
  private variantToWrite({ variants }: OneOfType, { index, value }: Variant): number {
    const own = variants[index];
    if (!own || this.mode === 'unchecked' || !isSimple(own)) return index;
    const alike = variants.filter((other) => other !== own && haveSameForm(own, other));
    const fits = (type: Type): boolean => writeValue(type, value, this.options).faults.length === 0;
    const better = alike.length === 0 || fits(own) ? undefined : alike.find(fits);
    return better ? variants.indexOf(better) : index;
  }

  private writeVariant(type: OneOfType, held: Variant): Json {
    const index = this.variantToWrite(type, held);
    const variant = type.variants[index];
    const json = variant ? this.write(variant, held.value) : null;
    if (type.exclusive && this.mode === 'checked' && json !== null) {
      const fits = (other: Type): boolean =>
        !isLooseFit(other, json) && !this.strictTrials().read(other, json).fault;
      const indexes = type.variants.flatMap((other, position) =>
        position === index || fits(other) ? [position] : [],
      );
      if (indexes.length > 1) this.list.add(ambiguousVariant(type, indexes));
    }
    return json;
  }
}

/**
 * Writes a value with its keys in the type's order, and lists where it breaks the type. It never throws.
 * `depth` counts the lists and objects around it, where it is part of a larger value.
 */
export function writeValue(type: Type, value: Value, options: Options, depth = 0): Written {
  const writer = new Writer(options, 'checked', depth);
  const json = writer.write(type, value);
  return { json, faults: writer.list.problems() };
}

/** The same JSON without the checks. It throws only `limit`, for a value that is nested too deeply. */
export function toJson(type: Type, value: Value, options: Options): Json {
  const writer = new Writer(options, 'unchecked');
  const json = writer.write(type, value);
  raiseAll(writer.list.problems());
  return json;
}
