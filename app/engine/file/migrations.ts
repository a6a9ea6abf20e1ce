import type { JsonObject } from '../json/values.ts';
import { CURRENT_FORMAT } from '../project/model.ts';

/** Rewrites a file of one format as the next. It must not change its argument. */
export type Migration = (file: JsonObject) => JsonObject;

/** By the format that each starts from. Raising `CURRENT_FORMAT` takes one here, and a saved file to test it on. */
const MIGRATIONS = new Map<number, Migration>([
  // Format 2 only adds keys, and a file without them means what it meant in format 1.
  [1, (file) => file],
]);

/** The file in the current format. One of a format that never existed comes back as it is, to be refused. */
export function migrate(
  file: JsonObject,
  migrations: ReadonlyMap<number, Migration> = MIGRATIONS,
): JsonObject {
  const format = file.get('format');
  const migration =
    typeof format === 'number' && format < CURRENT_FORMAT ? migrations.get(format) : undefined;
  if (!migration || typeof format !== 'number') return file;
  return migrate(new Map(migration(file)).set('format', format + 1), migrations);
}
