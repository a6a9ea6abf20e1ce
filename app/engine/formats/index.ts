// Documents in and out. A format is one definition, and its codec turns a file's content into `Json` and back; codecs
// load when they are first used. A record is one item of a stream. A notice is a sentence for the user about
// something assumed, skipped or changed.
export {
  type Format,
  formatDefinition,
  type FormatDefinition,
  formatOfBytes,
  formatOfFile,
  FORMATS,
  formatsInWords,
  STREAM_FORMATS,
} from './catalog.ts';
export { checkRecord } from './check.ts';
export type { Notify } from './codec.ts';
export { readerFor } from './compiled/index.ts';
export { hasUtf8Mark } from './decode.ts';
export {
  decodeFile,
  type Noted,
  readDocument,
  readSample,
  type Sample,
  writeDocument,
  type WriteSettings,
} from './documents.ts';
export { type FileForm, fileFormFaults, formOfFile } from './file-form.ts';
export { readFile, readSampleFile, sheetNamesOf, writeFile } from './files.ts';
export { guessFormat } from './guess.ts';
export { inferFromTexts } from './infer-text.ts';
export { readText } from './read-text.ts';
export { type FileWriter, openRecordWriter } from './record-files.ts';
export { formOfSamples, tidyForm } from './sample-form.ts';
export { itemTypeIfList } from './shape.ts';
export { streamRecords } from './stream.ts';
export {
  withXml,
  XML_KEYWORD,
  xmlNameOfKey,
  xmlNameOfRoot,
  xmlOf,
  xmlOfKey,
  xmlOfRoot,
} from './xml/annotation.ts';
export { withoutXmlForm, withXmlForm } from './xml/form.ts';
export { inferFromMarkup } from './xml/infer-markup.ts';
export { isXmlName, TEXT_KEY } from './xml/names.ts';
export { inOneShape } from './xml/one-shape.ts';
