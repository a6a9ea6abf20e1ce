// A simple type as JSON Schema. What no keyword can say becomes a rule with its own words.
import {
  compareNumbers,
  counted,
  isJsonObject,
  type Json,
  type JsonObject,
  numberFromText,
  type Numeric,
  parseNumber,
} from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import { compilePattern } from '../../../engine/runtime/index.ts';
import type { Lose } from '../imported.ts';
import type { BoundFacet, SimpleModel } from './built-ins.ts';
import { anchored, comparingPattern, literalPattern } from './patterns.ts';
import { withRules, worded } from './rules.ts';

const BOUNDS = {
  minInclusive: { keyword: 'minimum', side: 'after', words: 'not be before' },
  minExclusive: { keyword: 'exclusiveMinimum', side: 'after', words: 'be after' },
  maxInclusive: { keyword: 'maximum', side: 'before', words: 'not be after' },
  maxExclusive: { keyword: 'exclusiveMaximum', side: 'before', words: 'be before' },
} as const;

const boundsOf = ({ bounds }: SimpleModel): [BoundFacet, string][] =>
  Object.entries(bounds) as [BoundFacet, string][];

const matching = (words: string, pattern: string): JsonObject => worded(words, { pattern });

const powerOfTen = (exponent: number): Numeric => parseNumber(`1e${exponent}`);

/** A number of `total` digits has that many before the point, less those that it has after it. */
function digitsRule(total: number, fraction: number): JsonObject {
  const ways = Array.from({ length: fraction + 1 }, (_, taken) => fraction - taken).map((after) =>
    jsonObject({
      exclusiveMinimum: parseNumber(`-1e${total - after}`),
      exclusiveMaximum: powerOfTen(total - after),
      multipleOf: powerOfTen(-after),
    }),
  );
  return worded(`have at most ${counted(total, 'digit')}`, { anyOf: ways });
}

function numberSchema(model: SimpleModel): JsonObject {
  const { family, counts, enumeration, range: [least, most] = [] } = model;
  const { totalDigits: total, fractionDigits: fraction } = counts;
  const isWhole = family === 'integer' || fraction === 0;
  const largest = isWhole && total !== undefined ? '9'.repeat(total) : undefined;
  const bounds = new Map<string, Numeric>(
    boundsOf(model).flatMap(([facet, text]) => {
      const bound = numberFromText(text);
      return bound === undefined ? [] : [[BOUNDS[facet].keyword, bound]];
    }),
  );
  const tightest = (direction: number, ...candidates: (Numeric | undefined)[]): Numeric | undefined =>
    candidates
      .filter((bound) => bound !== undefined)
      .sort((left, right) => direction * compareNumbers(left, right))[0];
  const schema = jsonObject({
    type: isWhole ? 'integer' : 'number',
    ...Object.fromEntries(bounds),
    minimum: tightest(-1, bounds.get('minimum'), least, numberFromText(`-${largest}`)),
    maximum: tightest(1, bounds.get('maximum'), most, numberFromText(`${largest}`)),
    multipleOf: isWhole || fraction === undefined ? undefined : powerOfTen(-fraction),
    enum: enumeration?.flatMap((text) => numberFromText(text) ?? []),
  });
  return withRules(
    schema,
    isWhole || total === undefined ? [] : [digitsRule(total, Math.min(total, fraction ?? total))],
  );
}

/** Dates are compared as texts, which is right for those without a time of day. */
function boundRules(model: SimpleModel, lose: Lose): JsonObject[] {
  return boundsOf(model).flatMap(([facet, text]) => {
    const { side, words } = BOUNDS[facet];
    const isDay = ['date', 'moment'].includes(model.family) && /^[\d-]+$/.test(text);
    if (isDay) return matching(`${words} ${text}`, comparingPattern(text, side, facet.endsWith('Inclusive')));
    lose(`The bound ${text} (${facet}) cannot be enforced on this type, so values are not tested for it.`);
    return [];
  });
}

/** Base64 spells three bytes in four characters, and pads the last group with `=`. */
function base64Rules({ minLength: least = 0, maxLength: most }: SimpleModel['counts']): JsonObject[] {
  const lengthFor = (bytes: number): number => 4 * Math.ceil(bytes / 3);
  const atMost = (bytes: number): Record<string, Json> => ({
    maxLength: lengthFor(bytes),
    if: jsonObject({ minLength: lengthFor(bytes) }),
    then: jsonObject({ pattern: `${'='.repeat((3 - (bytes % 3)) % 3)}$` }),
  });
  return [
    ...(least > 0
      ? [worded(`have at least ${counted(least, 'byte')}`, { not: jsonObject(atMost(least - 1)) })]
      : []),
    ...(most === undefined ? [] : [worded(`have at most ${counted(most, 'byte')}`, atMost(most))]),
  ];
}

/** The texts of a list's item or a union's member, as one pattern. A space or the end must follow it. */
function textsOf(model: SimpleModel, lose: Lose): string {
  const { enumeration, form, patterns, members, family, counts, range } = model;
  model.losses.forEach(lose);
  if (enumeration) return `(?:${enumeration.map(literalPattern).join('|')})`;
  if (
    boundsOf(model).length > 0 ||
    Object.keys(counts).length > 0 ||
    range?.some((bound) => bound !== undefined)
  )
    lose(
      'Inside a list, or a union with a pattern, a value is tested for its form but not for its bounds or length.',
    );
  const inner = members.map((member) => textsOf(member, lose)).join('|');
  const own = family === 'list' ? `(?:${inner}(?: ${inner})*)?` : inner || (form?.pattern ?? '[^ ]+');
  return `${patterns.map((pattern) => `(?=(?:${pattern})(?: |$))`).join('')}(?:${own})`;
}

