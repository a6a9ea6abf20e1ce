// All that is known of each format. Nothing outside a format's own code asks for one by name.
import type { RunCode } from '../json/errors.ts';
import type { BinaryCodec, Codec, StreamCodec } from './codec.ts';

export interface FormatDefinition {
  title: string;
  /** In lower case, without the dot. The first is the one that files are saved with. */
  extensions: readonly [string, ...string[]];
  /** The media type that its files are labelled with. */
  media: string;
  /** The media types that an HTTP body in this format may have, where there are more than `media`. */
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
  /** True where it holds one record after another, and so has a `StreamCodec` or a `BinaryCodec`. */
  streams: boolean;
  /** True where its files are not text. */
  binary?: true;
  /** What its files start with, read as Latin-1. */
  signatures?: readonly string[];
}

const DEFINITIONS = {
  json: {
    title: 'JSON',
    extensions: ['json'],
    media: 'application/json',
    bodyMedia: /^(?:application|text)\/(?:[\w.-]+\+)?json$/,
    faultCode: 'invalid-json',
    structure: 'json',
    streams: false,
  },
  jsonl: {
    title: 'JSON Lines',
    extensions: ['jsonl', 'ndjson'],
    media: 'application/jsonl',
    faultCode: 'invalid-json',
    structure: 'json',
    streams: true,
  },
  csv: {
    title: 'CSV',
    extensions: ['csv', 'tsv'],
    media: 'text/csv',
    faultCode: 'invalid-csv',
    structure: 'table',
    streams: true,
  },
  xml: {
    title: 'XML',
    extensions: ['xml'],
    media: 'application/xml',
    bodyMedia: /^(?:application|text)\/(?:[\w.-]+\+)?xml$/,
    faultCode: 'invalid-xml',
    structure: 'markup',
    declaredEncoding: (start) => /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(start)?.[1],
    streams: false,
  },
  xlsx: {
    title: 'Excel',
    // An `.xls` file cannot be read, and is told what to do.
    extensions: ['xlsx', 'xlsm', 'xls'],
    media: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    faultCode: 'invalid-xlsx',
    structure: 'table',
    streams: true,
    binary: true,
    signatures: ['PK\x03\x04', '\xd0\xcf\x11\xe0'],
  },
} as const satisfies Record<string, FormatDefinition>;

export type Format = keyof typeof DEFINITIONS;

/** Apart from the facts, so that a bundle which only asks about formats holds none of their code. */
const CODECS: {
  [Name in Format]: () => Promise<
    (typeof DEFINITIONS)[Name]['streams'] extends true ? StreamCodec | BinaryCodec : Codec
  >;
} = {
  json: async () => (await import('./compiled/json.ts')).compiledJson,
  jsonl: async () => (await import('./jsonl.ts')).jsonl,
  csv: async () => (await import('./csv/index.ts')).csv,
  xml: async () => (await import('./xml/index.ts')).xml,
  xlsx: async () => (await import('./xlsx/index.ts')).xlsx,
};

export const FORMATS = Object.keys(DEFINITIONS) as Format[];

export const formatDefinition = (format: Format): FormatDefinition => DEFINITIONS[format];

export const STREAM_FORMATS = FORMATS.filter((format) => formatDefinition(format).streams);

/** The format that a file's extension stands for, if any. */
export function formatOfFile(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return FORMATS.find((format) => formatDefinition(format).extensions.includes(extension));
}

/** The format that a file's first bytes stand for, if any. */
export function formatOfBytes(bytes: Uint8Array): Format | undefined {
  const isAtStart = (signature: string): boolean =>
    [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
  return FORMATS.find((format) => formatDefinition(format).signatures?.some(isAtStart));
}

/** Such as "JSON Lines, CSV or JSON". */
export function formatsInWords(formats: readonly Format[]): string {
  const titles = formats.map((format) => formatDefinition(format).title);
  return [titles.slice(0, -1).join(', '), titles.at(-1)].filter(Boolean).join(' or ');
}

export const loadCodec = (format: Format): Promise<Codec | BinaryCodec> => CODECS[format]();

/** `format` is one of `STREAM_FORMATS`. */
export async function loadRecordCodec(format: Format): Promise<StreamCodec | BinaryCodec> {
  const { streams, title } = formatDefinition(format);
  if (!streams) throw new TypeError(`${title} cannot be a stream.`);
  return (await loadCodec(format)) as StreamCodec | BinaryCodec;
}
