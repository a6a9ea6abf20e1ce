// The namespace declarations in force at a place of a document that is read, and the names that they give.
import {
  identityOf,
  keyOfName,
  SCHEMA_INSTANCE,
  splitName,
  unescapeName,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type XmlName,
} from './names.ts';

/** A name as a document has it. A scope makes each only once, so it can be the key of a Map. */
export interface SeenName extends XmlName {
  key: string;
  identity: string;
  /** `declaration` is `xmlns`; `nil` and `instance` are `xsi:nil` and the other `xsi:` attributes. */
  role: 'data' | 'declaration' | 'nil' | 'instance';
}

export type Attributes = Readonly<Record<string, string>>;

/** `xsi` is among them because many files use it without declaring it. */
const PREDECLARED = new Map([
  ['', ''],
  ['xml', XML_NAMESPACE],
  ['xmlns', XMLNS_NAMESPACE],
  ['xsi', SCHEMA_INSTANCE],
]);

/** The prefix that an attribute of this name declares, which is empty for the default namespace. */
export function declaredPrefix(attribute: string): string | undefined {
  if (attribute === 'xmlns') return '';
  return attribute.startsWith('xmlns:') ? attribute.slice('xmlns:'.length) : undefined;
}

function roleOf({ prefix, local, namespace, isAttribute }: XmlName): SeenName['role'] {
  if (!isAttribute) return 'data';
  if ((prefix || local) === 'xmlns') return 'declaration';
  const isInstance = prefix === 'xsi' || namespace === SCHEMA_INSTANCE || namespace === undefined;
  if (local === 'nil' && isInstance) return 'nil';
  return prefix === 'xsi' ? 'instance' : 'data';
}

export class Scope {
  private readonly elementNames = new Map<string, SeenName>();
  private readonly attributeNames = new Map<string, SeenName>();
  /** Many files repeat the same declarations on every record, and those then share one scope. */
  private readonly inner = new Map<string, Scope>();

  constructor(
    private readonly declared: ReadonlyMap<string, string> = PREDECLARED,
    private readonly outer?: Scope,
  ) {}

  namespaceOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.namespaceOf(prefix);
  }

  /** The scope of an element that stands in this one and has these attributes. */
  inside(attributes: Attributes): Scope {
    let declared: Map<string, string> | undefined;
    for (const attribute in attributes) {
      const prefix = declaredPrefix(attribute);
      if (prefix !== undefined) (declared ??= new Map()).set(prefix, attributes[attribute] ?? '');
    }
    if (!declared) return this;
    const signature = [...declared].flat().join('\0');
    const scope = this.inner.get(signature) ?? new Scope(declared, this);
    this.inner.set(signature, scope);
    return scope;
  }

  element(written: string): SeenName {
    return this.elementNames.get(written) ?? this.addName(written, this.elementNames);
  }

  attribute(written: string): SeenName {
    return this.attributeNames.get(written) ?? this.addName(written, this.attributeNames);
  }

  private addName(written: string, names: Map<string, SeenName>): SeenName {
    const isAttribute = names === this.attributeNames;
    const [prefix, local] = splitName(written);
    const name: XmlName = {
      prefix: unescapeName(prefix),
      local: unescapeName(local),
      namespace: isAttribute && prefix === '' ? '' : this.namespaceOf(prefix),
      isAttribute,
    };
    const seen = { ...name, key: keyOfName(name), identity: identityOf(name), role: roleOf(name) };
    names.set(written, seen);
    return seen;
  }
}
