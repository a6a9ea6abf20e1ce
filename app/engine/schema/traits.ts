// What stands beside a type's structure: constraints, a default, words and annotations.
import type { Json, JsonObject } from '../json/values.ts';
import { letsNullThrough } from '../runtime/constraints.ts';
import type { Constraints, Type } from '../types/model.ts';
import { makeNullable } from '../types/nullable.ts';
import { constraintsIn, joinConstraints } from './constraints.ts';
import { kindOfFormat, RESPONSE_FORMAT } from './keywords.ts';
import { type Part, type SchemaReading, valuesOf } from './parts.ts';
import { rulesIn } from './rules.ts';

const partsOfStructure = (type: Type): readonly Type[] => (type.kind === 'oneOf' ? type.variants : [type]);

/** True where `format` or `contentEncoding` made the type what it is, and so is no annotation. */
function isSpentOn(type: Type, keyword: string, value: Json): boolean {
  return partsOfStructure(type).some((member) => {
    if (keyword === 'contentEncoding') return member.kind === 'binary';
    if (member.kind === 'object') return member.isResponse && value === RESPONSE_FORMAT;
    return member.kind === kindOfFormat(value);
  });
}

function annotationsOf(type: Type, parts: Part[]): JsonObject {
  const annotations = new Map(type.annotations);
  for (const part of parts.toReversed()) {
    for (const keyword of ['format', 'contentEncoding']) {
      const value = part.keywords.get(keyword);
      if (value !== undefined && !isSpentOn(type, keyword, value)) annotations.set(keyword, value);
    }
    for (const [keyword, value] of part.annotations) annotations.set(keyword, value);
  }
  return annotations;
}

export interface TraitReading extends SchemaReading {
  /** As `admitsNull`, for a named type that may not be built yet. */
  mayBeNull: (type: Type) => boolean;
}

function withConstraints(type: Type, part: Part, reading: TraitReading): Type {
  const rules = rulesIn(part, reading);
  const added: Constraints = { ...constraintsIn(part.keywords), ...(rules.length > 0 && { rules }) };
  if (Object.keys(added).length === 0) return type;
  const { nullable, ...bare } = type;
  const constrained = { ...bare, constraints: joinConstraints(type.constraints ?? {}, added) };
  return nullable && letsNullThrough(added, reading.mayBeNull) ? makeNullable(constrained) : constrained;
}

/** Sets the parts' traits on a type. Constraints add up; of anything else the first part's wins. */
export function withTraits(type: Type, parts: Part[], reading: TraitReading): Type {
  const [title] = valuesOf(parts, 'title');
  const [description] = valuesOf(parts, 'description');
  const [start] = valuesOf(parts, 'default');
  const annotations = annotationsOf(type, parts);
  return {
    ...parts.reduce((constrained, part) => withConstraints(constrained, part, reading), type),
    ...(typeof title === 'string' && { title }),
    ...(typeof description === 'string' && { description }),
    ...(start !== undefined && { default: start }),
    ...(annotations.size > 0 && { annotations }),
  };
}
