import clsx from 'clsx';
import { Braces, Unlink } from 'lucide-react';
import { memo, type KeyboardEvent, type ReactNode } from 'react';
import type { SourceNode } from '../../../authoring/mapping/index.ts';
import { closeMapper } from '../../store/index.ts';
import { Badge, Button, EmptyState, TypeIcon } from '../../ui/index.ts';
import { closePopup, heldNode, pairing } from '../gestures.ts';
import { sampleOf } from '../sides.ts';
import { isAt, useMapper } from '../state.ts';
import { draggable, DropZone, RowButton, TypeWords } from './RowParts.tsx';
import styles from './rows.module.css';
import { SidePanel } from './SidePanel.tsx';

const ROLES = {
  input: 'input',
  output: 'output',
  local: 'local',
  item: 'loop item',
  index: 'position',
  error: 'error',
  parameter: 'item',
  object: 'being built',
  value: 'named value',
};

export function SourceTree(): ReactNode {
  const mapper = useMapper();
  const { held, sources, targets } = mapper;

  /** Gives true if the row now waits for a target. */
  function pick(node: SourceNode): boolean {
    if (mapper.popup) closePopup(mapper);
    const pair = pairing(mapper, heldNode(mapper), node);
    if (pair) pair();
    else mapper.setHeld({ kind: 'source', id: node.id });
    return !pair && !node.isMissing;
  }

  function handleKeyDown(node: SourceNode, event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (node.isMissing) mapper.setPopup({ kind: 'repoint', id: node.id });
    else if (pick(node)) targets.scroller.current?.focus();
  }

  return (
    <SidePanel
      kind="source"
      side={sources}
      renderRow={(node, isFolded) => <SourceRow node={node} isFolded={isFolded} />}
      onRowKeyDown={handleKeyDown}
      rowProps={(node) => ({
        ...draggable(mapper, node),
        className: clsx(styles.row, styles.source, isAt(held, 'source', node.id) && styles.held),
        onClick: () => (isAt(held, 'source', node.id) ? mapper.setHeld(undefined) : pick(node)),
      })}
    >
      <EmptyState
        icon={Braces}
        title="Nothing to map from yet"
        actions={<Button onClick={closeMapper}>Back to the flow</Button>}
      >
        Add an input variable with a sample, and its keys appear here.
      </EmptyState>
    </SidePanel>
  );
}

const SourceRow = memo(function SourceRow({
  node,
  isFolded,
}: {
  node: SourceNode;
  isFolded: boolean;
}): ReactNode {
  const { popup, setPopup, setAnchor, setHeld, sources } = useMapper();
  if (node.isMissing) {
    const repoint = (): void => {
      sources.select(node);
      setHeld(undefined);
      setPopup({ kind: 'repoint', id: node.id });
    };
    return (
      <>
        <Unlink aria-hidden className={styles.danger} />
        <span className={styles.name} ref={popup?.id === node.id ? setAnchor : undefined}>
          <span className={clsx('truncate', styles.lost)}>{node.name}</span>
          <Badge tone="danger">missing</Badge>
        </span>
        <RowButton className={styles.link} onClick={repoint}>
          Re-point…
        </RowButton>
        <DropZone node={node} isFolded={false} />
      </>
    );
  }
  const sample = sampleOf(node);
  return (
    <>
      <TypeIcon type={node.type} />
      <span className={styles.name}>
        <span className={clsx('truncate', styles[node.kind])} title={node.name}>
          {node.name}
        </span>
        {node.binding && (
          <Badge tone={node.binding.kind === 'input' ? 'accent' : 'neutral'}>
            {ROLES[node.binding.kind]}
          </Badge>
        )}
        {node.isOptional && <span className={styles.note}>{node.variants.join(', ') || 'optional'}</span>}
        <TypeWords type={node.type} />
      </span>
      <code className={clsx('truncate', styles.sample)} title={sample}>
        {sample}
      </code>
      <span className={styles.port} />
      <DropZone node={node} isFolded={isFolded} />
    </>
  );
});
