import clsx from 'clsx';
import { useId, type ReactNode } from 'react';
import type { Fix, Problem } from '../../engine/json/index.ts';
import { type ProbeResult, ProbeText, useProbes } from '../runs/index.ts';
import { acceptFix } from '../store/index.ts';
import { Alert, Button, toneOfSeverity } from '../ui/index.ts';
import styles from './ProblemAlert.module.css';

/** The expression that a fix puts at the problem's place, if that is all it does. */
function rewriteOf({ at, range }: Problem, { edits }: Fix): string | undefined {
  const [only, ...others] = edits;
  const isRewrite = range !== undefined && only?.at === at && others.length === 0;
  return isRewrite && typeof only.value === 'string' ? only.value : undefined;
}

/** A problem in place: what is needed, what was given, and each fix with its result on the sample. */
export function ProblemAlert({ problem }: { problem: Problem }): ReactNode {
  const { at, code, severity, message, expected, actual, fixes } = problem;
  const rewrites = fixes.map((fix) => rewriteOf(problem, fix));
  const texts = rewrites.filter((text) => text !== undefined);
  const results = useProbes(at, texts);
  return (
    <Alert tone={toneOfSeverity(severity)}>
      <p>{message}</p>
      {code === 'type-mismatch' && expected && actual && (
        <dl className={styles.mismatch}>
          <div>
            <dt>Needed</dt>
            <dd>{expected}</dd>
          </div>
          <div>
            <dt>Given</dt>
            <dd>{actual}</dd>
          </div>
        </dl>
      )}
      {fixes.length > 0 && (
        <ul className={styles.fixes}>
          {fixes.map((fix, index) => (
            <FixRow
              key={index}
              fix={fix}
              result={results[texts.findIndex((text) => text === rewrites[index])]}
            />
          ))}
        </ul>
      )}
    </Alert>
  );
}

function FixRow({ fix, result }: { fix: Fix; result: ProbeResult | undefined }): ReactNode {
  const cautionId = useId();
  return (
    <li className={styles.fix}>
      <Button size="sm" aria-describedby={fix.caution && cautionId} onClick={() => acceptFix(fix)}>
        {fix.title}
      </Button>
      {/* The alert is read out once; a result that arrives later need not interrupt. */}
      {result?.text !== undefined && (
        <span aria-live="off" className={clsx('truncate', styles.fixResult)}>
          = <ProbeText result={result} />
        </span>
      )}
      {result?.error !== undefined && (
        <span aria-live="off" className={styles.caution}>
          It fails on the sample: {result.error}
        </span>
      )}
      {fix.caution && (
        <span id={cautionId} className={styles.caution}>
          {fix.caution}
        </span>
      )}
    </li>
  );
}
