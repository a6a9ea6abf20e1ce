import type { PointerEvent as ReactPointerEvent, ReactNode } from 'react';
import { create } from 'zustand';
import type { DragPayload, Point } from './payload.ts';
import { aimAt, offer } from './targets.ts';

const EDGE = 20;
const PIXELS_A_FRAME = 8;

const scrolls = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

/** Scrolls the list under the pointer by one frame's worth while the pointer is near its top or bottom. */
function scrollNearEdge(under: Element | null, point: Point): void {
  let list = under;
  while (list && !scrolls(list)) list = list.parentElement;
  if (!list) return;
  const { top, bottom } = list.getBoundingClientRect();
  if (point.y < top + EDGE) list.scrollTop -= PIXELS_A_FRAME;
  else if (point.y > bottom - EDGE) list.scrollTop += PIXELS_A_FRAME;
}

export interface DragItem {
  payload: DragPayload;
  /** What follows the pointer: a few words, perhaps after an icon. */
  ghost: ReactNode;
}

/** The drag in progress. `point` changes with every move, so select `item` or use `useDrag.subscribe`. */
export const useDrag = create<{ item?: DragItem; point?: Point }>(() => ({}));

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 4;
/** How long the pointer rests before a list scrolls under it, so that passing over an edge moves nothing. */
const SCROLL_DELAY_MS = 200;

/** The release that ends a drag also makes a click, which must not select or open anything. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => window.removeEventListener('click', swallow, { capture: true }));
}

function followPress(origin: Point, item: DragItem): void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  let point = origin;
  let movedAt = 0;

  const elementUnder = (): Element | null => document.elementFromPoint(point.x, point.y);

  function onFrame(now: number): void {
    if (phase !== 'dragging') return;
    const under = elementUnder();
    aimAt(under);
    if (now - movedAt > SCROLL_DELAY_MS) scrollNearEdge(under, point);
    requestAnimationFrame(onFrame);
  }

  function move(event: PointerEvent): void {
    point = { x: event.clientX, y: event.clientY };
    movedAt = event.timeStamp;
    if (phase === 'pressed' && Math.hypot(point.x - origin.x, point.y - origin.y) > CLICK_SLACK) {
      phase = 'dragging';
      document.body.dataset.dragging = item.payload.kind;
      getSelection()?.removeAllRanges();
      offer(item.payload);
      requestAnimationFrame(onFrame);
    }
    if (phase === 'dragging') useDrag.setState({ item, point });
  }

  function putDown(): void {
    phase = 'over';
    delete document.body.dataset.dragging;
    offer(undefined);
    useDrag.setState({}, true);
  }

  function abandon(): void {
    listeners.abort();
    putDown();
  }

  function release(): void {
    if (phase !== 'pressed') swallowClick();
    const target = phase === 'dragging' ? aimAt(elementUnder()) : undefined;
    abandon();
    target?.onDrop(item.payload, point);
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    event.stopPropagation();
    putDown();
  }

  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', release, options);
  window.addEventListener('pointercancel', abandon, options);
  window.addEventListener('keydown', cancelOnEscape, options);
  window.addEventListener('blur', abandon, { signal: listeners.signal });
}

/**
 * Props that make an element draggable: `<div {...dragSource({ payload, ghost })}>`. Clicks on it still work.
 * Where sources are nested, the innermost is dragged. Inside React Flow, give the element the class `nopan`.
 */
export function dragSource(item: DragItem): { onPointerDown: (event: ReactPointerEvent) => void } {
  return {
    onPointerDown: (event) => {
      const { target, currentTarget, nativeEvent } = event;
      if (event.button !== 0 || takenPresses.has(nativeEvent)) return;
      if (
        !(target instanceof Element) ||
        !currentTarget.contains(target) ||
        target.closest('input, textarea, .monaco-editor')
      )
        return;
      takenPresses.add(nativeEvent);
      followPress({ x: event.clientX, y: event.clientY }, item);
    },
  };
}

const takenPresses = new WeakSet<Event>();
