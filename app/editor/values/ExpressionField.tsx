import { Blocks, Code, Eraser } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isUnfinished } from '../../authoring/builder/index.ts';
import type { Site } from '../../engine/expression/index.ts';
import { isError } from '../../engine/json/index.ts';
import { describeWithArticle } from '../../engine/types/index.ts';
import { ProblemAlert } from '../problems/index.ts';
import { useAnalysis } from '../store/index.ts';
import { IconButton, readPreference, SegmentedControl, writePreference } from '../ui/index.ts';
import { ValueBuilder } from './builder/ValueBuilder.tsx';
import styles from './fields.module.css';
import { LiveResult } from './LiveResult.tsx';
import { TextView } from './text/TextView.tsx';
import { useFollowingFocus } from './useFollowingFocus.ts';
import { useSite } from './useSite.ts';
import { writerAt } from './writerAt.ts';

export interface ExpressionFieldProps {
  /** The expression's pointer. Its parent must exist. */
  at: string;
  label: string;
  /** Emptying the field removes the expression from the project. */
  optional?: boolean;
  /** Leaves out the visible label and Clear, for a row or a popover that names the value itself. */
  compact?: boolean;
  /** How many of its last steps the builder leaves out, since another control edits them. They stay at the end. */
  hiddenSteps?: number;
}

type View = 'builder' | 'text';

const VIEWS = [
  { value: 'builder', label: 'Build', icon: Blocks },
  { value: 'text', label: 'Type', icon: Code },
] as const;

const VIEW_PREFERENCE = 'value-view';

function promptFor({ text, destination }: Site): string {
  if (text.trim() !== '') return 'Choose what is still missing.';
  const type = destination?.type;
  if (type?.kind === 'boolean') return 'Needs something that is true or false.';
  return type && !['unknown', 'json'].includes(type.kind) ? `Needs ${describeWithArticle(type)}.` : '';
}

/** Edits the expression at a pointer, built or typed, with its result and problems. It is a group named by its label. */
export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  return <FieldAt key={props.at} {...props} />;
}

function FieldAt({ at, label, optional, compact, hiddenSteps }: ExpressionFieldProps): ReactNode {
  const site = useSite(at);
  const [view, setView] = useState<View>(() =>
    readPreference(VIEW_PREFERENCE) === 'text' ? 'text' : 'builder',
  );
  const [wantsFocus, setWantsFocus] = useState(false);
  const focusProps = useFollowingFocus(site.text);
  const isOpen = isUnfinished(site.text);
  const problems = useAnalysis()
    .problemsWithin(at)
    .filter(({ code }) => !isOpen || code !== 'syntax');

  const write = writerAt(at, { label, optional });

  function chooseView(next: View): void {
    setView(next);
    setWantsFocus(false);
    writePreference(VIEW_PREFERENCE, next);
  }

  function editAsText(): void {
    setView('text');
    setWantsFocus(true);
  }

  const tools = (
    <div className={styles.tools}>
      {!compact && site.text !== '' && (
        <IconButton size="sm" icon={Eraser} label="Clear" onClick={() => write('')} />
      )}
      <SegmentedControl iconsOnly size="sm" label="View" value={view} options={VIEWS} onChange={chooseView} />
    </div>
  );
  const prompt = isOpen && !(optional && site.text === '') && promptFor(site);
  return (
    <div role="group" aria-label={label} className={styles.field} {...focusProps}>
      {!compact && (
        <div className={styles.heading}>
          <span className={styles.label}>{label}</span>
          {optional && <span className={styles.needs}>optional</span>}
          {tools}
        </div>
      )}
      {view === 'builder' ? (
        <ValueBuilder
          site={site}
          label={label}
          problems={problems}
          hiddenSteps={hiddenSteps}
          onChange={write}
          onEditAsText={editAsText}
        />
      ) : (
        <TextView site={site} label={label} problems={problems} autoFocus={wantsFocus} onChange={write} />
      )}
      <div className={styles.footer}>
        {prompt && <p className={styles.prompt}>{prompt}</p>}
        {!isOpen && !problems.some(isError) && <LiveResult site={site} />}
        {compact && tools}
      </div>
      {problems.map((problem, index) => (
        <ProblemAlert key={index} problem={problem} />
      ))}
    </div>
  );
}
