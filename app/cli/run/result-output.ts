// Where the results of `run --each` go: checked against the output's type, and gathered so that they are written in few calls.
import { JsonBuffer } from '../../engine/formats/index.ts';
import { LINE_FEED, type Value } from '../../engine/json/index.ts';
import { addOutput, type CompiledFlow, writeOutput } from '../../engine/run/index.ts';
import type { Sink } from '../output.ts';
import { BATCH_LENGTH, type Batched, type RecordOutput } from './record-output.ts';

export interface ResultOutput {
  batches: Batched;
  /** Throws, and adds nothing, for a result that does not fit its type or its format. */
  add(result: Value): void;
}

export const resultsAsRecords = (flow: CompiledFlow, records: RecordOutput): ResultOutput => ({
  batches: records,
  add(result) {
    const json = writeOutput(flow, result);
    if (json !== undefined) records.add(json);
  },
});

/** JSON Lines in UTF-8, through the compiled writer. */
export function resultsAsJsonLines(flow: CompiledFlow, sink: Sink): ResultOutput {
  const buffer = new JsonBuffer();
  async function flush(): Promise<void> {
    if (buffer.length === 0) return;
    await sink.write(buffer.view());
    buffer.length = 0;
  }
  return {
    batches: {
      sink,
      get isFull() {
        return buffer.length >= BATCH_LENGTH;
      },
      flush,
      finish: () => flush().then(() => sink.commit()),
    },
    add(result) {
      addOutput(buffer, flow, result);
      if (flow.outputType) buffer.byte(LINE_FEED);
    },
  };
}
