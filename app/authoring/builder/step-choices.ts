// The steps that can follow a value, by its type.
import type { Scope } from '../../engine/expression/index.ts';
import {
  CONDITION_PARAMETER,
  type FunctionDefinition,
  functionsFor,
  isSort,
  itemTypeOf,
  type Parameter,
} from '../../engine/functions/index.ts';
import { freeName } from '../../engine/json/index.ts';
import {
  admitsNull,
  isAssignableOrNull,
  isNumberType,
  isSimple,
  resolve,
  STRING,
  type Type,
} from '../../engine/types/index.ts';
import { keysOfType } from '../edits/index.ts';
import { withLeft } from './conditions.ts';
import {
  type Argument,
  type Chain,
  chainOf,
  EMPTY_CONDITION,
  GAP,
  isGap,
  type Step,
  type StepOf,
  withSteps,
} from './model.ts';
import { readChain } from './read.ts';

export interface StepChoice {
  title: string;
  help: string;
  group: string;
  /** Other words for it, such as the function's name. */
  keywords: string[];
  /** The value with the step taken. What only the user can say is left as a gap. */
  result: Chain;
  /** The same, where it has no gap and so can be run to show what the step does. */
  example?: Chain;
}

type Operator = StepOf<'operator'>['operator'];

/** True for a lambda that is a condition on the item. */
export const isCondition = (parameter: Parameter | undefined): boolean => parameter === CONDITION_PARAMETER;

const ARITHMETIC: readonly [Operator, title: string, help: string, keyword: string][] = [
  ['+', 'Plus', 'Adds another number.', 'add'],
  ['-', 'Minus', 'Subtracts another number.', 'subtract'],
  ['*', 'Times', 'Multiplies by another number.', 'multiply'],
  ['/', 'Divided by', 'Divides by another number.', 'divide'],
  ['%', 'Remainder of dividing by', 'Gives what is left over after a division.', 'modulo'],
];

const JOIN_TITLE = 'Join with';
const DEFAULT_TITLE = 'If no value, use';

/** `type` is that of the value before the operator. */
export function operatorTitle(operator: Operator, type: Type): string {
  if (operator === '+' && resolve(type).kind === 'string') return JOIN_TITLE;
  return ARITHMETIC.find(([symbol]) => symbol === operator)?.[1] ?? DEFAULT_TITLE;
}

const operatorStep = (operator: Operator, operand: Chain = GAP): Step => ({
  kind: 'operator',
  operator,
  operand,
});

const TO_STRING: Step = { kind: 'call', name: 'toString', args: [] };

/** The value as the String that joining and looking up need. */
export const chainAsText = (value: Chain, type: Type): Chain =>
  resolve(type).kind === 'string' ? value : withSteps(value, TO_STRING);

/** The value that a step follows, and the names that can be read there. */
export interface Subject {
  value: Chain;
  type: Type;
  scope: Scope;
}

/** True where a lambda can just give the item. The sum of numbers needs no key, but that of objects does. */
function takesItemItself(parameter: Parameter, list: Type): boolean {
  const item = itemTypeOf(list);
  return isSimple(item) && isAssignableOrNull(item, parameter.needs?.(item, list) ?? item);
}

/** What an argument is at first: a gap, where its usual starter would not fit. */
export function newArgument(parameter: Parameter, { type, scope }: Omit<Subject, 'value'>): Argument {
  if (parameter.kind === 'lambda') {
    const name = freeName('item', (wish) => scope.bindings.has(wish));
    const isItself = !isCondition(parameter) && takesItemItself(parameter, type);
    return { parameter: name, value: isItself ? chainOf({ kind: 'key', text: name }) : GAP };
  }
  const starter = readChain({ text: parameter.starter });
  const needed = parameter.needs?.(STRING, type) ?? STRING;
  const isMisfit = starter.start.kind === 'text' && !isAssignableOrNull(STRING, needed);
  return { value: isMisfit || parameter.kind === 'typeName' ? GAP : starter };
}

