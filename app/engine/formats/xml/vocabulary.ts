// What a whole type says of the XML that it reads and writes.
import { definitionOf, type Type } from '../../types/model.ts';
import { innerTypesOf, keyOfStep } from '../../types/paths.ts';
import {
  uncut,
  type XmlAnnotation,
  xmlNameOfKey,
  xmlNameOfRoot,
  xmlOf,
  xmlOfKey,
  xmlOfRoot,
} from './annotation.ts';
import { joinName, SCHEMA_INSTANCE, splitName, type XmlName } from './names.ts';
import type { Scope } from './scope.ts';

export interface Vocabulary {
  /** True for a type that was made for XML: the order of its keys is then that of the elements. */
  describesXml: boolean;
  /** True where it names a namespace. Content that is kept without a type then keeps its declarations. */
  hasNamespaces: boolean;
  /** The namespace of each prefix that it uses. The first use of a prefix counts. */
  prefixes: ReadonlyMap<string, string>;
  /** Those that a document declares whether or not a name needs them. */
  declared: ReadonlyMap<string, string>;
}

function gather(root: Type): Vocabulary {
  const declared = new Map<string, string>();
  const used = new Map<string, string>();
  let hasNamespaces = false;
  const noteName = ({ prefix, namespace, isAttribute }: XmlName): void => {
    hasNamespaces ||= namespace !== undefined;
    if (namespace && !used.has(prefix) && (prefix !== '' || !isAttribute)) used.set(prefix, namespace);
  };
  const noteDeclared = ({ prefixes = new Map() }: XmlAnnotation = {}): void => {
    for (const [prefix, namespace] of prefixes) if (!declared.has(prefix)) declared.set(prefix, namespace);
  };

  noteName(xmlNameOfRoot(root));
  // The Set grows during the loop.
  const types = new Set([root]);
  for (const type of types) {
    noteDeclared(xmlOf(type));
    if (type.kind === 'named') types.add(definitionOf(type));
    for (const [step, inner] of type.kind === 'named' ? [] : innerTypesOf(uncut(type))) {
      const key = keyOfStep(step);
      if (key !== undefined) noteName(xmlNameOfKey(key, xmlOfKey(inner)));
      else if (type === root) noteName(xmlNameOfRoot(inner));
      types.add(inner);
    }
  }
  hasNamespaces ||= declared.size > 0;
  return {
    describesXml: hasNamespaces || xmlOfRoot(root) !== undefined,
    hasNamespaces,
    prefixes: new Map([['xsi', SCHEMA_INSTANCE], ...used, ...declared]),
    declared,
  };
}

const vocabularies = new WeakMap<Type, Vocabulary>();

export function vocabularyOf(root: Type): Vocabulary {
  const vocabulary = vocabularies.get(root) ?? gather(root);
  vocabularies.set(root, vocabulary);
  return vocabulary;
}

/** The value of an `xsi:type` under the type's own prefix, or as `{namespace}name` where the type has none for it. */
export function typeNameIn({ prefixes }: Vocabulary, text: string, scope: Scope): string {
  const [prefix, local] = splitName(text.trim());
  const namespace = scope.namespaceOf(prefix);
  const known = prefixes.get(prefix) ?? (prefix === '' ? '' : undefined);
  if (namespace === undefined || namespace === known) return joinName(prefix, local);
  const own = [...prefixes].find(([, bound]) => bound === namespace);
  return own ? joinName(own[0], local) : `{${namespace}}${local}`;
}

/** Undoes `typeNameIn`. The namespace is undefined for a prefix that the type does not know. */
export function nameOfTypeName({ prefixes }: Vocabulary, text: string): XmlName {
  const [, namespace, name = text] = /^\{([^}]*)\}(.*)$/s.exec(text) ?? [];
  const [prefix, local] = splitName(name);
  return { prefix, local, namespace: namespace ?? prefixes.get(prefix), isAttribute: false };
}
