import {
  asReceiver,
  parseExpression,
  replaceRanges,
  sliceRange,
  textLiteral,
  withOperator,
} from '../../engine/expression/index.ts';
import {
  admitsNull,
  isAssignableOrNull,
  isSimple,
  NUMBER,
  type Type,
  UNKNOWN,
} from '../../engine/types/index.ts';
import { type NumberReading, numberReading, titled } from './conversions.ts';
import { choice, type Connection, type Drop, isKind } from './drop.ts';
import { asText } from './list-values.ts';
import { itemOriginOf, withName } from './reads.ts';
import { routeTo } from './routes.ts';
import type { SourceNode } from './sources.ts';

const ARITHMETIC = [
  ['+', 'Add'],
  ['-', 'Subtract'],
  ['*', 'Multiply by'],
  ['/', 'Divide by'],
] as const;

/** How the target's present value is read as a number. Of a text that is known only where it is one key's. */
function readingOfValue({ model, target }: Drop, type: Type): NumberReading | undefined {
  const [line, ...others] = model.lines.filter(({ at }) => at === target.id);
  const isWhole =
    others.length === 0 &&
    line?.reads.some(({ range }) => sliceRange(target.expression ?? '', range) === target.expression?.trim());
  return numberReading({ type, samples: line && isWhole ? line.source.samples : [] });
}

/** Ways to use a second key together with the expression that is there. */
export function combinations(drop: Drop, before: string): Connection[] {
  const { model, source, target } = drop;
  const { text } = drop.route;
  const given = model.analysis.sites.get(target.id)?.type ?? UNKNOWN;
  const choices: Connection[] = [];
  const add = (title: string, expression: string): unknown => choices.push(choice(drop, title, expression));
  if (isKind(source.type, 'dictionary') && isSimple(given)) {
    add(`Look it up in ${source.name}`, `${asReceiver(text)}[${asText(before, given)}]`);
  }
  if (!isSimple(source.type)) return choices;
  if (isKind(given, 'dictionary'))
    add(`Look ${source.name} up in it`, `${asReceiver(before)}[${asText(text, source.type)}]`);
  if (isKind(target.type, 'string') && (isSimple(given) || given.kind === 'unknown')) {
    const left = given.kind === 'unknown' ? before : asText(before, given);
    const joined = (start: string): string => withOperator(start, '+', asText(text, source.type));
    add('Join with a space', joined(withOperator(left, '+', textLiteral(' '))));
    add('Join with a comma', joined(withOperator(left, '+', textLiteral(', '))));
    add('Join with nothing between', joined(left));
  }
  const [left, right] = [readingOfValue(drop, given), numberReading(source)];
  if (left && right) {
    for (const [operator, words] of ARITHMETIC) {
      const result = withOperator(left.write(before), operator, right.write(text));
      const title = titled(`${words} ${source.name}`, left.converts || right.converts);
      add(title, isKind(target.type, 'string') ? asText(result, NUMBER) : result);
    }
  }
  if (admitsNull(given) && isAssignableOrNull(source.type, target.type)) {
    add(`Use ${source.name} where it has no value`, withOperator(before, '??', text));
  }
  return choices;
}

/** A second number from a list that is being summed joins the sum, as in quantity times price. */
export function weightedSums(drop: Drop, source: SourceNode): Connection[] {
  const before = drop.target.expression ?? '';
  const reading = numberReading(source);
  const call = parseExpression(before).node;
  const [lambda] = call.kind === 'call' && call.name === 'sum' ? call.args : [];
  if (call.kind !== 'call' || lambda?.kind !== 'lambda' || !reading) return [];
  const { names } = drop.room;
  const item = itemOriginOf(sliceRange(before, call.target.range), names);
  const { hops, text } = routeTo(source, withName(names, lambda.parameter, item));
  const { range } = lambda.body;
  const combined = (operator: '*' | '+'): string =>
    replaceRanges(before, [
      { range, text: withOperator(sliceRange(before, range), operator, reading.write(text)) },
    ]);
  if (hops.length > 0) return [];
  return [
    choice(drop, titled(`Multiply each by its ${source.name}`, reading.converts), combined('*')),
    choice(drop, titled(`Add its ${source.name} to each`, reading.converts), combined('+')),
  ];
}
