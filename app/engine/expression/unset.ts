// The warning for reading a variable or key before anything is sure to have set it.
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import { fits } from '../schema/fits.ts';
import { admitsNull, defaultOf, isSimple, type Type } from '../types/model.ts';
import type { Node } from './ast.ts';
import type { Checker } from './checker.ts';
import type { Remedy } from './finding.ts';
import { pathId, pathOf } from './paths.ts';
import type { Scope } from './scope.ts';
import type { Typed } from './typed.ts';

const STARTS: Json[] = ['', 0, false];

const startFor = (type: Type): Json | undefined => STARTS.find((start) => fits(type, start));

/** Clears `value.unset` where the node has been set, and warns where a simple value has not. */
export function noteUnset(checker: Checker, node: Node, scope: Scope, value: Typed): Typed {
  const path = value.unset && pathOf(node);
  if (!value.unset || !path) return value;
  const { type, redeclare } = value.unset;
  if (scope.ended || scope.assigned.has(pathId(path)) || defaultOf(type) !== undefined) {
    return { ...value, unset: undefined };
  }
  if (!isSimple(type) || admitsNull(value.type)) return value;

  const remedies = (): Remedy[] => {
    const start = startFor(type);
    if (start === undefined || !redeclare) return [];
    return [{ title: `Start it as ${jsonText(start)}`, edits: [redeclare({ ...type, default: start })] }];
  };
  checker.report({
    code: 'maybe-unset',
    severity: 'warning',
    range: node.range,
    message: `${checker.textOf(node)} may not be set yet when it is read here. Give it a starting value, or assign it first.`,
    remedies,
  });
  return value;
}
