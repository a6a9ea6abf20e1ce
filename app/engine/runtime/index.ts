// What compiled code calls: exact arithmetic, dates and zones, patterns, and the checked way from `Json` to a `Value`
// (reading) and back (writing). A `RunContext` is one run's state, and its `Host` is the world outside: clock, GUIDs,
// log and requests.
export { formatDate, parseWithPattern } from './date-patterns.ts';
export { parseDate, parseDateTime, startOfDay } from './dates.ts';
export { isEncoding, tryDecodeText } from './encodings.ts';
export { type DataKey, placeName } from './faults.ts';
export { fixedHost, lacksSampleReply, sampleReplier, sampleReplyOf } from './fixed-host.ts';
export { isLocale } from './locales.ts';
export { formatNumber } from './number-patterns.ts';
export { compilePattern, patternFault } from './patterns.ts';
export { readConverted } from './read-simple.ts';
export { fitsType, readValue } from './read.ts';
export {
  DEFAULT_HOST,
  FlowFailure,
  type Host,
  type OutgoingRequest,
  pause,
  type Reply,
  RunContext,
} from './run-context.ts';
export { slotsOf } from './slots.ts';
export type { Frame, Tracer, Write } from './tracer.ts';
export { toJson, writeValue, type Written } from './write.ts';
export { isTimeZone } from './zones.ts';
