// Logic and arithmetic.
import { type Code, js } from '../code/index.ts';
import { isNumeric } from '../json/numbers.ts';
import { negate } from '../runtime/arithmetic.ts';
import {
  admitsNull,
  BOOLEAN,
  INTEGER,
  isNumberType,
  NUMBER,
  orNull,
  resolve,
  STRING,
  type Type,
} from '../types/model.ts';
import type { ArithmeticOperator, NodeOf } from './ast.ts';
import { checkComparison } from './check-comparisons.ts';
import type { Checker } from './checker.ts';
import type { Destination } from './destination.ts';
import { fit } from './fit.ts';
import { narrowed } from './narrowing.ts';
import type { Scope } from './scope.ts';
import { FAULTY, fresh, type Typed } from './typed.ts';

/** Null counts as false, in JavaScript's tests too. */
export const CONDITION: Destination = { type: BOOLEAN, label: 'The condition', takesNull: true };

const ARITHMETIC: Record<ArithmeticOperator, { label: string; operate: Code }> = {
  '+': { label: 'Adding', operate: js`rt.add` },
  '-': { label: 'Subtracting', operate: js`rt.subtract` },
  '*': { label: 'Multiplying', operate: js`rt.multiply` },
  '/': { label: 'Dividing', operate: js`rt.divide` },
  '%': { label: 'Taking a remainder', operate: js`rt.remainder` },
};

const isArithmetic = (operator: string): operator is ArithmeticOperator =>
  Object.hasOwn(ARITHMETIC, operator);
const isText = (type: Type): boolean => resolve(type).kind === 'string';

function resultOf(operands: Typed[], type: Type): Type {
  const isWhole = type === NUMBER && operands.every((operand) => resolve(operand.type).kind === 'integer');
  const plain = isWhole ? INTEGER : type;
  return operands.some((operand) => admitsNull(operand.type)) ? orNull(plain) : plain;
}

/** In a mix, what the result is needed as decides which side is offered a conversion. */
function isJoin(left: Type, right: Type, hint: Destination | undefined): boolean {
  if (isText(left) && isText(right)) return true;
  if (isNumberType(left) && isNumberType(right)) return false;
  if (hint && (isText(hint.type) || isNumberType(hint.type))) return isText(hint.type);
  return isText(left) || isText(right) || resolve(left).kind === 'guid';
}

function checkArithmetic(checker: Checker, node: NodeOf<'binary'>, scope: Scope, hint?: Destination): Typed {
  if (!isArithmetic(node.operator)) return FAULTY;
  const passedHint = node.operator === '+' ? hint : undefined;
  const operands = [node.left, node.right].map((operand) => checker.infer(operand, scope, passedHint));
  const [left = FAULTY, right = FAULTY] = operands;
  const joins = node.operator === '+' && isJoin(left.type, right.type, hint);
  const { label, operate } = joins
    ? { label: 'Joining text', operate: js`rt.joinTexts` }
    : ARITHMETIC[node.operator];
  const destination = { type: joins ? STRING : NUMBER, label, takesNull: true };
  if (node.operator === '+' && operands.some(({ type }) => type.kind === 'unknown')) return FAULTY;

  const first = fit(checker, node.left, left, destination);
  const second = fit(checker, node.right, right, destination);
  if (first === FAULTY || second === FAULTY) return FAULTY;
  const type = resultOf(
    node.operator === '/' ? [...operands, fresh(NUMBER, first.code)] : operands,
    destination.type,
  );
  return fresh(type, js`${operate}(${first.code}, ${second.code})`);
}

export function checkBinary(
  checker: Checker,
  node: NodeOf<'binary'>,
  scope: Scope,
  hint?: Destination,
): Typed {
  const { operator } = node;
  if (isArithmetic(operator)) return checkArithmetic(checker, node, scope, hint);
  if (operator !== '&&' && operator !== '||') return checkComparison(checker, node, scope);
  const left = checker.expect(node.left, scope, CONDITION).code;
  const right = checker.expect(
    node.right,
    narrowed(scope, node.left, operator === '&&', checker.facts),
    CONDITION,
  ).code;
  return fresh(BOOLEAN, operator === '&&' ? js`(!!(${left} && ${right}))` : js`(!!(${left} || ${right}))`);
}

export function checkUnary(checker: Checker, node: NodeOf<'unary'>, scope: Scope): Typed {
  if (node.operator === '!')
    return fresh(BOOLEAN, js`(!${checker.expect(node.operand, scope, CONDITION).code})`);
  const operand = checker.infer(node.operand, scope);
  const { code } = fit(checker, node.operand, operand, {
    type: NUMBER,
    label: 'A minus sign',
    takesNull: true,
  });
  const literal = isNumeric(operand.literal) ? negate(operand.literal) : undefined;
  if (operand.type.kind === 'unknown') return FAULTY;
  return { ...fresh(resultOf([operand], NUMBER), js`rt.negate(${code})`), literal };
}
