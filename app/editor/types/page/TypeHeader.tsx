import { Copy, Download, Ellipsis, LogIn, LogOut, Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { renameType } from '../../../authoring/edits/index.ts';
import { freeName, jsonText } from '../../../engine/json/index.ts';
import { exportNamedType, removeNamedType, typeNameFault } from '../../../engine/project/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { edit, editAt, useFlow, useProject } from '../../store/index.ts';
import { Button, CommitField, download, IconButton, Menu } from '../../ui/index.ts';
import { giveToFlow, roleEffect } from '../flowRoles.ts';
import styles from './page.module.css';

interface TypeHeaderProps {
  name: string;
  useCount: number;
  onSelect: (name: string) => void;
}

export function TypeHeader({ name, useCount, onSelect }: TypeHeaderProps): ReactNode {
  const project = useProject();
  const flow = useFlow();
  const [isRenaming, setIsRenaming] = useState(false);
  const hasFlow = project.flows.length > 0;

  function duplicate(): void {
    const copy = freeName(name, (taken) => project.$defs?.has(taken) ?? false);
    editAt('Duplicate named type', definitionPointer(copy), project.$defs?.get(name));
    onSelect(copy);
  }

  function remove(): void {
    const flagged = useCount === 1 ? ' Its one use is flagged.' : ` Its ${useCount} uses are flagged.`;
    edit('Delete named type', (current) => removeNamedType(current, name), {
      announce: `Deleted ${name}.${useCount > 0 ? flagged : ''}`,
    });
  }

  const save = (): void =>
    download(`${name}.schema.json`, `${jsonText(exportNamedType(project, name), { indent: 2 })}\n`);
  return (
    <div className={styles.header}>
      {isRenaming ? (
        <CommitField
          code
          autoFocus
          aria-label="Name of the type"
          className={styles.name}
          value={name}
          validate={(next) => typeNameFault(project, next)}
          onFocus={(event) => event.target.select()}
          onCommit={(next) => edit('Rename type', (current) => renameType(current, name, next))}
          onDone={() => setIsRenaming(false)}
        />
      ) : (
        <div className={styles.title}>
          <h2 className="truncate" onDoubleClick={() => setIsRenaming(true)}>
            {name}
          </h2>
          <IconButton size="sm" icon={Pencil} label="Rename the type" onClick={() => setIsRenaming(true)} />
        </div>
      )}
      <Button icon={Download} onClick={save}>
        Export as JSON Schema
      </Button>
      <Menu
        align="end"
        trigger={<IconButton icon={Ellipsis} label={`More for ${name}`} />}
        items={[
          hasFlow && {
            label: 'Use as an input',
            description: roleEffect(flow, 'input'),
            icon: LogIn,
            onSelect: () => giveToFlow(name, 'input'),
          },
          hasFlow && {
            label: 'Use as the output',
            description: roleEffect(flow, 'output'),
            icon: LogOut,
            onSelect: () => giveToFlow(name, 'output'),
          },
          { label: 'Duplicate', icon: Copy, onSelect: duplicate },
          'separator',
          { label: 'Delete', icon: Trash2, danger: true, onSelect: remove },
        ]}
      />
    </div>
  );
}
