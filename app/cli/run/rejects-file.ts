// The file that `--rejects` names, and what rejects mean for the exit status.
import { counted, forAuthor, jsonText, LIMITS, type RunProblem } from '../../engine/json/index.ts';
import type { Reject } from '../../engine/run/index.ts';
import { openSink, type Sink } from '../output.ts';
import { exactJson, EXIT, say, sayAsJson } from '../report.ts';
import type { RunFlags } from './options.ts';

/** How much text is gathered before it must be written. */
export const BATCH_LENGTH = 256 * 1024;

export class RejectsFile {
  count = 0;
  private readonly sink: Sink;
  private readonly firstProblems: RunProblem[] = [];
  private text = '';

  constructor(private readonly flags: RunFlags) {
    this.sink = openSink(flags.rejects, { mustBeRead: true });
  }

  get isFull(): boolean {
    return this.text.length >= BATCH_LENGTH;
  }

  get isPastMost(): boolean {
    return this.count > (this.flags.maxRejects ?? Infinity);
  }

  add({ line, record, faults }: Omit<Reject, 'position'>): void {
    const errors = faults.map(({ columnName: _, ...fault }) => forAuthor(fault));
    this.text += `${jsonText(exactJson({ line, record, errors }))}\n`;
    this.firstProblems.push(...errors.slice(0, LIMITS.reportedFaults - this.firstProblems.length));
    this.count++;
  }

  async flush(): Promise<void> {
    const { text } = this;
    this.text = '';
    if (text !== '') await this.sink.write(text);
  }

  /** Puts the file in its place, says what it holds, and sets the exit status. */
  async finish(records: number): Promise<void> {
    await this.flush();
    this.sink.commit();
    const { rejects: path, maxRejects, json } = this.flags;
    if (this.count === 0) return;
    if (maxRejects === undefined || this.isPastMost) process.exitCode = EXIT.failed;
    const stop = this.isPastMost
      ? ` That is more than --max-rejects ${maxRejects}, so the run was stopped.`
      : '';
    say(
      `Rejected ${this.count.toLocaleString('en-US')} of ${counted(records, 'record')}.${stop} See ${path}.`,
    );
    if (json) sayAsJson(this.firstProblems);
  }

  discard(): void {
    this.sink.discard();
  }
}
