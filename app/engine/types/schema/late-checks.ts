// Checks that look through names, and so wait until every named type is built.
import type { Problem } from '../../problems.ts';
import { pointerTo } from '../../project/pointer.ts';
import { describeWithArticle } from '../describe.ts';
import { resolve, type Type } from '../model.ts';
import { SIMPLE_SPELLINGS } from './keywords.ts';
import { type Part, schemaProblem } from './parts.ts';

/** True for a type that is written as a JSON string, or has a variant that is. */
export function takesPattern(type: Type): boolean {
  const resolved = resolve(type);
  switch (resolved.kind) {
    case 'binary':
    case 'unknown':
      return true;
    case 'oneOf':
      return resolved.variants.some(takesPattern);
    case 'json':
    case 'null':
    case 'object':
    case 'dictionary':
    case 'list':
      return false;
    default:
      return SIMPLE_SPELLINGS[resolved.kind].type === 'string';
  }
}

export function lateProblems(type: Type, parts: Part[]): Problem[] {
  const problems: Problem[] = [];
  const placeOf = (keyword: string): string =>
    pointerTo(parts.find(({ keywords }) => keywords.has(keyword))?.at ?? parts[0]?.at ?? '', keyword);
  if (type.constraints?.pattern !== undefined && !takesPattern(type)) {
    const message = `A pattern can only stand on a type that is written as text, but this is ${describeWithArticle(type)}.`;
    problems.push(schemaProblem('invalid-pattern', placeOf('pattern'), message));
  }
  return problems;
}
