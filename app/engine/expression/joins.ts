// Turns a search for an equal key into a look-up, so that joining two lists does not take their product in time.
import { type Code, js, type Unit } from '../code/index.ts';
import { creatorOf } from '../functions/catalog.ts';
import { descendantsOf, type Node, staticKeyOf, ungroup } from './ast.ts';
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

const isOnlyRead = (node: Node): boolean =>
  descendantsOf(node).every(
    (part) => ['name', 'literal'].includes(part.kind) || staticKeyOf(part) !== undefined,
  );

/** Only the first test of a chain of `&&` is sure to be made for every item. */
function leadingTest(written: Node): Node {
  const node = ungroup(written);
  return node.kind === 'binary' && node.operator === '&&' ? leadingTest(node.left) : node;
}

/** Code for a number that changes whenever an item of the list may have; undefined where no index can be kept. */
function versionCode(scope: Scope, listNode: Node, list: Typed): Code | undefined {
  const root = pathOf(listNode)?.root;
  if (root === undefined) return undefined;
  return list.changing === 0 ? js`run.epoch` : scope.bindings.get(root)?.version;
}

/** The arguments for a shortcut of `runtime/list-index.ts`; undefined unless the test is an equal key. */
function shortcutArguments(unit: Unit, scope: Scope, search: KeySearch, test: Node): Code | undefined {
  const { list, item, itemNames = [] } = search;
  const equality = search.equalities.get(test);
  if (!equality || test.kind !== 'binary' || test.operator !== '==') return undefined;
  const version = versionCode(scope, search.listNode, list);

  const isKey = (side: Node): boolean =>
    namesIn(side).length > 0 && namesIn(side).every((name) => name === item.name);
  const isWanted = (side: Node): boolean =>
    namesIn(side).every((name) => name !== item.name && !itemNames.includes(name) && !creatorOf(name));
  // A function that is made anew for each search costs more than the look-up, so keys that are only read need none.
  const listed = (key: 'left' | 'right', wanted: 'left' | 'right'): Code | undefined => {
    if (!version || !isKey(test[key]) || !isWanted(test[wanted])) return undefined;
    const keyOf = js`(${item.code}) => ${equality[key]}`;
    const value = isOnlyRead(test[wanted]) ? equality[wanted] : js`() => ${equality[wanted]}`;
    return js`${list.code}, ${version}, ${isOnlyRead(test[key]) ? unit.hoist(keyOf) : keyOf}, ${value}`;
  };
  return listed('left', 'right') ?? listed('right', 'left');
}

/** Code for the list's items that can meet the condition: all of them, unless it begins with an equal key. */
export function candidatesCode({ unit }: Environment, scope: Scope, search: KeySearch): Code {
  const operands = shortcutArguments(unit, scope, search, leadingTest(search.condition));
  return operands ? js`${unit.hoist(js`rt.listIndex()`)}(${operands})` : search.list.code;
}

/** Code for the first item that meets the condition, where that is an equal key and no more. */
export function firstMatchCode({ unit }: Environment, scope: Scope, search: KeySearch): Code | undefined {
  const operands = shortcutArguments(unit, scope, search, ungroup(search.condition));
  return operands && js`${unit.hoist(js`rt.firstFinder()`)}(${operands})`;
}

/** Code for whether a list holds a value, where it can be looked up. */
export function containsCode(
  { unit }: Environment,
  scope: Scope,
  { listNode, list, wanted }: { listNode: Node; list: Typed; wanted: Typed },
): Code | undefined {
  const version = versionCode(scope, listNode, list);
  return version && js`${unit.hoist(js`rt.itemFinder()`)}(${list.code}, ${version}, ${wanted.code})`;
}
