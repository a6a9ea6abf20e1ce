// The last steps of an import, which need all its types at once.
import {
  getAt,
  isJsonObject,
  isWithin,
  type Json,
  type JsonObject,
  parentOf,
  pointerTo,
  type Schema,
  setAt,
  stepsOf,
  type Table,
} from '../../../engine/json/index.ts';
import { patternFault } from '../../../engine/runtime/index.ts';
import {
  circularNames,
  definitionPointer,
  holdsRules,
  KEYWORDS,
  kindOfFormat,
  mapSubschemas,
  nameInReference,
  namesNeededBy,
  parseDefinitions,
  RULE_GROUPS,
} from '../../../engine/schema/index.ts';
import type { Loss } from '../imported.ts';
import { addRule, asRule, schemasUnder } from './reshape.ts';

/** The keys of the data among the steps of a pointer into a schema. */
function keysAlong([step, next, ...rest]: string[]): string[] {
  if (next === undefined) return [];
  return step === 'properties' ? [next, ...keysAlong(rest)] : keysAlong([next, ...rest]);
}

export class Losses {
  readonly list: Loss[] = [];
  /** The places that take values which their source refuses. */
  readonly loosened: string[] = [];

  note(at: string, message: string): void {
    const [, type = '', ...steps] = stepsOf(at);
    this.list.push({ type, keys: keysAlong(steps), message });
  }

  loosen(at: string, message: string): void {
    this.note(at, message);
    this.loosened.push(at);
  }
}

const mapDefinitions = (
  defs: Table<Schema>,
  change: (schema: Schema, name: string) => Schema,
): Table<Schema> => new Map(Array.from(defs, ([name, schema]) => [name, change(schema, name)]));

function nameReferredToBy(schema: JsonObject): string | undefined {
  const reference = schema.get('$ref');
  return typeof reference === 'string' ? nameInReference(reference) : undefined;
}

/** The schema and those that are merged with it, also through names. */
function mergedParts(schema: JsonObject, defs: Table<Schema>, keywords: readonly string[]): JsonObject[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    const named = defs.get(nameReferredToBy(part) ?? '');
    for (const member of [...schemasUnder(part, keywords), ...(isJsonObject(named) ? [named] : [])])
      parts.add(member);
  }
  return [...parts];
}

/** A base type that lists its own subtypes leads back to itself. It keeps its keys and loses the list. */
function withoutSubtypeLists(defs: Table<Schema>, losses: Losses): Table<Schema> {
  const circular = circularNames(defs);
  return mapDefinitions(defs, (schema, name) => {
    if (!circular.has(name) || !isJsonObject(schema) || !(schema.has('oneOf') || schema.has('anyOf')))
      return schema;
    losses.loosen(
      definitionPointer(name),
      'Its variants are defined by this type itself, so they are left out.',
    );
    return new Map([...schema].filter(([keyword]) => keyword !== 'oneOf' && keyword !== 'anyOf'));
  });
}

/**
 * A type leaves behind the keys that it does not list. Where a rule looks at them, or they tell variants apart, a value
 * that was read could then not be written, so such objects keep them.
 */
function withTestedKeysKept(defs: Table<Schema>): Table<Schema> {
  const hasAny = (schema: JsonObject, keywords: Iterable<string>): boolean =>
    [...keywords].some((keyword) => schema.has(keyword));
  const isVague = (variant: JsonObject): boolean => {
    const parts = mergedParts(variant, defs, ['allOf']);
    return parts.some((part) => part.has('properties')) !== parts.some((part) => part.has('required'));
  };
  const testsWhole = (schema: JsonObject): boolean =>
    mergedParts(schema, defs, ['allOf', 'anyOf', 'oneOf']).some(
      (part) =>
        hasAny(part, [...RULE_GROUPS.keys(), 'uniqueItems', 'enum', 'const']) ||
        ['anyOf', 'oneOf'].some(
          (keyword) =>
            schemasUnder(part, [keyword]).filter(isVague).length > 0 &&
            schemasUnder(part, [keyword]).filter((variant) => variant.get('type') !== 'null').length > 1,
        ),
    );
  const keeping = new Set<string>();
  const rewrite = (schema: Schema, isBelowTest: boolean): Schema => {
    if (!isJsonObject(schema)) return schema;
    const keeps = isBelowTest || testsWhole(schema);
    const name = nameReferredToBy(schema);
    if (keeps && name !== undefined) keeping.add(name);
    const copy = mapSubschemas(schema, (inner, [keyword]) =>
      holdsRules(schema, String(keyword)) ? inner : rewrite(inner, keeps),
    );
    const leavesKeys =
      hasAny(schema, ['properties', 'required']) &&
      !hasAny(schema, ['additionalProperties', 'patternProperties']);
    return keeps && leavesKeys ? copy.set('additionalProperties', true) : copy;
  };
  const rewritten = new Map(mapDefinitions(defs, (schema) => rewrite(schema, false)));
  // The Set grows during the loop.
  for (const name of keeping) rewritten.set(name, rewrite(defs.get(name) ?? true, true));
  return rewritten;
}

const isKeywordAt = (at: string): boolean =>
  KEYWORDS.has(stepsOf(at).at(-1) ?? '') &&
  !/\/(?:properties|patternProperties|dependentSchemas|\$defs)$/.test(parentOf(at));

/** An empty schema can be at fault only through what a keyword around it merges into it. */
function mergerAround(root: object, at: string): string | undefined {
  if (at === '') return undefined;
  const mergers = ['$ref', 'allOf', 'anyOf', 'oneOf'].map((keyword) => pointerTo(at, keyword));
  return (
    mergers.find((merger) => isKeywordAt(merger) && getAt(root, merger) !== undefined) ??
    mergerAround(root, parentOf(at))
  );
}

