import type { Codec, Parsed } from './codec.ts';
import { linesInJson } from './json-locate.ts';
import { parseJson } from './json-parse.ts';
import { jsonText } from './json-write.ts';

export const parseJsonDocument = (text: string): Parsed => ({ json: parseJson(text), problems: [], linesOf: (paths) => linesInJson(text, paths) });

export const json: Codec = {
  parse: parseJsonDocument,
  write: (value, { pretty }) => `${jsonText(value, { indent: pretty ? 2 : 0 })}\n`,
};
