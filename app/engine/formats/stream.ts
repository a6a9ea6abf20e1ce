// Records from a file of any size, in constant memory.
import { RunError } from '../json/errors.ts';
import { type Format, loadStreamCodec } from './catalog.ts';
import type { DataRecord, ReadContext } from './codec.ts';
import { DAMAGE, FileDecoder } from './decode.ts';
import { type Line, LineSplitter } from './lines.ts';

const withFault = (line: Line, fault: string): Line =>
  DAMAGE.test(line.text)
    ? { ...line, text: line.text.replace(new RegExp(DAMAGE, 'gu'), '\ufffd'), fault }
    : line;

/**
 * Gives the records of each chunk as it arrives, and asks for the next only when those have been taken. A bad record
 * comes with its problems; a fault of the whole file, such as a missing column, is thrown.
 */
export async function* streamRecords(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  format: Format,
  context: ReadContext,
): AsyncGenerator<DataRecord[]> {
  const reader = (await loadStreamCodec(format)).reader(context);
  const decoder = new FileDecoder({
    format,
    encoding: context.options.encoding,
    notify: context.notify,
    marksDamage: true,
  });
  const splitter = new LineSplitter();
  const recordsOf = (lines: Line[]): DataRecord[] => {
    const { damage } = decoder;
    return reader.read(damage === undefined ? lines : lines.map((line) => withFault(line, damage)));
  };
  try {
    for await (const chunk of chunks) yield recordsOf(splitter.push(decoder.push(chunk)));
    yield recordsOf(splitter.push(decoder.end()).concat(splitter.end())).concat(reader.end());
  } catch (error) {
    if (error instanceof RunError) error.problems[0].line ??= splitter.count + 1;
    throw error;
  }
}
