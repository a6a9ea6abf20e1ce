import type { RefCallback } from 'react';
import { type Chain, readChain } from '../../authoring/builder/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { useDropTarget, type Point } from '../ui/index.ts';

export interface DroppedKey {
  text: string;
  chain: Chain;
  type: Type;
  point: Point;
}

/** Gives a ref that makes its element take keys dragged from a tree. */
export function useKeyDrop(onDrop: (key: DroppedKey) => void): RefCallback<Element> {
  return useDropTarget({
    accepts: ({ kind }) => kind === 'key',
    onDrop: (payload, point) => {
      if (payload.kind !== 'key') return;
      const text = payload.expression;
      onDrop({ text, chain: readChain({ text }), type: payload.type, point });
    },
  });
}