function functionChoice(subject: Subject, definition: FunctionDefinition): StepChoice {
  const { name, title, help, family, parameters, aliases = [], searchWords = [] } = definition;
  const isNeeded = (parameter: Parameter, position: number): boolean =>
    !parameter.optional ||
    (position === 0 && parameter.kind === 'lambda' && !takesItemItself(parameter, subject.type));
  const args = parameters.filter(isNeeded).map((parameter) => newArgument(parameter, subject));
  const result = withSteps(subject.value, { kind: 'call', name, args });
  const example = args.some(({ value }) => isGap(value)) ? undefined : result;
  return { title, help, group: family, keywords: [name, ...aliases, ...searchWords], result, example };
}

function keyChoices(value: Chain, type: Type): StepChoice[] {
  return keysOfType(type).map(([key]) => {
    const result = withSteps(value, { kind: 'key', key });
    return { title: key, help: '', group: 'Keys', keywords: ['key'], result, example: result };
  });
}

function arithmeticChoices(value: Chain): StepChoice[] {
  const group = 'Calculate';
  const negated = withSteps(value, { kind: 'negate' });
  const help = 'Makes a positive number negative, and a negative one positive.';
  return [
    ...ARITHMETIC.map(([operator, title, help, keyword]) => ({
      title,
      help,
      group,
      keywords: [operator, keyword],
      result: withSteps(value, operatorStep(operator)),
    })),
    { title: 'Change the sign', help, group, keywords: ['negate'], result: negated, example: negated },
  ];
}

function combiningChoices(value: Chain, type: Type): StepChoice[] {
  const { kind } = resolve(type);
  const test = chainOf({ kind: 'conditions', join: 'all', rows: [withLeft(EMPTY_CONDITION, value, type)] });
  const first = withSteps(value, { kind: 'index', index: chainOf({ kind: 'number', text: '0' }) });
  const choices = [
    admitsNull(type) && {
      title: DEFAULT_TITLE,
      help: 'Gives a default where the value is missing or null.',
      keywords: ['default', 'fallback', '??'],
      result: withSteps(value, operatorStep('??')),
    },
    isSimple(type) && {
      title: JOIN_TITLE,
      help: 'Puts more text after it.',
      keywords: ['concatenate', 'append', '+'],
      result: withSteps(chainAsText(value, type), operatorStep('+')),
    },
    (kind === 'list' || kind === 'json') && {
      title: 'Item at position',
      help: 'Gives one item. The first is at position 0.',
      keywords: ['index'],
      result: first,
      example: first,
    },
    (kind === 'dictionary' || kind === 'json') && {
      title: 'Value for key',
      help: 'Gives what is stored under a key.',
      keywords: ['entry', 'get'],
      result: withSteps(value, { kind: 'index', index: GAP }),
    },
    kind !== 'boolean' && {
      title: 'Compare',
      help: 'Gives true or false, by one or more conditions.',
      keywords: ['condition', 'equals', 'test'],
      result: test,
    },
    kind === 'boolean' && {
      title: 'Opposite',
      help: 'Turns true into false, and false into true.',
      keywords: ['not', '!'],
      result: chainOf({
        kind: 'conditions',
        join: 'all',
        rows: [{ left: value, comparison: 'isFalse', right: GAP }],
      }),
    },
    {
      title: 'If … otherwise',
      help: 'Chooses between two values by a condition.',
      keywords: ['condition', 'else', 'when'],
      result: chainOf({ kind: 'choice', test, whenTrue: GAP, whenFalse: GAP }),
    },
  ];
  return choices.filter((choice) => choice !== false).map((choice) => ({ ...choice, group: 'Combine' }));
}

/** The functions of the value's own family come before the conversions. */
export function stepChoices(subject: Subject): StepChoice[] {
  const { value, type } = subject;
  const last = value.steps.at(-1);
  const isSorted = last?.kind === 'call' && isSort(last.name);
  const functions = functionsFor(type)
    .filter(({ sorts }) => isSorted || sorts !== 'further')
    .map((definition) => functionChoice(subject, definition));
  return [
    ...keyChoices(value, type),
    ...(isNumberType(type) ? arithmeticChoices(value) : []),
    ...combiningChoices(value, type),
    ...functions.filter(({ group }) => group !== 'Convert'),
    ...functions.filter(({ group }) => group === 'Convert'),
  ];
}
