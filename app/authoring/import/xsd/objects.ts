// A complex type as the schema of an object: its attributes, its text and its elements are the keys.
import type { Json, JsonObject } from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import type { Lose } from '../imported.ts';
import type { ComplexModel } from './complex-types.ts';
import { declaredName, INSTANCE_NAMESPACE, type QualifiedName, settingOf, type XsdNode } from './document.ts';
import { type ElementKey, Layout } from './layout.ts';
import { isEmpty } from './particles.ts';
import type { Prefixes } from './prefixes.ts';
import { allOf, withRules, worded } from './rules.ts';

const TEXT_KEY = '#text';
const NIL_KEY = '@xsi:nil';
const TYPE_KEY = '@xsi:type';

/** Gives the schemas of an object's members. */
export interface Members {
  prefixes: Prefixes;
  loseAt: (...keys: string[]) => Lose;
  element: (declaration: XsdNode, lose: Lose) => JsonObject;
  attribute: (use: XsdNode, lose: Lose) => JsonObject;
  text: (lose: Lose) => JsonObject;
}

export interface Marks {
  /** An element that is nil keeps its attributes, so it is an object with `xsi:nil` as a key. */
  hasNilKey?: boolean;
  /** The value of `xsi:type`, and whether it must be given. */
  typeName?: { value: string; isRequired: boolean };
}

/** Adds to a schema's `xml` annotation. */
export function withXml(schema: JsonObject, parts: Record<string, Json | undefined>): JsonObject {
  const before = schema.get('xml');
  const xml = new Map([...jsonObject(parts), ...(before instanceof Map ? before : [])]);
  return xml.size > 0 ? new Map(schema).set('xml', xml) : schema;
}

export const described = (schema: JsonObject, description: string | undefined): JsonObject =>
  description === undefined ? schema : new Map([['description', description], ...schema]);

/** True for a type that is nothing but its text. */
export const isOnlyText = ({ text, isMixed, content, uses, wildcards }: ComplexModel): boolean =>
  (text !== undefined || isMixed) && isEmpty(content) && uses.size === 0 && wildcards.length === 0;

/** What a wildcard asks that nothing tests. */
function untested(node: XsdNode | undefined, isCounted: boolean): string[] {
  if (node?.tag !== 'any' && node?.tag !== 'anyAttribute') return [];
  return [
    ...((settingOf(node, 'namespace') ?? '##any') === '##any' ? [] : ['namespace']),
    ...((settingOf(node, 'processContents') ?? 'strict') === 'strict' ? ['own schema'] : []),
    ...(isCounted ? ['number'] : []),
  ];
}

class ObjectBuilder {
  private readonly properties: JsonObject = new Map();
  private readonly required: string[] = [];
  private readonly taken = new Set([TEXT_KEY, NIL_KEY, TYPE_KEY]);

  constructor(
    private readonly model: ComplexModel,
    private readonly members: Members,
  ) {}

  /** The local name, where no other key has it. */
  private freeKey(sign: string, { namespace, local }: QualifiedName, isRepeat: boolean): string {
    const prefix = (): string => this.members.prefixes.of(namespace);
    const needsPrefix = namespace !== '' && (sign === '@' || (this.taken.has(local) && !isRepeat));
    const wish = `${sign}${needsPrefix ? `${prefix()}:` : ''}${local}`;
    let key = wish;
    for (let count = 2; this.taken.has(key); count++) key = `${wish}_${count}`;
    this.taken.add(key);
    return key;
  }

  private add(key: string, schema: JsonObject, isRequired: boolean): void {
    this.properties.set(key, schema);
    if (isRequired) this.required.push(key);
  }

  private addAttributes({ hasNilKey, typeName }: Marks): void {
    const xml = jsonObject({ namespace: INSTANCE_NAMESPACE });
    if (typeName)
      this.add(TYPE_KEY, jsonObject({ type: 'string', const: typeName.value, xml }), typeName.isRequired);
    if (hasNilKey) this.add(NIL_KEY, jsonObject({ type: 'boolean', xml }), false);
    for (const use of this.model.uses.values()) {
      const name = declaredName(use);
      const key = this.freeKey('@', name, false);
      const schema = this.members.attribute(use, this.members.loseAt(key));
      this.add(
        key,
        withXml(schema, { namespace: name.namespace || undefined }),
        settingOf(use, 'use') === 'required',
      );
    }
  }

