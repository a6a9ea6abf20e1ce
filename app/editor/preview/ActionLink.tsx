import type { ReactNode } from 'react';
import { getAt } from '../../engine/json/index.ts';
import type { Action, Project } from '../../engine/project/index.ts';
import { ActionIcon, sentenceOf } from '../actions/index.ts';
import { actionPointerOf, reveal } from '../store/index.ts';
import styles from './preview.module.css';

/** Names the action that a pointer is at or in, and leads there. `project` is the one that the pointer is from. */
export function ActionLink({ project, at }: { project: Project; at: string | undefined }): ReactNode {
  const pointer = at && actionPointerOf(at);
  const action = pointer ? (getAt(project, pointer) as Action | undefined) : undefined;
  if (!at || !action) return null;
  const text = action.label || sentenceOf(action);
  return (
    <button type="button" className={styles.link} title={`Go to: ${text}`} onClick={() => reveal(at)}>
      <ActionIcon kind={action.kind} />
      <span className="truncate">{text}</span>
    </button>
  );
}
