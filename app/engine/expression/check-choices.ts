// Expressions that give one of two values: `a ?? b` and `test ? a : b`.
import { js } from '../code/index.ts';
import { commonType } from '../types/common-type.ts';
import { admitsNull, orNull, resolve, type Type, withoutNull } from '../types/model.ts';
import { type Node, type NodeOf, ungroup } from './ast.ts';
import { CONDITION } from './check-operators.ts';
import type { Checker } from './checker.ts';
import type { Destination } from './destination.ts';
import { fit, misfitAt } from './fit.ts';
import { narrowed } from './narrowing.ts';
import type { Scope } from './scope.ts';
import type { Typed } from './typed.ts';

type Branch = [node: Node, value: Typed];

const isCollection = (node: Node): boolean => ['list', 'object'].includes(ungroup(node).kind);

/** The type that both values are brought to. Where they have none in common, their destination decides. */
function sharedType(first: Branch, second: Branch, hint: Destination | undefined): Type {
  const common = commonType(first[1].type, second[1].type);
  if (!hint || hint.type.kind === 'unknown') return common ?? first[1].type;
  const fitting = [first, second].filter(([, { type }]) => !misfitAt(type, { ...hint, takesNull: true }));
  const isShaped = isCollection(first[0]) || isCollection(second[0]) || resolve(hint.type).kind === 'oneOf';
  if (common && !(isShaped && fitting.length > 0)) return common;
  return fitting.length > 0 ? hint.type : first[1].type;
}

function unite(
  checker: Checker,
  first: Branch,
  second: Branch,
  hint: Destination | undefined,
): [Typed, Typed, Type] {
  const type = sharedType(first, second, hint);
  const destination = { type, label: type === hint?.type ? hint.label : 'The other value', takesNull: true };
  return [fit(checker, ...first, destination), fit(checker, ...second, destination), withoutNull(type)];
}

const nullIf = (isNullable: boolean, type: Type): Type => (isNullable ? orNull(type) : type);

export function checkDefault(
  checker: Checker,
  node: NodeOf<'binary'>,
  scope: Scope,
  hint?: Destination,
): Typed {
  const found = checker.infer(node.left, scope, hint);
  checker.excuseUnset(node.left);
  const fallback = checker.infer(
    node.right,
    scope,
    hint ?? { type: withoutNull(found.type), label: 'The default' },
  );
  const [left, right, type] = unite(checker, [node.left, found], [node.right, fallback], hint);
  return {
    type: nullIf(admitsNull(found.type) && admitsNull(fallback.type), type),
    code: js`(${left.code} ?? ${right.code})`,
    changing: Math.max(left.changing, right.changing),
  };
}

export function checkChoice(
  checker: Checker,
  node: NodeOf<'conditional'>,
  scope: Scope,
  hint?: Destination,
): Typed {
  const test = checker.expect(node.test, scope, CONDITION);
  const branch = (value: Node, outcome: boolean): Branch => [
    value,
    checker.infer(value, narrowed(scope, node.test, outcome, checker.facts), hint),
  ];
  const [first, second] = [branch(node.whenTrue, true), branch(node.whenFalse, false)];
  const [whenTrue, whenFalse, type] = unite(checker, first, second, hint);
  return {
    type: nullIf(admitsNull(first[1].type) || admitsNull(second[1].type), type),
    code: js`(${test.code} ? ${whenTrue.code} : ${whenFalse.code})`,
    changing: Math.max(whenTrue.changing, whenFalse.changing),
  };
}
