// Drop targets are lit by setting `data-drop` on their elements, so a drag renders no component.
import { useCallback, useLayoutEffect, useRef, type RefCallback } from 'react';
import type { DragPayload, Point } from './payload.ts';

export interface DropTarget {
  accepts: (payload: DragPayload) => boolean;
  onDrop: (payload: DragPayload, point: Point) => void;
  /** Called with the payload when a drag enters, and with undefined when it leaves or ends. */
  onHover?: (payload: DragPayload | undefined) => void;
}

const targets = new Map<Element, () => DropTarget>();
let carried: DragPayload | undefined;
let hovered: Element | undefined;

function light(element: Element): void {
  if (carried && targets.get(element)?.().accepts(carried)) element.setAttribute('data-drop', 'ready');
  else element.removeAttribute('data-drop');
}

function hover(element: Element | undefined): void {
  if (element === hovered) return;
  if (hovered) {
    hovered.setAttribute('data-drop', 'ready');
    targets.get(hovered)?.().onHover?.(undefined);
  }
  hovered = element;
  if (element) {
    element.setAttribute('data-drop', 'over');
    targets.get(element)?.().onHover?.(carried);
  }
}

/** Lights every target that accepts the payload, or none. */
export function offer(payload: DragPayload | undefined): void {
  hover(undefined);
  carried = payload;
  for (const element of targets.keys()) light(element);
}

/** Marks and gives the innermost lit target around an element. */
export function aimAt(element: Element | null): DropTarget | undefined {
  hover(element?.closest('[data-drop]') ?? undefined);
  return hovered && targets.get(hovered)?.();
}

/**
 * Gives a ref that makes its element a drop target. During a drag that it accepts, the element has
 * `data-drop="ready"`, and `data-drop="over"` while the pointer is on it. The handlers need not be stable.
 */
export function useDropTarget(target: DropTarget): RefCallback<Element> {
  const latest = useRef(target);
  useLayoutEffect(() => {
    latest.current = target;
  });
  return useCallback((element) => {
    if (!element) return undefined;
    targets.set(element, () => latest.current);
    light(element);
    return () => {
      targets.delete(element);
    };
  }, []);
}
