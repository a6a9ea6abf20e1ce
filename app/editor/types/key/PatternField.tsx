import clsx from 'clsx';
import { Check, ChevronDown, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Entered } from '../../../authoring/edits/index.ts';
import { type Json, RunError } from '../../../engine/json/index.ts';
import { compilePattern, patternFault } from '../../../engine/runtime/index.ts';
import { Button, Field, FieldError, Menu } from '../../ui/index.ts';
import { LiveField } from '../LiveField.tsx';
import styles from './key.module.css';

const COMMON_PATTERNS = [
  { label: 'Digits only', pattern: '^\\d+$' },
  { label: 'Letters only', pattern: '^\\p{L}+$' },
  { label: 'Not blank', pattern: '\\S' },
  { label: 'Email address', pattern: '^[^@\\s]+@[^@\\s]+\\.[^@\\s]+$' },
  { label: 'Web address', pattern: '^https?://\\S+$' },
  { label: 'International phone number', pattern: '^\\+[1-9]\\d{6,14}$' },
  { label: 'Country code', pattern: '^[A-Z]{2}$' },
  { label: 'Currency code', pattern: '^[A-Z]{3}$' },
];

const TESTED_VALUES = 1000;
const SHOWN_VALUES = 6;

interface PatternFieldProps {
  pattern: string;
  samples: readonly Json[];
  autoFocus: boolean;
  actions: ReactNode;
  onChange: (pattern: string | undefined) => void;
}

function readPattern(text: string): Entered<string | undefined> {
  const fault = patternFault(text);
  return fault ? { fault } : { value: text || undefined };
}

export function PatternField({
  pattern,
  samples,
  autoFocus,
  actions,
  onChange,
}: PatternFieldProps): ReactNode {
  const fault = patternFault(pattern);
  const menu = (
    <Menu
      align="end"
      trigger={
        <Button size="sm" variant="ghost">
          Common patterns <ChevronDown aria-hidden />
        </Button>
      }
      items={COMMON_PATTERNS.map((common) => ({
        label: common.label,
        checked: common.pattern === pattern,
        onSelect: () => onChange(common.pattern),
      }))}
    />
  );
  return (
    <Field
      label="Pattern"
      actions={
        <>
          {menu}
          {actions}
        </>
      }
      help="It may match anywhere. ^ and $ tie it to the start and the end."
    >
      <LiveField
        code
        autoFocus={autoFocus}
        placeholder="^[A-Z]-\d+$"
        text={pattern}
        fault={fault}
        read={readPattern}
        onChange={onChange}
      />
      {pattern !== '' && !fault && <Matches pattern={pattern} samples={samples} />}
    </Field>
  );
}

function testSamples(
  pattern: string,
  samples: readonly Json[],
): Entered<{ text: string; matches: boolean }[]> {
  const texts = [...new Set(samples.filter((value) => typeof value === 'string'))].slice(0, TESTED_VALUES);
  try {
    const compiled = compilePattern(pattern);
    return { value: texts.map((text) => ({ text, matches: compiled.test(text) })) };
  } catch (error) {
    if (error instanceof RunError) return { fault: error.message };
    throw error;
  }
}

function Matches({ pattern, samples }: Pick<PatternFieldProps, 'pattern' | 'samples'>): ReactNode {
  const tested = useMemo(() => testSamples(pattern, samples), [pattern, samples]);
  if ('fault' in tested) return <FieldError>{tested.fault}</FieldError>;
  const all = tested.value;
  if (all.length === 0) return null;
  const matching = all.filter(({ matches }) => matches);
  // A short list keeps its order while the user types. A long one shows first what needs attention.
  const shown =
    all.length <= SHOWN_VALUES
      ? all
      : [...all.filter(({ matches }) => !matches), ...matching].slice(0, SHOWN_VALUES);
  return (
    <div className={styles.matches}>
      <p role="status">
        {matching.length} of {all.length} sample values match
      </p>
      <ul aria-label="Sample values">
        {shown.map(({ text, matches }) => (
          <li key={text} className={clsx(matches ? styles.match : styles.mismatch)}>
            {matches ? <Check aria-hidden /> : <X aria-hidden />}
            <code className="truncate">{text || '(empty)'}</code>
            <span className="visually-hidden">{matches ? 'matches' : 'does not match'}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