function listRules(
  { members: [item], counts: { minLength = 0, maxLength } }: SimpleModel,
  lose: Lose,
): JsonObject[] {
  const items = item ? textsOf(item, lose) : '[^ ]+';
  const what = item?.enumeration
    ? `one of ${item.enumeration.join(', ')}`
    : (item?.form?.words ?? 'of its item type');
  const counting = (words: string, count: number, pattern: string): JsonObject =>
    matching(`have ${words} ${counted(count, 'value')}`, pattern);
  return [
    matching(`be values with one space between them, each ${what}`, `^(?:${items}(?: (?!$)|$))*$`),
    ...(minLength > 0 ? [counting('at least', minLength, `^(?:[^ ]+ ){${minLength - 1}}[^ ]`)] : []),
    ...(maxLength === undefined
      ? []
      : [counting('at most', maxLength, `^(?:[^ ]+(?: |$)){0,${maxLength}}$`)]),
  ];
}

/** What a value must be besides matching its patterns, where it is held as text. */
function textRules(model: SimpleModel, lose: Lose): JsonObject[] {
  const { family, form, whitespace, patterns, counts, members } = model;
  if (family === 'list') return listRules(model, lose);
  if (family === 'union')
    return [
      matching(
        'be of one of its member types',
        anchored(members.map((member) => textsOf(member, lose)).join('|')),
      ),
    ];
  if (family !== 'string' && Object.keys(counts).length > 0)
    lose(
      'A value with a pattern is held as text, so its number of digits or bytes is tested only by that pattern.',
    );
  if (form) return [matching(`be ${form.words}`, anchored(form.pattern)), ...boundRules(model, lose)];
  // A validator tidies the spaces before it tests, which could turn a text that fits into one that does not.
  if (whitespace === 'preserve' || (patterns.length === 0 && !counts.minLength)) return [];
  const [words, untidy] =
    whitespace === 'collapse'
      ? ['have only single spaces, and none at its ends', '[\\t\\n\\r]|  |^ | $']
      : ['have no tab or line break', '[\\t\\n\\r]'];
  return [worded(words, { not: jsonObject({ pattern: untidy }) })];
}

function textSchema(model: SimpleModel, lose: Lose): JsonObject {
  const { family, whitespace, enumeration, counts, patterns } = model;
  const [pattern, ...others] = patterns.map(anchored).reverse();
  const schema = jsonObject({
    type: 'string',
    ...(family === 'string' && { minLength: counts.minLength, maxLength: counts.maxLength }),
    pattern,
    enum: enumeration && [...new Set(enumeration)],
    xml: whitespace === 'preserve' ? undefined : jsonObject({ 'x-whitespace': whitespace }),
  });
  const inherited = others.map((other) => jsonObject({ pattern: other }));
  return withRules(schema, [...inherited, ...(enumeration ? [] : textRules(model, lose))]);
}

function booleanSchema(model: SimpleModel, lose: Lose): JsonObject {
  const isAllowed = (text: string): boolean =>
    model.patterns.every((pattern) => compilePattern(anchored(pattern)).test(text));
  if (!isAllowed('true') || !isAllowed('false')) return textSchema(model, lose);
  return jsonObject({
    type: 'boolean',
    enum: model.enumeration?.map((text) => text === 'true' || text === '1'),
  });
}

function unionSchema(
  model: SimpleModel,
  lose: Lose,
  schemaOf: (member: SimpleModel) => JsonObject,
): JsonObject {
  const { members } = model;
  if (
    members.every(
      ({ family, enumeration, losses }) => family === 'string' && enumeration && losses.length === 0,
    )
  )
    return textSchema(
      { ...model, enumeration: members.flatMap(({ enumeration = [] }) => enumeration) },
      lose,
    );
  const variants = members.map(schemaOf);
  const xml = variants.map((variant) => variant.get('xml')).find(isJsonObject);
  return jsonObject({ anyOf: variants, xml: model.whitespace === 'collapse' ? xml : undefined });
}

/** `schemaOf` gives the schema of a union's member, which may be a reference. */
export function simpleSchema(
  model: SimpleModel,
  lose: Lose,
  schemaOf: (member: SimpleModel) => JsonObject,
): JsonObject {
  const { family, patterns, enumeration, counts, form } = model;
  model.losses.forEach(lose);
  if (family === 'boolean') return booleanSchema(model, lose);
  // A pattern speaks of how a value is spelled, and only a text keeps its spelling.
  if (patterns.length > 0) return textSchema(model, lose);
  if (family === 'decimal' || family === 'integer') return numberSchema(model);
  if (enumeration) return textSchema(model, lose);
  const text = (keywords: Record<string, Json | undefined>, rules: JsonObject[]): JsonObject =>
    withRules(jsonObject({ type: 'string', ...keywords }), [...rules, ...boundRules(model, lose)]);
  switch (family) {
    case 'date':
      return text({ format: 'date' }, []);
    case 'dateTime':
      return text({ format: 'date-time' }, []);
    case 'duration':
      return text({ format: 'duration' }, form ? [matching(`be ${form.words}`, anchored(form.pattern))] : []);
    case 'base64':
      return text({ contentEncoding: family }, base64Rules(counts));
    case 'base16': {
      const [minLength, maxLength] = [counts.minLength, counts.maxLength].map((bytes) => bytes && 2 * bytes);
      return text({ contentEncoding: family, minLength, maxLength }, []);
    }
    case 'union':
      return unionSchema(model, lose, schemaOf);
    default:
      return textSchema(model, lose);
  }
}
