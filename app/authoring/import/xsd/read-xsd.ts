// XSD files as named types: one for each global element of the main files, and one for each type that those define or need.
import type { JsonObject, Schema } from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import { asTypeName } from '../../../engine/project/index.ts';
import { referenceTo } from '../../../engine/schema/index.ts';
import type { SchemaFiles } from '../files.ts';
import { DEFAULT_KEYWORD, type ImportedTypes, type Lose, type Loss, TypeNames } from '../imported.ts';
import { type SimpleModel, TEXT } from './built-ins.ts';
import { type ComplexModel, ComplexTypes } from './complex-types.ts';
import {
  childOf,
  declaredName,
  idOf,
  isGlobal,
  isSet,
  qualifiedName,
  settingOf,
  XSD_NAMESPACE,
  type XsdNode,
} from './document.ts';
import { described, isOnlyText, type Marks, type Members, objectSchema, withXml } from './objects.ts';
import { Prefixes } from './prefixes.ts';
import { definitionsIn, SchemaSet } from './schema-set.ts';
import { simpleSchema } from './simple-schemas.ts';
import { fixedTo, SimpleTypes } from './simple-types.ts';

type LoseAt = Members['loseAt'];

/** How an element's declaration changes its complex type. */
interface Usage {
  subtypes: XsdNode[];
  hasNilKey: boolean;
  fixed: string | undefined;
}

const PLAIN_USAGE: Usage = { subtypes: [], hasNilKey: false, fixed: undefined };

const orNull = (schema: JsonObject): JsonObject =>
  jsonObject({ anyOf: [schema, jsonObject({ type: 'null' })], xml: schema.get('xml') });

/** The name of the nearest definition or element around a node. */
const nameAround = ({ parent }: XsdNode): string =>
  parent ? (settingOf(parent, 'name') ?? nameAround(parent)) : '';

class XsdConversion {
  readonly defs = new Map<string, Schema>();
  readonly losses: Loss[] = [];
  readonly names = new TypeNames();
  private readonly simple: SimpleTypes;
  private readonly complex: ComplexTypes;
  private readonly prefixes: Prefixes;
  private readonly typeNames: ReadonlySet<string | undefined>;
  /** The name of each node's type, for each way in which it is used. */
  private readonly defined = new Map<XsdNode, Map<string, string>>();
  /** Types are built in turn and not by recursion, which a standard's long chains of types would exhaust. */
  private readonly waiting: [name: string, build: (loseAt: LoseAt) => JsonObject][] = [];

  constructor(private readonly set: SchemaSet) {
    this.simple = new SimpleTypes(set);
    this.complex = new ComplexTypes(set, this.simple);
    this.prefixes = new Prefixes(set);
    this.typeNames = new Set(
      [...set.all('complexType'), ...set.all('simpleType')].map((type) => settingOf(type, 'name')),
    );
  }

  /** Gives the names of the root types. */
  run(elements: XsdNode[], types: XsdNode[]): string[] {
    const roots = new Map(elements.map((element) => [this.defineRoot(element), element]));
    const built = this.buildWaiting(0);
    for (const type of types) if (!this.defined.has(type)) this.defineType(type, PLAIN_USAGE);
    this.buildWaiting(built);
    const { ofValues } = this.prefixes;
    for (const [name, element] of roots) {
      const { namespace, local } = declaredName(element);
      const xml = {
        name: local,
        ...this.prefixes.ofElement({ namespace, local }),
        'x-prefixes': ofValues.size > 0 ? ofValues : undefined,
      };
      this.defs.set(name, described(withXml(this.defs.get(name) as JsonObject, xml), element.documentation));
    }
    return [...roots.keys()];
  }

  private buildWaiting(start: number): number {
    for (let position = start; position < this.waiting.length; position++) {
      const [type, build] = this.waiting[position] as (typeof this.waiting)[number];
      const said = new Set<string>();
      const loseAt: LoseAt =
        (...keys) =>
        (message) => {
          const line = `${keys.join()} ${message}`;
          if (!said.has(line)) this.losses.push({ type, keys, message });
          said.add(line);
        };
      this.defs.set(type, build(loseAt));
    }
    return this.waiting.length;
  }

  private define(
    node: XsdNode,
    way: string,
    name: () => string,
    build: (loseAt: LoseAt) => JsonObject,
  ): string {
    const ways = this.defined.get(node) ?? new Map<string, string>();
    const known = ways.get(way);
    if (known !== undefined) return known;
    const taken = name();
    this.defined.set(node, ways.set(way, taken));
    this.waiting.push([taken, build]);
    return taken;
  }

  /** A type that is written inside a root element is that root's type itself. */
  private defineRoot(element: XsdNode): string {
    const { namespace, local } = declaredName(element);
    const name = (): string => this.names.take([local, `${this.prefixes.of(namespace)} ${local}`], local);
    const inner = childOf(element, 'complexType');
    if (!inner || isSet(element, 'nillable') || element.attributes.has('fixed'))
      return this.define(element, '', name, (loseAt) => this.elementSchema(element, loseAt()));
    return this.define(inner, '', name, (loseAt) => {
      this.reportUnkept(element, loseAt());
      return this.complexSchema(inner, PLAIN_USAGE, loseAt);
    });
  }

