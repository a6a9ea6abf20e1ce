import { resolve, type Type } from '../types/model.ts';
import { BYTE_CONVERSIONS } from './convert-bytes.ts';
import { FORMAT_CONVERSIONS } from './convert-formats.ts';
import { JSON_CONVERSIONS } from './convert-json.ts';
import { SIMPLE_CONVERSIONS } from './convert-simple.ts';
import { DATE_FUNCTIONS } from './date.ts';
import type { FunctionDefinition } from './definition.ts';
import { JSON_FUNCTIONS } from './json.ts';
import { LIST_COMBINERS } from './list-combine.ts';
import { LIST_ORDERINGS } from './list-order.ts';
import { LIST_RESHAPERS } from './list-reshape.ts';
import { LIST_SUMMARIES } from './list-summary.ts';
import { NUMBER_FUNCTIONS } from './number.ts';
import { OBJECT_FUNCTIONS } from './object.ts';
import { OBJECT_RESHAPERS } from './object-reshape.ts';
import { FROM, type Makeup } from './makeup.ts';
import { TEXT_FUNCTIONS } from './text.ts';
import { PATTERN_FUNCTIONS } from './text-patterns.ts';
import { SPELLING_FUNCTIONS } from './text-spelling.ts';

export { type Creator, creatorOf, CREATORS } from './creators.ts';

/** A name may occur more than once, for receivers that never overlap or for other numbers of arguments. */
export const FUNCTIONS: readonly FunctionDefinition[] = [
  ...TEXT_FUNCTIONS,
  ...SPELLING_FUNCTIONS,
  ...PATTERN_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...LIST_SUMMARIES,
  ...LIST_RESHAPERS,
  ...LIST_ORDERINGS,
  ...LIST_COMBINERS,
  ...OBJECT_FUNCTIONS,
  ...OBJECT_RESHAPERS,
  ...JSON_FUNCTIONS,
  ...SIMPLE_CONVERSIONS,
  ...JSON_CONVERSIONS,
  ...BYTE_CONVERSIONS,
  ...FORMAT_CONVERSIONS,
];

/** The functions that can follow a value of this type. */
export const functionsFor = (type: Type): FunctionDefinition[] =>
  FUNCTIONS.filter(({ receiver }) => receiver.accepts(resolve(type)));

export function findFunction(
  name: string,
  type: Type,
  argumentCount?: number,
): FunctionDefinition | undefined {
  const fitting = functionsNamed(name).filter(({ receiver }) => receiver.accepts(resolve(type)));
  return fitting.find(({ parameters }) => parameters.length === argumentCount) ?? fitting[0];
}

/** True where a call of this name leaves its list sorted, so that a further key can follow. */
export const isSort = (name: string): boolean => functionsNamed(name).some(({ sorts }) => sorts);

const NAMESAKES = new Map<string, FunctionDefinition[]>();
for (const definition of FUNCTIONS)
  NAMESAKES.set(definition.name, [...(NAMESAKES.get(definition.name) ?? []), definition]);

/** For where the receiver's type is not known. */
export const functionsNamed = (name: string): readonly FunctionDefinition[] => NAMESAKES.get(name) ?? [];

export const makeupOfFunction = (name: string): Makeup =>
  functionsNamed(name).find(({ makeup }) => makeup)?.makeup ?? FROM.untraced;

/** A call as the reference shows it, such as `substring(start, end?)`. */
export const signatureOf = ({ name, parameters }: FunctionDefinition): string =>
  `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`;
