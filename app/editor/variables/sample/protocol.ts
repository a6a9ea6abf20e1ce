import type {
  DecodedFile,
  ReadSampleOptions,
  SampleReading,
  Slice,
} from '../../../authoring/samples/index.ts';

/** What the sample worker can be asked, and what it answers. */
export interface Jobs {
  read: { request: { text: string; bytes?: Uint8Array } & ReadSampleOptions; result: SampleReading };
  slice: { request: { texts: string[] }; result: Slice[] };
  decode: { request: { file: File; encoding?: string }; result: DecodedFile };
}

export type JobRequest = { [Job in keyof Jobs]: { id: number; job: Job } & Jobs[Job]['request'] }[keyof Jobs];

export type JobReply = { id: number; result: Jobs[keyof Jobs]['result'] } | { id: number; error: string };
