// Where the results of `run --each` go: checked against the output's type, and gathered so that they are written in few calls.
import {
  type FileWriter,
  formatDefinition,
  formatOfFile,
  formatsInWords,
  itemTypeIfList,
  type Notify,
  openRecordWriter,
  STREAM_FORMATS,
} from '../../engine/formats/index.ts';
import type { Value } from '../../engine/json/index.ts';
import { outputOf } from '../../engine/project/index.ts';
import { type CompiledFlow, writeOutput, writeSettingsOf } from '../../engine/run/index.ts';
import { admitsNull, JSON_TYPE, resolve } from '../../engine/types/index.ts';
import { encodingFor, openSink, type Sink } from '../output.ts';
import { UsageError } from '../report.ts';
import type { RunFlags } from './options.ts';
import { BATCH_LENGTH } from './rejects-file.ts';

export class Results {
  /** True where a result is written as it is, and is never a list to be taken apart. */
  private readonly isOneRecord: boolean;

  private constructor(
    private readonly flow: CompiledFlow,
    private readonly writer: FileWriter,
    private readonly sink: Sink,
    private readonly unwraps: boolean,
  ) {
    const { outputType = JSON_TYPE } = flow;
    this.isOneRecord = !unwraps || (!itemTypeIfList(outputType) && resolve(outputType).kind !== 'json');
  }

  static async open(
    flow: CompiledFlow,
    { output, to, unwrap = false }: RunFlags,
    notify: Notify,
  ): Promise<Results> {
    // A `file` that says JSON speaks of one result, and a stream of those is JSON Lines.
    const own = outputOf(flow.flow)?.file?.format;
    const format = to ?? formatOfFile(output ?? '') ?? (own && formatDefinition(own).streams ? own : 'jsonl');
    const written = [...STREAM_FORMATS, 'json'] as const;
    if (!written.includes(format))
      throw new UsageError(`--each writes ${formatsInWords(written)}, but not ${formatsInWords([format])}.`);
    const { type = JSON_TYPE, name = '', form } = writeSettingsOf(flow, { format, fileName: output });
    const writer = await openRecordWriter(format, {
      type: (unwrap && itemTypeIfList(type)) || type,
      name,
      options: flow.options,
      form,
      notify,
      encoding: encodingFor(output, flow.options),
    });
    return new Results(flow, writer, openSink(output), unwrap);
  }

  get isFull(): boolean {
    return this.writer.size >= BATCH_LENGTH;
  }

  /** Throws for a result that does not fit its type or its format. */
  add(result: Value): void {
    const { flow, writer, unwraps, isOneRecord } = this;
    if (!flow.outputType || (unwraps && result === null && admitsNull(flow.outputType))) return;
    if (isOneRecord && result !== null && writer.addValue(result)) return;
    const json = writeOutput(flow, result) ?? null;
    if (unwraps && Array.isArray(json)) json.forEach((item) => writer.add(item));
    else if (!unwraps || json !== null) writer.add(json);
  }

  async flush(): Promise<void> {
    if (this.writer.size > 0) await this.sink.write(this.writer.take());
  }

  async finish(): Promise<void> {
    await this.sink.write(this.writer.end());
    this.sink.commit();
  }

  discard(): void {
    this.sink.discard();
  }
}
