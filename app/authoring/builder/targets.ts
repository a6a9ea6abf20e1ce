// The places that an action can write to.
import { isVariable, parseExpression, type Scope, targetPathOf } from '../../engine/expression/index.ts';
import type { Analysis } from '../../engine/flow/index.ts';
import { parentOf, pointerTo } from '../../engine/json/index.ts';
import {
  JSON_TYPE,
  keptExtras,
  listOf,
  NUMBER,
  resolve,
  RESPONSE,
  type Type,
} from '../../engine/types/index.ts';
import { type KeyChoice, writableKeys } from '../edits/index.ts';
import { chainOf, GAP } from './model.ts';
import { writeChain } from './write.ts';

export interface TargetChoice extends KeyChoice {
  /** For an entry of a Dictionary, whose key is still a gap in `text`: the text of the Dictionary. */
  entryOf?: string;
}

function entryIn(key: KeyChoice): TargetChoice[] {
  const holder = resolve(key.type);
  const extras = holder.kind === 'object' ? keptExtras(holder) : undefined;
  const type = holder.kind === 'dictionary' ? holder.values : extras;
  const text = writeChain(chainOf({ kind: 'key', text: key.text }, { kind: 'index', index: GAP }));
  return type ? [{ ...key, text, type, entryOf: key.text }] : [];
}

export const placesIn = (scope: Scope): TargetChoice[] =>
  writableKeys(scope).flatMap((key) => [key, ...entryIn(key)]);

/** True for a variable or a path into one. Loop names are read-only. */
export function isWritable(text: string, scope: Scope): boolean {
  const { node, fault } = parseExpression(text);
  const binding = scope.bindings.get(targetPathOf(node)?.root ?? '');
  return !fault && binding !== undefined && isVariable(binding);
}

/** A whole number today may have a fraction tomorrow, so a variable made for one is Numerical. */
function storable(type: Type | undefined): Type {
  if (!type || type.kind === 'unknown' || type.kind === 'null') return JSON_TYPE;
  return type.kind === 'integer' ? { ...type, ...NUMBER } : type;
}

/** The type for a new variable that is to be the target at `at`: what its action's value calls for, if allowed. */
export function typeForNewTarget(analysis: Analysis, at: string, accepts: (type: Type) => boolean): Type {
  const typeOf = (field: string): Type =>
    storable(analysis.mappings.get(pointerTo(parentOf(at), field))?.type);
  return [typeOf('value'), listOf(typeOf('item')), RESPONSE].find(accepts) ?? JSON_TYPE;
}
