import { expect, test } from 'vitest';
import { strokesOf, type Strand } from './strokes.ts';

const strand = (id: string, from: number, to: number, isBroken = false): Strand => ({
  id,
  from,
  to,
  isBroken,
  look: 'value',
  isIndirect: false,
});

const drawn = (strands: Strand[], selected?: string) =>
  strokesOf(strands, {
    viewport: { width: 100, height: 100, sourceTop: 200, targetTop: 0 },
    rowHeight: 20,
    isSelected: ({ id }) => id === selected,
  });

test('a line to a row that is scrolled away ends at the edge, and one with both ends away is left out', () => {
  expect(drawn([strand('above', 0, 1), strand('below', 10, 90), strand('away', 0, 90)])).toMatchObject([
    { id: 'above', start: { edge: 'top' }, end: { y: 30 } },
    { id: 'below', start: { y: 10 }, end: { edge: 'bottom' } },
  ]);
});

test('the selected line is on top, and a broken one is never hidden by a sound one', () => {
  const strands = [strand('selected', 10, 0), strand('sound', 0, 1), strand('broken', 1, 1, true)];
  expect(drawn(strands, 'selected').map(({ id }) => id)).toEqual(['broken', 'selected']);
});
