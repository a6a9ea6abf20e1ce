// The zip file around a workbook's parts (PKWARE's APPNOTE). fflate does the unpacking. Its own zip readers either
// hold a whole part in memory or guess where one ends, and check no sum, so the directory is read here.
import { Inflate, ZipPassThrough } from 'fflate/browser';
import { messageOf, raise } from '../../json/errors.ts';
import { raiseDamaged, raiseOtherKind } from './faults.ts';

/** The most that the parts of a workbook may unpack to, together. */
export const MAX_UNPACKED_BYTES = 1024 ** 3;

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
/** A size or offset of this value stands in the zip64 field. */
const IN_ZIP64_FIELD = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate packs at most 1,032 to 1, so one slice never unpacks to more than 17 MB. */
const SLICE_BYTES = 16 * 1024;

/** The container of `.xls` files, which also wraps a workbook that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

interface Entry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

function raiseTooLarge(): never {
  return raise(
    'limit',
    'The workbook unpacks to more than 1 GB, which is the limit. Split it, or save it as CSV.',
  );
}

function raiseEncrypted(): never {
  return raise('invalid-xlsx', 'The workbook is encrypted. Open it, remove its password, and save it again.');
}

function refuseOtherFiles(bytes: Uint8Array): void {
  if (bytes.length === 0) raise('invalid-xlsx', 'The file is empty, so it is not an Excel workbook.');
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) raiseEncrypted();
    raiseOtherKind('The file is in the format of Excel 97–2003 (.xls), or is encrypted.');
  }
  if (String.fromCharCode(...bytes.subarray(0, 2)) !== 'PK')
    raiseOtherKind('The file is not an Excel workbook. It may be CSV or a web page under another name.');
}

const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Where the directory starts, and how many entries it has. */
function findDirectory(view: DataView): { start: number; count: number } {
  const last = view.byteLength - 22;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) !== DIRECTORY_END) continue;
    if (at < 20 || view.getUint32(at - 20, true) !== ZIP64_LOCATOR)
      return { start: view.getUint32(at + 16, true), count: view.getUint16(at + 10, true) };
    const record = longAt(view, at - 12);
    return { start: longAt(view, record + 48), count: longAt(view, record + 32) };
  }
  return raiseDamaged('its end is missing');
}

function widen(entry: Entry, view: DataView, fieldsStart: number, fieldsEnd: number): void {
  for (let at = fieldsStart; at + 4 <= fieldsEnd; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== ZIP64_FIELD) continue;
    const wide = (['size', 'packedSize', 'offset'] as const).filter((key) => entry[key] === IN_ZIP64_FIELD);
    for (const [index, key] of wide.entries()) entry[key] = longAt(view, at + 4 + index * 8);
  }
}

function* entriesOf(bytes: Uint8Array, view: DataView): Generator<Entry> {
  const { start, count } = findDirectory(view);
  const decoder = new TextDecoder();
  for (let at = start, index = 0; index < count; index++) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) raiseDamaged('its list of parts is broken');
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const fieldsEnd = nameEnd + view.getUint16(at + 30, true);
    const entry = {
      name: decoder.decode(bytes.subarray(at + 46, nameEnd)),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    widen(entry, view, nameEnd, fieldsEnd);
    yield entry;
    at = fieldsEnd + view.getUint16(at + 32, true);
  }
}

/** Names of parts compare whatever their case and escapes, and some writers put backslashes in them. */
const foldName = (name: string): string =>
  name
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get('') ?? escapes)
    .replaceAll('\\', '/')
    .replace(/^\//, '')
    .toLowerCase();

function* unpacked(packed: Uint8Array, { name, method }: Entry): Generator<Uint8Array> {
  let chunk: Uint8Array;
  const inflater = new Inflate((data) => (chunk = data));
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    chunk = packed.subarray(at, at + SLICE_BYTES);
    try {
      if (method === DEFLATED) inflater.push(chunk, at + SLICE_BYTES >= packed.length);
    } catch (error) {
      raiseDamaged(`the part ${name} cannot be unpacked (${messageOf(error)})`);
    }
    yield chunk;
  }
}

export class Archive {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;
  private readonly statedSize: number = 0;

  /** Refuses what is no zip file, or says that it unpacks past the limit. Nothing is unpacked yet. */
  constructor(private readonly bytes: Uint8Array) {
    refuseOtherFiles(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      for (const entry of entriesOf(bytes, this.view)) {
        this.entries.set(foldName(entry.name), entry);
        this.statedSize += entry.size;
      }
    } catch (error) {
      if (error instanceof RangeError) raiseDamaged('its list of parts is cut short');
      throw error;
    }
    if (this.statedSize > MAX_UNPACKED_BYTES) raiseTooLarge();
  }

  has(name: string): boolean {
    return this.entries.has(foldName(name));
  }

  /** A part's bytes, a little at a time. Its checksum is tested after the last. */
  *read(name: string): Generator<Uint8Array> {
    const entry = this.entries.get(foldName(name)) ?? raiseDamaged(`the part ${name} is missing`);
    // This is the only way in which fflate offers its CRC-32.
    const sum = new ZipPassThrough(name);
    sum.ondata = () => {};
    let size = 0;
    for (const chunk of unpacked(this.packedBytes(entry), entry)) {
      size += chunk.length;
      // What lies past the stated size is only counted, to tell a damaged part from one that hides its size.
      if (this.statedSize - entry.size + size > MAX_UNPACKED_BYTES) raiseTooLarge();
      if (size > entry.size) continue;
      sum.push(chunk);
      yield chunk;
    }
    sum.push(new Uint8Array(), true);
    if (size !== entry.size || sum.crc >>> 0 !== entry.checksum)
      raiseDamaged(`the part ${name} does not match its checksum`);
  }

  private packedBytes({ name, isEncrypted, method, offset, packedSize }: Entry): Uint8Array {
    const { bytes, view } = this;
    if (isEncrypted) raiseEncrypted();
    if (method !== STORED && method !== DEFLATED)
      raiseDamaged(`the part ${name} is packed by an unknown method`);
    if (offset + 30 > bytes.length || view.getUint32(offset, true) !== LOCAL_HEADER)
      raiseDamaged(`the part ${name} is not where it is listed`);
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    return bytes.subarray(start, start + packedSize);
  }
}
