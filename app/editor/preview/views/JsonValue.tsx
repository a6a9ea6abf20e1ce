import clsx from 'clsx';
import type { ReactNode } from 'react';
import { isNumeric, type Json } from '../../../engine/json/index.ts';
import { valueSummaryOf } from './rows.ts';
import styles from './views.module.css';

function classOf(json: Json): string | undefined {
  if (typeof json === 'string') return styles.string;
  if (typeof json === 'boolean') return styles.boolean;
  return isNumeric(json) ? styles.number : styles.faint;
}

/** A value on one line, in the colour of its kind. */
export function JsonValue({ json }: { json: Json }): ReactNode {
  const text = valueSummaryOf(json);
  return (
    <span
      className={clsx('truncate', styles.value, classOf(json))}
      title={text.length > 24 ? text : undefined}
    >
      {text}
    </span>
  );
}
