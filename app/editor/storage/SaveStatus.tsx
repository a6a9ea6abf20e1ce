import clsx from 'clsx';
import { Check, CircleAlert, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { Tooltip } from '../ui/index.ts';
import styles from './notices.module.css';
import { useSaving } from './saving.ts';

const STATES = {
  saved: { icon: Check, text: 'Saved', help: 'Every edit is saved in this browser.' },
  saving: { icon: CircleDashed, text: 'Saving…', help: 'Every edit is saved in this browser.' },
  failed: { icon: CircleAlert, text: 'Not saved', help: 'Download the project to keep your latest edits.' },
};

export function SaveStatus(): ReactNode {
  const id = useEditor((state) => state.projectId) ?? '';
  const state = useSaving(({ failures, unsaved }) => {
    if (failures.has(id)) return 'failed';
    return unsaved.some((work) => work.id === id) ? 'saving' : 'saved';
  });
  const { icon: Icon, text, help } = STATES[state];
  return (
    <Tooltip content={help}>
      <span className={clsx(styles.status, state === 'failed' && styles.failed)}>
        <Icon aria-hidden />
        {text}
      </span>
    </Tooltip>
  );
}
