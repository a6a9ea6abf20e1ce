// The constraints that hold no schema: bounds, lengths, patterns and allowed values.
import { equals, type Identity, identityOf } from '../json/equality.ts';
import { RunError } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { compareNumbers, isNumeric, type Numeric, toBig } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { counted } from '../json/words.ts';
import type { Constraints } from '../types/model.ts';
import { remainder } from './arithmetic.ts';
import type { Complaint } from './faults.ts';
import { compilePattern } from './patterns.ts';

const SHOWN_CHOICES = 8;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

const choiceSets = new WeakMap<Json[], Set<Identity>>();

export const broken = (need: string, found: string): Complaint => ({
  code: 'constraint',
  text: `must ${need}, but ${found}.`,
});

function isAmong(choices: Json[], json: Json): boolean {
  let identities = choiceSets.get(choices);
  if (!identities) {
    identities = new Set(choices.map(identityOf));
    choiceSets.set(choices, identities);
  }
  return identities.has(identityOf(json));
}

function choiceComplaint(constraints: Constraints, json: Json): Complaint | undefined {
  const { enum: choices, const: only } = constraints;
  if (only !== undefined && !equals(only, json))
    return broken(`be ${excerpt(only)}`, `it is ${excerpt(json)}`);
  if (choices === undefined || isAmong(choices, json)) return undefined;
  if (choices.length === 0) return broken('be left out', `it is ${excerpt(json)}`);
  const shown = choices.slice(0, SHOWN_CHOICES).map((choice) => excerpt(choice));
  const others = choices.length > SHOWN_CHOICES ? ` or ${choices.length - SHOWN_CHOICES} more` : '';
  return broken(`be one of ${shown.join(', ')}${others}`, `it is ${excerpt(json)}`);
}

export function sizeComplaint(size: number, noun: string, least = 0, most = Infinity): Complaint | undefined {
  if (size < least) return broken(`have at least ${counted(least, noun)}`, `it has ${size}`);
  return size > most ? broken(`have at most ${counted(most, noun)}`, `it has ${size}`) : undefined;
}

function lengthComplaint({ minLength, maxLength }: Constraints, text: string): Complaint | undefined {
  if (minLength === undefined && maxLength === undefined) return undefined;
  const codePoints = text.length - (text.match(SURROGATE_PAIR)?.length ?? 0);
  return sizeComplaint(codePoints, 'character', minLength, maxLength);
}

function patternComplaint({ pattern }: Constraints, text: string): Complaint | undefined {
  try {
    if (pattern === undefined || compilePattern(pattern).test(text)) return undefined;
    return {
      code: 'pattern-mismatch',
      text: `must match the pattern ${pattern}, but it is ${excerpt(text)}.`,
    };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { code: error.problems[0].code, text: `cannot be tested against ${pattern}. ${error.message}` };
  }
}

function boundComplaint(constraints: Constraints, value: Numeric): Complaint | undefined {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = constraints;
  const beyond = (relation: string, bound: Numeric): Complaint =>
    broken(`be ${relation} ${excerpt(bound)}`, `it is ${excerpt(value)}`);
  if (minimum !== undefined && compareNumbers(value, minimum) < 0) return beyond('at least', minimum);
  if (maximum !== undefined && compareNumbers(value, maximum) > 0) return beyond('at most', maximum);
  if (above !== undefined && compareNumbers(value, above) <= 0) return beyond('more than', above);
  if (below !== undefined && compareNumbers(value, below) >= 0) return beyond('less than', below);
  return undefined;
}

function multipleComplaint({ multipleOf }: Constraints, value: Numeric): Complaint | undefined {
  if (multipleOf === undefined || multipleOf === 0) return undefined;
  const areShort = typeof value === 'number' && typeof multipleOf === 'number';
  const divides = areShort ? remainder(value, multipleOf) === 0 : toBig(value).mod(toBig(multipleOf)).eq(0);
  return divides ? undefined : broken(`be a multiple of ${excerpt(multipleOf)}`, `it is ${excerpt(value)}`);
}

function repeatComplaint({ uniqueItems }: Constraints, items: Json[]): Complaint | undefined {
  if (!uniqueItems) return undefined;
  const seen = new Set<Identity>();
  for (const item of items) {
    const identity = identityOf(item);
    if (seen.has(identity)) return broken('not repeat an item', `it has ${excerpt(item)} more than once`);
    seen.add(identity);
  }
  return undefined;
}

function kindComplaints(constraints: Constraints, json: Json): (Complaint | undefined)[] {
  if (typeof json === 'string')
    return [lengthComplaint(constraints, json), patternComplaint(constraints, json)];
  if (isNumeric(json)) return [boundComplaint(constraints, json), multipleComplaint(constraints, json)];
  if (!Array.isArray(json)) return [];
  const { minItems, maxItems } = constraints;
  return [sizeComplaint(json.length, 'item', minItems, maxItems), repeatComplaint(constraints, json)];
}

/** The constraints that a value's JSON form breaks. Each applies only to its own kind of JSON value. */
export const brokenSimpleConstraints = (constraints: Constraints, json: Json): Complaint[] =>
  [choiceComplaint(constraints, json), ...kindComplaints(constraints, json)].filter(
    (complaint) => complaint !== undefined,
  );

export const meetsSimpleConstraints = (constraints: Constraints, json: Json): boolean =>
  !choiceComplaint(constraints, json) && !kindComplaints(constraints, json).some(Boolean);
