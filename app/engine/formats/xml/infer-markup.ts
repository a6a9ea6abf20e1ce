import { refuseLargeDocument } from '../../json/limits.ts';
import type { Json } from '../../json/values.ts';
import type { Type } from '../../types/model.ts';
import { type Noted, noting } from '../documents.ts';

/**
 * Reads XML samples together, so that all have one shape, and gives the type that they show, with its names,
 * namespaces and order. The samples keep the keys, lists and simple types of `known`, which is the type that their
 * variable has so far. The parser loads on the first call.
 */
export async function inferFromMarkup(
  texts: readonly string[],
  known?: Type,
): Promise<{ samples: Json[]; type: Type } & Noted> {
  for (const text of texts) refuseLargeDocument(text.length);
  const { readXmlSamples } = await import('./samples.ts');
  return noting((notify) => readXmlSamples(texts, known, notify));
}
