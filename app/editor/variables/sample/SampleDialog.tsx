import { Sheet } from 'lucide-react';
import {
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { LARGE_SAMPLE } from '../../../authoring/samples/index.ts';
import { getAt, messageOf, setAt } from '../../../engine/json/index.ts';
import { optionsOf, typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { edit, useEditor, useFlow } from '../../store/index.ts';
import { Alert, Button, Checkbox, Dialog, DiscardPrompt, EmptyState } from '../../ui/index.ts';
import { askWorker } from './askWorker.ts';
import { InferredTree } from './InferredTree.tsx';
import { prepareVariable, readInSlices } from './prepareSamples.ts';
import styles from './sample.module.css';
import { SampleBar } from './SampleBar.tsx';
import { SampleDrop } from './SampleDrop.tsx';
import { SampleEffect } from './SampleEffect.tsx';
import { SampleForm } from './SampleForm.tsx';
import { SampleText } from './SampleText.tsx';
import { isBlankDraft, useDrafts } from './useDrafts.ts';
import { useKeyRenames } from './useKeyRenames.ts';
import { useProposal } from './useProposal.ts';
import { useFormChoices, useProposedForm } from './useSampleForm.ts';

const megabytes = (length: number): string => `${(length / 1e6).toFixed(1)} MB`;

/** Edits the samples of the variable at a pointer. Nothing is stored before Save, and no edit is dropped unasked. */
export function SampleDialog({ at, onClose }: { at: string; onClose: () => void }): ReactNode {
  const renaming = useKeyRenames(at);
  const { project } = renaming.analysis;
  const flow = useFlow();
  const stored = getAt(project, at) as Variable;
  const [storedTexts] = useState(stored.samples ?? []);
  const storedType = typeOfVariable(project, stored);
  const choices = useFormChoices(stored.file, storedType);
  const [options] = useState(() => optionsOf(project, flow));
  const reading = useMemo(() => ({ ...choices.reading, options }), [choices.reading, options]);
  const drafts = useDrafts(storedTexts, storedType, { reading });
  const [keepsWhole, setKeepsWhole] = useState(storedTexts.some(({ length }) => length > LARGE_SAMPLE));
  const [isLeaving, setIsLeaving] = useState(false);
  const [isSaving, setIsSaving] = useState(false);
  const [shownFault, setFault] = useState<string>();

  const written = drafts.states.filter(({ draft }) => !isBlankDraft(draft));
  const isPending = written.some((state) => state.isPending);
  const readings = written.flatMap(({ lastGood }) => lastGood ?? []);
  const proposal = useProposal(project, stored, readings, useProposedForm(stored, written, choices));
  const canSave = !isPending && !isSaving && written.every(({ reading }) => !reading?.fault);
  const reviewed = useDeferredValue(proposal.variable);
  const isShortened = readings.some(({ isShort }) => isShort);
  const isTextChanged =
    written.length !== storedTexts.length ||
    written.some(({ draft }, index) => draft.text !== storedTexts[index]);
  const isEdited = isTextChanged || proposal.isEdited || choices.isEdited;

  async function addFiles(files: readonly File[]): Promise<void> {
    const { encoding } = options;
    setFault(undefined);
    for (const file of files) {
      try {
        drafts.add({ ...(await askWorker('decode', { file, encoding })), fileName: file.name });
      } catch (error) {
        setFault(`${file.name} cannot be read. ${messageOf(error)}`);
      }
    }
  }

  const takeBroughtFiles = useEffectEvent(() => addFiles(useEditor.getState().sampleFiles));
  const hasOpened = useRef(false);
  useEffect(() => {
    if (!hasOpened.current) void takeBroughtFiles();
    hasOpened.current = true;
  }, []);

  function store(variable: Variable): void {
    const keepsShortOne = stored.shortened && written.some(({ draft }) => storedTexts.includes(draft.text));
    const shortened = (isShortened && !keepsWhole) || keepsShortOne || undefined;
    // What has been worked out for a large sample is cached by its variable, which is therefore kept where it can be.
    const marked = shortened === variable.shortened ? variable : setAt(variable, '/shortened', shortened);
    if (isEdited || isShortened) edit('Edit samples', () => setAt(project, at, marked));
    onClose();
  }

  async function save(): Promise<void> {
    if (!isShortened || !keepsWhole) return store(proposal.variable);
    setIsSaving(true);
    const whole = await drafts.readWhole();
    const fault = whole.find((reading) => reading.fault)?.fault;
    setFault(fault?.message);
    if (fault) return setIsSaving(false);
    const texts = whole.flatMap(({ json }) => json ?? []);
    await readInSlices(texts);
    const variable = proposal.withWholeSamples(texts);
    await prepareVariable(project, variable);
    store(variable);
  }

  /** With changes it only asks, and asked again it goes back to editing, so no run of Escapes discards them. */
  function leave(): void {
    if (isSaving) return;
    if (isEdited) setIsLeaving(!isLeaving);
    else onClose();
  }

  const footer = isLeaving ? (
    <DiscardPrompt onDiscard={onClose} onKeep={() => setIsLeaving(false)} />
  ) : (
    <>
      <span className={styles.footnote}>
        A sample shows the shape of your data and feeds the preview. More samples find the optional keys.
      </span>
      <Button onClick={leave}>Cancel</Button>
      <Button variant="primary" disabled={!canSave} onClick={save}>
        Save
      </Button>
    </>
  );
  const { draft, lastGood } = drafts.current;
  return (
    <Dialog flush size="xl" title={`Samples of ${stored.name}`} footer={footer} onClose={leave}>
      <div className={styles.columns}>
        <div className={styles.column}>
          <SampleBar drafts={drafts} onFiles={addFiles} />
          <SampleText
            drafts={drafts}
            workbook={
              <EmptyState icon={Sheet} title={draft.fileName ?? ''}>
                The cells of a workbook are read as they are. To change one, edit the file and choose it
                again.
              </EmptyState>
            }
          />
          <div className={styles.notes}>
            {shownFault && <Alert tone="danger">{shownFault}</Alert>}
            {draft.text.length > LARGE_SAMPLE && (
              <Alert>
                This sample is {megabytes(draft.text.length)}, so only its start is shown. All of it is read.
              </Alert>
            )}
            {lastGood?.isShort && (
              <Checkbox
                label="Save only a short version"
                help="Long lists keep their first items and any that show something new. The types are the same, the preview covers fewer items, and the editor stays quick."
                checked={!keepsWhole}
                onChange={(isShort) => setKeepsWhole(!isShort)}
              />
            )}
          </div>
        </div>
        <div className={styles.column}>
          <InferredTree proposal={proposal} isPending={isPending || isSaving} />
          {readings.length === written.length && (
            <SampleEffect at={at} changed={reviewed} renaming={renaming} />
          )}
        </div>
        <SampleDrop onFiles={addFiles} />
      </div>
      <SampleForm variable={proposal.variable} drafts={drafts} choices={choices} />
    </Dialog>
  );
}
