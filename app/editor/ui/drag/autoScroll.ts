import type { Point } from './payload.ts';

const EDGE = 20;
const PIXELS_A_FRAME = 8;

const scrolls = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

/** Scrolls the list under the pointer by one frame's worth while the pointer is near its top or bottom. */
export function scrollNearEdge(under: Element | null, point: Point): void {
  let list = under;
  while (list && !scrolls(list)) list = list.parentElement;
  if (!list) return;
  const { top, bottom } = list.getBoundingClientRect();
  if (point.y < top + EDGE) list.scrollTop -= PIXELS_A_FRAME;
  else if (point.y > bottom - EDGE) list.scrollTop += PIXELS_A_FRAME;
}
