import { counted } from '../../engine/json/index.ts';

const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** A line on a terminal that tells how far a stream has come. */
export class Progress {
  records = 0;
  rejected = 0;
  bytes = 0;
  private drawnAt = Date.now();
  private isDrawn = false;

  /** `totalBytes` is undefined for a pipe. */
  constructor(
    private readonly terminal: { write(text: string): unknown } | undefined,
    private readonly totalBytes: number | undefined,
  ) {}

  draw(now = Date.now()): void {
    if (!this.terminal || now - this.drawnAt < REDRAW_MS) return;
    const parts = [counted(this.records, 'record')];
    if (this.rejected > 0) parts.push(`${this.rejected.toLocaleString('en-US')} rejected`);
    if (this.totalBytes) parts.push(`${Math.floor((100 * this.bytes) / this.totalBytes)}%`);
    this.terminal.write(`${CLEAR_LINE}${parts.join(', ')}`);
    this.drawnAt = now;
    this.isDrawn = true;
  }

  /** Makes room for a message. */
  clear(): void {
    if (this.isDrawn) this.terminal?.write(CLEAR_LINE);
    this.isDrawn = false;
  }
}
