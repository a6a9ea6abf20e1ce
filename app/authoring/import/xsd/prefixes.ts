// The prefix under which each namespace is written.
import { freeName, type Json } from '../../../engine/json/index.ts';
import { INSTANCE_NAMESPACE, type QualifiedName, settingOf, XML_NAMESPACE } from './document.ts';
import type { SchemaSet } from './schema-set.ts';

/** Authors bind this to whatever a file defines, so it says nothing of how documents are written. */
const MEANINGLESS_PREFIX = 'tns';

export class Prefixes {
  /** Those that values of `xsi:type` use, which a document must declare. */
  readonly ofValues = new Map<string, string>();
  private readonly byNamespace = new Map([
    ['', ''],
    [XML_NAMESPACE, 'xml'],
    [INSTANCE_NAMESPACE, 'xsi'],
  ]);
  /** The namespaces whose elements are written without a prefix. */
  private readonly defaults: Set<string>;

  constructor({ documents, entries }: SchemaSet) {
    const bindings = [...entries, ...documents].flatMap(({ root }) => [...root.prefixes]);
    for (const [prefix, namespace] of bindings) {
      const isFree = !this.byNamespace.has(namespace) && !this.isTaken(prefix);
      if (isFree && prefix !== MEANINGLESS_PREFIX) this.byNamespace.set(namespace, prefix);
    }
    const plain = entries.filter(
      ({ root, namespace }) =>
        settingOf(root, 'elementFormDefault') === 'qualified' &&
        (root.prefixes.get('') === namespace || !this.byNamespace.has(namespace)),
    );
    this.defaults = new Set(plain.map(({ namespace }) => namespace));
  }

  private isTaken(prefix: string): boolean {
    return [...this.byNamespace.values()].includes(prefix);
  }

  /** Empty only for no namespace. */
  of(namespace: string): string {
    const prefix = this.byNamespace.get(namespace) ?? freeName('ns', (candidate) => this.isTaken(candidate));
    this.byNamespace.set(namespace, prefix);
    return prefix;
  }

  /** What the `xml` annotation of an element says of its namespace. */
  ofElement({ namespace }: QualifiedName): Record<string, Json | undefined> {
    return {
      namespace,
      prefix: namespace === '' || this.defaults.has(namespace) ? undefined : this.of(namespace),
    };
  }

  /** A type's name as the value of `xsi:type`. */
  typeName({ namespace, local }: QualifiedName): string {
    const isDefault = this.defaults.size === 1 && this.defaults.has(namespace);
    if (namespace === '') return this.defaults.size > 0 && !isDefault ? `{}${local}` : local;
    const prefix = isDefault ? '' : this.of(namespace);
    this.ofValues.set(prefix, namespace);
    return isDefault ? local : `${prefix}:${local}`;
  }
}
