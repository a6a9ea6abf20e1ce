import { useLayoutEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';

/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 8;

/** The positions of the rows in or near a scrolling element's view, where all are of one height. */
export function useRowsInView(
  scroller: RefObject<HTMLElement | null>,
  { count, rowHeight }: { count: number; rowHeight: number },
): number[] {
  const [firstInView, setFirstInView] = useState(0);
  const [rowsInView, setRowsInView] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      setFirstInView(Math.floor(element.scrollTop / rowHeight));
      setRowsInView(Math.ceil(element.clientHeight / rowHeight) + 1);
    };
    const measureBeforePaint = (): void => flushSync(measure);
    const resizing = new ResizeObserver(measure);
    measure();
    resizing.observe(element);
    element.addEventListener('scroll', measureBeforePaint, { passive: true });
    return () => {
      resizing.disconnect();
      element.removeEventListener('scroll', measureBeforePaint);
    };
  }, [scroller, rowHeight]);

  // A list that has just become shorter is still scrolled past its end.
  const end = Math.min(count, firstInView + rowsInView + SPARE_ROWS);
  const start = Math.max(0, Math.min(firstInView, count - rowsInView) - SPARE_ROWS);
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
