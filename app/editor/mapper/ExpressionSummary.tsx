import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { summaryOf } from '../../authoring/mapping/index.ts';
import styles from './ExpressionSummary.module.css';

export const ExpressionSummary = memo(function ExpressionSummary({
  text,
  isFaulty,
}: {
  text: string;
  isFaulty?: boolean;
}): ReactNode {
  return (
    <span className={clsx('truncate', styles.summary, isFaulty && styles.faulty)} title={text}>
      {summaryOf(text).map((piece, index) => (
        <span key={index} className={styles[piece.kind]}>
          {piece.text}
        </span>
      ))}
    </span>
  );
});
