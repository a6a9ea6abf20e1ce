import { jsonText } from '../engine/json/index.ts';
import { DEFAULT_HOST, type Host } from '../engine/runtime/index.ts';
import { sendFromNode } from '../host/index.ts';

/** What a served flow can reach. Display on console goes to stderr. */
export const SERVER_HOST: Host = {
  ...DEFAULT_HOST,
  log: (value) => void process.stderr.write(`${typeof value === 'string' ? value : jsonText(value)}\n`),
  request: (request) => sendFromNode(request),
};
