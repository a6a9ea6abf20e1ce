import clsx from 'clsx';
import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { xmlNameOfKey, xmlOfKey } from '../../../engine/formats/index.ts';
import type { Hint } from '../../../engine/schema/index.ts';
import { describeType, keyOfStep, resolve, type Type } from '../../../engine/types/index.ts';
import { Badge, Button, Tooltip, TypeIcon } from '../../ui/index.ts';
import type { KeyRow } from './rows.ts';
import { sampleText } from './sampleText.ts';
import styles from './tree.module.css';

/** The type without "or null", which has a mark of its own, and without "with keys", which the rows below show. */
const typeWords = (type: Type): string =>
  describeType({ ...type, nullable: false }).replace('Json with keys', 'Json');

/** A key's namespace, and its name in XML where the key does not already show the prefix. */
function xmlWordsOf({ path, type }: KeyRow): { name?: string; namespace?: string } {
  const key = keyOfStep(path.at(-1));
  if (key === undefined) return {};
  const { prefix, local, namespace } = xmlNameOfKey(key, xmlOfKey(type));
  return {
    name: prefix === '' || key.includes(`${prefix}:`) ? undefined : `${prefix}:${local}`,
    namespace: namespace && `Namespace ${namespace}`,
  };
}

/** Everything that a row shows, as a sentence for its tooltip and for screen readers. */
export function describeRow(row: KeyRow): string {
  const traits = [row.depth === 0 && row.root.tag, row.isOptional && 'optional', describeType(row.type)];
  const sample = sampleText(row);
  return [traits.filter(Boolean).join(', '), sample, xmlWordsOf(row).namespace, row.type.description]
    .filter(Boolean)
    .join('\n');
}

export function RowContent({ row }: { row: KeyRow }): ReactNode {
  const { type, depth, root, label, isOptional, marksRequired } = row;
  // A variable's row has no room for the size of its sample beside its role and buttons.
  const hidesSample = root.owner !== undefined && depth === 0 && row.expanded !== undefined;
  const step = row.path.at(-1);
  const isVariant = typeof step === 'object' && 'variant' in step;
  const isNullable = type.nullable || resolve(type).nullable;
  const xmlName = xmlWordsOf(row).name;
  return (
    <>
      <TypeIcon type={type} />
      <span className={clsx(styles.name, depth === 0 && styles.rootName)}>{label || '""'}</span>
      {depth === 0 && root.tag && (
        <Badge tone={root.tag === 'local' ? 'neutral' : 'accent'}>{root.tag}</Badge>
      )}
      <span className={styles.type}>
        {isVariant && typeWords(type) === label ? 'variant' : typeWords(type)}
      </span>
      {xmlName && <span className={styles.mark}>{xmlName}</span>}
      {isOptional && !marksRequired && <span className={styles.mark}>optional</span>}
      {!isOptional && marksRequired && <span className={styles.required}>required</span>}
      {isNullable && <span className={styles.mark}>or null</span>}
      <span className={styles.sample}>{hidesSample ? '' : sampleText(row)}</span>
    </>
  );
}

interface HintButtonProps {
  hint: Hint;
  /** The name of the key that it is about. */
  name: string;
  /** Leaves out the words, where room is scarce. */
  compact?: boolean;
  tabIndex?: number;
  onTake: () => void;
}

export function HintButton({ hint, name, compact, tabIndex, onTake }: HintButtonProps): ReactNode {
  return (
    <Tooltip content={[`${hint.title}.`, hint.reason, hint.caution].filter(Boolean).join(' ')}>
      <Button
        size="sm"
        variant="ghost"
        icon={Sparkles}
        aria-label={`${name}: ${hint.title}`}
        tabIndex={tabIndex}
        className={clsx(styles.hint, compact && styles.compact)}
        onClick={onTake}
      >
        {!compact && hint.title}
      </Button>
    </Tooltip>
  );
}
