import { addSlice } from '../../../authoring/samples/index.ts';
import type { Json } from '../../../engine/json/index.ts';
import {
  type Project,
  rememberSamples,
  samplesOf,
  typeOfVariable,
  type Variable,
} from '../../../engine/project/index.ts';
import { hintsByRow } from '../tree/hintsByRow.ts';
import { askWorker } from './askWorker.ts';

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Reads large samples a little at a time. Should that fail, they are read at once when they are first needed. */
export async function readInSlices(texts: string[]): Promise<void> {
  const slices = await askWorker('slice', { texts }).catch(() => undefined);
  if (!slices) return;
  const values: Json[] = [];
  for (const slice of slices) {
    addSlice(values, slice);
    await nextTask();
  }
  rememberSamples(texts, values);
}

/** Works out, each in a task of its own, what the panels would otherwise ask of a variable all at once. */
export async function prepareVariable(project: Project, variable: Variable): Promise<void> {
  const type = typeOfVariable(project, variable);
  await nextTask();
  hintsByRow({ type, samples: samplesOf(variable), form: variable.file });
  await nextTask();
}