  private addElement({ key, min, max, element: { node, use } }: ElementKey): void {
    const name = declaredName(node);
    const item = this.members.element(node, this.members.loseAt(key));
    const list = {
      type: 'array',
      items: item,
      minItems: min || undefined,
      maxItems: max === Infinity ? undefined : max,
    };
    const schema = described(max > 1 ? jsonObject(list) : item, use.documentation ?? node.documentation);
    const isSpelledOut = key.slice(key.indexOf(':') + 1) === name.local;
    const xml = { name: isSpelledOut ? undefined : name.local, ...this.members.prefixes.ofElement(name) };
    this.add(key, withXml(schema, xml), min > 0);
  }

  private addText(): void {
    const { text, isMixed, content } = this.model;
    const lose = this.members.loseAt(TEXT_KEY);
    if (text || isMixed) this.add(TEXT_KEY, this.members.text(lose), text !== undefined);
    if (isMixed && !isEmpty(content))
      lose('Text between elements is kept as one text, and is written before them.');
  }

  /** Wildcards let further keys through: attributes, elements, or both. Kept content declares its own namespaces. */
  private extras({ wildcards }: Layout): Record<string, Json> {
    const lose = this.members.loseAt();
    const report = (tag: string, aspects: string[]): void => {
      const distinct = [...new Set(aspects)];
      if (distinct.length > 0)
        lose(
          `What stands for <${tag}> is kept as it is. Its ${distinct.join(' and its ')} ${distinct.length > 1 ? 'are' : 'is'} not tested.`,
        );
    };
    report(
      'any',
      wildcards.flatMap(({ node, min, max }) =>
        untested(node, min > 1 || max !== Infinity || wildcards.length > 1),
      ),
    );
    report(
      'anyAttribute',
      this.model.wildcards.flatMap((node) => untested(node, false)),
    );
    const [hasElements, hasAttributes] = [wildcards.length > 0, this.model.wildcards.length > 0];
    if (!hasElements && !hasAttributes) return { additionalProperties: false };
    const elements = hasAttributes ? '^[^#]' : '^(?:[^@#]|@xmlns)';
    const pattern = hasElements ? elements : '^@';
    return { patternProperties: new Map([[pattern, true]]), additionalProperties: false };
  }

  build(marks: Marks): JsonObject {
    this.addAttributes(marks);
    const attributeCount = this.required.length;
    this.addText();
    const layout = new Layout(this.model.content, (name, isRepeat) => this.freeKey('', name, isRepeat));
    layout.keys.forEach((key) => this.addElement(key));
    const rules = marks.hasNilKey ? [nilRule(layout, this.required.splice(attributeCount))] : layout.rules();
    const { properties, required } = this;
    const schema = jsonObject({
      type: 'object',
      properties,
      required: required.length > 0 ? required : undefined,
      ...this.extras(layout),
    });
    return withXml(withRules(schema, rules), layout.annotation());
  }
}

/** Content is needed unless the element is nil, and then there is none. */
function nilRule(layout: Layout, required: string[]): JsonObject {
  const holding = (key: string, value: JsonObject): JsonObject =>
    jsonObject({ required: [key], properties: new Map([[key, value]]) });
  const hasText = holding(TEXT_KEY, jsonObject({ not: jsonObject({ const: '' }) }));
  return jsonObject({
    if: holding(NIL_KEY, jsonObject({ const: true })),
    then: worded('have no content', { not: jsonObject({ anyOf: [hasText, layout.hasAnyElement()] }) }),
    else: allOf([jsonObject({ required }), ...layout.rules()]),
  });
}

export const objectSchema = (model: ComplexModel, members: Members, marks: Marks): JsonObject =>
  new ObjectBuilder(model, members).build(marks);
