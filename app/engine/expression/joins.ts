// Turns a search for an equal key into a look-up, so that joining two lists does not take their product in time.
import { type Code, js } from '../code/index.ts';
import { creatorOf } from '../functions/catalog.ts';
import { descendantsOf, type Node, ungroup } from './ast.ts';
import { pathOf } from './paths.ts';
import type { Binding, Scope } from './scope.ts';
import type { Environment, Typed } from './typed.ts';

/** The two sides of `==`, in one form. */
export interface Equality {
  left: Code;
  right: Code;
}

export interface KeySearch {
  listNode: Node;
  list: Typed;
  item: Binding;
  /** Further names whose values change from item to item. */
  itemNames?: readonly string[];
  condition: Node;
  equalities: ReadonlyMap<Node, Equality>;
}

const namesIn = (node: Node): string[] =>
  descendantsOf(node).flatMap((part) => (part.kind === 'name' ? [part.name] : []));

/** Only the first test of a chain of `&&` is sure to be made for every item. */
function leadingTest(written: Node): Node {
  const node = ungroup(written);
  return node.kind === 'binary' && node.operator === '&&' ? leadingTest(node.left) : node;
}

/** The arguments for a shortcut of `runtime/list-index.ts`; undefined unless the test is an equal key. */
function shortcutArguments(scope: Scope, search: KeySearch, test: Node): Code | undefined {
  const { list, item, itemNames = [] } = search;
  const equality = search.equalities.get(test);
  const root = pathOf(search.listNode)?.root;
  if (!equality || test.kind !== 'binary' || test.operator !== '==' || root === undefined) return undefined;
  const version = list.changing === 0 ? js`run.epoch` : scope.bindings.get(root)?.version;

  const isKey = (side: Node): boolean =>
    namesIn(side).length > 0 && namesIn(side).every((name) => name === item.name);
  const isWanted = (side: Node): boolean =>
    namesIn(side).every((name) => name !== item.name && !itemNames.includes(name) && !creatorOf(name));
  const listed = (key: Code, wanted: Code): Code | undefined =>
    version && js`${list.code}, ${version}, (${item.code}) => ${key}, () => ${wanted}`;
  if (isKey(test.left) && isWanted(test.right)) return listed(equality.left, equality.right);
  return isKey(test.right) && isWanted(test.left) ? listed(equality.right, equality.left) : undefined;
}

/** Code for the list's items that can meet the condition: all of them, unless it begins with an equal key. */
export function candidatesCode({ unit }: Environment, scope: Scope, search: KeySearch): Code {
  const operands = shortcutArguments(scope, search, leadingTest(search.condition));
  return operands ? js`${unit.hoist(js`rt.listIndex()`)}(${operands})` : search.list.code;
}

/** Code for the first item that meets the condition, where that is an equal key and no more. */
export function firstMatchCode({ unit }: Environment, scope: Scope, search: KeySearch): Code | undefined {
  const operands = shortcutArguments(scope, search, ungroup(search.condition));
  return operands && js`${unit.hoist(js`rt.firstFinder()`)}(${operands})`;
}
