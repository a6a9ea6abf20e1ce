import clsx from 'clsx';
import type { KeyboardEvent, ReactNode } from 'react';
import type { TargetNode } from '../../../authoring/mapping/index.ts';
import { afterClosing, clearTarget, heldNode, openEditor, pairing } from '../gestures.ts';
import { isAt, type MapperState, useMapper } from '../state.ts';
import { draggable } from './RowParts.tsx';
import styles from './rows.module.css';
import { SidePanel } from './SidePanel.tsx';
import { TargetRow } from './TargetRow.tsx';

export function TargetTree(): ReactNode {
  const mapper = useMapper();
  const { held, proposals } = mapper;

  function handleClick(latest: MapperState, node: TargetNode): void {
    const pair = pairing(latest, heldNode(latest), node);
    if (pair) return pair();
    const waits = node.isMissing || (!node.isMapped && node.children.length === 0);
    mapper.setHeld(waits && !isAt(held, 'target', node.id) ? { kind: 'target', id: node.id } : undefined);
  }

  function handleKeyDown(node: TargetNode, event: KeyboardEvent): void {
    const proposal = proposals.open.get(node.id);
    if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) {
      const pair = pairing(mapper, heldNode(mapper), node);
      if (pair) pair();
      else if (proposal) proposals.accept([proposal]);
      else openEditor(mapper, node);
    } else if ((event.key === 'Delete' || event.key === 'Backspace') && mapper.focus?.kind !== 'line') {
      if (proposal) proposals.reject(proposal);
      else clearTarget(node);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <SidePanel
      kind="target"
      side={mapper.targets}
      renderRow={(node, isFolded) => <TargetRow node={node} isFolded={isFolded} />}
      onRowKeyDown={handleKeyDown}
      rowProps={(node) => ({
        ...draggable(mapper, node),
        className: clsx(styles.row, styles.target, isAt(held, 'target', node.id) && styles.held),
        onClick: () => afterClosing(mapper, node, handleClick),
      })}
    />
  );
}
