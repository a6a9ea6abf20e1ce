// Records from a file of any size, in constant memory.
import { RunError } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import { type Format, loadRecordCodec } from './catalog.ts';
import { type BinaryCodec, type DataRecord, isBinaryCodec, type ReadContext } from './codec.ts';
import { canCompile } from './compiled/can-compile.ts';
import { FileDecoder, joinBytes } from './decode.ts';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const BINARY_BATCH = 1000;

async function* binaryRecords(
  chunks: Chunks,
  codec: BinaryCodec,
  context: ReadContext,
): AsyncGenerator<DataRecord[]> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    refuseLargeDocument((size += chunk.length));
    pieces.push(chunk);
  }
  const batch: DataRecord[] = [];
  for (const record of codec.records(joinBytes(pieces.splice(0)), context, '')) {
    if (batch.push(record) === BINARY_BATCH) yield batch.splice(0);
  }
  yield batch;
}

/**
 * Gives the records of each chunk as it arrives, and asks for the next only when those have been taken. A bad record
 * comes with its problems; a fault of the whole file, such as a missing column, is thrown.
 */
export async function* streamRecords(
  chunks: Chunks,
  format: Format,
  given: ReadContext,
): AsyncGenerator<DataRecord[]> {
  const context = { readsValues: canCompile(), ...given };
  const codec = await loadRecordCodec(format);
  if (isBinaryCodec(codec)) return yield* binaryRecords(chunks, codec, context);
  const reader = codec.reader(context);
  const decoder = new FileDecoder({
    format,
    encoding: context.options.encoding,
    notify: context.notify,
    marksDamage: true,
  });
  try {
    for await (const chunk of chunks) yield reader.read(decoder.push(chunk), decoder.damage);
    yield reader.read(decoder.end(), decoder.damage).concat(reader.end());
  } catch (error) {
    if (error instanceof RunError) error.problems[0].line ??= reader.line;
    throw error;
  }
}
