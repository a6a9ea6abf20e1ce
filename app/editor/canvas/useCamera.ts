import { useReactFlow, useViewportStore, type Viewport } from '@xyflow/react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { unfoldAround } from '../actions/index.ts';
import { useEditor, useReveal } from '../store/index.ts';
import { useDrag } from '../ui/index.ts';
import { edgeSpeed, openingView, viewShowing, type Size } from './camera.ts';
import type { Layout } from './layout.ts';

/** Each flow's view, with x counted from the middle, kept while the mapper or another page is shown. */
const keptViews = new Map<string, Viewport>();

/** How long a drag rests at an edge before the graph pans, so that passing over an edge moves nothing. */
const EDGE_DELAY_MS = 250;

export function usePaneSize(): Size {
  const width = useViewportStore((state) => state.width);
  const height = useViewportStore((state) => state.height);
  return { width, height };
}

export const glide = (): { duration: number; interpolate: 'linear' } => ({
  duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 160,
  interpolate: 'linear',
});

interface Camera {
  /** Pans just far enough to show the piece with this id. */
  show: (id: string | undefined) => void;
  /** To be called as the view changes. */
  remember: (viewport: Viewport) => void;
}

/**
 * Keeps the flow centred as the pane changes size. Brings the piece `followed` into view as it changes or moves,
 * and the action `stepped` as the user steps through a run.
 */
export function useCamera(layout: Layout, followed: string | undefined, stepped: string | undefined): Camera {
  const flow = useReactFlow();
  const size = usePaneSize();
  const viewKey = useEditor((state) => `${state.projectId} ${state.flowIndex}`);
  const isReady = flow.viewportInitialized && size.width > 0;
  const isEmpty = !layout.pieces.some(({ kind }) => kind === 'card');
  const placedFor = useRef<{ viewKey: string; middle: number }>(undefined);
  const boxOf = (id: string | undefined) => layout.pieces.find((piece) => piece.id === id)?.box;

  function show(id: string | undefined): void {
    const box = boxOf(id);
    if (!box || !isReady) return;
    const view = viewShowing(box, boxOf(`frame ${id}`), flow.getViewport(), size);
    if (view) void flow.setViewport(view, glide());
  }

  const place = useEffectEvent(() => {
    const kept = isEmpty ? undefined : keptViews.get(viewKey);
    const middle = Math.round(size.width / 2);
    placedFor.current = { viewKey, middle };
    void flow.setViewport(kept ? { ...kept, x: kept.x + middle } : openingView(layout.bounds, size));
  });
  useLayoutEffect(() => {
    if (isReady) place();
  }, [isReady, isEmpty, viewKey, size.width]);

  const box = boxOf(followed);
  const follow = useEffectEvent(() => show(followed));
  useEffect(() => follow(), [isReady, followed, box?.x, box?.y]);
  useReveal(() => show(followed));

  useEffect(() => {
    if (stepped !== undefined) unfoldAround(stepped);
  }, [stepped]);
  const isStepUnfolded = boxOf(stepped) !== undefined;
  const followStep = useEffectEvent(() => show(stepped));
  useEffect(() => followStep(), [stepped, isStepUnfolded]);

  return {
    show,
    remember: (viewport) => {
      const placed = placedFor.current;
      if (placed) keptViews.set(placed.viewKey, { ...viewport, x: viewport.x - placed.middle });
    },
  };
}

/** Pans while a drag rests near an edge of the pane. */
export function useEdgePanning(pane: RefObject<HTMLElement | null>): void {
  const flow = useReactFlow();
  const isDragging = useDrag(({ item }) => item !== undefined);
  useEffect(() => {
    const area = isDragging && pane.current?.getBoundingClientRect();
    if (!area) return undefined;
    let awayAt = performance.now();
    let frame = requestAnimationFrame(function step(now) {
      frame = requestAnimationFrame(step);
      const { point = { x: -1, y: -1 } } = useDrag.getState();
      const [left, top] = [point.x - area.left, point.y - area.top];
      const isInside = left >= 0 && left <= area.width && top >= 0 && top <= area.height;
      const [across, down] = [edgeSpeed(left, area.width), edgeSpeed(top, area.height)];
      if (!isInside || (across === 0 && down === 0)) awayAt = now;
      if (now - awayAt < EDGE_DELAY_MS) return;
      const { x, y, zoom } = flow.getViewport();
      void flow.setViewport({ x: x + across, y: y + down, zoom });
    });
    return () => cancelAnimationFrame(frame);
  }, [flow, isDragging, pane]);
}
