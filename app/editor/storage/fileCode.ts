// Reading and writing a project needs the definitions of the actions, and with them most of the engine. The welcome
// screen shows none of that, so the code is fetched when a project is first opened.
import type * as FileCode from '../../engine/file/index.ts';

let loaded: typeof FileCode | undefined;

export const loadFileCode = async (): Promise<typeof FileCode> =>
  (loaded ??= await import('../../engine/file/index.ts'));

/** For a caller that cannot wait. Undefined until `loadFileCode` has finished once. */
export const loadedFileCode = (): typeof FileCode | undefined => loaded;
