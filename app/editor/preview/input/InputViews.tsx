// One input's data, with its faults and the sources of the picked value marked.
import { memo, useMemo, type ReactNode } from 'react';
import { parseInput, stepsInto } from '../../../authoring/trace/index.ts';
import { type RunProblem, stepsOf } from '../../../engine/json/index.ts';
import type { Variable } from '../../../engine/project/index.ts';
import { isSecret, type PreviewState, usePreview } from '../../runs/index.ts';
import { requestSample } from '../../store/index.ts';
import { Button } from '../../ui/index.ts';
import { Notice } from '../Pane.tsx';
import { JsonTree } from '../views/JsonTree.tsx';
import { type Mark, markAt } from '../views/marks.ts';
import { TriedText, type TriedTextProps } from './TriedText.tsx';

const NO_PROBLEMS: readonly RunProblem[] = [];

const FAULT_LABELS: Partial<Record<RunProblem['code'], string>> = {
  'missing-key': 'missing',
  'extra-key': 'extra key',
  'wrong-type': 'wrong type',
};

export function inputProblems({ result }: PreviewState): readonly RunProblem[] {
  const ending = result?.whole.ending;
  return ending?.kind === 'input' ? ending.problems : NO_PROBLEMS;
}

/** The faults that the latest run found, where it ran on this very text. */
function useFaults({ name }: Variable, text: string | undefined): readonly RunProblem[] {
  const all = usePreview((state) =>
    state.result?.setup.inputs.get(name) === text ? inputProblems(state) : NO_PROBLEMS,
  );
  return useMemo(() => all.filter((problem) => problem.variable === name), [all, name]);
}

export function InputText(props: Omit<TriedTextProps, 'faults'>): ReactNode {
  return <TriedText {...props} faults={useFaults(props.variable, props.text)} />;
}

export const InputTree = memo(function InputTree({
  variable,
  text,
}: {
  variable: Variable;
  text: string | undefined;
}): ReactNode {
  const { name } = variable;
  const faults = useFaults(variable, text);
  const highlights = usePreview((state) => state.highlights);
  const parsed = useMemo(
    () => (text === undefined ? undefined : parseInput(variable, text)),
    [variable, text],
  );
  const json = parsed?.json;
  const marks = useMemo(() => {
    const ofFaults = faults.map(({ path = '', code }): Mark => {
      const steps = stepsInto(json ?? null, stepsOf(path));
      return { steps, tone: 'danger', label: FAULT_LABELS[code] ?? 'does not fit' };
    });
    const asked = highlights
      .filter((place) => place.variable === name)
      .map(({ steps }): Mark => markAt(ofFaults, steps) ?? { steps, tone: 'accent', label: 'source' });
    return [...asked, ...ofFaults];
  }, [faults, highlights, json, name]);

  if (isSecret(variable)) {
    return (
      <Notice title={`${name} is a secret`}>It is never stored, so previews and tests run without it.</Notice>
    );
  }
  if (json !== undefined) return <JsonTree label={`Input ${name}`} json={json} marks={marks} />;
  const edit = (
    <Button size="sm" onClick={() => requestSample(name)}>
      {parsed ? 'Edit the samples' : 'Add a sample'}
    </Button>
  );
  return (
    <Notice title={parsed ? 'This is not JSON' : `${name} has no sample`} actions={edit}>
      {parsed?.fault?.message ?? 'The preview runs on a sample of your data.'}
    </Notice>
  );
});
