import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decimal } from '../../json/numbers.ts';
import { DateCell, ErrorCell, PaddedNumber } from '../table/cells.ts';
import { problemsOf } from '../testing/documents.ts';
import { UNCOMPUTED } from './read-cell.ts';
import { cellsOf, partsOf, relationships, rowsOf, textCell, workbookOf, zipOf } from './testing/workbooks.ts';

const day = (text: string) => new DateCell(text);
const shown = (stored: string, format: string | number, settings = '') =>
  cellsOf(workbookOf(`<row><c s="0"><v>${stored}</v></c></row>`, { formats: [format], settings }))[0]?.[0];

describe('a number cell', () => {
  it.each([
    ['4.0999999999999996', 0, 4.1],
    ['2.9999999999999996', 0, 3],
    ['7.0000000000000007E-2', 0, 0.07],
    ['12345678901234567890', 0, new Decimal('12345678901234567890')],
    ['1234567890123456', 0, 1234567890123456],
    ['0.125', '0.0%', 0.125],
    ['1200', '0.00E+00', 1200],
    ['1200', '#,##0,', 1200],
    ['5', '0 "days"', 5],
    ['5', '0\\h', 5],
    ['5', '[Red]General;[Yellow]-0', 5],
    ['5', '[$USD-409] #,##0', 5],
    ['5', '_-* #,##0\\ _k_m_-', 5],
    ['1067', '00000', new PaddedNumber(1067, '01067')],
    ['-7', '000', new PaddedNumber(-7, '-007')],
    ['1.1', 2, new PaddedNumber(1.1, '1.10')],
    ['1.125', 2, 1.125],
    ['45730', 14, day('2025-03-14')],
    ['45730', 31, day('2025-03-14')],
    ['45730', 'mmm', day('2025-03-14')],
    ['45730', '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', day('2025-03-14')],
    ['45730', 'YYYY"年"M"月";@', day('2025-03-14')],
    ['45730', 22, day('2025-03-14T00:00:00')],
    ['45730.5', 14, day('2025-03-14T12:00:00')],
    ['45730.999999999', 22, day('2025-03-15T00:00:00')],
    ['45730.479169560182', 'yyyy-mm-dd hh:mm:ss.000', day('2025-03-14T11:30:00.25')],
    ['45730.5', 'h:mm AM/PM', day('2025-03-14T12:00:00')],
    ['59', 14, day('1900-02-28')],
    ['61', 14, day('1900-03-01')],
    ['-1', 14, day('1899-12-29')],
    ['0.385416666666667', 20, '09:15:00'],
    ['0.5', 'mm:ss.0', '12:00:00'],
    ['1.5', '[h]:mm', '36:00:00'],
    ['-0.5', 46, '-12:00:00'],
  ])('%s in the format %s', (stored, format, cell) => {
    expect(shown(stored, format)).toEqual(cell);
  });

  it.each(['0', '60', '2958466', '1e300'])('%s is no date', (stored) => {
    expect(shown(stored, 14)).toBeInstanceOf(ErrorCell);
  });

  it('counts from 1904 where the workbook says so', () => {
    expect(shown('0', 14, '<workbookPr date1904="true"/>')).toEqual(day('1904-01-01'));
    expect(shown('45730', 14, '<workbookPr date1904="false"/>')).toEqual(day('2025-03-14'));
  });
});

