import { keyStep, PRECEDENCE, textLiteral } from '../../engine/expression/index.ts';
import { COMPARISONS } from './comparisons.ts';
import {
  type Argument,
  type Chain,
  type Condition,
  GAP,
  type Start,
  type StartOf,
  type Step,
} from './model.ts';

/** Text, and how tightly its outermost operator binds. */
interface Written {
  text: string;
  precedence: number;
}

const LOOSEST = 0;
const UNARY = 8;
const POSTFIX = 9;

const whole = (text: string): Written => ({ text, precedence: POSTFIX });

const atLeast = (needed: number, { text, precedence }: Written): string =>
  precedence >= needed ? text : `(${text})`;

const followedBy = (receiver: Written, suffix: string): Written => whole(atLeast(POSTFIX, receiver) + suffix);

const prefixed = (operator: '-' | '!', operand: Written): Written => ({
  text: operator + atLeast(POSTFIX, operand),
  precedence: UNARY,
});

function joined(left: Written, operator: keyof typeof PRECEDENCE, right: Written): Written {
  const precedence = PRECEDENCE[operator];
  return { text: `${atLeast(precedence, left)} ${operator} ${atLeast(precedence + 1, right)}`, precedence };
}

function condition({ left, comparison, right }: Condition): Written {
  const { form } = COMPARISONS[comparison];
  if (form.kind === 'operator') return joined(chain(left), form.operator, chain(right));
  if (form.kind === 'null') return joined(chain(left), form.operator, whole('null'));
  const test =
    form.kind === 'itself'
      ? chain(left)
      : followedBy(chain(left), `.${form.name}(${form.takesValue ? chain(right).text : ''})`);
  return form.negated ? prefixed('!', test) : test;
}

function conditions({ join, rows }: StartOf<'conditions'>): Written {
  const [first = whole('()'), ...others] = rows.map(condition);
  if (others.length === 0) return first;
  const operator = join === 'all' ? '&&' : '||';
  // A group keeps its parentheses even where they change nothing, so that it is drawn as a group again.
  const texts = [first, ...others].map((row) => atLeast(PRECEDENCE['&&'] + 1, row));
  return { text: texts.join(` ${operator} `), precedence: PRECEDENCE[operator] };
}

function start(part: Start): Written {
  switch (part.kind) {
    case 'gap':
      return whole('()');
    case 'key':
    case 'creator':
      return whole(part.text);
    case 'code':
      return { text: part.text, precedence: part.text.startsWith('{') ? POSTFIX : LOOSEST };
    case 'number':
      return { text: part.text, precedence: part.text.startsWith('-') ? UNARY : POSTFIX };
    case 'text':
      return whole(textLiteral(part.value));
    case 'boolean':
      return whole(String(part.value));
    case 'null':
      return whole('null');
    case 'list':
      return whole(`[${part.items.map((item) => chain(item).text).join(', ')}]`);
    case 'conditions':
      return conditions(part);
    case 'choice': {
      const test = atLeast(LOOSEST + 1, chain(part.test));
      const text = `${test} ? ${chain(part.whenTrue).text} : ${chain(part.whenFalse).text}`;
      return { text, precedence: LOOSEST };
    }
  }
}

const argument = ({ parameter, value }: Argument): string =>
  parameter === undefined ? chain(value).text : `${parameter} => ${chain(value).text}`;

function step(before: Written, part: Step): Written {
  switch (part.kind) {
    case 'call':
      return followedBy(before, `.${part.name}(${part.args.map(argument).join(', ')})`);
    case 'key':
      return followedBy(before, keyStep(part.key));
    case 'index':
      return followedBy(before, `[${chain(part.index).text}]`);
    case 'operator':
      return joined(before, part.operator, chain(part.operand));
    case 'lookup':
      return whole(`${part.table}[${before.text}]`);
    case 'negate':
      return prefixed('-', before);
  }
}

const chain = (value: Chain): Written => value.steps.reduce(step, start(value.start));

/** The chain as an expression's text. Where nothing at all is chosen, that is empty. */
export function writeChain(value: Chain): string {
  const { text } = chain(value);
  return text === chain(GAP).text ? '' : text;
}
