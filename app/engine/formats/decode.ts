// Files' bytes to text.
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding-browser.js';
import { raise } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import { positionAt } from '../json/position.ts';
import { canonicalEncoding, knownEncoding, latin1Text, tryDecodeText } from '../runtime/encodings.ts';
import { type Format, formatDefinition } from './catalog.ts';
import type { Notify } from './codec.ts';
import type { Line } from './lines.ts';

export interface DecodeSettings {
  format: Format;
  /** For a file that does not show its own encoding. */
  encoding: string;
  notify: Notify;
  /** Goes on past bytes that are not valid, and marks them so that `DAMAGE` finds them. */
  marksDamage?: boolean;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SNIFFED_BYTES = 256;
const LONGEST_MARK = 4;

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const NOT_READABLE = [
  ['PK\x03\x04', 'a ZIP archive or an Excel workbook. Unpack it, or save it as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel or other Office file. Save it as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF-', 'a PDF document. Export its data as CSV or JSON'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
] as const;

/** Runs of bytes that are common in UTF-8 and all but unknown in Windows-1252, where they would read as "Ã©". */
const SURELY_UTF_8 = /\xc3[\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]|(?:[\xc2-\xef][\x80-\xbf]{1,2}){2}/;

export function joinBytes(pieces: Uint8Array[]): Uint8Array {
  if (pieces.length === 1 && pieces[0]) return pieces[0];
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** UTF-16 without a mark shows in its zero bytes, which no other text has. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [...start.matchAll(/\0/g)];
  if (zeros.length * 8 < start.length || zeros.length === 0) return undefined;
  const odd = zeros.filter(({ index }) => index % 2 === 1).length;
  if (odd > zeros.length * 0.8) return 'utf-16le';
  return odd < zeros.length * 0.2 ? 'utf-16be' : undefined;
}

/** No valid bytes decode to a lone surrogate, so one can mark those that are not valid. */
const DAMAGE = /\p{Surrogate}/u;

/** A line with the decoder's marks taken out, and `fault` if it had any. */
export const withDamage = <Part extends Pick<Line, 'text' | 'fault'>>(
  line: Part,
  fault: string | undefined,
): Part =>
  fault !== undefined && DAMAGE.test(line.text)
    ? { ...line, text: line.text.replace(new RegExp(DAMAGE, 'gu'), '\ufffd'), fault }
    : line;

const markDamage = (line: string): string =>
  line.includes('\ufffd') ? line.replaceAll('\ufffd', '\udfff') : `\udfff${line}`;

function decodeDamaged(bytes: Uint8Array, encoding: string): string {
  const lenient = new StandardDecoder(encoding);
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += tryDecodeText(line, encoding) ?? markDamage(lenient.decode(line));
    start = end;
  }
  return text;
}

/** Decodes a file that may arrive in pieces. */
export class FileDecoder {
  /** What to say of a marked line, once there is one. */
  damage?: string;
  private encoding?: string;
  /** True while the file is only assumed to be UTF-8: it has no mark, and all has been ASCII so far. */
  private mayFallBack = false;
  private wideDecoder?: InstanceType<typeof TextDecoder>;
  private held: Uint8Array[] = [];
  private heldSize = 0;

  constructor(private readonly settings: DecodeSettings) {}

  /** Keeps `piece`, so the caller must not reuse it. */
  push(piece: Uint8Array): string {
    const lineEnd = piece.lastIndexOf(LINE_FEED) + 1 || piece.lastIndexOf(CARRIAGE_RETURN) + 1;
    const isTooEarly = this.encoding === undefined && this.heldSize + lineEnd < LONGEST_MARK;
    if (lineEnd === 0 || isTooEarly) {
      this.held.push(piece);
      refuseLargeDocument((this.heldSize += piece.length));
      return '';
    }
    const lines = joinBytes([...this.held, piece.subarray(0, lineEnd)]);
    this.held = [piece.subarray(lineEnd)];
    this.heldSize = piece.length - lineEnd;
    return this.decode(lines, { stream: true });
  }

  end(piece: Uint8Array = new Uint8Array()): string {
    return this.decode(joinBytes([...this.held, piece]), { stream: false });
  }

  private refuse(message: string, line?: number): never {
    return raise(
      formatDefinition(this.settings.format).faultCode,
      message,
      line === undefined ? {} : { line },
    );
  }

  private decode(bytes: Uint8Array, mode: { stream: boolean }): string {
    if (this.encoding !== undefined) return this.decodeAs(this.encoding, bytes, mode);
    this.encoding = this.detect(bytes);
    return this.decodeAs(this.encoding, bytes, mode).replace(/^\ufeff+/, '');
  }

  private detect(bytes: Uint8Array): string {
    const start = latin1Text(bytes.subarray(0, SNIFFED_BYTES));
    const unreadable = NOT_READABLE.find(([signature]) => start.startsWith(signature));
    if (unreadable) this.refuse(`The file is ${unreadable[1]}.`);
    const shown = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(start);
    if (shown) return shown;

    const encoding = this.declaredIn(start) ?? knownEncoding(this.settings.encoding);
    // Without a mark or zero bytes, a file that starts with ASCII is not UTF-16, whatever is said of it.
    if (encoding === 'utf-8' || (encoding.startsWith('utf-16') && /^[\s -~]+$/.test(start.slice(0, 4)))) {
      this.mayFallBack = true;
      return 'utf-8';
    }
    if (tryDecodeText(bytes, 'ascii') === undefined && tryDecodeText(bytes, 'utf-8') !== undefined) {
      this.settings.notify(
        `The file looks like UTF-8, but was read as ${encoding}, as stated. Check its accents.`,
      );
    }
    return encoding;
  }

  private declaredIn(start: string): string | undefined {
    const name = formatDefinition(this.settings.format).declaredEncoding?.(start);
    if (name === undefined) return undefined;
    return canonicalEncoding(name) ?? this.refuse(`The file names "${name}", which is not an encoding.`, 1);
  }

  private decodeAs(encoding: string, bytes: Uint8Array, mode: { stream: boolean }): string {
    if (encoding.startsWith('utf-16')) return this.decodeWide(encoding, bytes, mode);
    const text = tryDecodeText(bytes, encoding);
    if (text !== undefined) {
      this.mayFallBack &&= text.length === bytes.length;
      return text;
    }
    if (this.mayFallBack && !SURELY_UTF_8.test(latin1Text(bytes))) {
      const advice = ' If its letters look wrong, set the option encoding.';
      this.settings.notify(`The file is not UTF-8, so it was read as Windows-1252.${advice}`, [advice]);
      this.encoding = 'windows-1252';
      return this.decodeAs(this.encoding, bytes, mode);
    }
    this.damage = `Part of the file is not ${encoding.toUpperCase()} text. It is damaged, or in another encoding: save it as UTF-8, or set the option encoding.`;
    const marked = decodeDamaged(bytes, encoding);
    if (this.settings.marksDamage) return marked;
    return this.refuse(this.damage, positionAt(marked, marked.search(DAMAGE)).line);
  }

  private decodeWide(encoding: string, bytes: Uint8Array, mode: { stream: boolean }): string {
    this.wideDecoder ??= new TextDecoder(encoding, { fatal: true });
    try {
      return this.wideDecoder.decode(bytes, mode);
    } catch {
      return this.refuse('The file starts as UTF-16, but is cut off or damaged. Save it again as UTF-8.');
    }
  }
}

export const hasUtf8Mark = (bytes: Uint8Array): boolean => latin1Text(bytes.subarray(0, 3)) === MARKS[0][0];
