// Where lines are drawn. Rows have one height, so this needs no measuring of elements.
import { anchorOf, BuiltNode, type MappingLine, type Proposal } from '../../../authoring/mapping/index.ts';

/** A line or a proposal, between two rows that are not folded away. */
export interface Strand {
  id: string;
  line?: MappingLine;
  look: MappingLine['kind'] | 'proposal';
  isBroken: boolean;
  from: number;
  to: number;
  /** An end is at an ancestor of its key. */
  isIndirect: boolean;
  /** It starts at another row of the target. */
  isInner: boolean;
}

export interface Viewport {
  width: number;
  height: number;
  sourceTop: number;
  targetTop: number;
}

export interface StrokeEnd {
  y: number;
  /** The edge of the panel at which the line stops, its row being scrolled away. */
  edge?: 'top' | 'bottom';
}

export interface Stroke extends Strand {
  start: StrokeEnd;
  end: StrokeEnd;
  isSelected: boolean;
}

interface Rows {
  sources: ReadonlyMap<string, number>;
  targets: ReadonlyMap<string, number>;
}

const EDGE_MARGIN = 5;

export function strandsOf(
  lines: readonly MappingLine[],
  proposals: Iterable<Proposal>,
  rows: Rows,
): Strand[] {
  const strand = ({ source, target }: MappingLine | Proposal, line?: MappingLine): Strand[] => {
    const isInner = source instanceof BuiltNode;
    const from = isInner ? anchorOf(source.target, rows.targets) : anchorOf(source, rows.sources);
    const to = anchorOf(target, rows.targets);
    if (!from || !to || (isInner && from.index === to.index)) return [];
    const isIndirect = !from.isOwn || !to.isOwn;
    const look = line?.kind ?? 'proposal';
    return [
      {
        id: line?.id ?? target.id,
        line,
        look,
        isBroken: line?.isBroken ?? false,
        from: from.index,
        to: to.index,
        isIndirect,
        isInner,
      },
    ];
  };
  return [
    ...lines.flatMap((line) => strand(line, line)),
    ...[...proposals].flatMap((proposal) => strand(proposal)),
  ];
}

export function endAt(y: number, height: number): StrokeEnd {
  if (y < EDGE_MARGIN) return { y: EDGE_MARGIN, edge: 'top' };
  return y > height - EDGE_MARGIN ? { y: height - EDGE_MARGIN, edge: 'bottom' } : { y };
}

interface StrokeOptions {
  viewport: Viewport;
  rowHeight: number;
  isSelected: (strand: Strand) => boolean;
}

/** What is in view, in the order of drawing: selected lines last. Of lines that coincide, the one that matters most. */
export function strokesOf(
  strands: readonly Strand[],
  { viewport, rowHeight, isSelected }: StrokeOptions,
): Stroke[] {
  const rank = (stroke: Stroke): number =>
    4 * Number(stroke.isSelected) + 2 * Number(stroke.isBroken) + Number(stroke.look === 'value');
  const strokes = new Map<string, Stroke>();
  for (const strand of strands) {
    const start = endAt(
      (strand.from + 0.5) * rowHeight - (strand.isInner ? viewport.targetTop : viewport.sourceTop),
      viewport.height,
    );
    const end = endAt((strand.to + 0.5) * rowHeight - viewport.targetTop, viewport.height);
    if (start.edge && end.edge) continue;
    const stroke = { ...strand, start, end, isSelected: isSelected(strand) };
    const place = `${start.y} ${end.y} ${strand.isInner}`;
    const rival = strokes.get(place);
    if (!rival || rank(stroke) > rank(rival)) strokes.set(place, stroke);
  }
  return [...strokes.values()].sort((left, right) => rank(left) - rank(right));
}

/** A curve that leaves and arrives level. */
export function curve(x1: number, y1: number, x2: number, y2: number): string {
  const middle = (x1 + x2) / 2;
  return `M${x1},${y1} C${middle},${y1} ${middle},${y2} ${x2},${y2}`;
}

/** A curve that leaves to the left and comes back, between two rows of one side. */
export const bow = (x: number, y1: number, y2: number, depth: number): string =>
  `M${x},${y1} C${x - depth},${y1} ${x - depth},${y2} ${x},${y2}`;
