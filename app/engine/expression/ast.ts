import type { Numeric } from '../json/numbers.ts';
import type { Range } from '../json/problems.ts';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type OrderOperator = '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | OrderOperator | '==' | '!=' | '&&' | '||' | '??';

/** A higher number binds more tightly. */
export const PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  '??': 1,
  '||': 2,
  '&&': 3,
  '==': 4,
  '!=': 4,
  '<': 5,
  '<=': 5,
  '>': 5,
  '>=': 5,
  '+': 6,
  '-': 6,
  '*': 7,
  '/': 7,
  '%': 7,
};

export interface ObjectEntry {
  key: string;
  keyRange: Range;
  value: Node;
}

interface Shapes {
  literal: { value: null | boolean | string | Numeric };
  list: { items: Node[] };
  object: { entries: ObjectEntry[] };
  name: { name: string };
  /** `target.key`. While the user has typed only the dot, `key` is empty. */
  key: { target: Node; key: string; keyRange: Range };
  index: { target: Node; index: Node };
  call: { target: Node; name: string; nameRange: Range; args: Node[] };
  lambda: { parameter: string; parameterRange: Range; body: Node };
  unary: { operator: '-' | '!'; operand: Node };
  binary: { operator: BinaryOperator; left: Node; right: Node };
  conditional: { test: Node; whenTrue: Node; whenFalse: Node };
  group: { inner: Node };
  /** Stands where a value was needed but none was written. */
  missing: object;
}

export type NodeOf<Kind extends keyof Shapes> = { kind: Kind; range: Range } & Shapes[Kind];
export type Node = { [Kind in keyof Shapes]: NodeOf<Kind> }[keyof Shapes];

export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'list':
      return node.items;
    case 'object':
      return node.entries.map(({ value }) => value);
    case 'key':
      return [node.target];
    case 'index':
      return [node.target, node.index];
    case 'call':
      return [node.target, ...node.args];
    case 'lambda':
      return [node.body];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'group':
      return [node.inner];
    case 'literal':
    case 'name':
    case 'missing':
      return [];
  }
}

/** The node and all inside it, parents first. */
export const descendantsOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(descendantsOf)];

export const ungroup = (node: Node): Node => (node.kind === 'group' ? ungroup(node.inner) : node);

/** The text of a text literal; undefined for any other node. */
export function literalText(node: Node): string | undefined {
  const inner = ungroup(node);
  return inner.kind === 'literal' && typeof inner.value === 'string' ? inner.value : undefined;
}

/** The key that `target.key` or `target["key"]` reads; undefined for any other node. */
export function staticKeyOf(node: Node): string | undefined {
  if (node.kind === 'key') return node.key;
  return node.kind === 'index' ? literalText(node.index) : undefined;
}

export function isNullLiteral(node: Node): boolean {
  const inner = ungroup(node);
  return inner.kind === 'literal' && inner.value === null;
}
