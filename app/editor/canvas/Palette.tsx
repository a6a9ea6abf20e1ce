import { Toolbar } from 'radix-ui';
import { Fragment, memo, type ReactNode } from 'react';
import { ACTIONS } from '../../engine/flow/index.ts';
import type { ActionKind } from '../../engine/project/index.ts';
import { ACTION_GROUPS, ActionIcon, add, nextSlot } from '../actions/index.ts';
import { dragSource, Tooltip } from '../ui/index.ts';
import styles from './Palette.module.css';

function Entry({ kind }: { kind: ActionKind }): ReactNode {
  const { title, help } = ACTIONS[kind];
  const face = (
    <>
      <ActionIcon kind={kind} />
      <span className={styles.title}>{title}</span>
    </>
  );
  return (
    <Tooltip side="right" content={`${title}: ${help}`}>
      <Toolbar.Button
        aria-label={title}
        className={styles.entry}
        onClick={() => add(kind, nextSlot())}
        {...dragSource({ payload: { kind: 'newAction', actionKind: kind }, ghost: face })}
      >
        {face}
      </Toolbar.Button>
    </Tooltip>
  );
}

/** Every kind of action, to drag onto a connector or to click. It shows icons alone where room is scarce. */
export const Palette = memo(function Palette({ isNarrow }: { isNarrow: boolean }): ReactNode {
  return (
    <Toolbar.Root
      orientation="vertical"
      aria-label="Action palette"
      className={styles.palette}
      data-narrow={isNarrow || undefined}
    >
      {ACTION_GROUPS.map(({ name, kinds }) => (
        <Fragment key={name}>
          <span className={styles.heading}>{name}</span>
          {kinds.map((kind) => (
            <Entry key={kind} kind={kind} />
          ))}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
});
