// Finds a workbook's sheets, strings and styles by following its relationships, since their paths differ by writer.
import { Archive } from './archive.ts';
import { raiseDamaged, raiseOtherKind } from './faults.ts';
import { type NumberFormat, readNumberFormats } from './number-formats.ts';
import { isOn, prefixed, readPart } from './part.ts';
import { readSharedStrings, unescapeText } from './strings.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
  path: string;
}

export interface Workbook {
  archive: Archive;
  /** In the order of their tabs, without those that hold only a chart. */
  sheets: Sheet[];
  strings: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
  /** True where its writer asks that every formula be computed on opening. */
  asksForCalculation: boolean;
}

interface Relationship {
  id: string;
  /** The last word of its type, which is the same in strict and transitional files. */
  kind: string;
  path: string;
}

/** `source` is the path of the part that has them, and empty for the package itself. */
function relationshipsOf(archive: Archive, source: string): Relationship[] {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${source.slice(folder.length)}.rels`;
  const relationships: Relationship[] = [];
  if (!archive.has(path)) return relationships;
  readPart(archive, path, {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return;
      const steps: string[] = [];
      for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
        if (step === '..') steps.pop();
        else if (step !== '.' && step !== '') steps.push(step);
      }
      relationships.push({ id, kind: type.slice(type.lastIndexOf('/') + 1), path: steps.join('/') });
    },
  });
  return relationships;
}

const pathOf = (relationships: Relationship[], wanted: string): string | undefined =>
  relationships.find(({ kind }) => kind === wanted)?.path;

function findMainPart(archive: Archive): string {
  const path = pathOf(relationshipsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (path.endsWith('.bin')) raiseOtherKind('The file is a binary workbook (.xlsb).');
  if (archive.has('content.xml')) raiseOtherKind('The file is in the OpenDocument format (.ods).');
  if (!archive.has(path) && !archive.has('[Content_Types].xml'))
    raiseOtherKind('The file is a zip archive that is not a workbook. Unpack it, if a table is inside.');
  return path;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = new Archive(bytes);
  const mainPart = findMainPart(archive);
  const relationships = relationshipsOf(archive, mainPart);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const sheets: Sheet[] = [];
  let [countsFrom1904, asksForCalculation] = [false, false];
  readPart(archive, mainPart, {
    open(element, attributes, parent) {
      if (parent === undefined && element !== 'workbook')
        raiseOtherKind('The file is an Office document, but not a workbook. Copy its table into one.');
      if (parent === 'workbook' && element === 'workbookPr') countsFrom1904 = isOn(attributes.date1904);
      if (element === 'calcPr') asksForCalculation = isOn(attributes.fullCalcOnLoad);
      if (element !== 'sheet' || parent !== 'sheets') return;
      const { name = '', state = 'visible' } = attributes;
      const { kind, path } = byId.get(prefixed(attributes, 'id') ?? '') ?? {};
      // Old macro modules are listed as hidden sheets without a part.
      if (path === undefined && state === 'visible') raiseDamaged(`the sheet "${name}" has no part`);
      if (path !== undefined && kind === 'worksheet')
        sheets.push({ name: unescapeText(name), isHidden: state !== 'visible', path });
    },
  });
  const [stringsPart, stylesPart] = [pathOf(relationships, 'sharedStrings'), pathOf(relationships, 'styles')];
  return {
    archive,
    sheets,
    // Some writers list the strings' part even where they leave it out. A cell that needs it is still refused.
    strings: stringsPart && archive.has(stringsPart) ? readSharedStrings(archive, stringsPart) : [],
    formats: stylesPart ? readNumberFormats(archive, stylesPart) : [],
    countsFrom1904,
    asksForCalculation,
  };
}
