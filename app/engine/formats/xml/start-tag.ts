// A start tag that is being written: the names in it, and the declarations that they need.
import type { Notify } from '../codec.ts';
import { escapeName, freshPrefix, joinName, XML_NAMESPACE, XMLNS_NAMESPACE, type XmlName } from './names.ts';
import type { Vocabulary } from './vocabulary.ts';

const RESERVED = new Map([
  ['xml', XML_NAMESPACE],
  ['xmlns', XMLNS_NAMESPACE],
]);

export class StartTag {
  /** The declarations that names have asked for. The root takes those that are free throughout the document. */
  declarations: Map<string, string> | undefined;
  /** The declarations that the data itself holds, in keys such as `@xmlns:soap`. */
  private given: Map<string, string> | undefined;
  private readonly root: StartTag;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly notify: Notify,
    private readonly outer?: StartTag,
  ) {
    this.root = outer?.root ?? this;
  }

  inner(): StartTag {
    return new StartTag(this.vocabulary, this.notify, this);
  }

  give(prefix: string, namespace: string): void {
    (this.given ??= new Map()).set(prefix, namespace);
  }

  namespaceOf(prefix: string): string | undefined {
    const own = this.given?.get(prefix) ?? this.declarations?.get(prefix);
    return own ?? (this.outer ? this.outer.namespaceOf(prefix) : RESERVED.get(prefix));
  }

  private givenNamespaceOf(prefix: string): string | undefined {
    return (
      this.given?.get(prefix) ?? (this.outer ? this.outer.givenNamespaceOf(prefix) : RESERVED.get(prefix))
    );
  }

  private declare(prefix: string, namespace: string): string {
    (this.declarations ??= new Map()).set(prefix, namespace);
    return prefix;
  }

  /** Declares on the root the prefixes that values may use. */
  declareAll(): void {
    for (const [prefix, namespace] of this.vocabulary.declared)
      if (prefix !== '' && namespace !== '' && this.namespaceOf(prefix) === undefined)
        this.declare(prefix, namespace);
  }

  /** A prefix that stands for the namespace in this tag: the wanted one, unless that means something else here. */
  private prefixFor(namespace: string, wanted: string): string {
    if (namespace === XML_NAMESPACE) return 'xml';
    const { prefixes } = this.vocabulary;
    const isUsable = (prefix: string): boolean =>
      prefix !== '' && (this.namespaceOf(prefix) ?? prefixes.get(prefix) ?? namespace) === namespace;
    const known = (): string | undefined =>
      [...prefixes].find(([prefix, bound]) => bound === namespace && isUsable(prefix))?.[0];
    const prefix = isUsable(wanted) ? wanted : (known() ?? freshPrefix((other) => !isUsable(other)));
    return this.namespaceOf(prefix) === undefined ? this.root.declare(prefix, namespace) : prefix;
  }

  /** A name without a namespace of its own may have a prefix that the data or the type's other keys declare. */
  private namespaceFor({ prefix, namespace }: XmlName): string | undefined {
    if (namespace !== undefined || prefix === '') return namespace;
    return this.givenNamespaceOf(prefix) ?? this.vocabulary.prefixes.get(prefix);
  }

  /** A colon stays only after a prefix that is declared, since any other would make the document unreadable. */
  private undeclared({ prefix, local }: XmlName): string {
    const written = escapeName(joinName(prefix, local));
    if (prefix !== '')
      this.notify(
        `The prefix of ${joinName(prefix, local)} has no namespace, so the name was written as ${written}.`,
      );
    return written;
  }

  /** Must be asked first, since it may give a prefix, or the default namespace, another meaning from here on. */
  elementName(name: XmlName): string {
    const namespace = this.namespaceFor(name);
    if (namespace === undefined) return this.undeclared(name);
    const { prefix, local } = name;
    if ((this.namespaceOf(prefix) ?? '') === namespace) return spelled(prefix, local);
    const isFixed = this.given?.has(prefix) || RESERVED.has(prefix) || namespace === XML_NAMESPACE;
    if (isFixed) return spelled(namespace === '' ? '' : this.prefixFor(namespace, prefix), local);
    const isFree =
      prefix !== '' &&
      this.namespaceOf(prefix) === undefined &&
      this.vocabulary.prefixes.get(prefix) === namespace;
    return spelled((isFree ? this.root : this).declare(prefix, namespace), local);
  }

  attributeName(name: XmlName): string {
    const namespace = this.namespaceFor(name);
    if (namespace === undefined) return this.undeclared(name);
    return spelled(namespace === '' ? '' : this.prefixFor(namespace, name.prefix), name.local);
  }

  /** A name as the value of an attribute, where having no prefix means the default namespace. */
  valueName({ prefix, local, namespace }: XmlName): string {
    if (namespace === undefined || (prefix === '' && (this.namespaceOf('') ?? '') === namespace))
      return joinName(prefix, local);
    if (namespace !== '') return joinName(this.prefixFor(namespace, prefix), local);
    this.notify(
      `The xsi:type ${local} is in no namespace, which cannot be written inside a default namespace.`,
    );
    return local;
  }
}

const spelled = (prefix: string, local: string): string =>
  joinName(prefix && escapeName(prefix), escapeName(local));
