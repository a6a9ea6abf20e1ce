// Samples: the example documents from which a variable gets its type. Here they are read from any format, repaired,
// shortened, and compared with those that they replace.
export { effectOfChange } from './effect.ts';
export { cellTextOf, firstRowsWritten, type Grid, gridOf } from './first-rows.ts';
export { rowSourcesOf, withOutputLikeInput } from './like-input.ts';
export {
  type DecodedFile,
  decodeSampleFile,
  readSampleBytes,
  type ReadSampleOptions,
  readSampleText,
  type SampleReading,
} from './read.ts';
export type { Repair, RepairChange } from './repair.ts';
export { LARGE_SAMPLE } from './shorten.ts';
export { addSlice, type Slice, slicesOf } from './slices.ts';
export { withReadings } from './with-readings.ts';
