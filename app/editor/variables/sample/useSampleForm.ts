import { useMemo, useState } from 'react';
import type { ReadSampleOptions } from '../../../authoring/samples/index.ts';
import { type FileForm, formOfSamples, tidyForm } from '../../../engine/formats/index.ts';
import type { Variable } from '../../../engine/project/index.ts';
import { resolve, type Type } from '../../../engine/types/index.ts';
import { formShownBy, type DraftState } from './useDrafts.ts';

/** What the user has said of the files in the dialog. */
export interface FormChoices {
  /** What the samples are read by. */
  reading: Pick<ReadSampleOptions, 'form' | 'readsEverySheet'>;
  isEdited: boolean;
  change: (changes: FileForm) => void;
  /** Undefined chooses every sheet. */
  chooseSheet: (sheet: string | undefined) => void;
  chosen: FileForm;
}

export function useFormChoices(stored: FileForm | undefined, type: Type): FormChoices {
  const [chosen, setChosen] = useState<FileForm>({});
  // A table is a list, so an object can only be a workbook with a sheet for each key.
  const [readsEverySheet, setReadsEverySheet] = useState(
    ['object', 'dictionary'].includes(resolve(type).kind),
  );
  const change = (changes: FileForm): void => setChosen((before) => ({ ...before, ...changes }));
  return {
    reading: useMemo(
      () => ({ form: { ...stored, ...chosen }, readsEverySheet }),
      [stored, chosen, readsEverySheet],
    ),
    isEdited: Object.keys(chosen).length > 0,
    chosen,
    change,
    chooseSheet(sheet) {
      setReadsEverySheet(sheet === undefined);
      change({ sheet });
    },
  };
}

/** The variable's `file` as it would be saved: the user's choices go over what the samples show, and that over the stored. */
export function useProposedForm(
  { role, file }: Variable,
  states: DraftState[],
  { chosen }: FormChoices,
): FileForm | undefined {
  const shown = role && formOfSamples(role, states.map(formShownBy));
  const form = { ...file, ...shown, ...chosen };
  const lacksSheet = states.some(({ reading }) => reading?.sheets?.includes(form.sheet ?? '') === false);
  const text = JSON.stringify(role && tidyForm(lacksSheet ? { ...form, sheet: shown?.sheet } : form)) as
    string | undefined;
  // By its text, so that it keeps its identity for as long as it says the same.
  return useMemo(() => (text === undefined ? undefined : (JSON.parse(text) as FileForm)), [text]);
}
