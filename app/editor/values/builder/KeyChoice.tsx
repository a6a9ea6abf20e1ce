import type { ReactNode } from 'react';
import { type Chain, chainOf } from '../../../authoring/builder/index.ts';
import { Checkbox } from '../../ui/index.ts';
import styles from './builder.module.css';

/** The texts of a list that holds nothing but fixed texts. */
export function fixedTextsOf({ start, steps }: Chain): string[] | undefined {
  if (start.kind !== 'list' || steps.length > 0) return undefined;
  const texts = start.items.map((item) =>
    item.start.kind === 'text' && item.steps.length === 0 ? item.start.value : undefined,
  );
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

interface KeyChoiceProps {
  label: string;
  keys: readonly string[];
  chosen: readonly string[];
  onChange: (list: Chain) => void;
}

/** A list of key names as a box to tick for each. A name that the object has lost stays until it is unticked. */
export function KeyChoice({ label, keys, chosen, onChange }: KeyChoiceProps): ReactNode {
  function toggle(key: string, isChosen: boolean): void {
    const names = isChosen ? [...chosen, key] : chosen.filter((name) => name !== key);
    onChange(chainOf({ kind: 'list', items: names.map((value) => chainOf({ kind: 'text', value })) }));
  }
  return (
    <div role="group" aria-label={label} className={styles.keyChoice}>
      {[...new Set([...keys, ...chosen])].map((key) => (
        <Checkbox
          key={key}
          label={key}
          checked={chosen.includes(key)}
          onChange={(isChosen) => toggle(key, isChosen)}
        />
      ))}
    </div>
  );
}
