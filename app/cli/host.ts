import { jsonText } from '../engine/json/index.ts';
import { DEFAULT_HOST, type Host } from '../engine/runtime/index.ts';
import { say } from './report.ts';

/** The real clock and network, with stderr as the console. */
export const CLI_HOST: Host = {
  ...DEFAULT_HOST,
  log: (value) => say(typeof value === 'string' ? value : jsonText(value)),
  request: async (request) => (await import('../host/index.ts')).sendFromNode(request),
};
