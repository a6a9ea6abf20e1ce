// Whether a value may go to a destination, and what to say and offer where it may not.
import type { Problem } from '../json/problems.ts';
import { findMisfit, type Misfit } from '../types/assignability.ts';
import { describeType, describeWithArticle } from '../types/describe.ts';
import { admitsNull, resolve, type Type, withoutNull } from '../types/model.ts';
import type { Node } from './ast.ts';
import type { Checker } from './checker.ts';
import { conversionRemedies } from './conversions.ts';
import { acceptsNull, type Destination, itemDestination, keyDestination } from './destination.ts';
import type { Remedy } from './finding.ts';
import { nullItemRemedies, nullKeyRemedies, nullRemedies } from './null-remedies.ts';
import { adapted, type Typed } from './typed.ts';

type Complaint = Pick<Problem, 'code' | 'message' | 'expected' | 'actual'>;

export const misfitAt = (type: Type, destination: Destination): Misfit | undefined =>
  findMisfit(acceptsNull(destination) ? withoutNull(type) : type, destination.type);

const inWords = (type: Type): string => {
  const resolved = resolve(type);
  const isAnonymousObject = type.kind === 'object' && !type.isResponse;
  return isAnonymousObject
    ? 'an object'
    : describeWithArticle(resolved.kind === 'null' ? type : withoutNull(type));
};

function explain(
  { reason, keys, from, to }: Misfit,
  type: Type,
  { type: needed, label }: Destination,
): string {
  const key = keys.join('.');
  if (reason === 'missing-key') return `${label} needs the key ${key}, but this does not have it.`;
  if (key !== '') {
    const found = reason === 'null' ? 'it may be null or missing here' : `here it is ${inWords(from)}`;
    return `${label} needs ${inWords(to)} under ${key}, but ${found}.`;
  }
  if (reason === 'type') return `${label} needs ${inWords(needed)}, but this is ${inWords(type)}.`;
  if (type.kind === 'null') return `${label} needs ${inWords(needed)}, but this is null.`;
  return `${label} needs ${inWords(needed)}, but ${from === type ? 'this' : 'an item of this'} may be null.`;
}

export const complaintOf = (misfit: Misfit, type: Type, destination: Destination): Complaint => ({
  code: misfit.reason === 'null' ? 'maybe-null' : 'type-mismatch',
  message: explain(misfit, type, destination),
  expected: describeType(destination.type),
  actual: describeType(type),
});

function destinationUnder(destination: Destination | undefined, keys: string[]): Destination | undefined {
  const [key, ...rest] = keys;
  if (!destination || key === undefined) return destination;
  if (resolve(destination.type).kind === 'list') return destinationUnder(itemDestination(destination), keys);
  return destinationUnder(keyDestination(destination, key), rest);
}

function remediesFor(
  checker: Checker,
  node: Node,
  type: Type,
  misfit: Misfit,
  destination: Destination,
): Remedy[] {
  if (misfit.reason !== 'null') return conversionRemedies(checker, node, type, destination);
  if (admitsNull(type) && !acceptsNull(destination)) return nullRemedies(checker, node, destination);
  if (misfit.keys.length > 0) return nullKeyRemedies(destinationUnder(destination, misfit.keys));
  return resolve(type).kind === 'list' ? nullItemRemedies(checker, node, destination) : [];
}

/** The value in its destination's form. A value that does not fit is reported, and counts as faulty. */
export function fit(checker: Checker, node: Node, value: Typed, destination: Destination): Typed {
  const misfit = misfitAt(value.type, destination);
  if (!misfit) {
    const isWhole =
      value.whole && resolve(destination.type).kind === 'oneOf' && !misfitAt(value.whole.type, destination);
    return adapted(checker.environment, (isWhole && value.whole) || value, destination.type);
  }
  return checker.report({
    ...complaintOf(misfit, value.type, destination),
    range: node.range,
    remedies: () => remediesFor(checker, node, value.type, misfit, destination),
  });
}
