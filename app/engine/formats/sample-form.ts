import type { FileForm } from './file-form.ts';

/** The form without the keys that say nothing; undefined where none is left, or only that the files are JSON. */
export function tidyForm(form: FileForm): FileForm | undefined {
  const entries = Object.entries(form).filter(([, value]) => value !== undefined);
  const saysNothing = entries.every(([key, value]) => key === 'format' && value === 'json');
  return saysNothing ? undefined : Object.fromEntries(entries);
}

/**
 * What a variable remembers of the forms that its samples showed; a later one overrules an earlier. An input leaves out
 * what only writing uses, and the sheet that happened to come first, which the next workbook may call otherwise.
 */
export function formOfSamples(role: 'input' | 'output', shown: readonly FileForm[]): FileForm {
  const merged: FileForm = Object.assign({}, ...shown);
  const { bom, lineEnd, sheet, ...forReading } = merged;
  return role === 'input' ? forReading : merged;
}
