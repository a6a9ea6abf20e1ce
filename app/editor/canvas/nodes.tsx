// Turns the pieces of a layout into React Flow's nodes.
import type { Node, NodeTypes } from '@xyflow/react';
import { memo, type ComponentType, type FunctionComponent, type ReactNode } from 'react';
import { ActionCard } from './ActionCard.tsx';
import { Connector } from './Connector.tsx';
import type { Piece } from './layout.ts';
import type { ProblemMark } from './problemMarks.ts';
import { Branch, EndMark, ContainerFrame, StartMark } from './Scenery.tsx';

/** Gives the component its node's data as props, and draws it again only when one of them changes. */
function nodeType<Props extends object>(Component: ComponentType<Props>): FunctionComponent<{ data: Props }> {
  const Memoised: ComponentType<Props> = memo((props: Props) => <Component {...props} />);
  return ({ data }): ReactNode => <Memoised {...data} />;
}

export const NODE_TYPES: NodeTypes = {
  start: nodeType(StartMark),
  end: nodeType(EndMark),
  card: nodeType(ActionCard),
  connector: nodeType(Connector),
  frame: nodeType(ContainerFrame),
  branch: nodeType(Branch),
};

const LAYERS: Readonly<Record<Piece['kind'], number>> = {
  frame: 0,
  start: 1,
  end: 1,
  branch: 1,
  card: 1,
  connector: 2,
};

interface Marks {
  problems: ReadonlyMap<string, ProblemMark>;
  /** The one card that the Tab key stops at. */
  tabStop: string | undefined;
}

function dataOf(piece: Piece, { problems, tabStop }: Marks): Record<string, unknown> {
  if (piece.kind === 'frame') return { ...piece.data, severity: problems.get(piece.data.at)?.severity };
  if (piece.kind !== 'card') return { ...piece.data };
  return { ...piece.data, ...problems.get(piece.id), isTabStop: piece.id === tabStop };
}

export function nodeOf(piece: Piece, marks: Marks): Node {
  const { x, y, width, height } = piece.box;
  return {
    id: piece.id,
    type: piece.kind,
    position: { x, y },
    width,
    height,
    // With its size and handles given, React Flow has no need to measure a node before it shows it.
    measured: { width, height },
    handles: [],
    zIndex: LAYERS[piece.kind],
    data: dataOf(piece, marks),
  };
}
