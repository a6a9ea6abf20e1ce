import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { XML_KEYWORD } from '../../../engine/formats/index.ts';
import { excerpt, type Json } from '../../../engine/json/index.ts';
import { ownerTypeName } from '../../../engine/project/index.ts';
import { misfitOf, removeAnnotation, UNSUPPORTED_KEYWORDS } from '../../../engine/schema/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { Alert, Badge, IconButton } from '../../ui/index.ts';
import type { SectionProps } from './editing.ts';
import styles from './key.module.css';

export const SharedNotice = ({ owner }: { owner: string }): ReactNode => (
  <Alert>This is part of the named type {ownerTypeName(owner)}. A change holds wherever that is used.</Alert>
);

/** Enough to catch a slip, and few enough to test on each keystroke. */
const TESTED_SAMPLES = 200;

export function SampleMisfits({ type, samples }: { type: Type; samples: readonly Json[] }): ReactNode {
  const misfit = useMemo(() => {
    // The pattern field shows its own matches.
    const tested = { ...type, constraints: { ...type.constraints, pattern: undefined } };
    const isShallow = (value: Json): boolean => !Array.isArray(value) || value.length <= TESTED_SAMPLES;
    for (const value of samples.slice(0, TESTED_SAMPLES).filter(isShallow)) {
      const fault = misfitOf(tested, value);
      if (fault) return fault;
    }
    return undefined;
  }, [type, samples]);
  return (
    misfit && (
      <Alert tone="warning" title="A sample does not fit">
        {misfit}
      </Alert>
    )
  );
}

/** The keywords of a stored schema that have no control of their own. */
export function Annotations({ type, change }: SectionProps): ReactNode {
  const annotations = [...(type.annotations ?? [])].filter(([keyword]) => keyword !== XML_KEYWORD);
  if (annotations.length === 0) return null;
  return (
    <details
      className={styles.annotations}
      open={annotations.some(([keyword]) => UNSUPPORTED_KEYWORDS.has(keyword)) || undefined}
    >
      <summary>Other keywords of the schema ({annotations.length})</summary>
      <ul>
        {annotations.map(([keyword, value]) => (
          <li key={keyword}>
            <code className="truncate">
              {keyword}: {excerpt(value)}
            </code>
            {UNSUPPORTED_KEYWORDS.has(keyword) && <Badge tone="danger">Not supported</Badge>}
            <IconButton
              size="sm"
              icon={X}
              label={`Remove ${keyword}`}
              onClick={() => change('Remove keyword', (before) => removeAnnotation(before, keyword))}
            />
          </li>
        ))}
      </ul>
    </details>
  );
}
