import { describe, expect, it } from 'vitest';
import { problemsOf } from '../testing/documents.ts';
import { cellsOf, fixture, partsOf, textCell, workbookOf, zipOf } from './testing/workbooks.ts';

const ROW = '<row><c><v>12345</v></c></row>';
const faultOf = async (bytes: Uint8Array) => (await problemsOf(() => cellsOf(bytes)))[0];

/** Where the directory's entry of the sheet starts. */
const entryIn = (bytes: Buffer) => bytes.lastIndexOf('xl/a.xml') - 46;

function withStatedSize(zip: Uint8Array, size: number) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, entryIn(bytes) + 24);
  return bytes;
}

/** Moves the sheet's sizes and place, and the directory's own, into zip64 fields. */
function asZip64(zip: Uint8Array) {
  const bytes = Buffer.from(zip);
  const [entry, end] = [entryIn(bytes), bytes.length - 22];
  const field = Buffer.alloc(28);
  field.writeUInt32LE(1 + (24 << 16));
  for (const [index, at] of [24, 20, 42].entries()) {
    field.writeUInt32LE(bytes.readUInt32LE(entry + at), 4 + index * 8);
    bytes.writeUInt32LE(0xffffffff, entry + at);
  }
  bytes.writeUInt16LE(field.length, entry + 30);
  const records = Buffer.alloc(56 + 20);
  records.writeUInt32LE(0x06064b50);
  records.writeUInt32LE(bytes.readUInt16LE(end + 10), 32);
  records.writeUInt32LE(bytes.readUInt32LE(end + 16), 48);
  records.writeUInt32LE(0x07064b50, 56);
  records.writeUInt32LE(end + field.length, 64);
  bytes.fill(0xff, end + 8, end + 20);
  const nameEnd = entry + 46 + 'xl/a.xml'.length;
  return Buffer.concat([
    bytes.subarray(0, nameEnd),
    field,
    bytes.subarray(nameEnd, end),
    records,
    bytes.subarray(end),
  ]);
}

describe("a workbook's archive", () => {
  it('is read stored, deflated and as zip64', () => {
    for (const bytes of [zipOf(partsOf(ROW), 0), workbookOf(ROW), asZip64(workbookOf(ROW))])
      expect(cellsOf(bytes)).toEqual([[12345]]);
  });

  it.each([
    ['an .xls file', fixture('libreoffice.xls'), /Excel 97–2003.*save it as an Excel Workbook/],
    ['an .ods file', fixture('libreoffice.ods'), /OpenDocument/],
    [
      'an encrypted workbook',
      Buffer.concat([
        fixture('libreoffice.xls').subarray(0, 512),
        Buffer.from('EncryptedPackage', 'utf16le'),
      ]),
      /remove its password/,
    ],
    ['text', Buffer.from('a,b\n1,2\n'), /not an Excel workbook/],
    ['an empty file', Buffer.alloc(0), /empty/],
    ['another zip file', zipOf({ 'a.csv': 'a' }), /zip archive that is not a workbook/],
    ['a text document', zipOf({ ...partsOf(ROW), 'xl/workbook.xml': '<document/>' }), /not a workbook/],
    [
      'a sheet that is cut short',
      zipOf({ ...partsOf(ROW), 'xl/a.xml': `<worksheet><sheetData>${ROW}` }),
      /not XML/,
    ],
    ['an entity of its own', workbookOf(`<row>${textCell('&own;')}</row>`), /not XML/],
  ])('names %s', async (_, bytes, message) => {
    expect(await faultOf(bytes)).toMatchObject({
      code: 'invalid-xlsx',
      message: expect.stringMatching(message),
    });
  });

  it('is refused, or read the same, whichever byte is changed or wherever it is cut', async () => {
    const whole = zipOf(partsOf(ROW), 0);
    for (let at = 0; at < whole.length; at += 3) {
      expect((await faultOf(whole.subarray(0, at)))?.code).toBe('invalid-xlsx');
      const changed = whole.map((byte, index) => (index === at ? byte ^ 1 : byte));
      if (!(await faultOf(changed))) expect(cellsOf(changed)).toEqual([[12345]]);
    }
  });

  it('is refused unopened where it says that it unpacks to more than 1 GB', async () => {
    expect((await faultOf(withStatedSize(workbookOf('<broken'), 2 ** 30)))?.code).toBe('limit');
  });

  it('is refused where a part is larger than it says', async () => {
    expect(await faultOf(withStatedSize(workbookOf(ROW), 10))).toMatchObject({ code: 'invalid-xlsx' });
    const nearlyFull = withStatedSize(zipOf({ ...partsOf(ROW.repeat(1000)), 'film.bin': '' }), 10);
    nearlyFull.writeUInt32LE(2 ** 30 - 5000, nearlyFull.lastIndexOf('film.bin') - 46 + 24);
    expect((await faultOf(nearlyFull))?.code).toBe('limit');
  });

  it('never holds a text of many megabytes', async () => {
    expect((await faultOf(zipOf(partsOf(`<row>${textCell('a'.repeat(5_000_000))}</row>`), 0)))?.code).toBe(
      'limit',
    );
  });
});
