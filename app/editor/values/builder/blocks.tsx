import type { ReactNode } from 'react';
import { asConditions, chainOf, GAP, type Start, type StartOf } from '../../../authoring/builder/index.ts';
import { resolve, type Type } from '../../../engine/types/index.ts';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { ConditionsView } from './ConditionsView.tsx';
import type { OnChange } from './context.ts';
import { AddButton, isOneLine, Clause, RemoveButton } from './parts.tsx';

interface BlockProps {
  expected?: Type;
  onChange: OnChange<Start>;
}

const BRANCHES = [
  ['whenTrue', 'Then'],
  ['whenFalse', 'Otherwise'],
] as const;

export function ChoiceView({
  choice,
  expected,
  onChange,
}: BlockProps & { choice: StartOf<'choice'> }): ReactNode {
  return (
    <>
      <ConditionsView
        group={asConditions(choice.test)}
        onChange={(test, details) => onChange({ ...choice, test: chainOf(test) }, details)}
      />
      {BRANCHES.map(([branch, title]) => (
        <Clause
          key={branch}
          lead={<span className={styles.branch}>{title}</span>}
          isTall={!isOneLine(choice[branch])}
        >
          <ChainView
            chain={choice[branch]}
            label={title}
            expected={expected}
            onChange={(next, details) => onChange({ ...choice, [branch]: next }, details)}
          />
        </Clause>
      ))}
    </>
  );
}

export function ListView({ list, expected, onChange }: BlockProps & { list: StartOf<'list'> }): ReactNode {
  const { items } = list;
  const wanted = expected && resolve(expected);
  return (
    <>
      {items.map((item, index) => (
        <div key={index} className={styles.start}>
          <ChainView
            chain={item}
            label={`Item ${index + 1}`}
            expected={wanted?.kind === 'list' ? wanted.items : undefined}
            onChange={(next, details) => onChange({ ...list, items: items.with(index, next) }, details)}
          />
          <RemoveButton
            label={`Remove item ${index + 1}`}
            onClick={() => onChange({ ...list, items: items.toSpliced(index, 1) })}
          />
        </div>
      ))}
      <AddButton onClick={() => onChange({ ...list, items: [...items, GAP] })}>Add item</AddButton>
    </>
  );
}
