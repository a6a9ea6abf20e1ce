import { jsonText } from '../engine/json/json-write.ts';
import { sendRequest } from '../engine/http/send.ts';
import { DEFAULT_HOST, type Host } from '../engine/runtime/run-context.ts';

/** What a served flow can reach. Display on console goes to stderr. */
export const SERVER_HOST: Host = {
  ...DEFAULT_HOST,
  log: (value) => void process.stderr.write(`${typeof value === 'string' ? value : jsonText(value)}\n`),
  request: sendRequest,
};
