import type { RefCallback } from 'react';
import type { Chain } from '../../authoring/builder/model.ts';
import { readChain } from '../../authoring/builder/read.ts';
import type { Type } from '../../engine/types/model.ts';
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
