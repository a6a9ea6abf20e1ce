import { linesInJson } from '../json/json-locate.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { Codec } from './codec.ts';

export const json: Codec = {
  parse: (text) => ({ json: parseJson(text), problems: [], linesOf: (paths) => linesInJson(text, paths) }),
  write: (value, { pretty }) => `${jsonText(value, { indent: pretty ? 2 : 0 })}\n`,
};
