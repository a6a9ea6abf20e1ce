// A schema is read as a list of parts that must all hold: itself, the members of its `allOf`, and what it is
// merged with. This file sorts each part's keywords and reports those that are wrong in themselves.
import { nearestNames } from '../json/names.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import { isJsonObject, type Json, type JsonObject, type Schema } from '../json/values.ts';
import { patternFault } from '../runtime/patterns.ts';
import type { Definitions } from '../types/model.ts';
import { JSON_KINDS } from '../types/rules.ts';
import { KEYWORDS, RULE_GROUPS, UNSUPPORTED_KEYWORDS } from './keywords.ts';
import { nameInReference, referenceTo } from './references.ts';

export interface Part {
  at: string;
  /** The keywords that are understood and well formed. One that starts a rule holds all the keywords of that rule. */
  keywords: JsonObject;
  /** All others. */
  annotations: JsonObject;
}

export interface SchemaReading {
  definitions: Definitions;
  report: (problem: Problem) => void;
}

export const schemaProblem = (code: Problem['code'], at: string, message: string): Problem => ({
  code,
  severity: 'error',
  at,
  message,
  fixes: [],
});

const withFixes = (problem: Problem, names: string[], valueOf: (name: string) => Json): Problem => ({
  ...problem,
  fixes: names.slice(0, 3).map((name) => ({
    title: `Use ${name}`,
    edits: [{ at: problem.at, value: valueOf(name) }],
  })),
});

/** Why a keyword cannot be taken as it stands; undefined for a good one and for an annotation. */
function keywordProblem(
  keyword: string,
  value: Json,
  at: string,
  reading: SchemaReading,
): Problem | undefined {
  const unsupported = (message: string): Problem => schemaProblem('unsupported-schema', at, message);
  if (UNSUPPORTED_KEYWORDS.has(keyword)) {
    return unsupported(`Typeloom cannot enforce "${keyword}". Remove it, or test for it with a Condition.`);
  }
  if (keyword === 'nullable' && value === true) {
    return unsupported('"nullable" is not JSON Schema. Add "null" to the "type", as in ["string", "null"].');
  }
  const rule = KEYWORDS.get(keyword);
  if (rule && !rule.accepts(value)) {
    const code = keyword === 'pattern' ? 'invalid-pattern' : 'unsupported-schema';
    const problem = schemaProblem(code, at, `In a type, "${keyword}" must be ${rule.wanted}.`);
    const isTypeSlip = keyword === 'type' && typeof value === 'string';
    return isTypeSlip ? withFixes(problem, nearestNames(value, JSON_KINDS), String) : problem;
  }
  if (keyword === '$ref' && typeof value === 'string' && nameInReference(value) === undefined) {
    const problem = unsupported(
      `"${value}" is not a named type of this project, such as "#/$defs/Customer".`,
    );
    const meant = value.slice(value.lastIndexOf('/') + 1);
    return withFixes(problem, reading.definitions.has(meant) ? [meant] : [], referenceTo);
  }
  return undefined;
}

/** The name of the type that a part refers to. */
export function nameOfPart({ keywords }: Part): string | undefined {
  const reference = keywords.get('$ref');
  return typeof reference === 'string' ? nameInReference(reference) : undefined;
}

function checkNameAndPattern(part: Part, { definitions, report }: SchemaReading): void {
  const name = nameOfPart(part);
  if (name !== undefined && !definitions.has(name)) {
    const problem = schemaProblem(
      'unknown-name',
      pointerTo(part.at, '$ref'),
      `There is no type named ${name}.`,
    );
    report(withFixes(problem, nearestNames(name, definitions.keys()), referenceTo));
  }
  const keyPatterns = part.keywords.get('patternProperties');
  const patterns = {
    pattern: [part.keywords.get('pattern')],
    patternProperties: isJsonObject(keyPatterns) ? [...keyPatterns.keys()] : [],
  };
  for (const [keyword, sources] of Object.entries(patterns)) {
    const [fault] = sources.flatMap((source) => (typeof source === 'string' && patternFault(source)) || []);
    if (fault) report(schemaProblem('invalid-pattern', pointerTo(part.at, keyword), fault));
  }
}

/** One schema's own keywords, each still by itself. */
export function sortKeywords(schema: Schema, at: string, reading: SchemaReading): Part {
  const part: Part = { at, keywords: new Map(), annotations: new Map() };
  if (!isJsonObject(schema)) {
    if (schema === false) part.keywords.set('enum', []);
    else if (schema !== true) {
      reading.report(
        schemaProblem('unsupported-schema', at, 'A type is needed here, such as {"type": "string"}.'),
      );
    }
    return part;
  }
  for (const [keyword, value] of schema) {
    const problem = keywordProblem(keyword, value, `${at}/${keyword}`, reading);
    if (problem) reading.report(problem);
    (KEYWORDS.has(keyword) && !problem ? part.keywords : part.annotations).set(keyword, value);
  }
  checkNameAndPattern(part, reading);
  return part;
}

function groupRules({ keywords, annotations }: Part): void {
  for (const [first, others] of RULE_GROUPS) {
    if (!keywords.has(first)) continue;
    const group = new Map([...keywords].filter(([name]) => name === first || others.includes(name)));
    others.forEach((name) => keywords.delete(name));
    keywords.set(first, group);
  }
  // Keys that a pattern describes are kept. Their rule has taken over what was said of the other extra keys.
  if (keywords.has('patternProperties')) keywords.set('additionalProperties', true);
  for (const name of ['then', 'else', 'minContains', 'maxContains']) {
    const idle = keywords.get(name);
    if (idle !== undefined && keywords.delete(name)) annotations.set(name, idle);
  }
}

/** The schema and the members of its `allOf`, at any depth. */
export function partsOf(schema: Schema, at: string, reading: SchemaReading): Part[] {
  const part = sortKeywords(schema, at, reading);
  groupRules(part);
  return [part, ...membersOf(part, 'allOf', reading).flat()];
}

/** The parts of each schema that a keyword lists. */
export function membersOf(part: Part, keyword: string, reading: SchemaReading): Part[][] {
  const members = part.keywords.get(keyword);
  if (!Array.isArray(members)) return [];
  return members.map((member, index) => partsOf(member, pointerTo(part.at, keyword, index), reading));
}

/** What the parts hold under a keyword, in order. */
export const valuesOf = (parts: Part[], keyword: string): Json[] =>
  parts.map(({ keywords }) => keywords.get(keyword)).filter((value) => value !== undefined);

/** The part with only some of its keywords, and no annotations. */
export const withOnlyKeywords = (part: Part, keeps: (keyword: string, value: Json) => boolean): Part => ({
  at: part.at,
  keywords: new Map([...part.keywords].filter(([keyword, value]) => keeps(keyword, value))),
  annotations: new Map(),
});
