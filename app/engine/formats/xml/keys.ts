// The keys of an object type as XML sees them, worked out once for each type.
import type { Json } from '../../json/values.ts';
import { foldKey } from '../../runtime/read.ts';
import { admitsNull, defaultOf, definitionOf, type Field, resolve, type Type } from '../../types/model.ts';
import { type Shape, shapeOf } from '../shape.ts';
import { type XmlAnnotation, xmlNameOfKey, xmlOfKey, xmlOfRoot } from './annotation.ts';
import { identityOf, isInstanceAttribute, keyOfName, TEXT_KEY, type XmlName } from './names.ts';
import type { RoundMember } from './order.ts';
import type { SeenName } from './scope.ts';

export interface XmlKey extends Field {
  key: string;
  name: XmlName;
  xml: XmlAnnotation;
  position: number;
  isList: boolean;
}

const NO_KEYS: readonly XmlKey[] = [];

function addTo(table: Map<string, XmlKey[]>, label: string, key: XmlKey): void {
  table.set(label, [...(table.get(label) ?? []), key]);
}

/** Names that a reader would take for one another: the prefix, letter case, spacing and `@` are set aside. */
const lookOf = ({ local }: XmlName): string => foldKey(local);

export class XmlKeys {
  readonly byKey = new Map<string, XmlKey>();
  readonly text: XmlKey | undefined;
  readonly extras: Type | undefined;
  /** The position among the keys at which extra elements stand. */
  readonly extrasPosition: number;
  /** True where `xsi:nil` is one of the keys, so that a nil element is an object and keeps its attributes. */
  readonly keepsNil: boolean;
  readonly hasElements: boolean;
  readonly hasRounds: boolean;
  private readonly byIdentity = new Map<string, XmlKey[]>();
  private readonly bySpelling = new Map<string, XmlKey>();
  private readonly byLook = new Map<string, XmlKey[]>();

  constructor({ fields, extras }: Shape, { othersBefore }: XmlAnnotation = {}) {
    for (const [key, field] of fields) {
      const xml = xmlOfKey(field.type);
      const isList = resolve(field.type).kind === 'list';
      this.add({ ...field, key, name: xmlNameOfKey(key, xml), xml, position: this.byKey.size, isList });
    }
    const keys = [...this.byKey.values()];
    const follower = othersBefore === undefined ? undefined : this.byKey.get(othersBefore);
    this.text = this.byKey.get(TEXT_KEY);
    this.extras = extras;
    this.extrasPosition = (follower?.position ?? keys.length) - 0.5;
    this.keepsNil = keys.some(({ name }) => isInstanceAttribute(name, 'nil'));
    this.hasElements = extras !== undefined || keys.some((key) => key !== this.text && !key.name.isAttribute);
    this.hasRounds = keys.some(({ xml }) => xml.round);
  }

  private add(key: XmlKey): void {
    this.byKey.set(key.key, key);
    addTo(this.byLook, lookOf(key.name), key);
    if (key.name.namespace !== undefined) return addTo(this.byIdentity, identityOf(key.name), key);
    const spelling = keyOfName(key.name);
    // A key that is spelled so itself goes before one that is only given that name.
    if (!this.bySpelling.has(spelling)) this.bySpelling.set(spelling, key);
    this.bySpelling.set(key.key, key);
  }

  /** The keys that have the name's namespace and local name. A sequence that has a name twice gives several. */
  withNamespace(identity: string): readonly XmlKey[] {
    return this.byIdentity.get(identity) ?? NO_KEYS;
  }

  /** The key without a namespace that is spelled so. */
  spelled(spelling: string): XmlKey | undefined {
    return this.bySpelling.get(spelling);
  }

  /** The key without a namespace that leaves out the name's prefix. */
  unprefixed(name: SeenName): XmlKey | undefined {
    return name.role === 'data' ? this.spelled(keyOfName({ ...name, prefix: '' })) : undefined;
  }

  lookalikes(name: SeenName): readonly XmlKey[] {
    return this.byLook.get(lookOf(name)) ?? NO_KEYS;
  }

  /** The keys of a repeated sequence, each with the number of elements that it has. */
  roundOf(group: string, countOf: (key: string) => number): RoundMember[] {
    return [...this.byKey.values()].flatMap(({ key, xml: { round } }) =>
      round?.group === group ? [{ ...round, key, count: countOf(key) }] : [],
    );
  }
}

const tables = new WeakMap<Type, XmlKeys | undefined>();

/** Undefined for a type that holds no keys. */
export function keysOf(declared: Type): XmlKeys | undefined {
  const type = resolve(declared);
  if (!tables.has(type)) {
    const shape = shapeOf(type);
    tables.set(type, shape && new XmlKeys(shape, xmlOfRoot(type)));
  }
  return tables.get(type);
}

const refusesEmpty = (type: Type): boolean =>
  (type.constraints?.minItems ?? 0) > 0 || (type.kind === 'named' && refusesEmpty(definitionOf(type)));

/** What a key holds when nothing in the element has its name. Undefined leaves it missing. */
export function absentValue({ type, required, isList }: XmlKey): Json | undefined {
  if (isList) return required || !refusesEmpty(type) ? [] : undefined;
  return required && admitsNull(type) && defaultOf(type) === undefined ? null : undefined;
}
