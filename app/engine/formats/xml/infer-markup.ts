import { refuseLargeDocument } from '../../json/limits.ts';
import type { Json } from '../../json/values.ts';
import type { Type } from '../../types/model.ts';
import { type Noted, noting } from '../documents.ts';
import type { KnownSamples } from './samples.ts';

/**
 * Reads XML samples together, so that all have one shape, and gives the type that they show, with its names,
 * namespaces and order. `earlier` brings samples that are already stored as JSON: the result starts with those, and
 * keeps their type's keys, lists and simple types. The parser loads on the first call.
 */
export async function inferFromMarkup(
  texts: readonly string[],
  earlier?: KnownSamples,
): Promise<{ samples: Json[]; type: Type } & Noted> {
  for (const text of texts) refuseLargeDocument(text.length);
  const { readXmlSamples } = await import('./samples.ts');
  return noting((notify) => readXmlSamples(texts, earlier, notify));
}
