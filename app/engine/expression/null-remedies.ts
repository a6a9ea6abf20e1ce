// The ways to stop a null before it reaches a place that does not take one.
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import { fits } from '../schema/fits.ts';
import { admitsNull, defaultOf, isSimple, resolve, type Type, UNKNOWN, withoutNull } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { isNullLiteral, type Node } from './ast.ts';
import { itemGiverIn } from './calls.ts';
import type { Checker } from './checker.ts';
import { type Destination, itemDestination } from './destination.ts';
import type { Remedy } from './finding.ts';
import { withCall, withOperator } from './print.ts';

const FAILS = 'Fails the run if the value is null.';

const DEEPEST_LIST = 20;

const PLAIN_DEFAULTS = new Map<string, Json>([
  ['string', ''],
  ['number', 0],
  ['integer', 0],
  ['boolean', false],
  ['list', []],
  ['dictionary', new Map()],
]);

/** An expression to stand in for null, where the type has an obvious one that meets its constraints. */
function defaultText(type: Type): string | undefined {
  const plain = PLAIN_DEFAULTS.get(resolve(type).kind);
  if (plain === undefined) return undefined;
  const value = (isSimple(type) ? defaultOf(type) : undefined) ?? plain;
  return fits(type, value) ? jsonText(value) : undefined;
}

/** The parts that bring null into a value, so that one missing operand need not blank the whole. */
function sourcesOfNull(node: Node, isNullable: (node: Node) => boolean): Node[] {
  const within = (...parts: Node[]): Node[] => {
    const sources = parts.filter(isNullable).flatMap((part) => sourcesOfNull(part, isNullable));
    return sources.length > 0 ? sources : [node];
  };
  if (node.kind === 'group') return within(node.inner);
  if (node.kind === 'conditional') return within(node.whenTrue, node.whenFalse);
  const isSumOrProduct = node.kind === 'binary' && ['+', '-', '*'].includes(node.operator);
  return isSumOrProduct ? within(node.left, node.right) : [node];
}

const allowNull = ({ type, label, redeclare }: Destination): Remedy[] =>
  redeclare
    ? [{ title: `Let ${label.replace(/^An /, 'an ')} be null`, edits: [redeclare(makeNullable(type))] }]
    : [];

export function nullRemedies(checker: Checker, node: Node, destination: Destination): Remedy[] {
  const typeOf = (part: Node): Type => checker.facts.get(part)?.type ?? UNKNOWN;
  const sources = sourcesOfNull(node, (part) => admitsNull(typeOf(part)));
  const defaults = sources.map((source) =>
    defaultText(source === node || isNullLiteral(source) ? destination.type : withoutNull(typeOf(source))),
  );
  const remedies: Remedy[] = [];
  if (defaults.every((text) => text !== undefined)) {
    const changes = sources.map((source, index): [Node, string] => {
      const text = defaults[index] ?? '';
      return [source, isNullLiteral(source) ? text : withOperator(checker.textOf(source), '??', text)];
    });
    remedies.push({ title: `Use ${defaults[0]} when it is null`, text: checker.rewrite(...changes) });
  }
  if (!sources.some(isNullLiteral)) {
    const changes = sources.map((source): [Node, string] => [
      source,
      withCall(checker.textOf(source), 'orFail'),
    ]);
    remedies.push({ title: 'Fail when it is null', caution: FAILS, text: checker.rewrite(...changes) });
  }
  return [...remedies, ...allowNull(destination)];
}

/** For a list of lists, where the null is an item of an inner one. */
function deepNullRemedies(checker: Checker, node: Node, type: Type, destination: Destination): Remedy[] {
  let [own, place, depth] = [resolve(type), destination, 0];
  for (; own.kind === 'list' && !admitsNull(own.items) && depth < DEEPEST_LIST; depth++)
    [own, place] = [resolve(own.items), itemDestination(place)];
  const item = itemDestination(place);
  const fallback = defaultText(item.type);
  const mapped = (value: string): string => {
    const inner = `${'item.map(item => '.repeat(depth)}${value}${')'.repeat(depth)}`;
    return checker.rewrite([node, withCall(checker.textOf(node), 'map', `item => ${inner}`)]);
  };
  return [
    ...(fallback === undefined
      ? []
      : [{ title: `Use ${fallback} for null items`, text: mapped(`item ?? ${fallback}`) }]),
    { title: 'Fail when an item is null', caution: FAILS, text: mapped('item.orFail()') },
    ...allowNull(item),
  ];
}

/** For a list whose items may be null. */
export function nullItemRemedies(checker: Checker, node: Node, destination: Destination): Remedy[] {
  const item = itemDestination(destination);
  const giver = itemGiverIn(node);
  const body = giver?.kind === 'lambda' && giver.body;
  if (body && admitsNull(checker.facts.get(body)?.type ?? UNKNOWN)) return nullRemedies(checker, body, item);
  const listType = resolve(checker.facts.get(node)?.type ?? UNKNOWN);
  if (listType.kind === 'list' && !admitsNull(listType.items))
    return deepNullRemedies(checker, node, listType, destination);
  const fallback = defaultText(item.type);
  const list = checker.textOf(node);
  const mapped = (source: string, value: string): string =>
    checker.rewrite([node, withCall(source, 'map', `item => ${value}`)]);
  return [
    ...(fallback === undefined
      ? []
      : [{ title: `Use ${fallback} for null items`, text: mapped(list, `item ?? ${fallback}`) }]),
    { title: 'Fail when an item is null', caution: FAILS, text: mapped(list, 'item.orFail()') },
    {
      title: 'Leave null items out',
      text: mapped(withCall(list, 'filter', 'item => item != null'), 'item.orFail()'),
    },
    ...allowNull(item),
  ];
}

/** For a null deeper inside an object, where only the target's type can give way. */
export function nullKeyRemedies(inner: Destination | undefined): Remedy[] {
  return inner ? allowNull(inner) : [];
}
