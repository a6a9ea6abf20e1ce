import clsx from 'clsx';
import { useEffect, useState, type ComponentProps, type ReactNode } from 'react';
import { routeTo } from '../../../engine/mapping/routes.ts';
import { SourceNode } from '../../../engine/mapping/sources.ts';
import type { TargetNode } from '../../../engine/mapping/targets.ts';
import { isWithin } from '../../../engine/project/pointer.ts';
import { describeType } from '../../../engine/types/describe.ts';
import { dragSource, TypeIcon, useDropTarget, type DragPayload } from '../../ui/index.ts';
import { pairing, sourceWithId, targetWithId } from '../gestures.ts';
import { useMapper, type MapperState } from '../state.ts';
import styles from './rows.module.css';

type Node = SourceNode | TargetNode;

/** How long a drag rests on a folded row before it unfolds, in milliseconds. */
const UNFOLD_DELAY = 600;

export const draggable = ({ model }: MapperState, node: Node): ReturnType<typeof dragSource> => ({
  onPointerDown(event) {
    const expression = node instanceof SourceNode ? routeTo(node, model.names).text : '';
    const ghost = (
      <>
        <TypeIcon type={node.type} />
        {node.name}
      </>
    );
    dragSource({
      payload: { kind: 'key', expression, type: node.type, rowId: node.id },
      ghost,
    }).onPointerDown(event);
  },
});

function draggedNode({ model }: MapperState, payload: DragPayload): Node | undefined {
  if (payload.kind !== 'key' || payload.rowId === undefined) return undefined;
  return isWithin(payload.rowId, model.target.id)
    ? targetWithId(model, payload.rowId)
    : sourceWithId(model, payload.rowId);
}

/** Covers its row while a key that goes with it is dragged. */
export function DropZone({ node, isFolded }: { node: Node; isFolded: boolean }): ReactNode {
  const mapper = useMapper();
  const [isHovered, setIsHovered] = useState(false);
  const ref = useDropTarget({
    accepts: (payload) => pairing(mapper, draggedNode(mapper, payload), node) !== undefined,
    onDrop: (payload) => pairing(mapper, draggedNode(mapper, payload), node)?.(),
    onHover: (payload) => setIsHovered(isFolded && payload !== undefined),
  });
  useEffect(() => {
    if (!isHovered || !isFolded) return undefined;
    const unfold = (): void =>
      node instanceof SourceNode
        ? mapper.sources.setOpen([node], true)
        : mapper.targets.setOpen([node], true);
    const timer = setTimeout(unfold, UNFOLD_DELAY);
    return () => clearTimeout(timer);
  }, [isHovered, isFolded, mapper, node]);
  return <span ref={ref} className={styles.dropZone} />;
}

/** Leaves out "with keys", which the rows below show. */
export function TypeWords({ type }: Pick<Node, 'type'>): ReactNode {
  const words = describeType(type);
  return (
    <span className={clsx('truncate', styles.type)} title={words}>
      {words.replace('Json with keys', 'Json')}
    </span>
  );
}

/** A button in a row. It is no tab stop, since Enter and Delete on the row do the same, and it leaves the row alone. */
export function RowButton({ onClick, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      title={rest['aria-label']}
      {...rest}
      onMouseDown={(event) => {
        event.preventDefault();
        event.currentTarget.closest<HTMLElement>('[role=tree]')?.focus();
      }}
      onClick={(event) => {
        event.stopPropagation();
        onClick?.(event);
      }}
    />
  );
}
