import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Chain, isGap, upTo, withSteps } from '../../../authoring/builder/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { Button } from '../../ui/index.ts';
import styles from './builder.module.css';
import { typeOfChain, useBuilder, type OnChange } from './context.ts';
import type { SuggestedStart } from './startItems.tsx';
import { StartView } from './StartView.tsx';
import { StepPicker } from './StepPicker.tsx';
import { StepRow } from './StepRow.tsx';

export interface ChainViewProps {
  chain: Chain;
  onChange: OnChange<Chain>;
  /** Names the value's controls. */
  label: string;
  /** What it says while nothing is chosen. */
  prompt?: string;
  /** The type that its place needs, by which choices are ordered. */
  expected?: Type;
  /** Values to offer before the keys. */
  suggestions?: readonly SuggestedStart[];
  /** What is typed into the search is likelier a fixed text than a part of a key's name. */
  prefersTyped?: boolean;
  /** The field's whole value, which has room to spell out its Add step button. */
  isWhole?: boolean;
}

/** What a value starts from, with its steps under it. */
export function ChainView(props: ChainViewProps): ReactNode {
  const { chain, onChange, label, expected, isWhole } = props;
  const { steps } = chain;
  const builder = useBuilder();
  const canAddStep = !isGap(chain) && chain.start.kind !== 'code';
  const trigger = isWhole ? (
    <Button size="sm" variant="ghost" icon={Plus} className={styles.add}>
      Add step
    </Button>
  ) : (
    <button type="button" aria-label={`Add a step to ${label}`} title="Add a step" className={styles.tool}>
      <Plus aria-hidden />
    </button>
  );
  const adder = canAddStep && (
    <StepPicker trigger={trigger} value={chain} expected={expected} onPick={onChange} />
  );

  return (
    <div className={styles.chain}>
      <div className={styles.start}>
        <StartView
          {...props}
          chain={upTo(chain, 0)}
          // The steps stay when the start changes, so what fits them is a value of the same type.
          expected={steps.length === 0 ? expected : typeOfChain(builder, upTo(chain, 0))}
          onChange={(next, details) => onChange(withSteps(next, ...steps), details)}
        />
        {!isWhole && adder}
      </div>
      {steps.length > 0 && (
        <ol aria-label={`Steps of ${label}`} className={styles.steps}>
          {steps.map((step, index) => (
            <StepRow
              key={index}
              step={step}
              before={upTo(chain, index)}
              expected={index === steps.length - 1 ? expected : undefined}
              onChange={(next, details) => onChange(withSteps(next, ...steps.slice(index + 1)), details)}
            />
          ))}
        </ol>
      )}
      {isWhole && adder}
    </div>
  );
}
