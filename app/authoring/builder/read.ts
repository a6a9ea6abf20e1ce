import {
  descendantsOf,
  isNullLiteral,
  keyStep,
  type Node,
  type NodeOf,
  parseExpression,
  replaceRanges,
  sliceRange,
  staticKeyOf,
  ungroup,
} from '../../engine/expression/index.ts';
import { creatorOf } from '../../engine/functions/index.ts';
import { isNumeric, type Range } from '../../engine/json/index.ts';
import { COMPARISON_NAMES, COMPARISONS, type ComparisonForm, type ComparisonName } from './comparisons.ts';
import {
  type Argument,
  type Chain,
  chainOf,
  type Condition,
  GAP,
  groupOf,
  type Start,
  type StartOf,
  type Step,
  upTo,
  withSteps,
} from './model.ts';

export interface ExpressionText {
  text: string;
  /** The text's tree, where the caller has one whose nodes it knows facts about. */
  node?: Node;
  /** The names of lookup tables: `table[code]` then reads as a step from `code`. */
  tables?: ReadonlySet<string>;
}

/** Where the text has a `()` in place of a value. */
export function gapsIn(text: string): Range[] {
  return descendantsOf(parseExpression(text).node)
    .filter((node) => node.kind === 'group' && /^\(\s*\)$/.test(sliceRange(text, node.range)))
    .map(({ range }) => range);
}

/** True for text that is empty, or whose only faults of syntax are gaps. */
export function isDrawable(text: string): boolean {
  const fillings = gapsIn(text).map((range) => ({ range, text: '(0)' }));
  return text.trim() === '' || parseExpression(replaceRanges(text, fillings)).fault === undefined;
}

export const isUnfinished = (text: string): boolean =>
  text.trim() === '' || (gapsIn(text).length > 0 && isDrawable(text));

const comparisonWith = (test: (form: ComparisonForm) => boolean): ComparisonName | undefined =>
  COMPARISON_NAMES.find((name) => test(COMPARISONS[name].form));

/** The condition that a chain is true, or is not; by the name of its last step where that is a comparison. */
function conditionOn(chain: Chain, negated: boolean): Condition {
  const last = chain.steps.at(-1);
  const plain: Condition = { left: chain, comparison: negated ? 'isFalse' : 'isTrue', right: GAP };
  if (last?.kind !== 'call' || last.args.some(({ parameter }) => parameter !== undefined)) return plain;
  const comparison = comparisonWith(
    (form) =>
      form.kind === 'call' &&
      form.name === last.name &&
      form.negated === negated &&
      last.args.length === (form.takesValue ? 1 : 0),
  );
  if (!comparison) return plain;
  return { left: upTo(chain, chain.steps.length - 1), comparison, right: last.args[0]?.value ?? GAP };
}

/** Any chain as rows of conditions, for a place that needs a condition. */
export const asConditions = (chain: Chain): StartOf<'conditions'> =>
  groupOf(chain) ?? { kind: 'conditions', join: 'all', rows: [conditionOn(chain, false)] };

class Reader {
  constructor(readonly source: ExpressionText) {}

