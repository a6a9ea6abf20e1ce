import {
  ArrowDown,
  ArrowUp,
  Copy,
  CopyPlus,
  FileCog,
  FileJson,
  Pencil,
  Plus,
  Scissors,
  Shapes,
  SlidersHorizontal,
  Sparkles,
  Table2,
  Trash2,
} from 'lucide-react';
import { counted } from '../../engine/json/index.ts';
import { mainInputOf } from '../../engine/project/index.ts';
import { resolve } from '../../engine/types/index.ts';
import { currentFlow, requestSample } from '../store/index.ts';
import { ROLE_OPTIONS } from '../types/index.ts';
import type { MenuEntry } from '../ui/index.ts';
import {
  canDelete,
  canRename,
  changeRole,
  deleteRow,
  duplicateRow,
  moveRow,
  siblingsOfRow,
  takeHints,
  trim,
} from './rowEdits.ts';
import { hintsByRow } from './tree/hintsByRow.ts';
import { innermostTypeOf, type KeyRow } from './tree/rows.ts';

/** What can be open for a row. */
export type RowTask = 'settings' | 'rename' | 'addKey' | 'nameType' | 'file' | 'likeInput';

/** Json takes keys too, and then becomes Json with keys. */
export function takesKeys({ root, type, path }: KeyRow): boolean {
  const content = resolve(innermostTypeOf(type, path).type);
  return (
    root.owner !== undefined &&
    (content.kind === 'json' || (content.kind === 'object' && !content.isResponse))
  );
}

function variableEntries({ root }: KeyRow, owner: string): MenuEntry[] {
  const hints = [...hintsByRow(root).values()];
  return [
    { label: 'Duplicate', icon: Copy, onSelect: () => duplicateRow(owner, root.name) },
    hints.length > 0 && {
      label: `Use ${counted(hints.length, 'sharper type')}`,
      icon: Sparkles,
      onSelect: () => takeHints(owner, hints),
    },
    root.tag === 'input' && {
      label: 'Trim to used keys',
      description: 'Drops the keys that no action reads.',
      icon: Scissors,
      onSelect: () => trim(owner, root.name),
    },
    'separator',
    { heading: 'Role' },
    ...ROLE_OPTIONS.map(({ value, label }) => ({
      label,
      checked: value === root.tag,
      onSelect: () => changeRole(owner, value),
    })),
  ];
}

function keyEntries(row: KeyRow): MenuEntry[] {
  const keys = siblingsOfRow(row);
  if (keys.length < 2) return [];
  return [
    { label: 'Move up', icon: ArrowUp, disabled: keys[0] === row.label, onSelect: () => moveRow(row, -1) },
    {
      label: 'Move down',
      icon: ArrowDown,
      disabled: keys.at(-1) === row.label,
      onSelect: () => moveRow(row, 1),
    },
  ];
}

export function rowMenu(row: KeyRow, open: (task: RowTask) => void): MenuEntry[] {
  const { owner, name, tag } = row.root;
  const rename = canRename(row) && {
    label: 'Rename',
    icon: Pencil,
    shortcut: 'F2',
    onSelect: () => open('rename'),
  };
  if (owner === undefined) return [rename];
  const isNameable = innermostTypeOf(row.type, row.path).type.kind !== 'named';
  return [
    row.depth === 0 &&
      !row.root.isSecret && { label: 'Samples', icon: FileJson, onSelect: () => requestSample(name) },
    row.depth === 0 &&
      tag !== 'local' &&
      !row.root.isSecret && { label: 'File settings', icon: FileCog, onSelect: () => open('file') },
    row.depth === 0 &&
      tag === 'output' &&
      mainInputOf(currentFlow()) !== undefined && {
        label: 'Make it like the input',
        icon: CopyPlus,
        onSelect: () => open('likeInput'),
      },
    { label: 'Type and rules', icon: SlidersHorizontal, shortcut: 'Enter', onSelect: () => open('settings') },
    resolve(row.type).kind === 'dictionary' && {
      label: 'Lookup table',
      icon: Table2,
      onSelect: () => open('settings'),
    },
    takesKeys(row) && { label: 'Add key', icon: Plus, onSelect: () => open('addKey') },
    rename,
    isNameable && { label: 'Make a named type', icon: Shapes, onSelect: () => open('nameType') },
    ...(row.depth === 0 ? variableEntries(row, owner) : keyEntries(row)),
    canDelete(row) && 'separator',
    canDelete(row) && {
      label: 'Delete',
      icon: Trash2,
      shortcut: 'Delete',
      danger: true,
      onSelect: () => deleteRow(row),
    },
  ];
}
