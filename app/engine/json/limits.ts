import { raise } from './errors.ts';

/** Input past any of these is refused with the code `limit`. `docs/limits.md` lists them for users. */
export const LIMITS = {
  nesting: 512,
  numberDigits: 1000,
  numberExponent: 6144,
  documentBytes: 256 * 1024 * 1024,
  requestBytes: 10 * 1024 * 1024,
  nestedCalls: 200,
  reportedFaults: 100,
  patternSteps: 10_000_000,
} as const;

export function refuseLargeDocument(size: number): void {
  if (size <= LIMITS.documentBytes) return;
  const megabytes = LIMITS.documentBytes / 1024 / 1024;
  raise('limit', `The data is larger than ${megabytes} MB, which is the limit for one document.`);
}
