// Places a flow from top to bottom, centred on x = 0, with Start at y = 0.
import { isLoop } from '../../engine/flow/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import type { Action } from '../../engine/project/index.ts';
import { sentenceOf } from '../actions/index.ts';
import {
  BRANCH_GAP,
  CARD_WIDTH,
  CONNECTOR_HEIGHT,
  FORK_HEIGHT,
  heightOfBranches,
  JOIN_HEIGHT,
  measureBlock,
  widthOfBranches,
  type MeasuredAction,
  type MeasuredBlock,
} from './measure.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What each kind of piece shows. Every field is compared by identity, to tell whether to draw it again. */
export interface PieceData {
  start: object;
  end: object;
  card: { at: string; action: Action; lines: number; isFolded: boolean; isOff: boolean };
  /** `where` finishes the sentence "Add an action …". */
  connector: { slot: string; where: string; isAlone: boolean };
  /** `path` is the SVG path of the lines that fork and join, from the frame's corner. */
  frame: { at: string; path: string };
  branch: { label: string };
}

export type PieceOf<Kind extends keyof PieceData> = {
  kind: Kind;
  id: string;
  box: Box;
  data: PieceData[Kind];
};
export type Piece = { [Kind in keyof PieceData]: PieceOf<Kind> }[keyof PieceData];

export interface Layout {
  /** In reading order, so a frame comes before what it holds. */
  pieces: Piece[];
  bounds: Box;
}

const TERMINAL_HEIGHT = 30;
const BRANCH_LABEL_HEIGHT = 20;
const BEND = 8;

interface Position {
  centre: number;
  top: number;
  /** True inside a disabled action. */
  isOff: boolean;
}

const centred = (centre: number, y: number, width: number, height: number): Box => ({
  x: centre - width / 2,
  y,
  width,
  height,
});

/** A line that goes down, across at the height `turn`, and down again. */
function elbow(from: { x: number; y: number }, turn: number, to: { x: number; y: number }): string {
  const bend = Math.min(BEND, Math.abs(to.x - from.x) / 2, turn - from.y, to.y - turn);
  const across = Math.sign(to.x - from.x) * bend;
  const out = `V${turn - bend}q0 ${bend} ${across} ${bend}`;
  const back = `H${to.x - across}q${across} 0 ${across} ${bend}`;
  return `M${from.x} ${from.y}${out}${back}V${to.y}`;
}

function* placeBlock(block: MeasuredBlock, position: Position, end: string): Generator<Piece> {
  const connector = (index: number, y: number, where: string): Piece => {
    const slot = pointerTo(block.at, index);
    const isAlone = block.actions.length === 0;
    const box = centred(position.centre, y, block.width, isAlone ? block.height : CONNECTOR_HEIGHT);
    return { kind: 'connector', id: `slot ${slot}`, box, data: { slot, where, isAlone } };
  };
  let y = position.top;
  for (const [index, measured] of block.actions.entries()) {
    yield connector(index, y, `before ${sentenceOf(measured.action)}`);
    yield* placeAction(measured, { ...position, top: y + CONNECTOR_HEIGHT });
    y += CONNECTOR_HEIGHT + measured.height;
  }
  yield connector(block.actions.length, y, end);
}

/** The distance of each branch's centre from that of their container. */
function branchOffsets(blocks: MeasuredBlock[]): number[] {
  let left = -widthOfBranches(blocks) / 2;
  return blocks.map(({ width }) => {
    left += width + BRANCH_GAP;
    return left - BRANCH_GAP - width / 2;
  });
}

/** The frame begins halfway down its card. */
function frameOf(
  { at, action, card, blocks, width, height }: MeasuredAction,
  { centre, top }: Position,
): Piece {
  const box = centred(centre, top + card.height / 2, width, height - card.height / 2);
  const fork = { x: width / 2, y: card.height / 2 };
  const join = { x: width / 2, y: box.height };
  const branchTop = fork.y + FORK_HEIGHT;
  const joinTurn = branchTop + heightOfBranches(blocks) + JOIN_HEIGHT / 4;
  const lines = branchOffsets(blocks).map((offset, index) => {
    const x = width / 2 + offset;
    const end = { x, y: branchTop + (blocks[index]?.height ?? 0) - BEND };
    return elbow(fork, fork.y + 12, { x, y: branchTop }) + elbow(end, joinTurn, join);
  });
  return {
    kind: 'frame',
    id: `frame ${at}`,
    box,
    data: { at, path: isLoop(action) ? '' : lines.join('') },
  };
}

function* placeAction(measured: MeasuredAction, position: Position): Generator<Piece> {
  const { at, action, card, blocks } = measured;
  const isOff = position.isOff || action.disabled === true;
  if (blocks.length > 0) yield frameOf(measured, position);
  yield {
    kind: 'card',
    id: at,
    box: centred(position.centre, position.top, card.width, card.height),
    data: { at, action, lines: card.lines, isFolded: blocks.length === 0, isOff },
  };
  const forks = !isLoop(action);
  const top = position.top + card.height + (forks ? FORK_HEIGHT : 0);
  const offsets = branchOffsets(blocks);
  for (const [index, block] of blocks.entries()) {
    const centre = position.centre + (offsets[index] ?? 0);
    if (forks) {
      const box = centred(centre, top - BRANCH_LABEL_HEIGHT, block.width, BRANCH_LABEL_HEIGHT);
      yield { kind: 'branch', id: `branch ${block.at}`, box, data: { label: block.label } };
    }
    const name = forks ? `${block.label} in ${sentenceOf(action)}` : sentenceOf(action);
    yield* placeBlock(block, { centre, top, isOff }, `at the end of ${name}`);
  }
}

/** `at` is the pointer of the list of actions, and `folded` holds the pointers of the folded containers. */
export function layOut(actions: readonly Action[], at: string, folded: ReadonlySet<string>): Layout {
  const block = measureBlock(actions, at, { cardWidth: CARD_WIDTH, folded });
  const endTop = TERMINAL_HEIGHT + block.height;
  return {
    pieces: [
      { kind: 'start', id: 'start', box: centred(0, 0, CARD_WIDTH, TERMINAL_HEIGHT), data: {} },
      ...placeBlock(block, { centre: 0, top: TERMINAL_HEIGHT, isOff: false }, 'at the end'),
      { kind: 'end', id: 'end', box: centred(0, endTop, CARD_WIDTH, TERMINAL_HEIGHT), data: {} },
    ],
    bounds: centred(0, 0, block.width, endTop + TERMINAL_HEIGHT),
  };
}

export const cardsOf = ({ pieces }: Layout): PieceOf<'card'>[] =>
  pieces.filter((piece) => piece.kind === 'card');
