import { useEffect, useRef, useState } from 'react';
import type { ReadSampleOptions, Repair, SampleReading } from '../../../authoring/samples/index.ts';
import { type FileForm, type Format, formatDefinition } from '../../../engine/formats/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { askWorker, startWorker } from './askWorker.ts';

/** A sample as it is being written. Each change makes a new one with the same id. */
export interface SampleDraft {
  id: number;
  text: string;
  /** The content of a file that is not text. `text` is then empty. */
  bytes?: Uint8Array;
  /** What the file's name and first bytes showed. */
  form?: FileForm;
  /** The one of a workbook's sheets to read, where each sample chooses its own. */
  sheet?: string;
  /** Absent where the text decides. */
  format?: Format;
  fileName?: string;
  /** What had to be assumed to turn the file into text. */
  notices?: string[];
  /** Set by a repair, until the text next changes. */
  repaired?: { repair: Repair; before: string };
}

export interface DraftState {
  draft: SampleDraft;
  /** The latest reading, which is of an earlier text while `isPending`. */
  reading?: SampleReading;
  /** The latest reading that gave a value, so that the tree stays while the text is half typed. */
  lastGood?: SampleReading;
  isPending: boolean;
}

export interface Drafts {
  states: DraftState[];
  current: DraftState;
  select: (id: number) => void;
  change: (changes: Partial<SampleDraft>) => void;
  /** Takes the place of the current draft where that is empty. */
  add: (draft: Omit<SampleDraft, 'id'>) => void;
  removeCurrent: () => void;
  /** Reads each sample again, with no large one shortened. */
  readWhole: () => Promise<SampleReading[]>;
}

const TYPING_PAUSE_MS = 120;
let lastId = 0;

const newDraft = (draft: Omit<SampleDraft, 'id'>): SampleDraft => ({ ...draft, id: ++lastId });

export const isBlankDraft = ({ text, bytes }: SampleDraft): boolean => !bytes && !/\S/.test(text);

/** Clears what a draft has from its file. */
export const NO_FILE = {
  bytes: undefined,
  form: undefined,
  sheet: undefined,
  format: undefined,
  fileName: undefined,
  notices: undefined,
} as const;

/** What a sample shows of the files that it stands for. Stored samples are JSON whatever they came from, so JSON shows something only as a file. */
export function formShownBy({ draft, reading, lastGood }: Omit<DraftState, 'isPending'>): FileForm {
  const format = (draft.fileName === undefined ? lastGood : reading)?.format;
  if (format === undefined || (format === 'json' && draft.fileName === undefined)) return {};
  return formatDefinition(format).structure === 'table'
    ? { format, ...draft.form, ...lastGood?.form }
    : { format };
}

/** For where the list must not grow: a file or a large paste takes the place of the current text. */
export const replacingCurrent = (drafts: Drafts): Drafts => ({
  ...drafts,
  add: (content) => drafts.change({ ...NO_FILE, ...content }),
});

function read(
  { text, bytes, format, form: own, sheet }: SampleDraft,
  options: ReadSampleOptions,
): Promise<SampleReading> {
  const form = { ...own, sheet, ...options.form };
  return askWorker('read', { text, bytes, format, ...options, form }).catch((error: unknown) => ({
    format: format ?? 'json',
    fault: { message: messageOf(error) },
    warnings: [],
    notices: [],
  }));
}

interface DraftSettings {
  /** The position of the one to show first. */
  shownFirst?: number;
  /** All are read again when this changes, so it must keep its identity. */
  reading?: Pick<ReadSampleOptions, 'form' | 'readsEverySheet' | 'options'>;
}

/** A draft with the settings that it is read by. */
type Asked = Pick<DraftState, 'draft'> & { settings: DraftSettings['reading'] };

/** The settings mean nothing to JSON, which may be large, so it is not read again for them. */
const isAnswered = (asked: Asked | undefined, { draft, settings }: Asked, format?: Format): boolean =>
  asked?.draft === draft && (asked.settings === settings || format === 'json');

/** The samples of the dialog, each read in the worker as it changes. There is always at least one. */
export function useDrafts(
  stored: readonly string[],
  type: Type,
  { shownFirst = 0, reading: settings }: DraftSettings = {},
): Drafts {
  const [{ drafts, currentId }, setList] = useState(() => {
    const initial = (stored.length > 0 ? stored : ['']).map((text) => newDraft({ text }));
    return { drafts: initial, currentId: initial[shownFirst]?.id };
  });
  const [results, setResults] = useState<ReadonlyMap<number, Omit<DraftState, 'isPending'> & Asked>>(
    new Map(),
  );
  /** The latest version of each draft that the worker was given. Its answers can overtake each other. */
  const asked = useRef(new Map<number, Asked & { format?: Format }>());

  useEffect(() => {
    startWorker();
    async function readNow(draft: SampleDraft): Promise<void> {
      const question: Asked & { format?: Format } = { draft, settings };
      asked.current.set(draft.id, question);
      const reading = await read(draft, { type, ...settings });
      if (asked.current.get(draft.id) !== question) return;
      question.format = reading.format;
      setResults((before) => {
        const lastGood = reading.fault ? before.get(draft.id)?.lastGood : reading;
        return new Map(before).set(draft.id, { draft, settings, reading, lastGood });
      });
    }
    const unread = drafts.filter((draft) => {
      const question = asked.current.get(draft.id);
      return !isBlankDraft(draft) && !isAnswered(question, { draft, settings }, question?.format);
    });
    const timer = setTimeout(() => unread.forEach(readNow), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [drafts, type, settings]);

  const states = drafts.map((draft): DraftState => {
    if (isBlankDraft(draft)) return { draft, isPending: false };
    const result = results.get(draft.id);
    return { ...result, draft, isPending: !isAnswered(result, { draft, settings }, result?.reading?.format) };
  });
  const position = drafts.findIndex(({ id }) => id === currentId);

  function add(content: Omit<SampleDraft, 'id'>): void {
    const added = newDraft(content);
    setList((list) => {
      const others = list.drafts.filter((draft) => draft.id !== list.currentId || !isBlankDraft(draft));
      return { drafts: [...others, added], currentId: added.id };
    });
  }

  function removeCurrent(): void {
    const left = drafts.length > 1 ? drafts.toSpliced(position, 1) : [newDraft({ text: '' })];
    setList({ drafts: left, currentId: (left[position] ?? left.at(-1))?.id });
  }

  function change(changes: Partial<SampleDraft>): void {
    const changed = (draft: SampleDraft): SampleDraft => ({ ...draft, repaired: undefined, ...changes });
    setList((list) => ({
      ...list,
      drafts: list.drafts.map((draft) => (draft.id === currentId ? changed(draft) : draft)),
    }));
  }

  const select = (id: number): void => setList((list) => ({ ...list, currentId: id }));
  const readWhole = (): Promise<SampleReading[]> =>
    Promise.all(
      drafts
        .filter((draft) => !isBlankDraft(draft))
        .map((draft) => read(draft, { type, ...settings, keepsWhole: true })),
    );
  return { states, current: states[position] as DraftState, select, change, add, removeCurrent, readWhole };
}
