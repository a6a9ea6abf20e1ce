import { ChevronLeft, ChevronRight, ListTree, PencilLine, Plus, Text, X } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { inputsOf, type Variable } from '../../../engine/project/model.ts';
import { stepsOf } from '../../../engine/project/pointer.ts';
import type { RunProblem } from '../../../engine/runtime/errors.ts';
import { stepsInto } from '../../../engine/trace/places.ts';
import { parseInput } from '../../../engine/trace/setup.ts';
import { requestSample, useFlow } from '../../store/index.ts';
import { Button, IconButton, SegmentedControl, Select } from '../../ui/index.ts';
import { choiceOf, chooseInput, isSecret, textOf, useChoices } from '../inputs.ts';
import { Notice, Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { type PreviewState, usePreview } from '../state.ts';
import { JsonTree } from '../views/JsonTree.tsx';
import { type Mark, markAt } from '../views/marks.ts';
import { addAsSample } from './operations.ts';
import { OpenFileButton, TriedText } from './TriedText.tsx';

const NO_PROBLEMS: readonly RunProblem[] = [];

const VIEWS = [
  { value: 'text', label: 'Edit as text', icon: Text },
  { value: 'tree', label: 'Show as tree', icon: ListTree },
] as const;

const FAULT_LABELS: Partial<Record<RunProblem['code'], string>> = {
  'missing-key': 'missing',
  'extra-key': 'extra key',
  'wrong-type': 'wrong type',
};

function inputProblems({ result }: PreviewState): readonly RunProblem[] {
  const ending = result?.whole.ending;
  return ending?.kind === 'input' ? ending.problems : NO_PROBLEMS;
}

export function InputPane(): ReactNode {
  const flow = useFlow();
  const inputs = inputsOf(flow);
  const [name, setName] = useState<string>();
  const [view, setView] = useState<'text' | 'tree'>('text');
  const choices = useChoices();
  const wanted = usePreview(
    (state) =>
      state.highlights.find((place) => inputs.some((input) => input.name === place.variable))?.variable ??
      inputProblems(state)[0]?.variable,
  );
  useEffect(() => setName((shown) => wanted ?? shown), [wanted]);

  const variable = inputs.find((input) => input.name === name) ?? inputs[0];
  if (!variable) return null;
  const choice = choiceOf(choices, flow, variable);
  const text = textOf(variable, choice);
  const total = variable.samples?.length ?? 0;
  const isTrying = choice.tried !== undefined;
  const showSample = (sample: number): void => chooseInput(flow, variable, { sample });
  const tryText = (tried: string): void => {
    setView('text');
    chooseInput(flow, variable, { ...choice, tried });
  };

  const sampleControls = (
    <>
      {total > 1 && (
        <IconButton
          size="sm"
          icon={ChevronLeft}
          label="Previous sample"
          onClick={() => showSample((choice.sample + total - 1) % total)}
        />
      )}
      {total > 0 && (
        <span role="status" className={styles.hint}>
          Sample {choice.sample + 1} of {total}
        </span>
      )}
      {total > 1 && (
        <IconButton
          size="sm"
          icon={ChevronRight}
          label="Next sample"
          onClick={() => showSample((choice.sample + 1) % total)}
        />
      )}
      {!isSecret(variable) && (
        <Button size="sm" variant="ghost" icon={PencilLine} onClick={() => tryText(text ?? '')}>
          Try other input
        </Button>
      )}
    </>
  );
  const trialControls = (
    <>
      <SegmentedControl
        label="View of the input"
        size="sm"
        iconsOnly
        value={view}
        onChange={setView}
        options={VIEWS}
      />
      <OpenFileButton variable={variable} onOpen={tryText} />
      <Button
        size="sm"
        variant="ghost"
        icon={Plus}
        disabled={text === undefined || parseInput(variable, text).fault !== undefined}
        onClick={() => addAsSample(variable.name)}
      >
        Add as sample
      </Button>
      <IconButton size="sm" icon={X} label="Discard this input" onClick={() => showSample(choice.sample)} />
    </>
  );
  const bar = (
    <>
      <h3>{isTrying ? 'Trying' : 'Input'}</h3>
      {inputs.length > 1 ? (
        <Select
          size="sm"
          aria-label="Input to show"
          className={styles.select}
          value={variable.name}
          onChange={setName}
          options={inputs.map((input) => ({ value: input.name, label: input.name }))}
        />
      ) : (
        <span className={styles.name}>{variable.name}</span>
      )}
      <span className={styles.spacer} />
      {isTrying ? trialControls : sampleControls}
    </>
  );

  return (
    <Pane label="Input" bar={bar} className={styles.input}>
      {isTrying && view === 'text' ? (
        <InputText key={variable.name} variable={variable} text={choice.tried ?? ''} onChange={tryText} />
      ) : (
        <InputTree key={variable.name} variable={variable} text={text} />
      )}
    </Pane>
  );
}

/** The faults that the latest run found, where it ran on this very text. */
function useFaults({ name }: Variable, text: string | undefined): readonly RunProblem[] {
  const all = usePreview((state) =>
    state.result?.setup.inputs.get(name) === text ? inputProblems(state) : NO_PROBLEMS,
  );
  return useMemo(() => all.filter((problem) => problem.variable === name), [all, name]);
}

function InputText(props: { variable: Variable; text: string; onChange: (text: string) => void }): ReactNode {
  return <TriedText {...props} faults={useFaults(props.variable, props.text)} />;
}

function InputTree({ variable, text }: { variable: Variable; text: string | undefined }): ReactNode {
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
}
