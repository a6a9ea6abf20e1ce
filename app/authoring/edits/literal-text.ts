// One value of a type as a person types it into a field: text without quotes, and anything else as JSON.
import { type Json, jsonText, numberFromText, parseJson, RunError } from '../../engine/json/index.ts';
import { constraintsFor, fits, misfitOf } from '../../engine/schema/index.ts';
import { resolve, type ResolvedType, type Type } from '../../engine/types/index.ts';

export type Entered<Value> = { value: Value } | { fault: string };

const isWrittenAsText = (type: Type): boolean => constraintsFor(type).includes('pattern');
const isNumber = (type: Type): boolean => constraintsFor(type).includes('minimum');

export const textToEdit = (type: Type, value: Json): string =>
  typeof value === 'string' && isWrittenAsText(type) ? value : jsonText(value);

function parseLiteral(type: Type, text: string): Entered<Json> {
  if (isWrittenAsText(type)) return { value: text };
  if (resolve(type).kind === 'boolean') return { value: parseJson(text.toLowerCase()) };
  if (!isNumber(type)) return { value: parseJson(text) };
  const value = numberFromText(text.trim());
  return value === undefined ? { fault: 'A number is needed, such as 12 or 0.5.' } : { value };
}

export function readLiteral(type: Type, text: string): Entered<Json> {
  try {
    const typed = parseLiteral(type, text);
    const fault = 'value' in typed ? misfitOf(type, typed.value) : undefined;
    return fault === undefined ? typed : { fault };
  } catch (error) {
    if (error instanceof RunError) return { fault: error.problems[0].message };
    throw error;
  }
}

const EXAMPLES: Partial<Record<ResolvedType['kind'], string>> = {
  guid: '00000000-0000-0000-0000-000000000000',
  date: '2000-01-31',
  dateTime: '2000-01-31T09:30:00Z',
  duration: 'PT1H30M',
};

/** How a value is spelled, for the types where that is not obvious. */
export const exampleText = (type: Type): string | undefined => EXAMPLES[resolve(type).kind];

/** A value for a new row to start with. It fits wherever a plain one does. */
export function starterValue(type: Type): Json {
  const plain: Json[] = [exampleText(type) ?? '', 0, false, [], new Map(), null];
  const allowed = (type.constraints ?? resolve(type).constraints)?.enum ?? [];
  return [...allowed, ...plain].find((value) => fits(type, value)) ?? (isWrittenAsText(type) ? '' : null);
}
