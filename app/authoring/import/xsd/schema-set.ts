// Some XSDs with all that they include and import, and the definitions in them by name.
import type { SchemaFile, SchemaFiles } from '../files.ts';
import type { MissingFile } from '../imported.ts';
import {
  declaredName,
  idOf,
  parseXsd,
  qualifiedName,
  refuse,
  settingOf,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  type XsdDocument,
  type XsdNode,
} from './document.ts';

/** Simple and complex types share their names. */
export type DefinitionKind = 'element' | 'attribute' | 'type' | 'group' | 'attributeGroup';

const LINKS = ['include', 'import', 'redefine', 'override'];

/** Schemas import the `xml:` attributes from the W3C's address, or take them for granted. */
const XML_ATTRIBUTES: SchemaFile = {
  path: 'xml.xsd',
  text: `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
    <attribute name="lang"><simpleType><restriction base="string">
      <pattern value="([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?"/>
    </restriction></simpleType></attribute>
    <attribute name="space"><simpleType><restriction base="NCName">
      <enumeration value="default"/><enumeration value="preserve"/>
    </restriction></simpleType></attribute>
    <attribute name="base" type="anyURI"/>
    <attribute name="id" type="ID"/>
    <attributeGroup name="specialAttrs">
      <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
    </attributeGroup>
  </schema>`,
};

const labelOf = (node: XsdNode): string =>
  `${node.tag.endsWith('Type') ? 'type' : node.tag} ${idOf(declaredName(node))}`;

/** The definitions at the top of a file, in order. */
export const definitionsIn = ({ root }: XsdDocument): XsdNode[] =>
  root.children
    .flatMap((node) => (LINKS.includes(node.tag) ? node.children : node))
    .filter((node) => node.attributes.has('name'));

export class SchemaSet {
  readonly documents: XsdDocument[] = [];
  /** The given files that no other leads to, each followed by those that it includes. */
  readonly entries: XsdDocument[];
  /** The files that a definition was looked for in. */
  readonly missingFiles = new Set<MissingFile>();
  private readonly parsed = new Map<SchemaFile, XsdDocument[]>();
  private readonly links = new Map<XsdDocument, { tag: string; to: XsdDocument }[]>();
  private readonly absent = new Map<string, MissingFile[]>();
  private readonly definitions = new Map<string, XsdNode[]>();

  /** With `keepsFirst` the first file is an entry even where another leads to it. */
  constructor(
    private readonly files: SchemaFiles,
    keepsFirst: boolean,
  ) {
    const given = files.given.map((file) => this.load(file));
    // The list grows during the loop.
    for (const document of this.documents) this.links.set(document, this.follow(document));
    const linked = new Set([...this.links.values()].flat().map(({ to }) => to.file));
    const tops = given.filter(({ file }, index) => !linked.has(file) || (keepsFirst && index === 0));
    // Files that lead to each other in a circle have no top.
    for (const document of given) {
      if (![...this.reachedFrom(tops)].some(({ file }) => file === document.file)) tops.push(document);
    }
    this.entries = [
      ...new Set(tops.flatMap((top) => [...this.reachedFrom([top], (tag) => tag !== 'import')])),
    ];
    this.load(XML_ATTRIBUTES);
    // A chameleon that was also given by itself is meant only as it is included.
    const used = this.reachedFrom([...tops, ...this.documents.slice(-1)]);
    for (const node of [...used].flatMap(definitionsIn)) {
      const label = labelOf(node);
      this.definitions.set(label, [...(this.definitions.get(label) ?? []), node]);
    }
  }

  private load(file: SchemaFile, includedInto?: string): XsdDocument {
    const known = this.parsed.get(file) ?? [];
    const fitting = known.find(({ root, namespace }) =>
      root.attributes.has('targetNamespace') ? true : namespace === (includedInto ?? ''),
    );
    if (fitting) return fitting;
    const document = parseXsd(file, includedInto);
    this.parsed.set(file, [...known, document]);
    this.documents.push(document);
    return document;
  }

  private follow(document: XsdDocument): { tag: string; to: XsdDocument }[] {
    return document.root.children.flatMap((link) => {
      const { tag } = link;
      if (!LINKS.includes(tag)) return [];
      const namespace = tag === 'import' ? (settingOf(link, 'namespace') ?? '') : document.namespace;
      const location = settingOf(link, 'schemaLocation');
      const file = location === undefined ? undefined : this.files.find(location, document.file);
      if (file) return { tag, to: this.load(file, tag === 'import' ? undefined : namespace) };
      const missing = { location: location ?? `the schema of ${namespace}`, neededBy: document.file.path };
      this.absent.set(namespace, [...(this.absent.get(namespace) ?? []), missing]);
      const providers = this.documents.filter((other) => tag === 'import' && other.namespace === namespace);
      return providers.map((to) => ({ tag, to }));
    });
  }

  private reachedFrom(
    starts: XsdDocument[],
    follows: (tag: string) => boolean = () => true,
  ): Set<XsdDocument> {
    const reached = new Set(starts);
    for (const document of reached)
      for (const { tag, to } of this.links.get(document) ?? []) if (follows(tag)) reached.add(to);
    return reached;
  }

  /** All definitions with this tag, less those that a `redefine` or an `override` replaces. */
  all(tag: string): XsdNode[] {
    return [...this.definitions.values()].flatMap((namesakes) => {
      const replacements = namesakes.filter(({ parent }) => parent?.tag !== 'schema');
      return (replacements.length > 0 ? replacements : namesakes).filter((node) => node.tag === tag);
    });
  }

  /** The definition that a node names. Undefined where the files have none. */
  lookUp(kind: DefinitionKind, node: XsdNode, written: string): XsdNode | undefined {
    const namesakes = this.definitions.get(`${kind} ${idOf(qualifiedName(node, written))}`) ?? [];
    if (namesakes.length < 2) return namesakes[0];
    // A redefinition builds on what it replaces, and files of several versions each mean their own.
    const isInside = (outer: XsdNode, inner: XsdNode | undefined): boolean =>
      inner !== undefined && (inner === outer || isInside(outer, inner.parent));
    const buildsOn = node.tag !== 'element';
    const candidates = namesakes.filter(
      (other) => !(buildsOn && other.parent?.tag === 'redefine' && isInside(other, node)),
    );
    const near = [...this.reachedFrom([node.document])];
    const distance = ({ document, parent }: XsdNode): number =>
      (parent?.tag === 'schema' ? near.length + 1 : 0) +
      (near.includes(document) ? near.indexOf(document) : near.length);
    return candidates.toSorted((left, right) => distance(left) - distance(right))[0];
  }

  /** As `lookUp`, where the definition is needed. Gives the reason where its file is missing, and else throws. */
  need(kind: DefinitionKind, node: XsdNode, written: string): XsdNode | string {
    const definition = this.lookUp(kind, node, written);
    if (definition) return definition;
    const missing = this.absent.get(qualifiedName(node, written).namespace);
    if (!missing) return refuse(node, `None of the files defines the ${kind} ${written}.`);
    missing.forEach((file) => this.missingFiles.add(file));
    const locations = [...new Set(missing.map(({ location }) => location))].join(' or ');
    return `The ${kind} ${written} is defined in ${locations}, which is not among the files.`;
  }
}
