import { Background, ReactFlow, useViewportStore } from '@xyflow/react';
import '@xyflow/react/base.css';
import { useMemo, useRef, type FocusEvent, type MouseEvent, type ReactNode } from 'react';
import { actionAt } from '../../authoring/edits/index.ts';
import { actionMenu, drop, flowMenu, lastSlot, useGraphView } from '../actions/index.ts';
import { useSteppedAction } from '../runs/index.ts';
import { selectAction, useAnalysis, useEditor } from '../store/index.ts';
import { ContextMenu, useDropTarget } from '../ui/index.ts';
import { MAX_ZOOM, MIN_ZOOM } from './camera.ts';
import styles from './Canvas.module.css';
import { EmptyFlow } from './EmptyFlow.tsx';
import type { Layout, Piece } from './layout.ts';
import { NODE_TYPES, nodeOf } from './nodes.tsx';
import { problemMarks } from './problemMarks.ts';
import { useCamera, useEdgePanning } from './useCamera.ts';

/** The graph is drawn in bands of this height, so that panning seldom changes what is drawn. */
const BAND = 200;
/** A layout with no more pieces than this is drawn whole. */
const FEW_PIECES = 100;

/** The pieces in or near the window, and those that may hold the focus wherever they are. */
function useDrawnPieces(
  { pieces }: Layout,
  selection: string | undefined,
  adding: string | undefined,
): Piece[] {
  const first = useViewportStore(({ transform: [, y, zoom] }) => Math.floor(-y / zoom / BAND));
  const last = useViewportStore(({ transform: [, y, zoom], height }) =>
    Math.ceil((height - y) / zoom / BAND),
  );
  return useMemo(() => {
    if (pieces.length <= FEW_PIECES) return pieces;
    const [top, bottom] = [(first - 1) * BAND, (last + 1) * BAND];
    return pieces.filter(
      ({ id, box }) => (box.y < bottom && box.y + box.height > top) || id === selection || id === adding,
    );
  }, [pieces, first, last, selection, adding]);
}

function deselectUnlessOnCard({ target }: MouseEvent): void {
  if (target instanceof Element && !target.closest('.react-flow__node-card')) selectAction(undefined);
}

export function Graph({ layout, isEmpty }: { layout: Layout; isEmpty: boolean }): ReactNode {
  const analysis = useAnalysis();
  const { project } = analysis;
  const selection = useEditor((state) => state.selection);
  const adding = useGraphView(({ addingAt }) => addingAt && `slot ${addingAt}`);
  const stepped = useSteppedAction();
  const camera = useCamera(layout, adding ?? selection, stepped);
  const pane = useRef<HTMLDivElement>(null);
  useEdgePanning(pane);

  const drawn = useDrawnPieces(layout, selection, adding);
  const marks = useMemo(() => problemMarks(analysis), [analysis]);
  const nodes = useMemo(() => {
    const tabStop = selection ?? drawn.find(({ kind }) => kind === 'card')?.id;
    return drawn.map((piece) => nodeOf(piece, { problems: marks, tabStop }));
  }, [drawn, marks, selection]);

  // Something new that is dropped beside the connectors goes to the end.
  const background = useDropTarget({
    accepts: ({ kind }) => kind !== 'action',
    onDrop: (payload) => drop(payload, lastSlot()),
  });

  function showFocused({ target }: FocusEvent): void {
    // Panning under a pressed button would lose its click.
    if (!target.matches(':active'))
      camera.show(target.closest('.react-flow__node')?.getAttribute('data-id') ?? undefined);
  }

  const selected = selection === undefined ? undefined : actionAt(project, selection);
  return (
    <ContextMenu items={selection && selected ? actionMenu(selection, selected) : flowMenu()}>
      <div
        ref={background}
        className={styles.graph}
        onFocus={showFocused}
        onContextMenu={deselectUnlessOnCard}
      >
        <ReactFlow
          ref={pane}
          aria-label="Action graph"
          nodes={nodes}
          nodeTypes={NODE_TYPES}
          minZoom={MIN_ZOOM}
          maxZoom={MAX_ZOOM}
          panOnScroll
          panOnScrollSpeed={1}
          zoomOnDoubleClick={false}
          nodesDraggable={false}
          nodesConnectable={false}
          nodesFocusable={false}
          elementsSelectable={false}
          disableKeyboardA11y
          deleteKeyCode={null}
          selectionKeyCode={null}
          multiSelectionKeyCode={null}
          panActivationKeyCode={null}
          paneDragThreshold={4}
          onPaneClick={() => selectAction(undefined)}
          onViewportChange={camera.remember}
        >
          <Background gap={16} size={2} color="var(--border)" bgColor="transparent" />
        </ReactFlow>
        {isEmpty && <EmptyFlow />}
      </div>
    </ContextMenu>
  );
}
