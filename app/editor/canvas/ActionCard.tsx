import clsx from 'clsx';
import { ChevronDown, ChevronRight, EyeOff } from 'lucide-react';
import { Fragment, useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { canMap } from '../../authoring/mapping/index.ts';
import { ACTIONS, blocksOf, walkActions } from '../../engine/flow/index.ts';
import { counted } from '../../engine/json/index.ts';
import type { Action } from '../../engine/project/index.ts';
import {
  ActionIcon,
  focusInspector,
  formatCount,
  phrasesOf,
  selectAndFocus,
  sentenceOf,
  setFolded,
  useGraphView,
} from '../actions/index.ts';
import { type ActionRun, useActionRun } from '../runs/index.ts';
import { currentAnalysis, openMapper, selectAction, useEditor } from '../store/index.ts';
import { Badge, dragSource, TONE_ICONS, toneOfSeverity, useDrag } from '../ui/index.ts';
import styles from './ActionCard.module.css';
import type { PieceData } from './layout.ts';
import type { ProblemMark } from './problemMarks.ts';
import { matchesSearch } from './search.ts';

export type CardProps = PieceData['card'] & Partial<ProblemMark> & { isTabStop: boolean };

function Sentence({ action, lines }: { action: Action; lines: number }): ReactNode {
  return (
    <span className={styles.sentence} style={{ WebkitLineClamp: lines }}>
      {phrasesOf(action).map(({ role, text }, index) => (
        <Fragment key={index}>
          {index > 0 && ' '}
          <span className={styles[role]}>{text}</span>
        </Fragment>
      ))}
    </span>
  );
}

/** The line under the sentence: whatever the user most needs to know about the action now. */
function Detail({ card, run }: { card: CardProps; run: ActionRun | undefined }): ReactNode {
  const { action, at, isOff, isFolded, message } = card;
  if (isOff) return <span className="truncate">Disabled</span>;
  const fault = message ?? run?.error;
  if (fault) return <span className={clsx('truncate', styles.fault)}>{fault}</span>;
  if (isFolded && blocksOf(action).length > 0) {
    return (
      <span className="truncate">{counted([...walkActions([action], at)].length - 1, 'action')} inside</span>
    );
  }
  if (run?.needsReply) return <span className="truncate">Next: send it once, or paste a reply</span>;
  if (run?.count === 0) return <span className="truncate">Not reached in this run</span>;
  if (run?.passes !== undefined)
    return <span className="truncate">{counted(run.passes, 'pass', 'passes')}</span>;
  if (run?.text !== undefined) return <code className="truncate">= {run.text}</code>;
  return <span className="truncate">{ACTIONS[action.kind].title}</span>;
}

function openForm(at: string): void {
  if (canMap(currentAnalysis(), at)) openMapper(at);
  else focusInspector();
}

export function ActionCard(card: CardProps): ReactNode {
  const { at, action, lines, isFolded, isOff, isTabStop, count, severity, message } = card;
  const button = useRef<HTMLButtonElement>(null);
  const run = useActionRun(at);
  const isSelected = useEditor((state) => state.selection === at);
  const wantsFocus = useGraphView((view) => view.focusRequest === at);
  const isMatch = useGraphView((view) => matchesSearch(action, view.search));
  const isDragged = useDrag(({ item }) => item?.payload.kind === 'action' && item.payload.pointer === at);
  const isContainer = blocksOf(action).length > 0;
  const sentence = sentenceOf(action);

  useEffect(() => {
    if (!wantsFocus) return;
    button.current?.focus({ preventScroll: true });
    useGraphView.setState({ focusRequest: undefined });
  }, [wantsFocus]);

  function editOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !isSelected || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focusInspector();
  }

  const ghost = (
    <>
      <ActionIcon kind={action.kind} />
      <span className="truncate">{action.label ?? sentence}</span>
    </>
  );
  return (
    <div
      className={clsx(styles.card, 'nopan', isContainer && isFolded && styles.stack)}
      data-selected={isSelected || undefined}
      data-current={run?.isCurrent || undefined}
      data-match={isMatch || undefined}
      data-off={isOff || undefined}
      data-dragged={isDragged || undefined}
      data-severity={run?.error ? 'error' : message && severity}
      onContextMenu={() => selectAndFocus(at)}
    >
      <button
        ref={button}
        type="button"
        className={styles.body}
        data-action={at}
        aria-pressed={isSelected}
        aria-current={run?.isCurrent ? 'step' : undefined}
        tabIndex={isTabStop ? 0 : -1}
        title={[sentence, message ?? run?.error].filter(Boolean).join('\n')}
        onClick={() => selectAction(at)}
        onDoubleClick={() => openForm(at)}
        onKeyDown={editOnEnter}
        {...dragSource({ payload: { kind: 'action', pointer: at }, ghost })}
      >
        <ActionIcon kind={action.kind} size="md" />
        <span className={styles.text}>
          {action.label && <strong className="truncate">{action.label}</strong>}
          <Sentence action={action} lines={lines} />
          <span className={styles.detail}>
            {isOff && <EyeOff aria-hidden />}
            <Detail card={card} run={run} />
            {!isOff && run && run.count > 0 && (
              <span role="img" aria-label={`Ran ${counted(run.count, 'time')}`} className={styles.runs}>
                {formatCount(run.count)}×
              </span>
            )}
          </span>
        </span>
        {count !== undefined && severity && (
          <Badge
            role="img"
            aria-label={counted(count, 'problem')}
            tone={toneOfSeverity(severity)}
            icon={TONE_ICONS[toneOfSeverity(severity)]}
            className={styles.problems}
          >
            {count}
          </Badge>
        )}
      </button>
      {isContainer && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.fold}
          aria-label={`${isFolded ? 'Unfold' : 'Fold'} ${sentence}`}
          onClick={() => setFolded([at], !isFolded)}
        >
          {isFolded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
        </button>
      )}
    </div>
  );
}