  chain(written: Node): Chain {
    const node = ungroup(written);
    switch (node.kind) {
      case 'missing':
        return chainOf({ kind: 'gap', node });
      case 'literal':
        return chainOf(this.#literal(node));
      case 'name':
        return chainOf({ kind: 'key', text: node.name, node });
      case 'list':
        return chainOf({ kind: 'list', items: node.items.map((item) => this.chain(item)), node });
      case 'key':
      case 'index':
        return this.#access(node);
      case 'call':
        return this.#call(node);
      case 'unary':
        return this.#unary(node);
      case 'binary':
        return this.#binary(node);
      case 'conditional':
        return chainOf({
          kind: 'choice',
          test: this.chain(node.test),
          whenTrue: this.chain(node.whenTrue),
          whenFalse: this.chain(node.whenFalse),
          node,
        });
      default:
        return chainOf({ kind: 'code', text: this.#textOf(node), node });
    }
  }

  #textOf(node: Node): string {
    return sliceRange(this.source.text, node.range);
  }

  #after(target: Node, step: Step): Chain {
    return withSteps(this.chain(target), step);
  }

  #literal(node: NodeOf<'literal'>): Start {
    const { value } = node;
    if (value === null) return { kind: 'null', node };
    if (typeof value === 'string') return { kind: 'text', value, node };
    if (typeof value === 'boolean') return { kind: 'boolean', value, node };
    return { kind: 'number', text: this.#textOf(node), node };
  }

  #access(node: NodeOf<'key'> | NodeOf<'index'>): Chain {
    const key = staticKeyOf(node);
    if (node.kind === 'index') {
      const { target, index } = node;
      if (target.kind === 'name' && this.source.tables?.has(target.name))
        return this.#after(index, { kind: 'lookup', table: target.name, node });
      if (key === undefined) return this.#after(target, { kind: 'index', index: this.chain(index), node });
    }
    const before = this.chain(node.target);
    if (before.start.kind === 'key' && before.steps.length === 0)
      return chainOf({ kind: 'key', text: before.start.text + keyStep(key ?? ''), node });
    return withSteps(before, { kind: 'key', key: key ?? '', node });
  }

  #call(node: NodeOf<'call'>): Chain {
    const { target, name, args } = node;
    if (target.kind === 'name' && creatorOf(target.name) && args.length === 0)
      return chainOf({ kind: 'creator', text: `${target.name}.${name}()`, node });
    return this.#after(target, { kind: 'call', name, args: args.map((arg) => this.#argument(arg)), node });
  }

  #argument(node: Node): Argument {
    if (node.kind !== 'lambda') return { value: this.chain(node) };
    return { parameter: node.parameter, value: this.chain(node.body) };
  }

  #unary(node: NodeOf<'unary'>): Chain {
    const { operator, operand } = node;
    if (operator === '!') return this.#conditions(node, [conditionOn(this.chain(operand), true)]);
    if (operand.kind === 'literal' && isNumeric(operand.value))
      return chainOf({ kind: 'number', text: `-${this.#textOf(operand)}`, node });
    return this.#after(operand, { kind: 'negate', node });
  }

  #binary(node: NodeOf<'binary'>): Chain {
    const { operator, left, right } = node;
    switch (operator) {
      case '&&':
      case '||':
        return this.#conditions(node, this.#rows(node, operator));
      case '+':
      case '-':
      case '*':
      case '/':
      case '%':
      case '??':
        return this.#after(left, { kind: 'operator', operator, operand: this.chain(right), node });
      default:
        return this.#conditions(node, [this.#comparison(node)]);
    }
  }

  #comparison({ operator, left, right }: NodeOf<'binary'>): Condition {
    const written = (kind: 'null' | 'operator'): ComparisonName | undefined =>
      comparisonWith((form) => form.kind === kind && 'operator' in form && form.operator === operator);
    const nullTest = isNullLiteral(right) ? written('null') : undefined;
    return {
      left: this.chain(left),
      comparison: nullTest ?? written('operator') ?? 'equals',
      right: nullTest ? GAP : this.chain(right),
    };
  }

  /** The operands of a run of `&&` or of `||`. One in parentheses stays a group of its own. */
  #rows(node: Node, operator: '&&' | '||'): Condition[] {
    if (node.kind === 'binary' && node.operator === operator)
      return [...this.#rows(node.left, operator), this.#row(node.right)];
    return [this.#row(node)];
  }

  #row(node: Node): Condition {
    const chain = this.chain(node);
    const [only, ...others] = groupOf(chain)?.rows ?? [];
    return only && others.length === 0 ? only : conditionOn(chain, false);
  }

  #conditions(node: NodeOf<'binary'> | NodeOf<'unary'>, rows: Condition[]): Chain {
    return chainOf({ kind: 'conditions', join: node.operator === '||' ? 'any' : 'all', rows, node });
  }
}

/** Text with a fault of syntax reads as one piece of code, which is written back untouched. */
export function readChain(source: ExpressionText): Chain {
  const { text, node = parseExpression(text).node } = source;
  return isDrawable(text) ? new Reader(source).chain(node) : chainOf({ kind: 'code', text });
}
