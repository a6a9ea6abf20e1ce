// Equality and order.
import { type Code, js } from '../code/index.ts';
import { isAssignableOrNull } from '../types/assignability.ts';
import { commonType } from '../types/common-type.ts';
import { describeType, describeWithArticle } from '../types/describe.ts';
import { BOOLEAN, isNumberType, JSON_TYPE, NUMBER, resolve, type Type, withoutNull } from '../types/model.ts';
import { isNullLiteral, literalText, type Node, type NodeOf } from './ast.ts';
import type { Checker } from './checker.ts';
import { conversionRemedies } from './conversions.ts';
import { type Finding, listInWords } from './finding.ts';
import { type VariantTest, variantTestOf } from './narrowing.ts';
import { textLiteral } from './print.ts';
import type { Scope } from './scope.ts';
import { adapted, FAULTY, fresh, type Typed } from './typed.ts';
import { nearest } from './unknown.ts';

type Side = [node: Node, value: Typed];

const ORDERED_KINDS = [
  'number',
  'integer',
  'string',
  'date',
  'dateTime',
  'timeStamp',
  'json',
  'unknown',
  'null',
];

/** The type as which two values are compared; undefined for unlike types. */
export function comparisonType(left: Type, right: Type): Type | undefined {
  const common = commonType(withoutNull(left), withoutNull(right));
  if (common) return resolve(common).kind === 'oneOf' ? JSON_TYPE : common;
  const isJson = (type: Type, other: Type): boolean =>
    resolve(type).kind === 'json' && isAssignableOrNull(other, JSON_TYPE);
  return isJson(left, right) || isJson(right, left) ? JSON_TYPE : undefined;
}

export function equalityCode(type: Type, left: Code, right: Code): Code {
  const isPrimitive = ['string', 'boolean'].includes(resolve(type).kind);
  return isPrimitive ? js`(${left} === ${right})` : js`rt.equals(${left}, ${right})`;
}

function unlikeTypes(checker: Checker, node: Node, left: Side, right: Side): Finding {
  const [leftType, rightType] = [withoutNull(left[1].type), withoutNull(right[1].type)];
  // Text and Json are the loose types, so the other side most likely says what is meant.
  const isLeftLoose =
    ['string', 'json'].includes(resolve(leftType).kind) && resolve(rightType).kind !== 'json';
  const [loose, firm] = isLeftLoose ? [left, right] : [right, left];
  const convert = ([operand, value]: Side, [, { type }]: Side): ReturnType<typeof conversionRemedies> =>
    conversionRemedies(checker, operand, value.type, {
      type: isNumberType(type) ? NUMBER : withoutNull(type),
      label: 'The comparison',
    });
  return {
    code: 'type-mismatch',
    range: node.range,
    message: `This compares ${describeWithArticle(leftType)} with ${describeWithArticle(rightType)}. Both sides must be of one type.`,
    expected: describeType(withoutNull(firm[1].type)),
    actual: describeType(withoutNull(loose[1].type)),
    remedies: () => [...convert(loose, firm), ...convert(firm, loose)],
  };
}

/** Reports a text that is compared with `variant()` but names no variant. */
export function checkVariantName(checker: Checker, test: VariantTest | undefined, node: Node): void {
  const name = literalText(node);
  if (!test || name === undefined || test.names.includes(name)) return;
  checker.report({
    code: 'unknown-name',
    range: node.range,
    message: `There is no variant named ${name}. The variants are ${listInWords(test.names)}.`,
    remedies: () =>
      nearest(name, test.names).map((near) => ({
        title: `Use ${near}`,
        text: checker.rewrite([node, textLiteral(near)]),
      })),
  });
}

function orderCode(operator: string, difference: Code): Code {
  if (operator === '<') return js`(${difference} < 0)`;
  if (operator === '<=') return js`(${difference} <= 0)`;
  return operator === '>' ? js`(${difference} > 0)` : js`(${difference} >= 0)`;
}

export function checkComparison(checker: Checker, node: NodeOf<'binary'>, scope: Scope): Typed {
  const { operator } = node;
  const isEquality = operator === '==' || operator === '!=';
  const outcome = (equal: Code): Typed => fresh(BOOLEAN, operator === '==' ? equal : js`(!${equal})`);
  const [left, right] = [checker.infer(node.left, scope), checker.infer(node.right, scope)];
  if (isEquality && (isNullLiteral(node.left) || isNullLiteral(node.right))) {
    [node.left, node.right].forEach((side) => checker.excuseUnset(side));
    return outcome(js`(${left.code} === ${right.code})`);
  }

  const type = comparisonType(left.type, right.type);
  if (!type) {
    checker.report(unlikeTypes(checker, node, [node.left, left], [node.right, right]));
    return { ...FAULTY, type: BOOLEAN };
  }
  const [first, second] = [
    adapted(checker.environment, left, type).code,
    adapted(checker.environment, right, type).code,
  ];
  if (isEquality) {
    checkVariantName(checker, variantTestOf(node.left, checker.facts), node.right);
    checker.equalities.set(node, { left: first, right: second });
    return outcome(equalityCode(type, first, second));
  }
  const { kind } = resolve(type);
  if (!ORDERED_KINDS.includes(kind)) {
    const message = `Only numbers, texts and dates have an order, but this is ${describeWithArticle(type)}.`;
    checker.report({ code: 'type-mismatch', range: node.range, message, actual: describeType(type) });
  }
  const order = kind === 'json' ? js`rt.orderJson` : js`rt.order`;
  return fresh(BOOLEAN, orderCode(operator, js`${order}(${first}, ${second})`));
}
