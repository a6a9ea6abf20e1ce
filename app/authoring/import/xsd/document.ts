// The text of an XSD as a tree of its declarations. No entity is expanded, and a DOCTYPE is passed over.
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { LIMITS, raise } from '../../../engine/json/index.ts';
import { inFile, type SchemaFile } from '../files.ts';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

export interface XsdDocument {
  file: SchemaFile;
  /** Its own target namespace or, for a chameleon (a file that has none), that of the file that includes it. */
  namespace: string;
  isChameleon: boolean;
  root: XsdNode;
}

/** An element of the XSD vocabulary, such as `complexType`. Annotations are not among its children. */
export interface XsdNode {
  tag: string;
  attributes: ReadonlyMap<string, string>;
  children: XsdNode[];
  parent: XsdNode | undefined;
  /** The namespace of each prefix that is declared here or above. */
  prefixes: ReadonlyMap<string, string>;
  documentation?: string;
  document: XsdDocument;
  line: number;
}

export interface QualifiedName {
  namespace: string;
  local: string;
}

export const idOf = ({ namespace, local }: QualifiedName): string => `{${namespace}}${local}`;

export const collapsed = (text: string): string => text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');

/** Any attribute but a value of the schema's own data, in which space counts. */
export const settingOf = (node: XsdNode, name: string): string | undefined =>
  node.attributes.get(name)?.trim();

export const isSet = (node: XsdNode, name: string): boolean =>
  /^(?:true|1)$/.test(settingOf(node, name) ?? '');

export const childOf = (node: XsdNode | undefined, ...tags: string[]): XsdNode | undefined =>
  node?.children.find(({ tag }) => tags.includes(tag));

export const isGlobal = ({ parent }: XsdNode): boolean =>
  ['schema', 'redefine', 'override'].includes(parent?.tag ?? '');

export function refuse({ document, line }: XsdNode, cause: string): never {
  return inFile(document.file, () => raise('invalid-xml', `Not a valid XSD at line ${line}. ${cause}`));
}

/** A name such as `cbc:ID`, as it is meant at a node. */
export function qualifiedName(node: XsdNode, written: string): QualifiedName {
  const colon = written.indexOf(':');
  const prefix = written.slice(0, Math.max(colon, 0));
  const bound =
    node.prefixes.get(prefix) ?? (prefix && refuse(node, `The prefix of ${written} is not declared.`));
  const { isChameleon, namespace } = node.document;
  return { namespace: bound === '' && isChameleon ? namespace : bound, local: written.slice(colon + 1) };
}

/** The name that an element or attribute has in documents, or that any other definition is referred to by. */
export function declaredName(node: XsdNode): QualifiedName {
  const reference = settingOf(node, 'ref');
  if (reference !== undefined) return qualifiedName(node, reference);
  const { namespace, root } = node.document;
  const local = settingOf(node, 'name') ?? refuse(node, `This <${node.tag}> has no name.`);
  const form = settingOf(node, 'form') ?? settingOf(root, `${node.tag}FormDefault`);
  const own = isGlobal(node) || form === 'qualified' ? namespace : '';
  return { namespace: settingOf(node, 'targetNamespace') ?? own, local };
}

/** The words of one `annotation`. Standards that fill it with a record keep their sentence under "Definition". */
class Annotation {
  private readonly texts: { text: string; rank: number }[] = [];
  private readonly opened: ({ text: string } | undefined)[] = [];

  get depth(): number {
    return this.opened.length;
  }

  open({ local, attributes }: SaxesTagNS): void {
    const outer = this.opened.at(-1);
    const isDefinition = local === 'Definition' || attributes.source?.value === 'Definition';
    const isEnglish = /^en\b/i.test(attributes['xml:lang']?.value ?? 'en');
    const starts = outer ? isDefinition : local === 'documentation';
    const entry = starts ? { text: '', rank: 2 * Number(isDefinition) + Number(isEnglish) } : undefined;
    if (entry) this.texts.push(entry);
    this.opened.push(entry ?? outer);
  }

  text(text: string): void {
    const entry = this.opened.at(-1);
    if (entry) entry.text += text;
  }

  close(): void {
    this.opened.pop();
  }

  words(): string | undefined {
    const filled = this.texts.filter(({ text }) => text.trim() !== '');
    const best = Math.max(...filled.map(({ rank }) => rank));
    return filled.flatMap(({ text, rank }) => (rank === best ? collapsed(text) : [])).join(' ') || undefined;
  }
}

function parse(file: SchemaFile, includedInto: string | undefined): XsdDocument {
  const parser = new SaxesParser({ xmlns: true });
  const document = { file } as XsdDocument;
  let current: XsdNode | undefined;
  let annotation: Annotation | undefined;
  let depth = 0;

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: (.)/, (_, first: string) => first.toUpperCase());
    raise('invalid-xml', `Not valid XML at line ${parser.line}, column ${parser.column}. ${cause}`);
  });
  parser.on('opentag', (tag) => {
    if (++depth > LIMITS.nesting)
      raise('limit', `The XSD is nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    if (!current && (tag.uri !== XSD_NAMESPACE || tag.local !== 'schema'))
      raise(
        'wrong-type',
        `This is XML, but not an XSD: its root is <${tag.name}>. A document can serve as a sample.`,
      );
    if (tag.local === 'annotation' || tag.uri !== XSD_NAMESPACE) annotation ??= new Annotation();
    if (annotation) return annotation.open(tag);
    const inherited = current?.prefixes ?? new Map([['xml', XML_NAMESPACE]]);
    const declared = Object.entries(tag.ns);
    const node: XsdNode = {
      tag: tag.local,
      attributes: new Map(Object.values(tag.attributes).map(({ name, value }) => [name, value])),
      children: [],
      parent: current,
      prefixes: declared.length > 0 ? new Map([...inherited, ...declared]) : inherited,
      document,
      line: parser.line,
    };
    if (current) current.children.push(node);
    else document.root = node;
    current = node;
  });
  parser.on('text', (text) => annotation?.text(text));
  parser.on('cdata', (text) => annotation?.text(text));
  parser.on('closetag', () => {
    depth--;
    if (!annotation) return void (current = current?.parent);
    annotation.close();
    if (annotation.depth > 0) return;
    if (current) current.documentation ??= annotation.words();
    annotation = undefined;
  });
  parser.write(file.text.trimStart()).close();

  const own = settingOf(document.root, 'targetNamespace');
  return Object.assign(document, {
    namespace: own ?? includedInto ?? '',
    isChameleon: !own && Boolean(includedInto),
  });
}

/** `includedInto` is the namespace of the file that includes this one. Throws with the file, line and cause. */
export const parseXsd = (file: SchemaFile, includedInto?: string): XsdDocument =>
  inFile(file, () => parse(file, includedInto));
