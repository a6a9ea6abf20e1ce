// The sample files of `infer` and `suggest`.
import {
  decodeFile,
  type Format,
  formatDefinition,
  formatOfBytes,
  formatOfFile,
  formOfFile,
  inferFromMarkup,
  readSampleFile,
} from '../engine/formats/index.ts';
import type { Json } from '../engine/json/index.ts';
import type { SampleFacts } from '../engine/project/index.ts';
import type { Type } from '../engine/types/index.ts';
import { inputName, readBytes, sayNotices } from './input.ts';
import { placed, say } from './report.ts';

export interface SampleFile {
  path: string;
  format: Format;
  bytes: Uint8Array;
}

/** Names the file in whatever goes wrong. */
async function within<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw placed(error, { file: inputName(path) });
  }
}

export async function openSampleFiles(paths: readonly string[], from?: Format): Promise<SampleFile[]> {
  const files: SampleFile[] = [];
  for (const path of paths) {
    const bytes = await within(path, () => readBytes(path));
    files.push({ path, bytes, format: from ?? formatOfFile(path) ?? formatOfBytes(bytes) ?? 'json' });
  }
  return files;
}

export const decodeSamples = (files: readonly SampleFile[]): Promise<ReturnType<typeof decodeFile>[]> =>
  Promise.all(files.map(({ path, format, bytes }) => within(path, () => decodeFile(bytes, { format }))));

interface Samples {
  values: Json[];
  facts: SampleFacts[];
  /** Where all are XML, the type that they show. */
  markupType?: Type;
}

async function readEach(files: readonly SampleFile[]): Promise<Samples> {
  const samples: Samples = { values: [], facts: [] };
  for (const { path, format, bytes } of files) {
    const form = formOfFile(path, undefined);
    const sample = await within(path, () => readSampleFile(bytes, { format, form }));
    sayNotices(path, sample.notices);
    samples.values.push(sample.json);
    samples.facts.push({ form: { ...form, ...sample.form }, dateColumns: sample.dateColumns });
  }
  return samples;
}

/** XML files are read together, so that all have one shape. */
async function readMarkup(files: readonly SampleFile[]): Promise<Samples> {
  const decoded = await decodeSamples(files);
  const { samples, type, notices } = await inferFromMarkup(decoded.map(({ text }) => text)).catch(
    async (error: unknown) => {
      // Read alone, the broken file is named.
      await readEach(files);
      throw error;
    },
  );
  files.forEach(({ path }, index) => sayNotices(path, decoded[index]?.notices ?? []));
  for (const notice of notices) say(notice);
  const facts = files.map(({ format }) => ({ form: { format }, markupType: type }));
  return { values: samples, facts, markupType: type };
}

/** Files of any format as JSON, without a type, and what else each showed. */
export function readSamples(files: readonly SampleFile[]): Promise<Samples> {
  const areMarkup = files.every(({ format }) => formatDefinition(format).structure === 'markup');
  return areMarkup ? readMarkup(files) : readEach(files);
}
