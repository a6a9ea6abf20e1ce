import type { ReactNode } from 'react';
import {
  asConditions,
  type Chain,
  chainOf,
  groupOf,
  isDrawable,
  upTo,
  withConditionOn,
  withSteps,
  writeChain,
} from '../../../authoring/builder/index.ts';
import type { Site } from '../../../engine/expression/index.ts';
import type { Problem } from '../../../engine/json/index.ts';
import { resolve } from '../../../engine/types/index.ts';
import { useKeyDrop } from '../useKeyDrop.ts';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { ConditionsView } from './ConditionsView.tsx';
import { BuilderContext, chainAt, type Builder, type OnChange } from './context.ts';

interface ValueBuilderProps {
  site: Site;
  label: string;
  problems: readonly Problem[];
  hiddenSteps?: number;
  onChange: OnChange<string>;
  onEditAsText: () => void;
}

/** True for the test of a Condition and for a filter, but not for a Boolean that is stored. */
const isCondition = ({ at, destination }: Site): boolean =>
  /(?<!\/fields|\/inputs)\/(condition|where)$/.test(at) &&
  (destination === undefined || resolve(destination.type).kind === 'boolean');

/** An expression as a key and its steps, or as rows of conditions. It writes only when the user changes a part. */
export function ValueBuilder({
  site,
  label,
  problems,
  hiddenSteps = 0,
  onChange,
  onEditAsText,
}: ValueBuilderProps): ReactNode {
  const builder: Builder = { site, problems, runnable: (text) => text, editAsText: onEditAsText };
  const whole = chainAt(site);
  const chain = upTo(whole, whole.steps.length - hiddenSteps);
  const hidden = whole.steps.slice(chain.steps.length);
  const conditions = isCondition(site) && isDrawable(site.text) ? asConditions(chain) : groupOf(chain);
  const change: OnChange<Chain> = (next, details) =>
    onChange(writeChain(withSteps(next, ...hidden)), details);
  const dropRef = useKeyDrop((key) =>
    change(
      conditions
        ? chainOf(withConditionOn(conditions, key.chain, key.type))
        : withSteps(key.chain, ...chain.steps),
    ),
  );
  return (
    <BuilderContext value={builder}>
      <div ref={dropRef} className={styles.builder}>
        {conditions && isCondition(site) ? (
          <ConditionsView group={conditions} onChange={(next, details) => change(chainOf(next), details)} />
        ) : (
          <ChainView
            isWhole
            prompt="Choose a value, or drop a key here"
            chain={chain}
            label={label}
            expected={site.destination?.type}
            onChange={change}
          />
        )}
      </div>
    </BuilderContext>
  );
}
