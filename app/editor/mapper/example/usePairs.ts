import { useState } from 'react';
import { examplesOf } from '../../../authoring/mapping/index.ts';
import { mainInputOf, type SampleFacts } from '../../../engine/project/index.ts';
import type { Pair, PairFacts } from '../../../engine/suggest/index.ts';
import { JSON_TYPE } from '../../../engine/types/index.ts';
import { currentFlow } from '../../store/index.ts';
import {
  type Drafts,
  type DraftState,
  formShownBy,
  isBlankDraft,
  replacingCurrent,
  useDrafts,
} from '../../variables/index.ts';

export type PairSide = keyof Pair;

export const SIDES = ['input', 'output'] as const;

export const SIDE_NAMES: Readonly<Record<PairSide, string>> = { input: 'Input', output: 'Wanted output' };

/** Pairs as JSON, and what their files showed. */
export interface ReadPairs {
  pairs: Pair[];
  facts: PairFacts;
}

/** The pairs of the dialog, of which one is shown. */
export interface Pairs extends Record<PairSide, Drafts> {
  all: Record<PairSide, DraftState>[];
  position: number;
  isEdited: boolean;
  /** What keeps the search from starting, as the next thing to do. */
  lack: string | undefined;
  select: (position: number) => void;
  add: () => void;
  removeCurrent: () => void;
  /** The pairs that are filled in. Rejects where one cannot be read. */
  read: () => Promise<ReadPairs>;
}

/** The flow's earlier examples and room for one more; or, where it has none, its sample as the first input. */
function startingPairs(): Pair[] {
  const flow = currentFlow();
  const earlier = examplesOf(flow);
  const input = earlier.length > 0 ? '' : (mainInputOf(flow)?.samples?.[0] ?? '');
  return [...earlier, { input, output: '' }];
}

export const isEmptyPair = (pair: Record<PairSide, DraftState>): boolean =>
  SIDES.every((side) => isBlankDraft(pair[side].draft));

function lackIn(all: Pairs['all']): string | undefined {
  if (all.every(isEmptyPair)) return 'Paste an input, and the output that you want for it.';
  for (const [index, pair] of all.entries()) {
    for (const side of isEmptyPair(pair) ? [] : SIDES) {
      const place = `${SIDE_NAMES[side].toLowerCase()}${all.length > 1 ? ` of example ${index + 1}` : ''}`;
      if (isBlankDraft(pair[side].draft)) return `Now paste the ${place}.`;
      if (pair[side].reading?.fault && !pair[side].isPending) return `The ${place} cannot be read.`;
    }
  }
  return undefined;
}

async function readSide(drafts: Drafts): Promise<{ json: string; facts: SampleFacts }[]> {
  const written = drafts.states.filter(({ draft }) => !isBlankDraft(draft));
  return (await drafts.readWhole()).map((reading, index) => {
    const { json, fault, dateColumns, markupType } = reading;
    const draft = written[index]?.draft;
    if (json === undefined || !draft) throw new Error(fault?.message);
    return {
      json,
      facts: { form: formShownBy({ draft, reading, lastGood: reading }), dateColumns, markupType },
    };
  });
}

export function usePairs(): Pairs {
  const [starting] = useState(startingPairs);
  const texts = (side: PairSide): string[] => starting.map((pair) => pair[side]);
  const input = useDrafts(texts('input'), JSON_TYPE, { shownFirst: starting.length - 1 });
  const output = useDrafts(texts('output'), JSON_TYPE, { shownFirst: starting.length - 1 });
  const sides = [input, output];
  const all = input.states.map((state, index) => ({ input: state, output: output.states[index] ?? state }));

  function select(position: number): void {
    for (const side of sides) side.select((side.states[position] ?? side.current).draft.id);
  }

  /** Goes to a pair that is still to be filled in, if there is one. */
  function add(): void {
    const unfinished = all.findIndex((pair) => SIDES.some((side) => isBlankDraft(pair[side].draft)));
    if (unfinished === -1) sides.forEach((side) => side.add({ text: '' }));
    else select(unfinished);
  }

  async function read(): Promise<ReadPairs> {
    const [inputs, outputs] = await Promise.all([readSide(input), readSide(output)]);
    return {
      pairs: inputs.map(({ json }, index) => ({ input: json, output: outputs[index]?.json ?? '' })),
      facts: { input: inputs.map(({ facts }) => facts), output: outputs.map(({ facts }) => facts) },
    };
  }

  const isNew = (side: PairSide, { draft }: DraftState): boolean =>
    draft.bytes !== undefined || (!isBlankDraft(draft) && !texts(side).includes(draft.text));
  return {
    input: replacingCurrent(input),
    output: replacingCurrent(output),
    all,
    position: input.states.indexOf(input.current),
    isEdited: all.some((pair) => SIDES.some((side) => isNew(side, pair[side]))),
    lack: lackIn(all),
    removeCurrent: () => sides.forEach((side) => side.removeCurrent()),
    ...{ select, add, read },
  };
}
