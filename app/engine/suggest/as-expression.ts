// A mapping written as one expression, with what it names put in place of the names.
import { childrenOf, type Node, staticKeyOf } from '../expression/ast.ts';
import { parseExpression } from '../expression/parse.ts';
import {
  keyLiteral,
  type Replacement,
  replacementFor,
  replaceRanges,
  withCall,
} from '../expression/print.ts';
import { freeName } from '../json/names.ts';
import { type EachMapping, type FieldsMapping, isFieldsMapping, type Mapping } from '../project/model.ts';

interface Use {
  node: Node;
  parent: Node | undefined;
  grandparent: Node | undefined;
}

/** Where an expression reads a name. A lambda's parameter hides it. */
function usesOf(text: string, name: string): Use[] {
  const within = (node: Node, parent?: Node, grandparent?: Node): Use[] => {
    if (node.kind === 'name') return node.name === name ? [{ node, parent, grandparent }] : [];
    if (node.kind === 'lambda' && node.parameter === name) return [];
    return childrenOf(node).flatMap((child) => within(child, node, parent));
  };
  return text.includes(name) ? within(parseExpression(text).node) : [];
}

export const readsName = (text: string, name: string): boolean => usesOf(text, name).length > 0;

const withValue = (text: string, name: string, value: string): string =>
  replaceRanges(
    text,
    usesOf(text, name).map(({ node, parent }) => replacementFor(node, parent, value)),
  );

const withNamedValues = (text: string, { with: values }: FieldsMapping | EachMapping): string =>
  [...(values ?? [])].reduceRight((result, [name, value]) => withValue(result, name, value), text);

function objectExpression(mapping: FieldsMapping): string {
  const { as: self, fields } = mapping;
  /** `open` are the keys that wait for this one. A key that needs itself stays as it is written. */
  const valueOf = (value: Mapping, open: readonly string[]): string => {
    const text = asExpression(value);
    const replacements = (self ? usesOf(text, self) : []).flatMap(
      ({ parent, grandparent }): Replacement[] => {
        const key = parent && staticKeyOf(parent);
        const other = key === undefined || open.includes(key) ? undefined : fields.get(key);
        if (!parent || key === undefined || other === undefined) return [];
        return [replacementFor(parent, grandparent, valueOf(other, [...open, key]))];
      },
    );
    return replaceRanges(text, replacements);
  };
  const entries = Array.from(fields, ([key, value]) => `${keyLiteral(key)}: ${valueOf(value, [key])}`);
  return withNamedValues(`{ ${entries.join(', ')} }`, mapping);
}

/** The items that a loop keeps, and a lambda of each for an expression of its body. */
export function loopParts(loop: EachMapping): { items: string; lambda: (body: string) => string } {
  const { each, index, where } = loop;
  const plain = (body: string): string => `${each} => ${withNamedValues(body, loop)}`;
  const kept = where === undefined ? loop.in : withCall(loop.in, 'filter', plain(where));
  if (index === undefined) return { items: kept, lambda: plain };
  return {
    items: withCall(kept, 'withIndex'),
    lambda(body) {
      const text = withNamedValues(body, loop);
      const entry = freeName('numbered', (name) => text.includes(name));
      return `${entry} => ${withValue(withValue(text, each, `${entry}.item`), index, `${entry}.index`)}`;
    },
  };
}

/** For the places that take nothing but an expression. */
export function asExpression(mapping: Mapping): string {
  if (typeof mapping === 'string') return mapping;
  if (isFieldsMapping(mapping)) return objectExpression(mapping);
  const { items, lambda } = loopParts(mapping);
  return withCall(items, 'map', lambda(asExpression(mapping.to)));
}
