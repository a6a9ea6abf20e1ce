// Writing expressions. Whatever builds one from a user's keys or texts goes through these.
import { isWord } from '../json/names.ts';
import type { Range } from '../json/problems.ts';
import { type BinaryOperator, type Node, PRECEDENCE } from './ast.ts';
import { parseExpression } from './parse.ts';

const UNARY = 8;
const POSTFIX = 9;

function precedenceOf(node: Node): number {
  if (node.kind === 'binary') return PRECEDENCE[node.operator];
  if (node.kind === 'conditional' || node.kind === 'lambda') return 0;
  return node.kind === 'unary' ? UNARY : POSTFIX;
}

const atLeast = (precedence: number, text: string): string =>
  precedenceOf(parseExpression(text).node) >= precedence ? text.trim() : `(${text.trim()})`;

export const textLiteral = (text: string): string => JSON.stringify(text);

/** A key as it stands in an object literal. */
export const keyLiteral = (key: string): string => (isWord(key) ? key : textLiteral(key));

/** `.name`, or `["odd key"]`. */
export const keyStep = (key: string): string => (isWord(key) ? `.${key}` : `[${textLiteral(key)}]`);

/** The expression, in parentheses if a key or function could not follow it otherwise. */
export const asReceiver = (text: string): string => atLeast(POSTFIX, text);

export const withKey = (text: string, key: string): string => asReceiver(text) + keyStep(key);

export const withCall = (text: string, name: string, ...args: string[]): string =>
  `${asReceiver(text)}.${name}(${args.join(', ')})`;

export const withOperator = (left: string, operator: BinaryOperator, right: string): string =>
  `${atLeast(PRECEDENCE[operator], left)} ${operator} ${atLeast(PRECEDENCE[operator] + 1, right)}`;

export const sliceRange = (text: string, [start, end]: Range): string => text.slice(start, end);

export interface Replacement {
  range: Range;
  text: string;
}

/** The ranges must not overlap. */
export const replaceRanges = (text: string, replacements: readonly Replacement[]): string =>
  replacements
    .toSorted((left, right) => right.range[0] - left.range[0])
    .reduce((result, { range, text: put }) => result.slice(0, range[0]) + put + result.slice(range[1]), text);

/** Puts an expression in a node's place, in parentheses if the parent would otherwise pull it apart. */
export function replacementFor(node: Node, parent: Node | undefined, text: string): Replacement {
  const isOperand =
    parent?.kind === 'binary' ||
    parent?.kind === 'unary' ||
    (parent?.kind === 'conditional' && parent.test === node) ||
    (parent !== undefined && 'target' in parent && parent.target === node);
  if (!isOperand) return { range: node.range, text };
  return { range: node.range, text: atLeast(parent.kind === 'binary' ? UNARY : POSTFIX, text) };
}
