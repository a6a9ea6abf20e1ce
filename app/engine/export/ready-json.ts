// The compiled reader and writer of JSON in an exported module. Their code is written out at export. The constants that
// it refers to are closures, so the module makes them by compiling again, and takes the written code in place of the new.
import type { Code, Linker } from '../code/index.ts';
import { jsonRouteOf, type JsonRoute } from '../library/runner.ts';
import type { FlowOutline } from '../run/outline.ts';

/** The written functions, by the checksums of their code. */
type ReadyCode = ReadonlyMap<number, ReturnType<Linker>>;

/** FNV-1a. It only has to notice code that came out differently the second time. */
export function checksumOf({ source }: Code): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < source.length; index++)
    sum = Math.imul(sum ^ source.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}

export const readyJsonRoute = (outline: FlowOutline, ready: ReadyCode): JsonRoute =>
  jsonRouteOf(outline, (code) => {
    const written = ready.get(checksumOf(code));
    if (!written) throw new TypeError('The types of this module have been changed. Export it again.');
    return written;
  });
