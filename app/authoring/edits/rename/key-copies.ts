// Copying a whole object pairs its keys with the target's by name. When a key is renamed on one side only, the copy
// is spelled out key by key, so that the value still arrives.
import {
  keyLiteral,
  textLiteral,
  withCall,
  withKey,
  withOperator,
} from '../../../engine/expression/index.ts';
import { freeName } from '../../../engine/json/index.ts';
import { isEachMapping, type Mapping } from '../../../engine/project/index.ts';
import {
  admitsNull,
  type DictionaryType,
  type Field,
  isAssignableOrNull,
  keptExtras,
  type ObjectType,
  type OneOfType,
  orNull,
  resolve,
  type Type,
  variantNames,
  withoutNull,
} from '../../../engine/types/index.ts';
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

/** A copy inside another, through a name of its own for each item or entry. */
function within(copy: Copy, wish: string): [name: string, isNameTaken: Copy['isNameTaken']] {
  const own = freeName(wish, copy.isNameTaken);
  return [own, (name) => name === own || copy.isNameTaken(name)];
}

function spellOutKeys(
  copy: Copy,
  source: ObjectType,
  target: ObjectType | DictionaryType,
  change: KeyChange,
): Mapping | undefined {
  const nameOf = (key: string, field: Field | undefined): string =>
    field === change.field ? change.to : key;
  const listed = target.kind === 'object' ? target.fields : undefined;
  const others = target.kind === 'object' ? keptExtras(target) : target.values;
  const fields = new Map<string, Mapping>();
  let isNeeded = false;
  for (const key of new Set([...(listed?.keys() ?? []), ...source.fields.keys()])) {
    const [read, written] = [source.fields.get(key), listed?.get(key)];
    const place = written?.type ?? others;
    if (!read || !place) continue;
    const text = withKey(copy.text, nameOf(key, read));
    const type = read.required ? read.type : orNull(read.type);
    const inner = spellOutCopy({ ...copy, text, source: type, target: place }, change);
    // An entry that has no key of its own in the target is called as it is in the source.
    const name = nameOf(key, written ?? read);
    isNeeded ||= inner !== undefined || nameOf(key, read) !== name;
    fields.set(name, inner ?? text);
  }
  return isNeeded ? { fields } : undefined;
}

/** One branch for each variant that needs one. The others are copied as they are. */
function spellOutVariants(copy: Copy, source: OneOfType, change: KeyChange): Mapping | undefined {
  const names = variantNames(source);
  const branches = source.variants.map((variant) =>
    spellOutCopy({ ...copy, source: withoutNull(variant) }, change),
  );
  if (branches.every((branch) => branch === undefined)) return undefined;
  return branches
    .map((branch) => asExpression(branch ?? copy.text))
    .reduceRight(
      (rest, branch, index) =>
        `${withCall(copy.text, 'variant')} == ${textLiteral(names[index] ?? '')} ? ${branch} : ${rest}`,
    );
}

function spellOutStructure(whole: Copy, change: KeyChange): Mapping | undefined {
  const [source, target] = [resolve(whole.source), resolve(whole.target)];
  if (source === target || whole.outer?.includes(source)) return undefined;
  if (target.kind === 'oneOf' && source.kind !== 'oneOf') {
    const variant = target.variants.find((candidate) => isAssignableOrNull(source, candidate));
    return variant && spellOutStructure({ ...whole, target: variant }, change);
  }
  const copy = { ...whole, outer: [...(whole.outer ?? []), source] };
  if (source.kind === 'oneOf') return spellOutVariants(copy, source, change);
  if (source.kind === 'list' && target.kind === 'list') {
    const [each, isNameTaken] = within(copy, 'item');
    const to = spellOutCopy(
      { ...copy, text: each, source: source.items, target: target.items, isNameTaken },
      change,
    );
    return to && { each, in: copy.text, to };
  }
  if (source.kind === 'dictionary' && target.kind === 'dictionary') {
    const [entry, isNameTaken] = within(copy, 'entry');
    const text = withKey(entry, 'value');
    const value = spellOutCopy(
      { ...copy, text, source: source.values, target: target.values, isNameTaken },
      change,
    );
    const entries = withCall(copy.text, 'entries');
    return (
      value &&
      withCall(entries, 'toDictionary', `${entry} => ${entry}.key`, `${entry} => ${asExpression(value)}`)
    );
  }
  const hasKeys = source.kind === 'object' && (target.kind === 'object' || target.kind === 'dictionary');
  return hasKeys ? spellOutKeys(copy, source, target, change) : undefined;
}

/** The mapping that does after the rename what the copy did before; undefined where the copy still does. */
export function spellOutCopy(copy: Copy, change: KeyChange): Mapping | undefined {
  const mapping = spellOutStructure(copy, change);
  if (!mapping || !admitsNull(copy.source)) return mapping;
  return `${withOperator(copy.text, '==', 'null')} ? null : ${asExpression(mapping)}`;
}
