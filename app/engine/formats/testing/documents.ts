import { RunError, type RunProblem } from '../../json/errors.ts';
import { DEFAULT_OPTIONS, type Options } from '../../json/options.ts';
import { toJson } from '../../runtime/write.ts';
import { exact, loose, parsed } from '../../types/testing/schemas.ts';
import { type Format, readDocument, readSample, writeDocument } from '../index.ts';

export {
  boolean,
  date,
  dateTime,
  integer,
  list,
  nullable,
  number,
  object,
  string,
} from '../../testing/projects.ts';

/** What a flow that only copies its input would give. */
export async function read(format: Format, text: string, schema: object, set: Partial<Options> = {}) {
  const { type } = parsed(schema);
  const options = { ...DEFAULT_OPTIONS, ...set };
  const { value } = await readDocument(text, { format, type, options });
  return loose(toJson(type, value, options));
}

export const sample = async (format: Format, text: string) => loose((await readSample(text, format)).json);

export const write = (format: Format, value: unknown, schema: object = {}, set: Partial<Options> = {}) =>
  writeDocument(exact(value), {
    format,
    type: parsed(schema).type,
    name: 'out',
    options: { ...DEFAULT_OPTIONS, ...set },
  });

/** The problems that the work throws; none where it succeeds. */
export async function problemsOf(work: Promise<unknown> | (() => unknown)): Promise<RunProblem[]> {
  try {
    await (typeof work === 'function' ? work() : work);
    return [];
  } catch (error) {
    if (error instanceof RunError) return error.problems;
    throw error;
  }
}

export const placesOf = async (work: Promise<unknown> | (() => unknown)) =>
  (await problemsOf(work)).map(({ code, path, line }) => [code, path, line]);
