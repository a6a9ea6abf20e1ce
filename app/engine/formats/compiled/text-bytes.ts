// A text's UTF-8, which can be scanned four bytes at a time, and at half the cost of `charCodeAt` one at a time.

/** A zero byte follows the text, so that every scan stops there without testing for the end. */
export interface TextBytes {
  bytes: Uint8Array;
  words: DataView;
  length: number;
}

const MOST_BYTES_A_UNIT = 3;
/** Room for the zero, and for a word that is read across it. */
const PADDING = 8;
const SHARED_SIZE = 64 * 1024;

const encoder = new TextEncoder();

function allocate(size: number): TextBytes {
  const bytes = new Uint8Array(size + PADDING);
  return { bytes, words: new DataView(bytes.buffer), length: 0 };
}

export const NO_TEXT = allocate(0);

let shared: TextBytes | undefined;

/** False where the text does not fit. */
function fill(target: TextBytes, text: string): boolean {
  const { read, written } = encoder.encodeInto(text, target.bytes);
  if (read < text.length || written + PADDING > target.bytes.length) return false;
  target.bytes[written] = 0;
  target.length = written;
  return true;
}

/** Short texts share their memory, so the result holds good only until the next call. */
export function bytesOf(text: string): TextBytes {
  const mostBytes = text.length * MOST_BYTES_A_UNIT;
  let size = Math.ceil(text.length * 1.1);
  let target = mostBytes <= SHARED_SIZE ? (shared ??= allocate(SHARED_SIZE)) : allocate(size);
  while (!fill(target, text)) target = allocate((size = Math.min(size * 2, mostBytes)));
  return target;
}

/** The offset of the first byte from `start` on that is a quote, a backslash, a control character or not ASCII. */
export function nextSpecial(words: DataView, start: number): number {
  for (let offset = start; ; offset += 4) {
    const word = words.getInt32(offset, true);
    // Each subtraction sets the top bit of the bytes that it looks for. A borrow disturbs only the bytes after them.
    const controls = (word - 0x20202020) | 0;
    const quotes = ((word ^ 0x22222222) - 0x01010101) | 0;
    const backslashes = ((word ^ 0x5c5c5c5c) - 0x01010101) | 0;
    const marks = (word | controls | quotes | backslashes) & 0x80808080;
    if (marks !== 0) return offset + ((31 - Math.clz32(marks & -marks)) >> 3);
  }
}

/** How many bytes the character that starts with this byte has. */
export function characterSize(lead: number): number {
  if (lead < 0xe0) return lead < 0x80 ? 1 : 2;
  return lead < 0xf0 ? 3 : 4;
}

/** How many more bytes than UTF-16 units a character of this size has. */
export const surplusOf = (size: number): number => (size === 4 ? 2 : size - 1);