  private nameOfType(type: XsdNode, { subtypes, hasNilKey, fixed }: Usage): string {
    const marks = [
      fixed !== undefined && 'Fixed',
      hasNilKey && 'Nillable',
      subtypes.length > 0 && 'Any',
    ].filter(Boolean);
    const marked = (wish: string): string => [...marks, wish].join(' ');
    if (isGlobal(type)) {
      const { namespace, local } = declaredName(type);
      const wishes = [
        local,
        local.endsWith('Type') ? local : `${local}Type`,
        `${this.prefixes.of(namespace)} ${local}`,
      ];
      return this.names.take(wishes.map(marked), marks.length > 0 ? undefined : local);
    }
    const [own, outer] = [asTypeName(nameAround(type)), nameAround(type.parent ?? type)];
    return this.names.take([...(this.typeNames.has(own) ? [] : [own]), `${outer} ${own}`].map(marked));
  }

  private defineType(type: XsdNode, usage: Usage): JsonObject {
    const { subtypes, hasNilKey, fixed } = usage;
    const isPlain = subtypes.length === 0 && !hasNilKey && fixed === undefined;
    const way = isPlain
      ? ''
      : JSON.stringify([subtypes.map((subtype) => idOf(declaredName(subtype))), hasNilKey, fixed]);
    const build = (loseAt: LoseAt): JsonObject =>
      type.tag === 'simpleType'
        ? this.writtenOut(this.simple.of(type), loseAt())
        : this.complexSchema(type, usage, loseAt);
    const name = this.define(
      type,
      way,
      () => this.nameOfType(type, usage),
      (loseAt) => described(build(loseAt), type.documentation),
    );
    return jsonObject({ $ref: referenceTo(name) });
  }

  private writtenOut(model: SimpleModel, lose: Lose): JsonObject {
    return simpleSchema(model, lose, (member) => this.valueSchema(member, undefined, lose));
  }

  private valueSchema(model: SimpleModel, fixed: string | undefined, lose: Lose): JsonObject {
    if (fixed !== undefined) return this.writtenOut(fixedTo(model, fixed), lose);
    return model.definition ? this.defineType(model.definition, PLAIN_USAGE) : this.writtenOut(model, lose);
  }

  private complexSchema(type: XsdNode, { subtypes, hasNilKey, fixed }: Usage, loseAt: LoseAt): JsonObject {
    const schemaOf = (variant: XsdNode, marks: Marks): JsonObject => {
      const model = this.complex.of(variant);
      const text = (lose: Lose): JsonObject => this.valueSchema(model.text ?? TEXT, fixed, lose);
      model.losses.forEach(loseAt());
      if (isOnlyText(model) && !marks.typeName?.isRequired) return text(loseAt());
      const members: Members = {
        prefixes: this.prefixes,
        loseAt,
        text,
        element: (declaration, lose) => this.elementSchema(declaration, lose),
        attribute: (use, lose) => this.attributeSchema(use, lose),
      };
      return objectSchema(model, members, marks);
    };
    if (subtypes.length === 0)
      return this.sameAsBase(type, hasNilKey, fixed) ?? schemaOf(type, { hasNilKey });
    const variants = [...(isSet(type, 'abstract') ? [] : [type]), ...subtypes].map((variant) => {
      const name = declaredName(variant);
      const typeName = { value: this.prefixes.typeName(name), isRequired: variant !== type };
      return new Map([['title', name.local], ...schemaOf(variant, { hasNilKey, typeName })]);
    });
    return variants.length === 1 && variants[0] ? variants[0] : jsonObject({ anyOf: variants });
  }

  /** Standards derive a type for each element and add nothing to it. Such a type only refers to its base. */
  private sameAsBase(type: XsdNode, hasNilKey: boolean, fixed: string | undefined): JsonObject | undefined {
    const step = childOf(childOf(type, 'simpleContent'), 'extension', 'restriction');
    const base =
      step?.children.length === 0 ? this.set.lookUp('type', step, settingOf(step, 'base') ?? '') : undefined;
    // A restriction drops the wildcards of its base.
    const isSame =
      base?.tag === 'complexType' &&
      this.complex.of(type).wildcards.length === this.complex.of(base).wildcards.length;
    return isSame ? this.defineType(base, { subtypes: [], hasNilKey, fixed }) : undefined;
  }

  private attributeSchema(use: XsdNode, lose: Lose): JsonObject {
    const written = settingOf(use, 'ref');
    const declaration = written === undefined ? use : this.set.need('attribute', use, written);
    if (typeof declaration === 'string') {
      lose(`${declaration} String stands in its place.`);
      return jsonObject({ type: 'string' });
    }
    const given = (name: string): string | undefined =>
      use.attributes.get(name) ?? declaration.attributes.get(name);
    const schema = this.valueSchema(this.simple.usedBy(declaration, 'type'), given('fixed'), lose);
    const preset = jsonObject({ [DEFAULT_KEYWORD]: given('default') });
    return described(new Map([...schema, ...preset]), use.documentation ?? declaration.documentation);
  }

