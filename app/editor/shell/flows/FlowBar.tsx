import {
  AlignLeft,
  ArrowUpToLine,
  ChevronsUpDown,
  Copy,
  Ellipsis,
  Pencil,
  Plus,
  Settings,
  Trash2,
  Workflow,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { flowNameFault } from '../../../authoring/edits/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import { ProblemsBadge } from '../../problems/index.ts';
import { reveal, showFlow, useCommands, useEditor, useFlow, useProject } from '../../store/index.ts';
import { Button, IconButton, Menu, PickerPopover, type MenuItem } from '../../ui/index.ts';
import { Guarded } from '../Region.tsx';
import { RenameField } from '../RenameField.tsx';
import { useRenaming } from '../useRenaming.ts';
import {
  createFlow,
  deleteCurrentFlow,
  duplicateCurrentFlow,
  makeCurrentFlowFirst,
  renameCurrentFlow,
} from './editing.ts';
import styles from './FlowBar.module.css';

/** Shows which flow is open, switches to another, and adds, renames and deletes them. */
export function FlowBar(): ReactNode {
  const project = useProject();
  const flow = useFlow();
  const flowIndex = useEditor((state) => state.flowIndex);
  const { isRenaming, start, finish, button } = useRenaming();
  const revealPart = (part: string): void => reveal(pointerTo('/flows', flowIndex, part));

  function add(): void {
    createFlow();
    start();
  }

  const entries: MenuItem[] = [
    { label: 'Rename flow', icon: Pencil, onSelect: start },
    { label: 'Describe flow', icon: AlignLeft, onSelect: () => revealPart('description') },
    { label: 'Duplicate flow', icon: Copy, onSelect: duplicateCurrentFlow },
    {
      label: 'Make it the first flow',
      icon: ArrowUpToLine,
      disabled: flowIndex === 0,
      onSelect: makeCurrentFlowFirst,
    },
    {
      label: 'Flow settings',
      icon: Settings,
      onSelect: () => revealPart('options'),
    },
    { label: 'Delete flow', icon: Trash2, danger: true, onSelect: deleteCurrentFlow },
  ];
  useCommands([
    { title: 'Add a flow', group: 'Flows', icon: Plus, run: add },
    ...entries
      .filter(({ disabled }) => !disabled)
      .map(({ label, icon, onSelect }) => ({ title: label, group: 'Flows', icon, run: onSelect })),
    ...project.flows.map(({ name }, index) => ({
      title: `Go to the flow ${name}`,
      group: 'Go to',
      icon: Workflow,
      isEnabled: () => index !== flowIndex,
      run: () => showFlow(index),
    })),
  ]);

  const choices = project.flows.map(({ name, description }, index) => ({
    value: index,
    label: name,
    description,
    icon: <Workflow aria-hidden />,
    detail: (
      <Guarded>
        <ProblemsBadge within={pointerTo('/flows', index)} />
      </Guarded>
    ),
  }));
  const trigger = (
    <Button
      ref={button}
      variant="ghost"
      icon={Workflow}
      aria-label={`Flow: ${flow.name}`}
      className={styles.switcher}
    >
      <span className="truncate">{flow.name}</span>
      {project.flows.length > 1 && (
        <span className={styles.position}>
          {flowIndex + 1} of {project.flows.length}
        </span>
      )}
      <ChevronsUpDown aria-hidden />
    </Button>
  );
  return (
    <nav aria-label="Flows" className={styles.bar}>
      {isRenaming ? (
        <RenameField
          key={flowIndex}
          label="Flow name"
          value={flow.name}
          validate={(name) => flowNameFault(project, name)}
          onCommit={renameCurrentFlow}
          onDone={finish}
        />
      ) : (
        <PickerPopover label="Search flows" trigger={trigger} items={choices} onPick={showFlow} />
      )}
      <Menu
        items={entries}
        trigger={<IconButton size="sm" icon={Ellipsis} label="Flow menu" className={styles.menu} />}
      />
      <IconButton size="sm" icon={Plus} label="Add a flow" onClick={add} />
    </nav>
  );
}
