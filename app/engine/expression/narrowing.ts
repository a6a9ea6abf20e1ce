// What the outcome of a test shows about the values that it reads.
import { functionsNamed } from '../functions/catalog.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
import { variantNames } from '../types/describe.ts';
import { admitsNull } from '../types/model.ts';
import { isNullLiteral, literalText, type Node, type NodeOf, ungroup } from './ast.ts';
import { type Path, pathId, pathOf } from './paths.ts';
import { narrow, type Scope } from './scope.ts';
import type { Fact } from './site.ts';

type Facts = ReadonlyMap<Node, Fact>;

/** What each function that a call may mean does with a null receiver. */
const nullHandlingsOf = (node: Node): FunctionDefinition['onNull'][] =>
  node.kind === 'call' ? functionsNamed(node.name).map(({ onNull }) => onNull) : [];

const mayAnswerNull = (node: Node): boolean =>
  nullHandlingsOf(node).some((onNull) => onNull !== undefined && onNull !== 'fails');

const isTrueForNull = (node: Node): boolean =>
  mayAnswerNull(node) && nullHandlingsOf(node).every((onNull) => onNull === 'givesTrue');

/** Null flows through keys and most functions, so where a value is not null, neither is what it came from. */
function present(scope: Scope, written: Node): Scope {
  const node = ungroup(written);
  if (mayAnswerNull(node)) return scope;
  const path = pathOf(node);
  const inner = 'target' in node ? present(scope, node.target) : scope;
  return path ? narrow(inner, { path }) : inner;
}

/** The One of that a call of `variant()` asks about. */
export interface VariantTest {
  subject: Node;
  path?: Path;
  names: string[];
}

export function variantTestOf(written: Node, facts: Facts): VariantTest | undefined {
  const node = ungroup(written);
  const oneOf = node.kind === 'call' ? facts.get(node)?.oneOf : undefined;
  if (node.kind !== 'call' || !oneOf) return undefined;
  return { subject: node.target, path: pathOf(node.target), names: variantNames(oneOf) };
}

/** The scope where the variant is one of those named. */
export function withVariants(
  scope: Scope,
  { subject, path, names }: VariantTest,
  chosen: readonly string[],
): Scope {
  if (!path) return scope;
  const possible = scope.narrowings.get(pathId(path))?.variants ?? [...names.keys()];
  const variants = possible.filter((index) => chosen.includes(names[index] ?? ''));
  return variants.length === 0 ? scope : narrow(present(scope, subject), { path, variants });
}

/** The scope where the variant is none of those named. Null is none of them either, so it must be ruled out. */
export function withoutVariants(
  scope: Scope,
  test: VariantTest,
  refused: readonly string[],
  facts: Facts,
): Scope {
  const type = facts.get(test.subject)?.type;
  if (!type || admitsNull(type)) return scope;
  return withVariants(
    scope,
    test,
    test.names.filter((name) => !refused.includes(name)),
  );
}

function afterEquality(scope: Scope, subject: Node, other: Node, areEqual: boolean, facts: Facts): Scope {
  if (isNullLiteral(other)) return areEqual ? scope : present(scope, subject);
  const test = variantTestOf(subject, facts);
  const name = literalText(other);
  if (test && name !== undefined) {
    return areEqual ? withVariants(scope, test, [name]) : withoutVariants(scope, test, [name], facts);
  }
  return areEqual && ungroup(other).kind === 'literal' ? present(scope, subject) : scope;
}

function afterBinary(
  scope: Scope,
  { operator, left, right }: NodeOf<'binary'>,
  outcome: boolean,
  facts: Facts,
): Scope {
  if (operator === '==' || operator === '!=') {
    const areEqual = outcome === (operator === '==');
    return afterEquality(afterEquality(scope, left, right, areEqual, facts), right, left, areEqual, facts);
  }
  if (operator === (outcome ? '&&' : '||'))
    return narrowed(narrowed(scope, left, outcome, facts), right, outcome, facts);
  return outcome && ['<', '<=', '>', '>='].includes(operator) ? present(present(scope, left), right) : scope;
}

/** The scope in which a test has come out true, or false. */
export function narrowed(scope: Scope, test: Node, outcome: boolean, facts: Facts): Scope {
  const node = ungroup(test);
  if (node.kind === 'unary')
    return node.operator === '!' ? narrowed(scope, node.operand, !outcome, facts) : scope;
  if (node.kind === 'binary') return afterBinary(scope, node, outcome, facts);
  if (node.kind === 'call' && isTrueForNull(node)) return outcome ? scope : present(scope, node.target);
  return outcome ? present(scope, node) : scope;
}
