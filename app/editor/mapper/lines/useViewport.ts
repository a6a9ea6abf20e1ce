import { useEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Viewport } from './strokes.ts';

type ElementRef = RefObject<HTMLElement | null>;

/** The size of the space between the trees, and how far each is scrolled. */
export function useViewport(gutter: ElementRef, source: ElementRef, target: ElementRef): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ width: 0, height: 0, sourceTop: 0, targetTop: 0 });
  useEffect(() => {
    const [between, left, right] = [gutter.current, source.current, target.current];
    if (!between || !left || !right) return undefined;
    const measure = (): void =>
      setViewport({
        width: between.clientWidth,
        height: between.clientHeight,
        sourceTop: left.scrollTop,
        targetTop: right.scrollTop,
      });
    const resizes = new ResizeObserver(measure);
    resizes.observe(between);
    const listeners = new AbortController();
    // Drawn in the frame of the scroll itself, or lines would trail behind their rows.
    for (const tree of [left, right])
      tree.addEventListener('scroll', () => flushSync(measure), { signal: listeners.signal });
    return () => {
      resizes.disconnect();
      listeners.abort();
    };
  }, [gutter, source, target]);
  return viewport;
}
