// Where the graph's window looks. A viewport puts the point (x, y) of a layout at `x * zoom + viewport.x`.
import type { Viewport } from '@xyflow/react';
import type { Box } from './layout.ts';

export interface Size {
  width: number;
  height: number;
}

export const MIN_ZOOM = 0.25;
export const MAX_ZOOM = 1.5;
/** A flow opens no smaller than this, so that it can be read. */
const MIN_OPENING_ZOOM = 0.85;
const MARGIN = 16;
/** Room above and below a card that is brought into view, for its connectors. */
const CONTEXT = 44;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

const fromTop = ({ width }: Size, zoom: number): Viewport => ({ x: Math.round(width / 2), y: MARGIN, zoom });

export const openingView = (bounds: Box, size: Size): Viewport =>
  fromTop(size, clamp((size.width - 2 * MARGIN) / bounds.width, MIN_OPENING_ZOOM, 1));

export function fittedView(bounds: Box, size: Size): Viewport {
  const zoom = Math.min((size.width - 2 * MARGIN) / bounds.width, (size.height - 2 * MARGIN) / bounds.height);
  return fromTop(size, clamp(zoom, MIN_ZOOM, 1));
}

/** How far a span must move to lie between 0 and `room`. One that is too long is centred. */
function shiftInto(start: number, length: number, room: number): number {
  if (length > room) return (room - length) / 2 - start;
  return clamp(start, 0, room - length) - start;
}

function shiftToShow(box: Box, { x, y, zoom }: Viewport, size: Size): { across: number; down: number } {
  return {
    across: Math.round(shiftInto(box.x * zoom + x - MARGIN, box.width * zoom + 2 * MARGIN, size.width)),
    down: Math.round(shiftInto(box.y * zoom + y - CONTEXT, box.height * zoom + 2 * CONTEXT, size.height)),
  };
}

/**
 * The nearest view that shows the box; undefined where this one does. A view that has to move anyway also takes in
 * as much of the `frame` under the box as fits, and Start if that is close.
 */
export function viewShowing(
  box: Box,
  frame: Box | undefined,
  view: Viewport,
  size: Size,
): Viewport | undefined {
  const needed = shiftToShow(box, view, size);
  if (needed.across === 0 && needed.down === 0) return undefined;
  const room = (size.height - 2 * CONTEXT) / view.zoom;
  const height = frame ? clamp(room, box.height, frame.y + frame.height - box.y) : box.height;
  const { across, down } = shiftToShow({ ...box, height }, view, size);
  const isStartClose = down > 0 && view.y + down > -CONTEXT;
  const y = isStartClose ? Math.max(view.y + down, MARGIN) : view.y + down;
  return { x: view.x + across, y, zoom: view.zoom };
}

/** Pixels a frame to pan by while a drag is `position` pixels into a window `room` long. */
export function edgeSpeed(position: number, room: number): number {
  const edge = 28;
  if (position < edge) return Math.ceil((edge - position) / 2);
  return position > room - edge ? -Math.ceil((position - room + edge) / 2) : 0;
}
