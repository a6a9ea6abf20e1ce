// The fields of an action that hold no expression.
import { useId, type ReactNode } from 'react';
import { bindingNameFault, renameBinding } from '../../authoring/edits/index.ts';
import { getAt } from '../../engine/json/index.ts';
import { ProblemAlert } from '../problems/index.ts';
import { edit, editAt, useAnalysis, useProject } from '../store/index.ts';
import { CommitField, Field } from '../ui/index.ts';
import styles from './fields.module.css';

/** The problems at exactly this pointer. Fields for expressions show their own. */
export function ProblemsAt({ at }: { at: string }): ReactNode {
  return useAnalysis()
    .problems.filter((problem) => problem.at === at)
    .map((problem, index) => <ProblemAlert key={index} problem={problem} />);
}

interface NameFieldProps {
  at: string;
  label: string;
  help: string;
  optional?: boolean;
}

/** A name that an action declares. Changing it rewrites every use. */
export function NameField({ at, label, help, optional }: NameFieldProps): ReactNode {
  const analysis = useAnalysis();
  const stored = getAt(analysis.project, at);
  const name = typeof stored === 'string' ? stored : '';

  function commit(next: string): void {
    if (name === '' || next === '') editAt(`Change ${label}`, at, next || undefined);
    else edit(`Rename ${name}`, (project) => renameBinding(project, at, next));
  }

  return (
    <>
      <Field label={label} help={help}>
        <CommitField
          code
          value={name}
          placeholder={optional ? 'None' : undefined}
          validate={(next) => (optional && next === '' ? undefined : bindingNameFault(analysis, at, next))}
          onCommit={commit}
        />
      </Field>
      <ProblemsAt at={at} />
    </>
  );
}

interface WholeNumberFieldProps {
  at: string;
  label: string;
  help?: string;
  /** What holds while the field is empty. */
  placeholder: string;
  range: readonly [lowest: number, highest: number];
}

export function WholeNumberField({ at, label, help, placeholder, range }: WholeNumberFieldProps): ReactNode {
  const stored = getAt(useProject(), at);
  const [lowest, highest] = range;

  function validate(text: string): string | undefined {
    const fits = /^\s*\d+\s*$/.test(text) && Number(text) >= lowest && Number(text) <= highest;
    return fits || text === '' ? undefined : `A whole number from ${lowest} to ${highest} is needed.`;
  }

  return (
    <Field label={label} help={help}>
      <CommitField
        inputMode="numeric"
        value={typeof stored === 'number' ? String(stored) : ''}
        placeholder={placeholder}
        validate={validate}
        onCommit={(text) => editAt(`Change ${label}`, at, text === '' ? undefined : Number(text))}
      />
    </Field>
  );
}

interface FormSectionProps {
  title: string;
  /** Small controls at the end of the title's line. */
  actions?: ReactNode;
  children: ReactNode;
}

/** Rows that belong together, such as the cases of a Switch. */
export function FormSection({ title, actions, children }: FormSectionProps): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.section}>
      <div className={styles.sectionTitle}>
        <h3 id={id}>{title}</h3>
        {actions}
      </div>
      {children}
    </div>
  );
}
