import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setConstraints } from '../../../engine/schema/index.ts';
import { describeRule } from '../../../engine/types/index.ts';
import { IconButton } from '../../ui/index.ts';
import type { SectionProps } from './editing.ts';
import styles from './key.module.css';

/** The rules that have no form, each as a sentence. They come from an import or from the schema's text. */
export function FurtherRules({ type, change }: SectionProps): ReactNode {
  const remove = (position: number): void =>
    change('Remove rule', (before) => {
      const rules = before.constraints?.rules?.toSpliced(position, 1);
      return setConstraints(before, { rules: rules?.length ? rules : undefined });
    });
  return type.constraints?.rules?.map((rule, position) => {
    const sentence = `${describeRule(rule).replace(/^(?:it|where|unless|each|the|keys|item|at|exactly) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;
    return (
      <div key={position} className={styles.sentence}>
        <p>{sentence}</p>
        <IconButton
          size="sm"
          icon={X}
          label={`Remove the rule: ${sentence}`}
          onClick={() => remove(position)}
        />
      </div>
    );
  });
}
