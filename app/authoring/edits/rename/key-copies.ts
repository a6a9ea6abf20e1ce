// Copying a whole object pairs its keys with the target's by name. When a key is renamed on one side only, the copy
// is spelled out key by key, so that the value still arrives.
import { keyLiteral, withCall, withKey, withOperator } from '../../../engine/expression/index.ts';
import { freeName } from '../../../engine/json/index.ts';
import { isEachMapping, type Mapping } from '../../../engine/project/index.ts';
import { admitsNull, type Field, orNull, resolve, type Type } from '../../../engine/types/index.ts';
import type { KeyChange } from './key-change.ts';

interface Copy {
  /** The expression that is copied. */
  text: string;
  source: Type;
  target: Type;
  isNameTaken: (name: string) => boolean;
  /** The source types around this one, which end the descent into a type that holds itself. */
  outer?: readonly Type[];
}

function asExpression(mapping: Mapping): string {
  if (typeof mapping === 'string') return mapping;
  if (isEachMapping(mapping))
    return withCall(mapping.in, 'map', `${mapping.each} => ${asExpression(mapping.to)}`);
  const entries = Array.from(mapping.fields, ([key, inner]) => `${keyLiteral(key)}: ${asExpression(inner)}`);
  return `{ ${entries.join(', ')} }`;
}

function spellOutStructure(copy: Copy, change: KeyChange): Mapping | undefined {
  const [source, target] = [resolve(copy.source), resolve(copy.target)];
  if (source === target || copy.outer?.includes(source)) return undefined;
  const outer = [...(copy.outer ?? []), source];

  if (source.kind === 'list' && target.kind === 'list') {
    const each = freeName('item', copy.isNameTaken);
    const isNameTaken = (name: string): boolean => name === each || copy.isNameTaken(name);
    const to = spellOutCopy(
      { text: each, source: source.items, target: target.items, isNameTaken, outer },
      change,
    );
    return to && { each, in: copy.text, to };
  }
  if (source.kind !== 'object' || target.kind !== 'object') return undefined;

  const nameOf = (key: string, field: Field): string => (field === change.field ? change.to : key);
  const fields = new Map<string, Mapping>();
  let isNeeded = false;
  for (const [key, written] of target.fields) {
    const read = source.fields.get(key);
    if (!read) continue;
    const text = withKey(copy.text, nameOf(key, read));
    const type = read.required ? read.type : orNull(read.type);
    const inner = spellOutCopy({ ...copy, text, source: type, target: written.type, outer }, change);
    isNeeded ||= inner !== undefined || nameOf(key, read) !== nameOf(key, written);
    fields.set(nameOf(key, written), inner ?? text);
  }
  return isNeeded ? { fields } : undefined;
}

/** The mapping that does after the rename what the copy did before; undefined where the copy still does. */
export function spellOutCopy(copy: Copy, change: KeyChange): Mapping | undefined {
  const mapping = spellOutStructure(copy, change);
  if (!mapping || !admitsNull(copy.source)) return mapping;
  return `${withOperator(copy.text, '==', 'null')} ? null : ${asExpression(mapping)}`;
}
