// Checks an expression and makes its code, in one walk. The rules for each kind of node are in the `check-` files.
import type { Range } from '../json/problems.ts';
import { NULL } from '../types/model.ts';
import { childrenOf, descendantsOf, type Node, ungroup } from './ast.ts';
import { checkCellRead } from './cells.ts';
import { checkIndex, checkKey, checkName, withNarrowing } from './check-access.ts';
import { checkCall } from './check-call.ts';
import { checkChoice, checkDefault } from './check-choices.ts';
import { checkList, checkLiteral, checkObject } from './check-literals.ts';
import { checkBinary, checkUnary } from './check-operators.ts';
import type { Destination } from './destination.ts';
import { type Finding, isFault } from './finding.ts';
import { fit } from './fit.ts';
import type { Equality } from './joins.ts';
import { replacementFor, replaceRanges, sliceRange } from './print.ts';
import type { Scope } from './scope.ts';
import type { Fact } from './site.ts';
import { type Environment, FAULTY, type Typed } from './typed.ts';

export class Checker {
  findings: Finding[] = [];
  readonly facts = new Map<Node, Fact>();
  readonly equalities = new Map<Node, Equality>();

  constructor(
    readonly environment: Environment,
    /** The expression's pointer in the project. */
    readonly at: string,
    readonly text: string,
    readonly root: Node,
  ) {}

  /** The node's own value. `hint` is where it is going, which shapes list and object literals. */
  infer(node: Node, scope: Scope, hint?: Destination): Typed {
    const own = checkCellRead(this, node, scope) ?? this.#inferKind(node, scope, hint);
    const found = withNarrowing(this, node, scope, own);
    const value = this.#isItemOfNothing(node, found) ? { ...found, type: NULL } : found;
    this.note(node, { type: value.type, scope });
    return value;
  }

  /** The node's value in the form that its destination needs. */
  expect(node: Node, scope: Scope, destination: Destination): Typed {
    return fit(this, node, this.infer(node, scope, destination), destination);
  }

  note(node: Node, fact: Fact): void {
    this.facts.set(node, { ...this.facts.get(node), ...fact });
  }

  report(finding: Finding): Typed {
    this.findings.push(finding);
    return FAULTY;
  }

  /** Checks something on trial: nothing that it finds is kept. */
  quietly<Result>(check: () => Result): Result {
    const { findings } = this;
    this.findings = [];
    const result = check();
    this.findings = findings;
    return result;
  }

  /** Reading what may not be set is in order where the reader deals with null. */
  excuseUnset(node: Node): void {
    const { range } = ungroup(node);
    this.findings = this.findings.filter((found) => found.code !== 'maybe-unset' || found.range !== range);
  }

  textOf(node: Node): string {
    return sliceRange(this.text, node.range);
  }

  /** The whole expression with other expressions in the place of some nodes, which must not overlap. */
  rewrite(...changes: [node: Node, text: string][]): string {
    const parentOf = (node: Node): Node | undefined =>
      descendantsOf(this.root).find((candidate) => childrenOf(candidate).includes(node));
    return replaceRanges(
      this.text,
      changes.map(([node, text]) => replacementFor(node, parentOf(node), text)),
    );
  }

  /** The whole expression with other characters in a range. */
  respell(range: Range, text: string): string {
    return replaceRanges(this.text, [{ range, text }]);
  }

  /** What is taken from `[]` or `{}` has no type, as a faulty value has none, but it is known to be null. */
  #isItemOfNothing(node: Node, { type }: Typed): boolean {
    if (type.kind !== 'unknown' || this.findings.some(isFault)) return false;
    const operands = childrenOf(node).filter(({ kind }) => kind !== 'lambda');
    return (
      operands.length > 0 && operands.every((operand) => this.facts.get(operand)?.type.kind !== 'unknown')
    );
  }

  #inferKind(node: Node, scope: Scope, hint: Destination | undefined): Typed {
    switch (node.kind) {
      case 'literal':
        return checkLiteral(this, node);
      case 'list':
        return checkList(this, node, scope, hint);
      case 'object':
        return checkObject(this, node, scope, hint);
      case 'name':
        return checkName(this, node, scope);
      case 'key':
        return checkKey(this, node, scope);
      case 'index':
        return checkIndex(this, node, scope);
      case 'call':
        return checkCall(this, node, scope, hint);
      case 'unary':
        return checkUnary(this, node, scope);
      case 'binary':
        return node.operator === '??'
          ? checkDefault(this, node, scope, hint)
          : checkBinary(this, node, scope, hint);
      case 'conditional':
        return checkChoice(this, node, scope, hint);
      case 'group':
        return this.infer(node.inner, scope, hint);
      case 'lambda':
        return this.report({
          code: 'syntax',
          range: node.range,
          message: 'An arrow (=>) can stand only inside a list function, such as filter or map.',
        });
      case 'missing':
        return FAULTY;
    }
  }
}
