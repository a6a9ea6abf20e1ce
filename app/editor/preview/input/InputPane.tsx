import { ChevronLeft, ChevronRight, FolderOpen, ListTree, PencilLine, Plus, Text, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { parseInput } from '../../../authoring/trace/index.ts';
import { inputsOf } from '../../../engine/project/index.ts';
import { choiceOf, chooseInput, isSecret, textOf, useChoices, usePreview } from '../../runs/index.ts';
import { useFlow } from '../../store/index.ts';
import { Button, chooseFiles, IconButton, SegmentedControl, Select } from '../../ui/index.ts';
import { Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { inputProblems, InputText, InputTree } from './InputViews.tsx';
import { addAsSample, discardTried } from './operations.ts';

const VIEWS = [
  { value: 'text', label: 'Edit as text', icon: Text },
  { value: 'tree', label: 'Show as tree', icon: ListTree },
] as const;

export function InputPane(): ReactNode {
  const flow = useFlow();
  const inputs = inputsOf(flow);
  const [name, setName] = useState<string>();
  const [view, setView] = useState<'text' | 'tree'>('text');
  const choices = useChoices();
  const [takesFocus, setTakesFocus] = useState(false);
  const variable = inputs.find((input) => input.name === name) ?? inputs[0];

  // The pane turns to the input that is pointed at, or to a faulty one unless that would interrupt typing.
  const isTrying = variable !== undefined && choiceOf(choices, flow, variable).tried !== undefined;
  const pointedAt = usePreview(
    ({ highlights }) =>
      highlights.find((place) => inputs.some((input) => input.name === place.variable))?.variable,
  );
  const faulty = usePreview((state) => inputProblems(state)[0]?.variable);
  const turnTo = useEffectEvent((wanted: string | undefined, interrupts: boolean) => {
    if (wanted !== undefined && (interrupts || !isTrying)) setName(wanted);
  });
  useEffect(() => turnTo(pointedAt, true), [pointedAt]);
  useEffect(() => turnTo(faulty, false), [faulty]);

  if (!variable) return null;
  const choice = choiceOf(choices, flow, variable);
  const text = textOf(variable, choice);
  const total = variable.samples?.length ?? 0;
  const showSample = (sample: number): void => chooseInput(flow, variable, { sample });
  const tryText = (tried: string): void => {
    setView('text');
    setTakesFocus(true);
    chooseInput(flow, variable, { sample: choice.sample, tried });
  };
  const tryFile = async (): Promise<void> => {
    const [file] = await chooseFiles();
    if (!file) return;
    const { readInputFile } = await import('./triedFile.ts');
    const read = await readInputFile(file, variable);
    if (typeof read === 'string') tryText(read);
    else chooseInput(flow, variable, { sample: choice.sample, tried: '', refused: read });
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
      <IconButton size="sm" icon={FolderOpen} label="Try a file" onClick={tryFile} />
      <Button
        size="sm"
        variant="ghost"
        icon={Plus}
        disabled={text === undefined || parseInput(variable, text).fault !== undefined}
        onClick={() => addAsSample(variable.name)}
      >
        Add as sample
      </Button>
      <IconButton
        size="sm"
        icon={X}
        label="Discard this input"
        onClick={() => discardTried(flow, variable)}
      />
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
        <InputText
          autoFocus={takesFocus}
          key={variable.name}
          variable={variable}
          text={choice.tried ?? ''}
          onChange={tryText}
        />
      ) : (
        <InputTree key={variable.name} variable={variable} text={text} />
      )}
    </Pane>
  );
}
