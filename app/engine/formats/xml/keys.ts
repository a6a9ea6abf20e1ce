// The keys of an object type as XML sees them, worked out once for each type.
import type { Json } from '../../json/values.ts';
import { foldKey } from '../../runtime/read.ts';
import { admitsNull, defaultOf, definitionOf, type Field, resolve, type Type } from '../../types/model.ts';
import { type Shape, shapeOf } from '../shape.ts';
import { type XmlAnnotation, uncut, xmlNameOfKey, xmlOf, xmlOfKey } from './annotation.ts';
import { keysIn, type Particle } from './groups.ts';
import { identityOf, isInstanceAttribute, keyOfName, TEXT_KEY, type XmlName } from './names.ts';
import type { SeenName } from './scope.ts';

export interface XmlKey extends Field {
  key: string;
  name: XmlName;
  xml: XmlAnnotation;
  position: number;
  isList: boolean;
  /** False for a key that `ignoreUnusedKeys` has cut: it takes its members, which are then passed over. */
  isUsed: boolean;
  group: Particle | undefined;
}

const NO_KEYS: readonly XmlKey[] = [];

function addTo(table: Map<string, XmlKey[]>, label: string, key: XmlKey): void {
  const keys = table.get(label);
  if (keys) keys.push(key);
  else table.set(label, [key]);
}

/** Names that a reader would take for one another: the prefix, letter case, spacing and `@` are set aside. */
const lookOf = ({ local }: XmlName): string => foldKey(local);

export class XmlKeys {
  /** The keys that are used. */
  readonly byKey = new Map<string, XmlKey>();
  readonly text: XmlKey | undefined;
  readonly extras: Type | undefined;
  /** The position among the keys at which extra elements stand. */
  readonly extrasPosition: number;
  /** True where keys follow the extra elements. */
  readonly hasExtrasInside: boolean;
  readonly groups: readonly Particle[];
  // The next four speak of the type as it is declared, with its unused keys.
  readonly takesText: boolean;
  readonly takesElements: boolean;
  readonly takesOthers: boolean;
  /** True where `xsi:nil` is one of the keys, so that a nil element is an object and keeps its attributes. */
  readonly keepsNil: boolean;
  private readonly byIdentity = new Map<string, XmlKey[]>();
  private readonly bySpelling = new Map<string, XmlKey[]>();
  private readonly byLook = new Map<string, XmlKey[]>();

  constructor(used: Shape, declared: Shape, { othersBefore, groups = [] }: XmlAnnotation = {}) {
    const keys = Array.from(declared.fields, ([key, whole], position): XmlKey => {
      const field = used.fields.get(key);
      const xml = xmlOfKey(whole.type);
      const isList = resolve(whole.type).kind === 'list';
      const group = groups.find((particle) => keysIn(particle).includes(key));
      return {
        ...(field ?? whole),
        key,
        name: xmlNameOfKey(key, xml),
        xml,
        position,
        isList,
        isUsed: !!field,
        group,
      };
    });
    for (const key of keys) this.add(key);
    this.text = this.byKey.get(TEXT_KEY);
    this.extras = used.extras;
    this.extrasPosition = (keys.find(({ key }) => key === othersBefore)?.position ?? keys.length) - 0.5;
    this.hasExtrasInside = othersBefore !== undefined;
    this.groups = groups;
    this.takesText = declared.fields.has(TEXT_KEY);
    this.takesOthers = declared.extras !== undefined;
    this.takesElements =
      this.takesOthers || keys.some(({ key, name }) => key !== TEXT_KEY && !name.isAttribute);
    this.keepsNil = keys.some(({ name }) => isInstanceAttribute(name, 'nil'));
  }

  private add(key: XmlKey): void {
    if (key.isUsed) this.byKey.set(key.key, key);
    addTo(this.byLook, lookOf(key.name), key);
    if (key.name.namespace !== undefined) return addTo(this.byIdentity, identityOf(key.name), key);
    for (const spelling of new Set([keyOfName(key.name), key.key])) addTo(this.bySpelling, spelling, key);
  }

  /** The keys that have this namespace and local name, or else those without a namespace that are spelled so. A sequence that has a name twice gives several. */
  named({ identity, key }: Pick<SeenName, 'identity' | 'key'>): readonly XmlKey[] {
    return this.byIdentity.get(identity) ?? this.bySpelling.get(key) ?? NO_KEYS;
  }

  /** The key without a namespace that leaves out the name's prefix. */
  unprefixed(name: SeenName): XmlKey | undefined {
    return name.role === 'data' ? this.bySpelling.get(keyOfName({ ...name, prefix: '' }))?.[0] : undefined;
  }

  lookalikes(name: SeenName): readonly XmlKey[] {
    return this.byLook.get(lookOf(name)) ?? NO_KEYS;
  }

  positionOf(key: string): number {
    return this.byKey.get(key)?.position ?? this.extrasPosition;
  }
}

const tables = new WeakMap<Type, XmlKeys | undefined>();

/** Undefined for a type that holds no keys. */
export function keysOf(declared: Type): XmlKeys | undefined {
  const type = resolve(declared);
  if (!tables.has(type)) {
    const [used, whole] = [shapeOf(type), shapeOf(uncut(type))];
    tables.set(type, used && whole && new XmlKeys(used, whole, xmlOf(uncut(type))));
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
