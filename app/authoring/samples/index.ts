// Samples: the example documents from which a variable gets its type. Here they are read from any format, repaired,
// shortened, and compared with those that they replace.
export { effectOfChange } from './effect.ts';
export {
  type DecodedFile,
  decodeSampleFile,
  type ReadSampleOptions,
  readSampleText,
  type SampleReading,
} from './read.ts';
export type { Repair, RepairChange } from './repair.ts';
export { LARGE_SAMPLE } from './shorten.ts';
export { addSlice, type Slice, slicesOf } from './slices.ts';
