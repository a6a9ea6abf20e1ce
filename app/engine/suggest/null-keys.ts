// A later input may have null where the examples have a value. A key that is only carried over, converted or
// multiplied passes it on. One that decides something, or is added up or joined with others, must still be there:
// null would change or wipe out other values without a word.
import { childrenOf, type Node, staticKeyOf } from '../expression/ast.ts';
import { parseExpression } from '../expression/parse.ts';
import type { Mapping } from '../project/model.ts';
import { isSimple, type Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { withFields } from '../types/paths.ts';
import { asExpression } from './as-expression.ts';

const PASSING_OPERATORS = ['*', '/', '-', '??'];

/** By their names, wherever they stand. */
interface ReadKeys {
  passed: Set<string>;
  /** Of those, the ones that are passed with all that is in them. */
  whole: Set<string>;
  needed: Set<string>;
}

function collect(keys: ReadKeys, node: Node, isNeeded: boolean, parent?: Node): void {
  const key = staticKeyOf(node);
  if (key !== undefined) keys[isNeeded ? 'needed' : 'passed'].add(key);
  if (key !== undefined && !isNeeded && !(parent && 'target' in parent)) keys.whole.add(key);
  for (const child of childrenOf(node)) {
    const decides =
      (node.kind === 'binary' && !PASSING_OPERATORS.includes(node.operator)) ||
      node.kind === 'unary' ||
      (node.kind === 'conditional' && child === node.test) ||
      (node.kind === 'index' && child === node.index) ||
      (node.kind === 'call' && child !== node.target && node.name !== 'map') ||
      (node.kind === 'call' && ['join', 'sum', 'split', 'extractAll'].includes(node.name));
    collect(keys, child, isNeeded || decides, node);
  }
}

/** The input's type, with null allowed in each simple key that the mapping can pass it through. */
export function withNullableKeys(input: Type, mapping: Mapping): Type {
  const keys: ReadKeys = { passed: new Set(), whole: new Set(), needed: new Set() };
  collect(keys, parseExpression(asExpression(mapping)).node, false);
  // A key of the output that others are worked out from stands in their expressions too, so its sources are needed.
  const loosened = (type: Type, isWhole: boolean): Type => {
    if (type.kind === 'list') return { ...type, items: loosened(type.items, isWhole) };
    if (type.kind === 'dictionary') return { ...type, values: loosened(type.values, isWhole) };
    if (type.kind !== 'object') return type;
    const fields = Array.from(type.fields, ([key, field]) => {
      const passes = field.required && !keys.needed.has(key) && (isWhole || keys.passed.has(key));
      const inner = loosened(field.type, isWhole || keys.whole.has(key));
      return [key, { ...field, type: passes && isSimple(inner) ? makeNullable(inner) : inner }] as const;
    });
    return withFields(type, fields);
  };
  return loosened(input, false);
}
