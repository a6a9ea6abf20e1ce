import { Sparkles } from 'lucide-react';
import { useEffect, useEffectEvent, type KeyboardEvent, type ReactNode } from 'react';
import { pathLabel, sharperSources } from '../../../authoring/mapping/index.ts';
import { ProblemAlert } from '../../problems/index.ts';
import { edit, redo, undo } from '../../store/index.ts';
import { Alert, Button, isTextEntry, matchesShortcut, Popover } from '../../ui/index.ts';
import { closePopup, openEditor, problemsAround, sourceWithId, targetWithId } from '../gestures.ts';
import { useMapper, type MapperState, type Popup } from '../state.ts';
import { Choices } from './Choices.tsx';
import styles from './popups.module.css';
import { RepointPicker } from './RepointPicker.tsx';
import { TargetEditor } from './TargetEditor.tsx';

/** Undefined once the popup has nothing left to show, as after a fix or an undo. */
function contentOf(mapper: MapperState, popup: Popup): { label: string; body: ReactNode } | undefined {
  const { model } = mapper;
  if (popup.kind === 'repoint') {
    const missing = sourceWithId(model, popup.id);
    return missing?.isMissing
      ? { label: `Re-point ${missing.name}`, body: <RepointPicker missing={missing} /> }
      : undefined;
  }
  const target = targetWithId(model, popup.id);
  if (!target) return undefined;
  if (popup.kind === 'edit')
    return { label: `Edit ${pathLabel(target)}`, body: <TargetEditor target={target} /> };
  if (popup.kind === 'choose') {
    if (popup.basis !== model.analysis.project) return undefined;
    return {
      label: `Map ${target.name}`,
      body: <Choices {...popup.ends} outcome={popup.outcome} />,
    };
  }
  const problems = problemsAround(model, target);
  const body = (
    <div className={styles.body}>
      {problems.map((problem) => (
        <ProblemAlert key={problem.at + problem.message} problem={problem} />
      ))}
      {sharperSources(model, target).map(({ title, hint, project }) => (
        <Alert
          key={title}
          tone="accent"
          actions={
            <Button size="sm" icon={Sparkles} onClick={() => edit('Sharpen type', () => project)}>
              {title}
            </Button>
          }
        >
          {hint.reason} {hint.caution}
        </Alert>
      ))}
      <div className={styles.buttons}>
        <Button size="sm" variant="ghost" onClick={() => openEditor(mapper, target)}>
          Edit the value
        </Button>
        <Button size="sm" variant="ghost" onClick={() => closePopup(mapper)}>
          Leave it for now
        </Button>
      </div>
    </div>
  );
  return problems.length > 0 ? { label: `Fix ${target.name}`, body } : undefined;
}

/** The editor's shortcuts stop at a popup, but what is done in this one is in the history at once. */
function undoOrRedo({ nativeEvent: event }: KeyboardEvent): void {
  if (isTextEntry(event.target)) return;
  if (matchesShortcut(event, 'Mod+Z')) undo();
  else if (matchesShortcut(event, 'Mod+Shift+Z') || matchesShortcut(event, 'Mod+Y')) redo();
  else return;
  event.preventDefault();
}

export function Popups(): ReactNode {
  const mapper = useMapper();
  const { popup, anchor } = mapper;
  const content = popup && contentOf(mapper, popup);
  const isSpent = popup !== undefined && content === undefined;
  const close = useEffectEvent(() => {
    // The edit that spent this popup may already have asked for the next one.
    mapper.setPopup((latest) => (latest === popup ? undefined : latest));
    if (document.activeElement === document.body) mapper.sources.scroller.current?.focus();
  });
  useEffect(() => {
    if (isSpent) close();
  }, [isSpent]);

  if (!content || !anchor) return null;
  return (
    <Popover
      key={popup.kind + popup.id}
      open
      flush
      label={content.label}
      anchor={anchor}
      className={styles.popup}
      onOpenChange={() => closePopup(mapper)}
    >
      <div onKeyDown={undoOrRedo}>{content.body}</div>
    </Popover>
  );
}
