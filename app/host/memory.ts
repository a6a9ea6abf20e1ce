// Node cannot recover from a full heap: it ends the process, and a worker thread takes its process with it as soon as
// one allocation is large. So work runs in this process only within bounds that cannot fill the heap, and otherwise in
// a process of its own, whose end can be told apart and reported.
import { getHeapStatistics } from 'node:v8';

const MEGABYTE = 2 ** 20;
/** One text or list can take a gigabyte in a single step, which nothing interrupts. */
const LEAST_HEAP_IN_PLACE = 2000 * MEGABYTE;
/** A two-byte row that is read as a wide object, or as a reject, takes about this many times its size. */
const WORST_EXPANSION = 1024;
/** More than a flow can allocate and keep, in bytes a millisecond. */
const FASTEST_GROWTH = 8 * MEGABYTE;
/** What one value of a result may take while it is checked and written. */
const BYTES_PER_WRITTEN_VALUE = 1024;

const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (?:size|array length|table size)|bad_alloc/i;

export const heapLimit = (): number => getHeapStatistics().heap_size_limit;

export interface Bounds {
  inputBytes: number;
  /** For a flow's own work. */
  milliseconds: number;
  resultValues: number;
}

/** What can be done in this process without risk. Undefined where the heap is so small that nothing can. */
export function boundsInPlace(heap = heapLimit()): Bounds | undefined {
  if (heap < LEAST_HEAP_IN_PLACE) return undefined;
  return {
    inputBytes: heap / WORST_EXPANSION,
    milliseconds: Math.floor(heap / FASTEST_GROWTH),
    resultValues: heap / BYTES_PER_WRITTEN_VALUE,
  };
}

/** The work has passed its bounds, and has had no effect. It is to be done again in a process of its own. */
export class Outgrown extends Error {
  override name = 'Outgrown';
}

/** For a process that was sent no signal by its parent. A system that is short of memory kills without a word. */
export const ranOutOfMemory = ({ signal, stderr }: { signal: string | null; stderr: string }): boolean =>
  signal === 'SIGKILL' || (signal !== null && OUT_OF_MEMORY.test(stderr));

export function outOfMemoryMessage(): string {
  const megabytes = Math.round(heapLimit() / MEGABYTE).toLocaleString('en-US');
  return `The data, or what the flow makes of it, needs more memory than there is (a heap of ${megabytes} MB).`;
}
