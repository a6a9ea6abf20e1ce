// What a call's arguments are for, told from its syntax alone, so that it also works where nothing has been checked.
import { functionsNamed, makeupOfFunction } from '../functions/catalog.ts';
import type { Parameter } from '../functions/definition.ts';
import { itemGiverOf } from '../functions/makeup.ts';
import type { Node } from './ast.ts';

function argumentsFor(node: Node, isWanted: (parameter: Parameter) => boolean): Node[] {
  if (node.kind !== 'call') return [];
  const namesakes = functionsNamed(node.name);
  return node.args.filter((_, position) =>
    namesakes.some(({ parameters }) => parameters[position] && isWanted(parameters[position])),
  );
}

/** The arguments of a call that name a type, and so read no value. */
export const typeNamesIn = (node: Node): Node[] => argumentsFor(node, ({ kind }) => kind === 'typeName');

/** The parts of a call that name keys of its receiver. Those that are no text literals may name any key. */
export const keyNamesIn = (node: Node): Node[] =>
  argumentsFor(node, ({ namesKeys }) => namesKeys === true).flatMap((argument) =>
    argument.kind === 'list' ? argument.items : [argument],
  );

/** The argument of a call that gives each item of its result, as the lambda of `map` does. */
export function itemGiverIn(node: Node): Node | undefined {
  if (node.kind !== 'call') return undefined;
  const position = itemGiverOf(makeupOfFunction(node.name));
  return position === undefined ? undefined : node.args[position];
}
