// The UTF-8 of some whole lines of a text. Bytes are faster to scan than text, and strings are cut out of the text itself.

const WINDOW_LENGTH = 32 * 1024;
const MOST_BYTES_A_UNIT = 3;
/** Room to look for the parts of a date past a window's end. */
const PADDING = 32;
export const FIRST_NOT_ASCII = 0x80;

const encoder = new TextEncoder();

/** How many more bytes than UTF-16 units a text has for each byte that is not ASCII. */
export const surplusOfByte = (byte: number): number => Number(byte < 0xc0) - Number(byte >= 0xf0);

export class LineWindow {
  /** In bytes. */
  index = 0;
  bytes = new Uint8Array(PADDING);
  protected text = '';
  /** How far `index` is ahead of the same place in the text. */
  protected surplus = 0;
  /** In the text. */
  private windowEnd = 0;

  /** The same place in the text. */
  get offset(): number {
    return this.index - this.surplus;
  }

  /** Takes a text in which a line feed follows every place that is asked for. */
  load(text: string): void {
    this.text = text;
    this.windowEnd = 0;
  }

  /** Goes to the start of a line. */
  moveTo(offset: number): void {
    if (offset >= this.windowEnd || offset < this.offset) return this.openWindow(offset);
    const { bytes } = this;
    for (
      let byte = bytes[this.index] ?? 0;
      this.offset < offset || (byte & 0xc0) === 0x80;
      byte = bytes[++this.index] ?? 0
    ) {
      if (byte >= FIRST_NOT_ASCII) this.surplus += surplusOfByte(byte);
    }
  }

  /** Gives what `look` finds, and takes its steps back. */
  peek<Found>(look: () => Found): Found {
    const { index, surplus } = this;
    const found = look();
    this.index = index;
    this.surplus = surplus;
    return found;
  }

  /** For bytes from `index` on that have only ASCII before them. */
  protected textBetween(start: number, end: number): string {
    return this.text.slice(start - this.surplus, end - this.surplus);
  }

  private openWindow(offset: number): void {
    const { text } = this;
    this.windowEnd = text.indexOf('\n', offset + WINDOW_LENGTH) + 1 || text.lastIndexOf('\n') + 1;
    const size = (this.windowEnd - offset) * MOST_BYTES_A_UNIT + PADDING;
    if (size > this.bytes.length) this.bytes = new Uint8Array(size + WINDOW_LENGTH);
    encoder.encodeInto(text.slice(offset, this.windowEnd), this.bytes);
    this.index = 0;
    this.surplus = -offset;
  }
}
