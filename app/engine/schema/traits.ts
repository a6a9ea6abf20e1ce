// What stands beside a type's structure: constraints, a default, words and annotations.
import type { Json, JsonObject } from '../json/values.ts';
import type { Constraints, Type } from '../types/model.ts';
import { allowsNull, makeNullable } from '../types/nullable.ts';
import { constraintsIn, joinConstraints } from './constraints.ts';
import { kindOfFormat, RESPONSE_FORMAT } from './keywords.ts';
import { type Part, valuesOf } from './parts.ts';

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

function withConstraints(type: Type, added: Constraints): Type {
  if (Object.keys(added).length === 0) return type;
  const { nullable, ...bare } = type;
  const constrained = { ...bare, constraints: joinConstraints(type.constraints ?? {}, added) };
  return nullable && allowsNull(added) ? makeNullable(constrained) : constrained;
}

/** Sets the parts' traits on a type. Constraints add up; of anything else the first part's wins. */
export function withTraits(type: Type, parts: Part[]): Type {
  const [title] = valuesOf(parts, 'title');
  const [description] = valuesOf(parts, 'description');
  const [start] = valuesOf(parts, 'default');
  const annotations = annotationsOf(type, parts);
  return {
    ...parts.map(({ keywords }) => constraintsIn(keywords)).reduce(withConstraints, type),
    ...(typeof title === 'string' && { title }),
    ...(typeof description === 'string' && { description }),
    ...(start !== undefined && { default: start }),
    ...(annotations.size > 0 && { annotations }),
  };
}
