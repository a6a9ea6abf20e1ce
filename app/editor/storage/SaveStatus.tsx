import clsx from 'clsx';
import { Check, CircleAlert, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { Tooltip } from '../ui/index.ts';
import { MAY_BE_CLEARED, useDurability } from './durability.ts';
import { isLinked, linkedFile, useLinkedFile } from './linkedFile.ts';
import styles from './notices.module.css';
import { useSaving } from './saving.ts';

const STATES = {
  saved: { icon: Check, text: 'Saved' },
  saving: { icon: CircleDashed, text: 'Saving…' },
  failed: { icon: CircleAlert, text: 'Not saved' },
};

function useStatus(id: string): { state: keyof typeof STATES; keeping: string } {
  const inBrowser = useSaving(({ failures, unsaved }) => {
    if (failures.has(id)) return 'failed';
    return unsaved.some((work) => work.id === id) ? 'saving' : 'saved';
  });
  const onDisk = useLinkedFile(({ unwritten, fault, isDeleted }) => {
    if (isDeleted || (unwritten && fault !== undefined)) return 'failed';
    return unwritten ? 'saving' : 'saved';
  });
  const { isRefused } = useDurability();
  if (isLinked(id)) return { state: onDisk, keeping: `Every edit is saved to ${linkedFile()?.name}.` };
  return {
    state: inBrowser,
    keeping: `Every edit is saved in this browser. ${isRefused ? MAY_BE_CLEARED : ''}`,
  };
}

export function SaveStatus(): ReactNode {
  const { state, keeping } = useStatus(useEditor(({ projectId }) => projectId) ?? '');
  const { icon: Icon, text } = STATES[state];
  const help = state === 'failed' ? 'Download the project to keep your latest edits.' : keeping;
  return (
    <Tooltip content={help}>
      <span className={clsx(styles.status, state === 'failed' && styles.failed)}>
        <Icon aria-hidden />
        {text}
      </span>
    </Tooltip>
  );
}
