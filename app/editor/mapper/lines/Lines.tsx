import clsx from 'clsx';
import { CircleAlert, X } from 'lucide-react';
import { useMemo, useRef, type ReactNode, type RefObject } from 'react';
import { ancestry, BuiltNode, type MappingLine, pathLabel } from '../../../authoring/mapping/index.ts';
import { counted } from '../../../engine/json/index.ts';
import { TREE_ROW_HEIGHT, useDrag } from '../../ui/index.ts';
import { openEditor, removeLine, showTarget } from '../gestures.ts';
import { isAt, useMapper } from '../state.ts';
import styles from './Lines.module.css';
import {
  bow,
  curve,
  endAt,
  strandsOf,
  strokesOf,
  type StrokeEnd,
  type Strand,
  type Stroke,
  type Viewport,
} from './strokes.ts';
import { useViewport } from './useViewport.ts';

/** How far a line reaches into each panel, to the port of its row. */
const REACH = 9;

/** How far a line between two target rows bows out into the gutter. */
const BOW_DEPTH = 48;

const KIND_WORDS = { value: 'Line', loop: 'Loop', filter: 'Filter', sort: 'Sort', match: 'Match' };

const labelOf = ({ kind, source, target, isBroken }: MappingLine): string =>
  `${KIND_WORDS[kind]} from ${pathLabel(source)} to ${pathLabel(target)}${isBroken ? ', needs a fix' : ''}`;

export function Lines(): ReactNode {
  const mapper = useMapper();
  const { model, sources, targets, proposals, focus } = mapper;
  const gutter = useRef<HTMLDivElement>(null);
  const viewport = useViewport(gutter, sources.scroller, targets.scroller);
  const strands = useMemo(
    () =>
      strandsOf(model.lines, proposals.open.values(), {
        sources: sources.positions,
        targets: targets.positions,
      }),
    [model, proposals.open, sources.positions, targets.positions],
  );

  function isSelected({ id, from, to, isInner }: Strand): boolean {
    if (focus?.kind === 'source') return !isInner && sources.positions.get(focus.id) === from;
    if (focus?.kind !== 'target') return focus?.id === id;
    const row = targets.positions.get(focus.id);
    return row === to || (isInner && row === from);
  }

  function select(line: MappingLine): void {
    showTarget(mapper, line.target);
    if (!(line.source instanceof BuiltNode)) sources.show(line.source);
    mapper.setFocus({ kind: 'line', id: line.id });
  }

  function fix(line: MappingLine): void {
    if (!line.source.isMissing || ancestry(line.source)[0] instanceof BuiltNode)
      return openEditor(mapper, line.target);
    sources.show(line.source);
    mapper.setPopup({ kind: 'repoint', id: line.source.id });
  }

  function deselect(): void {
    mapper.setFocus(undefined);
    mapper.setHeld(undefined);
  }

  const strokes = strokesOf(strands, { viewport, rowHeight: TREE_ROW_HEIGHT, isSelected });
  return (
    <div className={styles.column}>
      <p className={styles.count}>{counted(model.lines.length, 'line')}</p>
      <div ref={gutter} className={styles.gutter}>
        <svg
          role="group"
          aria-label="Lines"
          className={clsx(styles.lines, strokes.at(-1)?.isSelected && styles.hasSelection)}
        >
          <rect width="100%" height="100%" className={styles.ground} onClick={deselect} />
          {strokes.map((stroke) => (
            <StrokeView key={stroke.id} stroke={stroke} width={viewport.width} onSelect={select} />
          ))}
          <DragLine gutter={gutter} viewport={viewport} />
        </svg>
        {strokes.map(({ line, start, end, isIndirect }) => {
          const isChosen = line && isAt(focus, 'line', line.id);
          if (!line || !(isChosen || (line.isBroken && !isIndirect && !start.edge && !end.edge))) return null;
          return (
            <div key={line.id} className={styles.handles} style={{ top: (start.y + end.y) / 2 }}>
              {line.isBroken && (
                <button
                  type="button"
                  tabIndex={-1}
                  className={styles.fix}
                  title="Fix this line"
                  aria-label={`Fix the line to ${line.target.name}`}
                  onClick={() => fix(line)}
                >
                  <CircleAlert aria-hidden />
                </button>
              )}
              {isChosen && (
                <button
                  type="button"
                  title="Remove this line"
                  aria-label="Remove this line"
                  onClick={() => removeLine(mapper, line)}
                >
                  <X aria-hidden />
                </button>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function StrokeView({
  stroke,
  width,
  onSelect,
}: {
  stroke: Stroke;
  width: number;
  onSelect: (line: MappingLine) => void;
}): ReactNode {
  const { line, start, end, isInner } = stroke;
  const right = end.edge ? width - REACH : width + REACH;
  const atSource = start.edge ? REACH : -REACH;
  const left = isInner ? right : atSource;
  const path = isInner ? bow(right, start.y, end.y, BOW_DEPTH) : curve(left, start.y, right, end.y);
  const classes = clsx(
    styles.stroke,
    styles[stroke.look],
    stroke.isBroken && styles.broken,
    stroke.isSelected && styles.selected,
    (start.edge ?? end.edge ?? stroke.isIndirect) && styles.partial,
  );
  return (
    <g role={line && 'img'} aria-label={line && labelOf(line)} className={classes}>
      <path d={path} className={styles.wire} />
      <Tip x={left} end={start} />
      <Tip x={right} end={end} />
      {line && (
        <path
          d={
            isInner
              ? bow(width - 1, start.y, end.y, BOW_DEPTH - REACH)
              : curve(REACH, start.y, width - REACH, end.y)
          }
          className={styles.grip}
          onClick={() => onSelect(line)}
        />
      )}
    </g>
  );
}

/** A dot on the row, or an arrow towards a row that is scrolled away. */
function Tip({ x, end: { y, edge } }: { x: number; end: StrokeEnd }): ReactNode {
  if (!edge) return <circle cx={x} cy={y} r={4} className={styles.tip} />;
  const way = edge === 'top' ? -1 : 1;
  return <path d={`M${x - 4},${y - way} h8 l-4,${5 * way} z`} className={styles.tip} />;
}

/** Follows the pointer from the row that is being dragged. Only this renders during a drag. */
function DragLine({
  gutter,
  viewport,
}: {
  gutter: RefObject<HTMLElement | null>;
  viewport: Viewport;
}): ReactNode {
  const { sources, targets } = useMapper();
  const { item, point } = useDrag();
  const rowId = item?.payload.kind === 'key' ? item.payload.rowId : undefined;
  const box = point && gutter.current?.getBoundingClientRect();
  if (rowId === undefined || !box) return null;
  const isSource = sources.positions.has(rowId);
  const index = (isSource ? sources : targets).positions.get(rowId);
  const [from, to] = [isSource ? -REACH : viewport.width + REACH, point.x - box.left];
  if (index === undefined || (isSource ? to < from : to > from)) return null;
  const start = endAt(
    (index + 0.5) * TREE_ROW_HEIGHT - (isSource ? viewport.sourceTop : viewport.targetTop),
    viewport.height,
  );
  return (
    <g className={clsx(styles.stroke, styles.selected)}>
      <path
        d={curve(from, start.y, Math.max(-REACH, Math.min(to, viewport.width + REACH)), point.y - box.top)}
        className={styles.wire}
      />
      <Tip x={from} end={start} />
    </g>
  );
}
