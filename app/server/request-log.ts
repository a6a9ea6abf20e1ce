import type { Answer } from './messages.ts';

const LONGEST_PATH = 200;
/** Lines are gathered for this long, since a write costs about as much as a small request. */
const GATHER_MS = 25;

/** One line for each request. It never holds a query, a header or a body, where secrets could be. */
export class RequestLog {
  private waiting = '';
  private stampedAt = 0;
  private stamp = '';

  constructor(private readonly write: (text: string) => void) {}

  add(method: string, url: string, { status, note }: Answer, milliseconds: number): void {
    const now = Date.now();
    if (now !== this.stampedAt) [this.stampedAt, this.stamp] = [now, new Date(now).toISOString()];
    const queryStart = url.indexOf('?');
    const path = url.slice(0, Math.min(queryStart === -1 ? url.length : queryStart, LONGEST_PATH));
    if (this.waiting === '') setTimeout(() => this.flush(), GATHER_MS);
    this.waiting += `${this.stamp} ${method} ${path} ${status} ${Math.round(milliseconds)}ms${note ? ` ${note}` : ''}\n`;
  }

  flush(): void {
    if (this.waiting !== '') this.write(this.waiting);
    this.waiting = '';
  }
}
