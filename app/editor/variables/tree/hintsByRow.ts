import { type Hint, hintsFor } from '../../../engine/schema/index.ts';
import { type Type, type TypePath, typePathId } from '../../../engine/types/index.ts';
import type { Root } from './rows.ts';

const cache = new WeakMap<Type, Pick<Root, 'samples' | 'form'> & { hints: Map<string, Hint> }>();

/** The items of a list have no row, so their hint stands on the list's. */
const rowPathOf = (path: TypePath): TypePath =>
  path.slice(0, path.findLastIndex((step) => step !== 'items' && step !== 'values') + 1);

/** The sharper types on offer for a root, by the `pathId` of their rows. */
export function hintsByRow({
  type,
  samples,
  form,
}: Pick<Root, 'type' | 'samples' | 'form'>): ReadonlyMap<string, Hint> {
  const known = cache.get(type);
  if (known?.samples === samples && known.form === form) return known.hints;
  const hints = new Map(
    hintsFor(type, samples, form).map((hint) => [typePathId(rowPathOf(hint.path)), hint]),
  );
  cache.set(type, { samples, form, hints });
  return hints;
}
