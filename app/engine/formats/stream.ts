// Records from a file of any size, in constant memory.
import { RunError } from '../runtime/errors.ts';
import type { DataRecord, ReadContext } from './codec.ts';
import { FileDecoder } from './decode.ts';
import { loadStreamCodec } from './index.ts';
import { type Line, LineSplitter } from './lines.ts';

/**
 * Gives the records of each chunk as it arrives, and asks for the next only when those have been taken. A bad record
 * comes with its problems; a fault of the whole file, such as a missing column, is thrown.
 */
export async function* streamRecords(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  format: 'jsonl' | 'csv',
  context: ReadContext,
): AsyncGenerator<DataRecord[]> {
  const reader = (await loadStreamCodec(format)).reader(context);
  const decoder = new FileDecoder({ format, encoding: context.options.encoding, notify: context.notify });
  const splitter = new LineSplitter();
  const linesOf = (decode: () => string): Line[] => {
    try {
      return splitter.push(decode());
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      const [problem] = error.problems;
      throw new RunError([{ ...problem, line: splitter.count + (problem.line ?? 1) }]);
    }
  };
  for await (const chunk of chunks) yield reader.read(linesOf(() => decoder.push(chunk)));
  yield reader.read(linesOf(() => decoder.end()).concat(splitter.end())).concat(reader.end());
}
