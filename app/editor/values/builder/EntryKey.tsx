import type { ReactNode } from 'react';
import { type Chain, type StepOf, withSteps, writeChain } from '../../../authoring/builder/index.ts';
import type { Site } from '../../../engine/expression/index.ts';
import type { Problem } from '../../../engine/json/index.ts';
import { INTEGER, resolve, STRING } from '../../../engine/types/index.ts';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { BuilderContext, typeOfChain, type Builder, type OnChange } from './context.ts';
import { isOneLine, Clause } from './parts.tsx';

interface EntryKeyProps {
  site: Site;
  problems: readonly Problem[];
  /** The list or Dictionary that is written into. */
  holder: Chain;
  step: StepOf<'index'>;
  onChange: OnChange<string>;
}

/** The key or position in a target such as `totals[code]`, built like any other value. */
export function EntryKey({ site, problems, holder, step, onChange }: EntryKeyProps): ReactNode {
  const builder: Builder = { site, problems, runnable: (text) => text };
  const isList = resolve(typeOfChain(builder, holder)).kind === 'list';
  const label = isList ? 'At position' : 'Under key';
  return (
    <BuilderContext value={builder}>
      <div className={styles.builder}>
        <Clause lead={<span className={styles.branch}>{label}</span>} isTall={!isOneLine(step.index)}>
          <ChainView
            chain={step.index}
            label={label}
            expected={isList ? INTEGER : STRING}
            onChange={(index, details) =>
              onChange(writeChain(withSteps(holder, { ...step, index })), details)
            }
          />
        </Clause>
      </div>
    </BuilderContext>
  );
}
