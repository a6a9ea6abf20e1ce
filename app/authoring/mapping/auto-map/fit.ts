// Whether Auto-map may propose a source for a target by their types, and with which conversion.
import { withCall } from '../../../engine/expression/index.ts';
import { type Json, numberFromText } from '../../../engine/json/index.ts';
import { fits } from '../../../engine/schema/index.ts';
import { isAssignableOrNull, isSimple, resolve } from '../../../engine/types/index.ts';
import { numberReading } from '../conversions.ts';
import { formatsLike } from '../date-formats.ts';
import { isKind } from '../drop.ts';
import type { SourceNode } from '../sources.ts';
import type { TargetNode } from '../targets.ts';

export interface Fit {
  /** The function that makes the source fit, such as `toString`. */
  conversion?: string;
  /** Writes that conversion, where it takes more than a call without arguments. */
  write?: (text: string) => string;
}

const FROM_TEXT: Readonly<Record<string, string>> = {
  guid: 'toGUID',
  date: 'toDate',
  dateTime: 'toDateTime',
  number: 'toNumerical',
  integer: 'toInteger',
};

export const converted = (text: string, { conversion, write }: Fit): string =>
  write?.(text) ?? (conversion ? withCall(text, conversion) : text);

/** Samples that hold nothing but null say nothing of a key's type, so they do not speak against it. */
export const wasOnlyNull = ({ type, samples }: SourceNode): boolean =>
  isKind(type, 'json') && samples.length > 0 && samples.every((sample) => sample === null);

/** Undefined where the types do not go together. A conversion that can fail is proposed only if the samples pass. */
export function fitOf(source: SourceNode, target: TargetNode): Fit | undefined {
  const { type, samples } = source;
  if (isAssignableOrNull(type, target.type)) return {};
  const [from, to] = [resolve(type).kind, target.shape.kind];
  if (to === 'string' && (isSimple(type) || from === 'json')) return { conversion: 'toString' };
  if (from === 'dateTime' && to === 'date') return { conversion: 'toDate' };
  if (to === 'boolean' && wasOnlyNull(source)) return { conversion: 'toBoolean' };
  const conversion = FROM_TEXT[to];
  if (!conversion || !(from === 'string' || from === 'json' || (from === 'number' && to === 'integer')))
    return undefined;
  const isNumber = to === 'number' || to === 'integer';
  const values = samples.filter((sample) => sample !== null);
  const read = values.map((value) =>
    isNumber && typeof value === 'string' ? (numberFromText(value) ?? value) : value,
  );
  const passes = read.length > 0 && read.every((value) => fits({ kind: to } as typeof type, value));
  if (passes || wasOnlyNull(source)) return { conversion };
  const reading = to === 'number' ? numberReading(source) : undefined;
  return reading && { conversion, write: reading.write };
}

/** A date is proposed in the form of the target's examples, and not at all where they leave that form open. */
export function fitToExamples(
  source: SourceNode,
  target: TargetNode,
  examples: readonly Json[],
): Fit | undefined {
  const [format, ...others] = isKind(target.type, 'string') ? formatsLike(source, examples) : [];
  if (!format) return fitOf(source, target);
  const isSettled = others.every(({ isProven }) => format.isProven && !isProven);
  return isSettled ? { conversion: 'format', write: format.write } : undefined;
}
