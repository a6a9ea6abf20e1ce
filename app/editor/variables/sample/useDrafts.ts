import { useEffect, useRef, useState } from 'react';
import type { ReadSampleOptions, Repair, SampleReading } from '../../../authoring/samples/index.ts';
import type { Format } from '../../../engine/formats/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { askWorker, startWorker } from './askWorker.ts';

/** A sample as it is being written. Each change makes a new one with the same id. */
export interface SampleDraft {
  id: number;
  text: string;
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

export const isBlankDraft = ({ text }: SampleDraft): boolean => !/\S/.test(text);

/** For where the list must not grow: a file or a large paste takes the place of the current text. */
export const replacingCurrent = (drafts: Drafts): Drafts => ({
  ...drafts,
  add: (content) => drafts.change({ format: undefined, fileName: undefined, notices: undefined, ...content }),
});

const read = ({ text, format }: SampleDraft, options: ReadSampleOptions): Promise<SampleReading> =>
  askWorker('read', { text, format, ...options }).catch((error: unknown) => ({
    format: format ?? 'json',
    fault: { message: messageOf(error) },
    warnings: [],
    notices: [],
  }));

/** The samples of the dialog, each read in the worker as it changes. There is always at least one. */
export function useDrafts(stored: readonly string[], type: Type, shownFirst = 0): Drafts {
  const [{ drafts, currentId }, setList] = useState(() => {
    const initial = (stored.length > 0 ? stored : ['']).map((text) => newDraft({ text }));
    return { drafts: initial, currentId: initial[shownFirst]?.id };
  });
  const [results, setResults] = useState<ReadonlyMap<number, Omit<DraftState, 'isPending'>>>(new Map());
  /** The latest version of each draft that the worker was given. Its answers can overtake each other. */
  const asked = useRef(new Map<number, SampleDraft>());

  useEffect(() => {
    startWorker();
    async function readNow(draft: SampleDraft): Promise<void> {
      asked.current.set(draft.id, draft);
      const reading = await read(draft, { type });
      if (asked.current.get(draft.id) !== draft) return;
      setResults((before) => {
        const lastGood = reading.fault ? before.get(draft.id)?.lastGood : reading;
        return new Map(before).set(draft.id, { draft, reading, lastGood });
      });
    }
    const unread = drafts.filter((draft) => !isBlankDraft(draft) && asked.current.get(draft.id) !== draft);
    const timer = setTimeout(() => unread.forEach(readNow), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [drafts, type]);

  const states = drafts.map((draft): DraftState => {
    if (isBlankDraft(draft)) return { draft, isPending: false };
    const result = results.get(draft.id);
    return { ...result, draft, isPending: result?.draft !== draft };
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
      drafts.filter((draft) => !isBlankDraft(draft)).map((draft) => read(draft, { type, keepsWhole: true })),
    );
  return { states, current: states[position] as DraftState, select, change, add, removeCurrent, readWhole };
}
