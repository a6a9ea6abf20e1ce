// All that is known of each format. Nothing outside a format's own code asks for one by name.
import type { RunCode } from '../json/errors.ts';
import type { Codec, StreamCodec } from './codec.ts';

export interface FormatDefinition {
  title: string;
  /** In lower case, without the dot. The first is the one that files are saved with. */
  extensions: readonly [string, ...string[]];
  /** The media type that its files are labelled with. */
  media: string;
  /** The media types of HTTP bodies that are read and written in this format. Without it, none is. */
  bodyMedia?: RegExp;
  /** The code of a file that is not of this format at all. */
  faultCode: RunCode;
  /**
   * `json` keeps the kinds of its values. In a `table` and in `markup` the type decides what a text becomes, and a
   * table's records are flat rows under a header.
   */
  structure: 'json' | 'table' | 'markup';
  /** The encoding that the start of a file names, read as Latin-1. */
  declaredEncoding?(start: string): string | undefined;
  load(): Promise<Codec>;
  /** Only for a format that holds one record after another, and so can be read and written as a stream. */
  loadStream?(): Promise<StreamCodec>;
}

const loadJsonLines = async (): Promise<StreamCodec> => (await import('./jsonl.ts')).jsonl;
const loadCsv = async (): Promise<StreamCodec> => (await import('./csv/index.ts')).csv;

const DEFINITIONS = {
  json: {
    title: 'JSON',
    extensions: ['json'],
    media: 'application/json',
    bodyMedia: /^(?:application|text)\/(?:[\w.-]+\+)?json$/,
    faultCode: 'invalid-json',
    structure: 'json',
    load: async () => (await import('./json.ts')).json,
  },
  jsonl: {
    title: 'JSON Lines',
    extensions: ['jsonl', 'ndjson'],
    media: 'application/jsonl',
    faultCode: 'invalid-json',
    structure: 'json',
    load: loadJsonLines,
    loadStream: loadJsonLines,
  },
  csv: {
    title: 'CSV',
    extensions: ['csv', 'tsv'],
    media: 'text/csv',
    faultCode: 'invalid-csv',
    structure: 'table',
    load: loadCsv,
    loadStream: loadCsv,
  },
  xml: {
    title: 'XML',
    extensions: ['xml'],
    media: 'application/xml',
    bodyMedia: /^(?:application|text)\/(?:[\w.-]+\+)?xml$/,
    faultCode: 'invalid-xml',
    structure: 'markup',
    declaredEncoding: (start) => /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(start)?.[1],
    load: async () => (await import('./xml/index.ts')).xml,
  },
} as const satisfies Record<string, FormatDefinition>;

export type Format = keyof typeof DEFINITIONS;

export const FORMATS = Object.keys(DEFINITIONS) as Format[];

export const formatDefinition = (format: Format): FormatDefinition => DEFINITIONS[format];

export const STREAM_FORMATS = FORMATS.filter((format) => formatDefinition(format).loadStream);

/** The format that a file's extension stands for, if any. */
export function formatOfFile(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return FORMATS.find((format) => formatDefinition(format).extensions.includes(extension));
}

/** Such as "JSON Lines, CSV or JSON". */
export function formatsInWords(formats: readonly Format[]): string {
  const titles = formats.map((format) => formatDefinition(format).title);
  return [titles.slice(0, -1).join(', '), titles.at(-1)].filter(Boolean).join(' or ');
}

/** `format` is one of `STREAM_FORMATS`. */
export function loadStreamCodec(format: Format): Promise<StreamCodec> {
  const { loadStream, title } = formatDefinition(format);
  if (!loadStream) throw new TypeError(`${title} cannot be a stream.`);
  return loadStream();
}
