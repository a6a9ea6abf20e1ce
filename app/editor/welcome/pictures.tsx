// The small drawings on the welcome screen's two cards.
import { ArrowRight, Hash, ToggleLeft, Type } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './pictures.module.css';

type Entry = readonly [key: string, value: string | number | boolean];

function JsonSheet({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <span className={styles.sheet}>
      {entries.map(([key, value]) => (
        <code key={key}>
          "{key}": <span className={styles[typeof value]}>{JSON.stringify(value)}</span>
        </code>
      ))}
    </span>
  );
}

const TYPED_KEYS = [
  { key: 'name', type: 'String', icon: Type, className: styles.string },
  { key: 'total', type: 'Numerical', icon: Hash, className: styles.number },
  { key: 'paid', type: 'Boolean', icon: ToggleLeft, className: styles.boolean },
];

const SAMPLE = Object.entries({ name: 'Ada', total: 12.5, paid: true });
const INPUT = Object.entries({ first: 'Ada', last: 'King', qty: '3' });
const OUTPUT = Object.entries({ name: 'Ada King', quantity: 3 });

export const SAMPLE_PICTURE = (
  <span aria-hidden className={styles.picture}>
    <JsonSheet entries={SAMPLE} />
    <ArrowRight />
    <span className={styles.sheet}>
      {TYPED_KEYS.map(({ key, type, icon: Icon, className }) => (
        <span key={key} className={styles.key}>
          <Icon className={className} />
          {key}
          <span className={className}>{type}</span>
        </span>
      ))}
    </span>
  </span>
);

export const EXAMPLE_PICTURE = (
  <span aria-hidden className={styles.picture}>
    <JsonSheet entries={INPUT} />
    <ArrowRight />
    <JsonSheet entries={OUTPUT} />
  </span>
);
