// Elements to the JSON of a declared type.
import { excerpt } from '../../json/json-write.ts';
import { LIMITS } from '../../json/limits.ts';
import type { Options } from '../../json/options.ts';
import { stepsOf } from '../../json/pointer.ts';
import type { Json, JsonObject } from '../../json/values.ts';
import { type Complaint, type Fault, problemOf } from '../../runtime/faults.ts';
import { Trials } from '../../runtime/read.ts';
import { wrongType } from '../../runtime/read-simple.ts';
import { admitsNull, JSON_TYPE, type OneOfType, resolve, type Type } from '../../types/model.ts';
import type { Parsed, ReadContext } from '../codec.ts';
import { itemTypeIfList, type Shape, shapeOf } from '../shape.ts';
import { PLAIN_SPELLING, Unreadable, type Spelling, TextReader } from '../text-values.ts';
import { typeOfItems } from './infer.ts';
import { absentValue, hasText, membersByKey, nearMiss, nearMissNotice, noKeysNotice } from './members.ts';
import { TEXT_KEY } from './names.ts';
import type { XmlItem } from './parse.ts';

/** A value, where it stood and what is wrong with it. */
interface Reading {
  json: Json;
  line: number;
  complaint?: Complaint;
  hasFault?: boolean;
  /** Said only if this reading is kept, which a variant's may not be. */
  notices?: string[];
  parts?: Map<string, Reading>;
}

const MOST_NOTICES = 10;

/** XML Schema also writes Booleans as 1 and 0. */
const XML_SPELLING: Spelling = {
  ...PLAIN_SPELLING,
  boolean: (text) => (text === '1' || text === '0' ? text === '1' : PLAIN_SPELLING.boolean(text)),
};

const refused = (line: number, complaint: Complaint): Reading => ({
  json: null,
  line,
  complaint,
  hasFault: true,
});

const misfit = (line: number, text: string): Reading => refused(line, { code: 'wrong-type', text });

function whole(json: Json, line: number, parts: Map<string, Reading>): Reading {
  return { json, line, parts, hasFault: [...parts.values()].some(({ hasFault }) => hasFault) };
}

class XmlReader {
  private readonly texts: TextReader;
  private readonly trials: Trials;
  /** Without these, One ofs inside One ofs would take exponential time. */
  private readonly variantReadings = new Map<XmlItem, Map<Type, Reading>>();

  constructor(options: Options) {
    this.texts = new TextReader(options, XML_SPELLING);
    this.trials = new Trials(options);
  }

  read(declared: Type, item: XmlItem): Reading {
    const type = resolve(declared);
    const { line } = item;
    if (item.isNil) return { json: null, line };
    if (type.kind === 'json') return this.read(typeOfItems([item]), item);
    if (type.kind === 'oneOf') return this.readVariant(type, item);
    if (type.kind === 'list') return this.readWrappedList(type, type.items, item);
    const shape = shapeOf(type);
    if (shape) return this.readObject(type, shape, item);
    if (item.hasElements) return refused(line, wrongType(type, new Map(), 'It has elements inside it.'));
    if (type.kind !== 'string' && !hasText(item)) return { json: null, line };
    const json = this.texts.read(type, item.text);
    return json instanceof Unreadable ? refused(line, json.complaint) : { json, line };
  }

  private fits(type: Type, { json, hasFault }: Reading): boolean {
    return !hasFault && !this.trials.read(type, json).fault;
  }

  private readVariant(type: OneOfType, item: XmlItem): Reading {
    const known = this.variantReadings.get(item) ?? new Map<Type, Reading>();
    this.variantReadings.set(item, known);
    const reading = known.get(type) ?? this.chooseVariant(type, item);
    known.set(type, reading);
    return reading;
  }

  private chooseVariant(type: OneOfType, item: XmlItem): Reading {
    if (item.members.size === 0 && hasText(item)) {
      const json = this.texts.read(type, item.text);
      if (!(json instanceof Unreadable) && this.fits(type, { json, line: item.line }))
        return { json, line: item.line };
    }
    for (const variant of type.variants) {
      const reading = this.read(variant, item);
      if (this.fits(variant, reading)) return reading;
    }
    // A single variant beside null explains its own faults best.
    const [only, other] = type.variants.filter(({ kind }) => kind !== 'null');
    return this.read(only && !other ? only : JSON_TYPE, item);
  }

  private readItems(type: Type, items: XmlItem[], line: number): Reading {
    const readings = items.map((item) => this.read(type, item));
    const parts = new Map(readings.map((reading, index) => [String(index), reading]));
    return whole(
      readings.map(({ json }) => json),
      line,
      parts,
    );
  }

