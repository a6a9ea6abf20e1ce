// Numbers that are held as text, and the conversion that their sample values call for.
import { withCall } from '../../engine/expression/index.ts';
import { type Json, numberFromText } from '../../engine/json/index.ts';
import { isNumberType } from '../../engine/types/index.ts';
import { isKind } from './drop.ts';
import type { SourceNode } from './sources.ts';

export const textsIn = (samples: readonly Json[]): string[] =>
  samples.flatMap((sample) => (typeof sample === 'string' && sample.trim() !== '' ? [sample] : []));

/** Texts whose decimal mark is beyond doubt, by the locale that reads them with their grouping and currency. */
const LOCAL_NUMBERS = Object.entries({
  en: /^[\p{Sc}\s-]*(\d+|\d{1,3}(,\d{3})+(?=\.))(\.\d{1,2})?[\p{Sc}\s]*$/u,
  de: /^[\p{Sc}\s-]*(\d+|\d{1,3}(\.\d{3})+(?=,))(,\d{1,2})?[\p{Sc}\s]*$/u,
});

export interface NumberReading {
  converts: boolean;
  write(text: string): string;
}

/** How a source is read as a number: as it is, or converted where it is text that holds nothing but numbers. */
export function numberReading({
  type,
  samples,
}: Pick<SourceNode, 'type' | 'samples'>): NumberReading | undefined {
  if (isNumberType(type)) return { converts: false, write: (text) => text };
  const texts = textsIn(samples);
  if (!isKind(type, 'string') || texts.length === 0) return undefined;
  const converted = (...args: string[]): NumberReading => ({
    converts: true,
    write: (text) => withCall(text, 'toNumerical', ...args),
  });
  if (texts.every((text) => numberFromText(text) !== undefined)) return converted();
  const [locale] = LOCAL_NUMBERS.find(([, form]) => texts.every((text) => form.test(text))) ?? [];
  return locale === undefined ? undefined : converted(`"${locale}"`);
}

/** A choice that converts says so. */
export const titled = (title: string, converts: boolean): string =>
  converts ? `Convert and ${title.charAt(0).toLowerCase()}${title.slice(1)}` : title;
