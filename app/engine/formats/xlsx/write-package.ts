// The parts of a written workbook around its sheets, and the zip file that holds them.
import { Zip, ZipDeflate } from 'fflate/browser';
import { escapeText } from './strings.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats';
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The positions of the styles in `STYLES`. */
export const STYLE = { header: 1, date: 2, dateTime: 3, exactTime: 4, longWhole: 5, lines: 6 } as const;

const style = (format: number, font = 0, content = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">${content}</xf>`;

const font = (weight: string): string =>
  `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`;

/** Excel wants the two fills and the named style, although no cell uses them. */
const stylesXml = (dateCode: string): string =>
  `<styleSheet xmlns="${MAIN_NAMESPACE}"><numFmts count="3">` +
  ['', ' hh:mm:ss', ' hh:mm:ss.000']
    .map(
      (time, index) =>
        `<numFmt numFmtId="${164 + index}" formatCode="${escapeText((time ? 'yyyy\\-mm\\-dd' : dateCode) + time)}"/>`,
    )
    .join('') +
  `</numFmts><fonts count="2">${font('')}${font('<b/>')}</fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  `<cellXfs count="7">${style(0)}${style(0, 1)}${style(164)}${style(165)}${style(166)}${style(1)}` +
  `${style(0, 0, '<alignment wrapText="1"/>')}</cellXfs>` +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const relationshipsXml = (targets: [kind: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">` +
  targets
    .map(
      ([kind, path], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
    )
    .join('') +
  '</Relationships>';

const override = (path: string, kind: string): string =>
  `<Override PartName="/xl/${path}" ContentType="${MEDIA}-officedocument.spreadsheetml.${kind}+xml"/>`;

const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** Takes the XML of a part, piece by piece. */
export type PartWriter = (xml: string, isLast: boolean) => void;

export class PackageWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  /** `dateCode` is the number format of Date cells. */
  constructor(sheetNames: readonly string[], dateCode: string) {
    const paths = sheetNames.map((_, index) => sheetPath(index));
    const sheets = sheetNames.map(
      (name, index) => `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
    );
    const parts = {
      '[Content_Types].xml':
        `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
        `<Default Extension="rels" ContentType="${MEDIA}-package.relationships+xml"/>` +
        '<Default Extension="xml" ContentType="application/xml"/>' +
        `${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}` +
        `${paths.map((path) => override(path, 'worksheet')).join('')}</Types>`,
      '_rels/.rels': relationshipsXml([['officeDocument', 'xl/workbook.xml']]),
      'xl/workbook.xml':
        `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">` +
        `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': relationshipsXml([
        ...paths.map((path): [string, string] => ['worksheet', path]),
        ['styles', 'styles.xml'],
      ]),
      'xl/styles.xml': stylesXml(dateCode),
    };
    for (const [path, xml] of Object.entries(parts)) this.openPart(path)(xml, true);
  }

  openSheet(index: number): PartWriter {
    return this.openPart(`xl/${sheetPath(index)}`);
  }

  /** Every sheet must have been written by now. */
  end(): Uint8Array {
    this.zip.end();
    const bytes = new Uint8Array(this.chunks.reduce((size, { length }) => size + length, 0));
    let at = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }

  private openPart(path: string): PartWriter {
    // The quickest level. Rows repeat so much that it still packs them to a fraction.
    const part = new ZipDeflate(path, { level: 1 });
    // The first day that a zip file can name, so that the same data always gives the same bytes.
    part.mtime = new Date(1980, 0, 1);
    this.zip.add(part);
    const encoder = new TextEncoder();
    part.push(encoder.encode(DECLARATION));
    return (xml, isLast) => part.push(encoder.encode(xml), isLast);
  }
}