  /** A root list, or a list in a list: its items are the elements inside, which share one name. */
  private readWrappedList(type: Type, itemType: Type, item: XmlItem): Reading {
    if (hasText(item))
      return refused(item.line, wrongType(type, item.text.trim(), 'Put each item in an element.'));
    const groups = [...item.members].filter(([key]) => !key.startsWith('@'));
    if (groups.length <= 1) return this.readItems(itemType, groups[0]?.[1] ?? [], item.line);
    const names = excerpt(groups.map(([key]) => key));
    return misfit(
      item.line,
      `needs a list, whose items all have one name, but it has the elements ${names}.`,
    );
  }

  /** The elements of one name, which the type makes a list or one value. */
  private readMember(type: Type, siblings: XmlItem[], line: number): Reading {
    const [first, second] = siblings;
    const { kind } = resolve(type);
    if (kind === 'json' && second) return this.readItems(typeOfItems(siblings), siblings, line);
    const itemType = itemTypeIfList(type);
    if (first && !second) {
      const single = kind === 'list' ? undefined : this.read(type, first);
      if (single && (!itemType || this.fits(type, single))) return single;
      if (first.isNil && admitsNull(type)) return { json: null, line: first.line };
    }
    if (itemType) return this.readItems(itemType, siblings, first?.line ?? line);
    return misfit(
      second?.line ?? line,
      `needs one value, but its element stands ${siblings.length} times. Make its type a List.`,
    );
  }

  private readObject(type: Type, shape: Shape, item: XmlItem): Reading {
    if (item.members.size === 0 && hasText(item) && !shape.fields.has(TEXT_KEY)) {
      return refused(item.line, wrongType(type, item.text.trim()));
    }
    const members = membersByKey(item, shape);
    const json: JsonObject = new Map();
    const parts = new Map<string, Reading>();
    for (const [key, siblings] of members) {
      const field = shape.fields.get(key);
      const reading = this.readMember(field?.type ?? shape.extras ?? JSON_TYPE, siblings, item.line);
      const isEmpty = reading.json === null && !reading.hasFault && !siblings[0]?.isNil;
      if (!isEmpty || !field || field.required || admitsNull(field.type)) json.set(key, reading.json);
      parts.set(key, reading);
    }
    const notices = fillAbsentKeys(json, shape, [...members.keys()]);
    return { ...whole(json, item.line, parts), notices };
  }
}

/** Gives notices where a key is absent, but the element holds something that may have been meant for it. */
function fillAbsentKeys(json: JsonObject, shape: Shape, names: string[]): string[] {
  const others = names.filter((name) => !shape.fields.has(name));
  const isAllLeftBehind = others.length > 0 && others.length === names.length && !shape.extras;
  const notices = isAllLeftBehind ? [noKeysNotice(shape, others)] : [];
  for (const [key, field] of shape.fields) {
    if (json.has(key)) continue;
    const near = nearMiss(key, others);
    const value = near === undefined ? absentValue(field) : undefined;
    if (near !== undefined) notices.push(nearMissNotice(key, near));
    if (value !== undefined) json.set(key, value);
  }
  return notices;
}

function gatherNotices({ notices = [], parts }: Reading, gathered: Set<string>): Set<string> {
  for (const notice of notices) if (gathered.size < MOST_NOTICES) gathered.add(notice);
  for (const part of parts?.values() ?? []) gatherNotices(part, gathered);
  return gathered;
}

function faultsIn({ complaint, parts = new Map(), hasFault }: Reading, steps: Fault['steps']): Fault[] {
  if (!hasFault) return [];
  if (complaint) return [{ ...complaint, steps }];
  return [...parts].flatMap(([step, part]) =>
    faultsIn(part, [...steps, /^\d+$/.test(step) ? Number(step) : step]),
  );
}

export function readXml(root: XmlItem, { type, options, notify }: ReadContext): Parsed {
  const reading = new XmlReader(options).read(type, root);
  for (const notice of gatherNotices(reading, new Set())) notify(notice);
  const lineOf = (path: string): number =>
    stepsOf(path).reduce((outer, step) => outer.parts?.get(step) ?? { json: null, line: outer.line }, reading)
      .line;
  const problems = faultsIn(reading, []).slice(0, LIMITS.reportedFaults).map(problemOf);
  return { json: reading.json, problems, linesOf: (paths) => paths.map(lineOf) };
}
