// Readers and writers of JSON that are compiled from a type. They evaluate code, which a page's security policy forbids.
import type { Options } from '../../json/options.ts';
import type { Type } from '../../types/model.ts';
import { compileReader } from './reader.ts';
import { compileWriter } from './writer.ts';

export { JsonBuffer } from './json-buffer.ts';

/** Compiles once for each pair of objects. Neither types nor options change once made. */
function remembering<Compiled>(
  compile: (type: Type, options: Options) => Compiled,
): (type: Type, options: Options) => Compiled {
  const byOptions = new WeakMap<Options, WeakMap<Type, Compiled>>();
  return (type, options) => {
    let byType = byOptions.get(options);
    if (!byType) byOptions.set(options, (byType = new WeakMap()));
    let compiled = byType.get(type);
    if (!compiled) byType.set(type, (compiled = compile(type, options)));
    return compiled;
  };
}

export const readerFor = remembering(compileReader);
export const writerFor = remembering(compileWriter);