/** What these keywords say of "the others" would reach further without the one that is named. */
const DEPENDENT_KEYWORDS = new Map([
  ['patternProperties', 'additionalProperties'],
  ['properties', 'additionalProperties'],
  ['prefixItems', 'items'],
]);

/** Takes out whatever the checker would flag. Each round removes something or makes it a rule, so the rounds end. */
function withoutProblems(defs: Table<Schema>, losses: Losses): Table<Schema> {
  let project = { $defs: defs };
  const circular = new Set(Array.from(circularNames(defs), definitionPointer));
  for (const problem of parseDefinitions(defs).problems) {
    const { message } = problem;
    const faulty = getAt(project, problem.at) as Json | undefined;
    const isSchema = isJsonObject(faulty) && !isKeywordAt(problem.at);
    if (
      isSchema &&
      faulty.size > 0 &&
      !circular.has(problem.at) &&
      !(faulty.size === 2 && faulty.get('if') === true)
    ) {
      losses.note(
        problem.at,
        'Its parts cannot be merged into one type, so it is Json. Values are still tested against it.',
      );
      project = setAt(project, problem.at, asRule(faulty));
      continue;
    }
    // A sound pattern is at fault only for standing on a type that is not text, which a rule may.
    if (problem.code === 'invalid-pattern' && typeof faulty === 'string' && !patternFault(faulty)) {
      const holder = new Map(getAt(project, parentOf(problem.at)) as JsonObject);
      holder.delete('pattern');
      addRule(holder, new Map([['pattern', faulty]]));
      project = setAt(project, parentOf(problem.at), holder);
      continue;
    }
    const at = isSchema && !circular.has(problem.at) ? mergerAround(project, problem.at) : problem.at;
    if (faulty === undefined || at === undefined) continue;
    const keyword = isKeywordAt(at) ? stepsOf(at).at(-1) : undefined;
    losses.loosen(at, `${message} ${keyword ? `"${keyword}" is left out.` : 'Json stands in its place.'}`);
    project = setAt(project, at, keyword ? undefined : new Map());
    const dependent = DEPENDENT_KEYWORDS.get(keyword ?? '');
    if (dependent) project = setAt(project, pointerTo(parentOf(at), dependent), true);
  }
  return project.$defs === defs ? defs : withoutProblems(project.$defs, losses);
}

/** Where a part takes more values than its source, a keyword that counts on it to refuse them would refuse too many. */
function withoutOverreach(defs: Table<Schema>, losses: Losses): Table<Schema> {
  const looseNames = new Set(losses.loosened.map((at) => stepsOf(at)[1]));
  const isLoose = (schema: JsonObject, at: string, keyword: string): boolean => {
    const inner = schema.get(keyword);
    if (inner === undefined || looseNames.size === 0) return false;
    const needed = namesNeededBy([inner].flat(), defs);
    return (
      losses.loosened.some((place) => isWithin(place, pointerTo(at, keyword))) ||
      [...needed].some((name) => looseNames.has(name))
    );
  };
  const differByFormat = (variants: JsonObject[]): boolean => {
    const texts = variants
      .map((variant) => mergedParts(variant, defs, ['allOf']))
      .filter((parts) => parts.some((part) => part.get('type') === 'string' || part.has('format')));
    return (
      texts.length > 1 && texts.flat().some((part) => part.has('format') && !kindOfFormat(part.get('format')))
    );
  };
  const rewrite = (original: Schema, at: string): Schema => {
    if (!isJsonObject(original)) return original;
    const schema = mapSubschemas(original, (inner, steps) => rewrite(inner, pointerTo(at, ...steps)));
    const drop = (...keywords: [string, ...string[]]): void => {
      keywords.forEach((keyword) => schema.delete(keyword));
      losses.loosen(
        at,
        `"${keywords[0]}" depends on something that is not kept, so values are not tested for it.`,
      );
    };
    if (isLoose(original, at, 'not')) drop('not');
    if (isLoose(original, at, 'if')) drop('if', 'then', 'else');
    if (schema.has('maxContains') && isLoose(original, at, 'contains')) drop('maxContains');
    const hasDiscriminator = schema.delete('discriminator');
    if (hasDiscriminator)
      losses.note(at, '"discriminator" is not used: variants are told apart by their keys and values.');
    const variants = schema.get('oneOf');
    if (
      variants &&
      (hasDiscriminator || isLoose(original, at, 'oneOf') || differByFormat(schemasUnder(schema, ['oneOf'])))
    ) {
      schema.delete('oneOf');
      if (schema.has('anyOf'))
        schema.set('allOf', [schema.get('allOf') ?? [], new Map([['anyOf', variants]])].flat());
      else schema.set('anyOf', variants);
      losses.loosen(
        at,
        'The first variant that matches is taken, where the document asks that exactly one does.',
      );
    }
    return schema;
  };
  const before = losses.loosened.length;
  const rewritten = mapDefinitions(defs, (schema, name) => rewrite(schema, definitionPointer(name)));
  return losses.loosened.length === before ? rewritten : withoutOverreach(rewritten, losses);
}

/** The same types, with no problem, and refusing nothing that their source takes. */
export function settle(defs: Table<Schema>, losses: Losses): Table<Schema> {
  const sound = withoutProblems(withTestedKeysKept(withoutSubtypeLists(defs, losses)), losses);
  return withoutOverreach(sound, losses);
}