describe('a sheet', () => {
  it('has shared, inline and rich text, with its escapes and without its phonetic runs', () => {
    const rich =
      '<r><rPr><b/></rPr><t>東</t></r><r><t xml:space="preserve">京 </t></r><rPh><t>トウ</t></rPh>';
    const strings = `<si><t/></si><si>${rich}</si><si><t>a_x000D_\nb &amp; _x005F_x0041_</t></si>`;
    const shared = [1, 0, 2].map((index) => `<c t="s"><v>${index}</v></c>`).join('');
    const row = `<row>${shared}<c t="inlineStr"><is>${rich}</is></c>${textCell('<![CDATA[<b>]]>')}</row>`;
    expect(cellsOf(workbookOf(row, { strings }))).toEqual([
      ['東京 ', '', 'a\r\nb & _x0041_', '東京 ', '<b>'],
    ]);
  });

  it('places rows and cells by their references, or else after the one before', () => {
    const rows =
      '<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c></row><row/><row><c/><c r="AA4"><v>3</v></c></row>';
    expect(rowsOf(workbookOf(rows))).toEqual([
      { line: 2, cells: ['', 1, 2] },
      { line: 4, cells: [...Array(26).fill(''), 3] },
    ]);
  });

  it("gives a formula's stored result, and never a value for one that has none", () => {
    const cells = [
      '<c><f>1+1</f><v>2</v></c>',
      '<c t="str"><f>""</f><v></v></c>',
      '<c t="b"><f t="shared" si="0"/><v>1</v></c>',
      '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>',
      '<c><f>1+1</f><v></v></c>',
      '<c t="str"><f>A1</f></c>',
    ];
    expect(cellsOf(workbookOf(`<row>${cells.join('')}</row>`))).toEqual([
      [2, '', true, new ErrorCell('#DIV/0!'), UNCOMPUTED, UNCOMPUTED],
    ]);
  });

  it('is found in a strict file with prefixes, other paths and UTF-16', () => {
    const strict = 'http://purl.oclc.org/ooxml/officeDocument/relationships';
    const sheet =
      '<x:worksheet xmlns:x="x"><x:sheetData><x:row><x:c t="d"><x:v>2025-03-14</x:v></x:c></x:row></x:sheetData></x:worksheet>';
    const bytes = zipOf({
      '_rels/.rels': relationships({ w: ['officeDocument', '/book/main.xml'] }, strict),
      'book/main.xml':
        '<x:workbook xmlns:x="x"><x:sheets><x:sheet name="Chart" xmlns:q="r" q:id="c"/><x:sheet name="A" xmlns:q="r" q:id="a"/></x:sheets></x:workbook>',
      'book/_rels/main.xml.rels': relationships(
        { c: ['chartsheet', 'c.xml'], a: ['worksheet', '../data/My%20Sheet.xml'] },
        strict,
      ),
      'data\\my sheet.xml': Buffer.from(`\ufeff${sheet}`, 'utf16le'),
    });
    expect(cellsOf(bytes)).toEqual([[day('2025-03-14')]]);
  });

  it.each([
    ['<c t="s"><v>7</v></c>', /A1 .* cannot be read/],
    ['<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>', /A1 .* twice/],
    ['<c r="XFE1"><v>1</v></c>', /outside the sheet/],
  ])('is damaged by %s', async (cells, message) => {
    const problems = await problemsOf(() => cellsOf(workbookOf(`<row>${cells}</row>`)));
    expect(problems).toEqual([{ code: 'invalid-xlsx', message: expect.stringMatching(message) }]);
  });

  it('is read by the shortcut as by the parser, wherever its pieces end', () => {
    const pieces = ['a', ' ', 'é😀', '&amp;', '&#10;', '&#x41;', '\r\n', '_x0009_', '<![CDATA[</row>]]>'];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
    const cell = fc.oneof(
      text.map(textCell),
      text.map((own) => `<c t="str"><f>A1&amp;"x"</f><v>${own}</v></c>`),
      fc.nat(4).map((index) => `<c s="0" t="s"><v>${index}</v></c>`),
      fc
        .double({ noNaN: true, min: -1e6, max: 1e6 })
        .chain((number) =>
          fc
            .constantFrom('', ' s="1"', ' t="n" s="2"', ' s="1" cm="1"')
            .map((own) => `<c${own}><v>${number}</v></c>`),
        ),
      fc.constantFrom(
        '<c/>',
        '<c s="1" />',
        '<c></c>',
        '<c t="b"><v>0</v></c>',
        '<c><f>1</f><v></v></c>',
        '\n',
      ),
    );
    const start = fc.constantFrom(
      '<row>',
      '<row spans="1:3" hidden="false">',
      '<row hidden="1">',
      '<!-- </row><row><c><v>1</v></c></row> --><row>',
    );
    const row = fc
      .tuple(start, fc.array(cell, { maxLength: 4 }))
      .map(([tag, cells]) => `${tag}${cells.join('')}</row>`);
    const strings = fc.array(
      text.map((own) => `<si><t>${own}</t></si>`),
      { minLength: 5 },
    );
    fc.assert(
      fc.property(fc.array(row, { minLength: 2 }), strings, fc.nat(400), (rows, items, cut) => {
        const padding = ' '.repeat(16 * 1024 - cut);
        const parts = partsOf(padding + rows.join(''), {
          strings: padding + items.join(''),
          formats: [0, 22, '000'],
        });
        const prefixed = (xml: string) =>
          xml.replace(/<!\[CDATA\[.*?\]\]>|<(\/?)(row|si)\b/g, (all, slash, name) =>
            name ? `<${slash}x:${name}` : all,
          );
        const slow = {
          ...parts,
          'xl/a.xml': prefixed(parts['xl/a.xml']),
          'xl/s.xml': prefixed(parts['xl/s.xml']),
        };
        expect(rowsOf(zipOf(parts, 0))).toEqual(rowsOf(zipOf(slow, 0)));
      }),
    );
  });
});
