// Checks that look through names, and so wait until every named type is built.
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import { describeType, describeWithArticle } from '../types/describe.ts';
import { resolve, type Type } from '../types/model.ts';
import { misfitOf } from './fits.ts';
import { SIMPLE_SPELLINGS } from './keywords.ts';
import { type Part, schemaProblem } from './parts.ts';

/** True for a type that is written as a JSON string, or has a variant that is. */
function takesPattern(type: Type): boolean {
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

function patternProblem(type: Type, at: string): Problem | undefined {
  if (type.constraints?.pattern === undefined || takesPattern(type)) return undefined;
  const message = `A pattern can only stand on a type that is written as text, but this is ${describeWithArticle(type)}.`;
  return schemaProblem('invalid-pattern', at, message);
}

function defaultProblem(type: Type, at: string): Problem | undefined {
  const misfit = type.default === undefined ? undefined : misfitOf(type, type.default);
  if (misfit === undefined) return undefined;
  const problem = schemaProblem('type-mismatch', at, `The default does not fit its type. ${misfit}`);
  return { ...problem, expected: describeType(type) };
}

const CHECKS = { pattern: patternProblem, default: defaultProblem };

export function lateProblems(type: Type, parts: Part[]): Problem[] {
  return Object.entries(CHECKS).flatMap(([keyword, check]) => {
    const part = parts.find(({ keywords }) => keywords.has(keyword));
    return (part && check(type, pointerTo(part.at, keyword))) ?? [];
  });
}
