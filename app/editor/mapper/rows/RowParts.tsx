import clsx from 'clsx';
import { useEffect, useState, type ComponentProps, type ReactNode } from 'react';
import {
  allValues,
  BuiltNode,
  holderOf,
  loopIn,
  makeRoom,
  routeTo,
  SourceNode,
  type TargetNode,
} from '../../../authoring/mapping/index.ts';
import { isWithin } from '../../../engine/json/index.ts';
import { describeType, listOf } from '../../../engine/types/index.ts';
import { dragSource, TypeIcon, useDropTarget, type DragPayload } from '../../ui/index.ts';
import { closePopup, dropping, sourceWithId, targetWithId } from '../gestures.ts';
import { useMapper, type MapperState } from '../state.ts';
import styles from './rows.module.css';

type Node = SourceNode | TargetNode;

/** How long a drag rests on a folded row before it unfolds, in milliseconds. */
const UNFOLD_DELAY = 600;

/** A key dropped into the open editor is read through the loops around the edited row. */
function payloadOf({ model, popup }: MapperState, node: Node): DragPayload {
  const payload = { kind: 'key', expression: '', type: node.type, rowId: node.id } as const;
  const edited = popup && targetWithId(model, popup.id);
  const place = (edited && loopIn(edited.mapping) && edited.item) || edited;
  const isOutOfReach = !(node instanceof SourceNode) && !(place && holderOf(node, place));
  if (isOutOfReach) return payload;
  const source = node instanceof SourceNode ? node : BuiltNode.of(model.analysis, node);
  const room = place && makeRoom(model, place, source instanceof BuiltNode ? { source } : {});
  const route = routeTo(source, room?.names ?? model.names);
  if (route.hops.length === 0) return { ...payload, expression: route.text };
  return { ...payload, expression: allValues(route), type: listOf(node.type) };
}

export const draggable = (mapper: MapperState, node: Node): ReturnType<typeof dragSource> => ({
  onPointerDown(event) {
    const ghost = (
      <>
        <TypeIcon type={node.type} />
        {node.name}
      </>
    );
    dragSource({ payload: payloadOf(mapper, node), ghost }).onPointerDown(event);
  },
});

const nodeWithId = ({ model }: MapperState, id: string): Node | undefined =>
  isWithin(id, model.target.id) ? targetWithId(model, id) : sourceWithId(model, id);

const draggedNode = (mapper: MapperState, payload: DragPayload): Node | undefined =>
  payload.kind === 'key' && payload.rowId !== undefined ? nodeWithId(mapper, payload.rowId) : undefined;

/** Closing an editor that was open during the drag can change the mapping, so both rows are looked up again. */
function dropOn(mapper: MapperState, payload: DragPayload, id: string): void {
  if (mapper.popup) closePopup(mapper);
  const latest = mapper.popup ? { ...mapper, model: mapper.latestModel() } : mapper;
  const node = nodeWithId(latest, id);
  if (node) dropping(latest, draggedNode(latest, payload), node)?.();
}

/** Covers its row while a key that goes with it is dragged. */
export function DropZone({ node, isFolded }: { node: Node; isFolded: boolean }): ReactNode {
  const mapper = useMapper();
  const [isHovered, setIsHovered] = useState(false);
  const ref = useDropTarget({
    accepts: (payload) => dropping(mapper, draggedNode(mapper, payload), node) !== undefined,
    onDrop: (payload) => dropOn(mapper, payload, node.id),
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
