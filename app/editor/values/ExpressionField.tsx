import type { ReactNode } from 'react';
import { getAt } from '../../engine/project/pointer.ts';
import { CodeEditor } from '../monaco/CodeEditor.tsx';
import { editAt, useAnalysis } from '../store/index.ts';
import { Field, useDropTarget } from '../ui/index.ts';
import { ProblemAlert } from './ProblemAlert.tsx';

export interface ExpressionFieldProps {
  /** The expression's pointer. Its parent must exist. */
  at: string;
  label: string;
  /** Emptying the field removes the expression from the project. */
  optional?: boolean;
  /** Leaves out the visible label, for a row or a popover that names the value itself. */
  compact?: boolean;
}

/** Edits the expression at a pointer, and shows its problems. It is a group named by its label. */
export function ExpressionField({ at, label, optional }: ExpressionFieldProps): ReactNode {
  const { project, problems } = useAnalysis();
  const stored = getAt(project, at);
  const text = typeof stored === 'string' ? stored : '';
  const write = (next: string): void =>
    editAt(`Change ${label}`, at, optional && next === '' ? undefined : next, { mergeKey: at });
  const dropRef = useDropTarget({
    accepts: ({ kind }) => kind === 'key',
    onDrop: (payload) => payload.kind === 'key' && write(payload.expression),
  });
  return (
    <div ref={dropRef} role="group" aria-label={label}>
      <Field label={label}>
        <CodeEditor singleValue label={label} language="plaintext" value={text} onChange={write} />
        {text !== '' &&
          problems
            .filter((problem) => problem.at === at)
            .map((problem, index) => <ProblemAlert key={index} problem={problem} />)}
      </Field>
    </div>
  );
}