  private reportUnkept(element: XsdNode, lose: Lose): void {
    for (const { tag, attributes } of element.children) {
      if (['key', 'keyref', 'unique', 'alternative'].includes(tag))
        lose(
          `<${[tag, attributes.get('name') ?? []].flat().join(' ')}> cannot be enforced, so values are not tested for it.`,
        );
    }
  }

  /** Undefined stands for any content, and a text says why the type is not known. */
  private typeOf(element: XsdNode): XsdNode | SimpleModel | string | undefined {
    const reference = settingOf(element, 'ref');
    if (reference !== undefined) return this.set.need('element', element, reference);
    // An element without a type has that of the element that it stands in for.
    const chain = new Set([element]);
    for (const node of chain) {
      const [inner, written] = [childOf(node, 'complexType', 'simpleType'), settingOf(node, 'type')];
      if (inner || written === undefined) {
        if (inner) return inner;
        this.complex.headsOf(node).forEach((head) => chain.add(head));
      } else if (idOf(qualifiedName(node, written)) === `{${XSD_NAMESPACE}}anyType`) return undefined;
      else return this.simple.builtIn(node, written) ?? this.set.need('type', node, written);
    }
    return undefined;
  }

  private elementSchema(element: XsdNode, lose: Lose): JsonObject {
    const type = this.typeOf(element);
    const [fixed, isNillable] = [
      element.attributes.get('fixed'),
      isSet(element, 'nillable') && !element.attributes.has('fixed'),
    ];
    this.reportUnkept(element, lose);
    if (isSet(element, 'abstract'))
      return nothingFits('No element in the files may stand in for this abstract one.', lose);
    if (typeof type === 'string') lose(`${type} Json stands in its place.`);
    if (typeof type !== 'object') return anyContent(fixed, isNillable);
    if ('tag' in type && type.tag === 'complexType')
      return this.complexElementSchema(element, type, isNillable, lose);
    const schema = this.valueSchema('tag' in type ? this.simple.of(type) : type, fixed, lose);
    const preset = jsonObject({ [DEFAULT_KEYWORD]: element.attributes.get('default') });
    return new Map([...(isNillable ? orNull(schema) : schema), ...preset]);
  }

  private complexElementSchema(element: XsdNode, type: XsdNode, isNillable: boolean, lose: Lose): JsonObject {
    const subtypes = this.complex.subtypesAt(element, type);
    if (subtypes.length === 0 && isSet(type, 'abstract'))
      return nothingFits('No type in the files is derived from its abstract type.', lose);
    const model: ComplexModel = this.complex.of(type);
    // Null is written as an element without attributes.
    const needsAttribute =
      isSet(type, 'abstract') || [...model.uses.values()].some((use) => settingOf(use, 'use') === 'required');
    const hasNilKey = isNillable && (needsAttribute || (model.text !== undefined && model.uses.size > 0));
    const schema = this.defineType(type, { subtypes, hasNilKey, fixed: element.attributes.get('fixed') });
    return isNillable && !needsAttribute ? orNull(schema) : schema;
  }
}

/** Null would be written as `xsi:nil`. */
const anyContent = (fixed: string | undefined, isNillable: boolean): JsonObject =>
  jsonObject(
    fixed === undefined ? { not: isNillable ? undefined : jsonObject({ type: 'null' }) } : { const: fixed },
  );

function nothingFits(cause: string, lose: Lose): JsonObject {
  lose(`${cause} It can only be left out, unless you add the file that defines one.`);
  return jsonObject({ enum: [] });
}

/** `root` names a global element, of any of the files, that is wanted as a type. */
export function readXsd(
  files: SchemaFiles,
  { root, startsAtFirst }: { root?: string; startsAtFirst: boolean },
): ImportedTypes {
  const set = new SchemaSet(files, startsAtFirst);
  const current = new Set(['element', 'complexType', 'simpleType'].flatMap((tag) => set.all(tag)));
  const own = set.entries.flatMap(definitionsIn).filter((node) => current.has(node));
  const isRootName = (node: XsdNode): boolean => settingOf(node, 'name') === root;
  const asked = [...own, ...current].filter(isRootName);
  const wanted = new Set([asked.find(({ tag }) => tag === 'element') ?? asked[0] ?? [], own].flat());
  const elements = [...wanted].filter((node) => node.tag === 'element' && !isSet(node, 'abstract'));
  const conversion = new XsdConversion(set);
  const roots = conversion.run(
    elements,
    [...wanted].filter(({ tag }) => tag !== 'element'),
  );
  const { defs, losses, names } = conversion;
  return {
    dialect: 'XSD',
    defs,
    roots,
    originalNames: names.originals,
    losses,
    missingFiles: [...set.missingFiles],
  };
}
