import { useState } from 'react';
import { examplesOf } from '../../../authoring/mapping/index.ts';
import { mainInputOf } from '../../../engine/project/index.ts';
import type { Pair } from '../../../engine/suggest/index.ts';
import { JSON_TYPE } from '../../../engine/types/index.ts';
import { currentFlow } from '../../store/index.ts';
import {
  type Drafts,
  type DraftState,
  isBlankDraft,
  replacingCurrent,
  useDrafts,
} from '../../variables/index.ts';

export type PairSide = keyof Pair;

export const SIDES = ['input', 'output'] as const;

export const SIDE_NAMES: Readonly<Record<PairSide, string>> = { input: 'Input', output: 'Wanted output' };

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
  /** The pairs that are filled in, as JSON. Rejects where one cannot be read. */
  read: () => Promise<Pair[]>;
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

async function textsOf(drafts: Drafts): Promise<string[]> {
  return (await drafts.readWhole()).map(({ json, fault }) => {
    if (json === undefined) throw new Error(fault?.message);
    return json;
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

  async function read(): Promise<Pair[]> {
    const [inputs, outputs] = await Promise.all([textsOf(input), textsOf(output)]);
    return inputs.map((text, index) => ({ input: text, output: outputs[index] ?? '' }));
  }

  const isNew = (side: PairSide, { draft }: DraftState): boolean =>
    !isBlankDraft(draft) && !texts(side).includes(draft.text);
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
