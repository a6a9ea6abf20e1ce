// How much room actions take. Sizes are worked out, never read from the page, so that what is out of sight
// need not be drawn.
import { blocksOf, isLoop } from '../../engine/flow/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import type { Action } from '../../engine/project/index.ts';
import { sentenceOf } from '../actions/index.ts';

export const CARD_WIDTH = 320;
export const CONNECTOR_HEIGHT = 28;
const EMPTY_BLOCK_HEIGHT = 60;
const FRAME_PADDING = 12;
export const BRANCH_GAP = 12;
/** From a container's card to the top of its branches: the fork, then the branch's name. */
export const FORK_HEIGHT = 42;
export const JOIN_HEIGHT = 14;

/** Cards are narrower in branches, which stand side by side. */
const BRANCH_CARD_WIDTH = 240;
const EMPTY_BRANCH_WIDTH = 120;
const LINE_HEIGHT = 18;
/** A card less its sentence: padding, icon and the line of detail. */
const CARD_CHROME = { width: 62, height: 30 };
const FOLD_BUTTON_WIDTH = 22;
const NARROW_CHARACTERS = /[fijlrtI.,:'()[\]]/g;
const WIDE_CHARACTERS = /[mwA-Z]|[^ -\u1fff]/g;
const SPACE_WIDTH = 4;
const MAX_LINES = 3;

export interface MeasuredBlock {
  at: string;
  label: string;
  width: number;
  height: number;
  actions: MeasuredAction[];
}

export interface MeasuredAction {
  at: string;
  action: Action;
  card: { width: number; height: number; lines: number };
  /** Empty for a plain action and for a folded container. */
  blocks: MeasuredBlock[];
  width: number;
  height: number;
}

interface Room {
  cardWidth: number;
  folded: ReadonlySet<string>;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** A slight overestimate, in pixels, for the editor's font. */
function widthOfWord(word: string): number {
  const narrow = word.match(NARROW_CHARACTERS)?.length ?? 0;
  const wide = word.match(WIDE_CHARACTERS)?.length ?? 0;
  return 7.8 * word.length - 3.3 * narrow + 2.6 * wide;
}

const wordWidths = new WeakMap<Action, number[]>();

function linesFor(action: Action, room: number): number {
  const widths = wordWidths.get(action) ?? sentenceOf(action).split(' ').map(widthOfWord);
  wordWidths.set(action, widths);
  let lines = 1;
  let used = 0;
  for (const width of widths) {
    const wraps = used > 0 && used + width > room;
    const reach = wraps ? width : used + width;
    lines += Number(wraps) + Math.floor(reach / room);
    used = (reach % room) + SPACE_WIDTH;
  }
  return Math.min(lines, MAX_LINES);
}

export const widthOfBranches = (blocks: MeasuredBlock[]): number =>
  sum(blocks.map(({ width }) => width)) + BRANCH_GAP * (blocks.length - 1);

export const heightOfBranches = (blocks: MeasuredBlock[]): number =>
  Math.max(...blocks.map(({ height }) => height));

function measureAction(action: Action, at: string, room: Room): MeasuredAction {
  const held = blocksOf(action);
  const textWidth = room.cardWidth - CARD_CHROME.width - (held.length > 0 ? FOLD_BUTTON_WIDTH : 0);
  const lines = linesFor(action, textWidth);
  const height = CARD_CHROME.height + LINE_HEIGHT * (action.label ? lines + 1 : lines);
  const card = { width: room.cardWidth, height, lines };
  if (held.length === 0 || room.folded.has(at))
    return { at, action, card, blocks: [], width: card.width, height };

  const forks = !isLoop(action);
  const inner = forks ? { ...room, cardWidth: BRANCH_CARD_WIDTH } : room;
  const blocks = held.map(({ steps, label, actions }) => {
    const block = measureBlock(actions, pointerTo(at, ...steps), inner);
    return { ...block, label, width: forks && actions.length === 0 ? EMPTY_BRANCH_WIDTH : block.width };
  });
  return {
    at,
    action,
    card,
    blocks,
    width: Math.max(card.width, widthOfBranches(blocks)) + 2 * FRAME_PADDING,
    height: height + heightOfBranches(blocks) + (forks ? FORK_HEIGHT + JOIN_HEIGHT : 0),
  };
}

/** A list of actions with a connector before each and after the last. */
export function measureBlock(list: readonly Action[], at: string, room: Room): MeasuredBlock {
  const actions = list.map((action, index) => measureAction(action, pointerTo(at, index), room));
  const stacked = sum(actions.map(({ height }) => height + CONNECTOR_HEIGHT)) + CONNECTOR_HEIGHT;
  return {
    at,
    label: '',
    actions,
    width: actions.reduce((widest, { width }) => Math.max(widest, width), room.cardWidth),
    height: actions.length === 0 ? EMPTY_BLOCK_HEIGHT : stacked,
  };
}
