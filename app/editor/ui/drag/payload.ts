import type { ActionKind } from '../../../engine/project/index.ts';
import type { Type } from '../../../engine/types/index.ts';

/** What can be dragged. */
export type DragPayload =
  | { kind: 'newAction'; actionKind: ActionKind }
  | { kind: 'action'; pointer: string }
  | {
      kind: 'key';
      expression: string;
      type: Type;
      /** The id of the tree row that the drag began on, for a target that knows that tree. */
      rowId?: string;
    };

/** A place in the window, as in `clientX` and `clientY`. */
export interface Point {
  x: number;
  y: number;
}
