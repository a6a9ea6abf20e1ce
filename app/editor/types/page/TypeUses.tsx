import { Shapes, SquareFunction, Variable, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TypeUse } from '../../../authoring/edits/index.ts';
import { reveal } from '../../store/index.ts';
import { PanelHeader } from '../../ui/index.ts';
import styles from './page.module.css';

const ICONS: Readonly<Record<TypeUse['kind'], LucideIcon>> = {
  variable: Variable,
  type: Shapes,
  expression: SquareFunction,
};

export function TypeUses({ uses }: { uses: readonly TypeUse[] }): ReactNode {
  return (
    <div className={styles.uses}>
      <PanelHeader title={uses.length === 0 ? 'Uses' : `Uses (${uses.length})`} />
      {uses.length === 0 ? (
        <p className={styles.note}>Nothing uses it yet. Choose it as the type of a variable or a key.</p>
      ) : (
        <ul aria-label="Uses">
          {uses.map(({ kind, at, text, where }, index) => {
            const Icon = ICONS[kind];
            return (
              <li key={index}>
                <button type="button" className={styles.use} onClick={() => reveal(at)}>
                  <Icon aria-hidden />
                  <code className="truncate">{text}</code>
                  <span className={styles.summary}>{where}</span>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
