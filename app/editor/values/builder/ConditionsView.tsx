import type { ReactNode } from 'react';
import {
  type Chain,
  chainOf,
  COMPARISON_NAMES,
  comparisonFits,
  COMPARISONS,
  comparisonTitle,
  type Condition,
  counterpartOf,
  EMPTY_CONDITION,
  groupOf,
  isGap,
  type StartOf,
  takesValue,
  withGroup,
  withLeft,
  withRow,
} from '../../../authoring/builder/index.ts';
import { SegmentedControl, Select } from '../../ui/index.ts';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { scopeOfChain, typeOfChain, typeOnTrial, useBuilder, type OnChange } from './context.ts';
import { AddButton, isOneLine, Clause, RemoveButton } from './parts.tsx';
import { useSampleSuggestions } from './useSampleSuggestions.ts';

type Conditions = StartOf<'conditions'>;

const JOINS = [
  { value: 'all', label: 'All' },
  { value: 'any', label: 'Any' },
] as const;

/** Rows of key, comparison and value, of which all or any must hold. */
export function ConditionsView({
  group,
  onChange,
}: {
  group: Conditions;
  onChange: OnChange<Conditions>;
}): ReactNode {
  const { join, rows } = group;
  const hasSeveral = rows.length > 1;
  const isBlank = !hasSeveral && rows.every(({ left }) => isGap(left));
  return (
    <div className={styles.conditions}>
      {hasSeveral && (
        <div className={styles.join}>
          <SegmentedControl
            size="sm"
            label="How many must be true"
            value={join}
            options={JOINS}
            onChange={(next) => onChange({ ...group, join: next })}
          />
          of these
        </div>
      )}
      {rows.map((row, index) => (
        <div key={index} role="group" aria-label={`Condition ${index + 1}`} className={styles.condition}>
          <ConditionRow
            row={row}
            onChange={(next, details) => onChange({ ...group, rows: rows.with(index, next) }, details)}
          />
          {hasSeveral && (
            <RemoveButton
              label={`Remove condition ${index + 1}`}
              onClick={() => onChange({ ...group, rows: rows.toSpliced(index, 1) })}
            />
          )}
        </div>
      ))}
      {!isBlank && (
        <div className={styles.buttons}>
          <AddButton onClick={() => onChange(withRow(group, EMPTY_CONDITION))}>Add condition</AddButton>
          {hasSeveral && <AddButton onClick={() => onChange(withGroup(group))}>Add group</AddButton>}
        </div>
      )}
    </div>
  );
}

function ConditionRow({ row, onChange }: { row: Condition; onChange: OnChange<Condition> }): ReactNode {
  const builder = useBuilder();
  const { left, comparison, right } = row;
  const type = typeOfChain(builder, left);
  const suggestions = useSampleSuggestions(left);
  const inner = groupOf(left);
  if (inner && comparison === 'isTrue') {
    return (
      <div className={styles.block}>
        <ConditionsView
          group={inner}
          onChange={(next, details) => onChange({ ...row, left: chainOf(next) }, details)}
        />
      </div>
    );
  }

  const changeLeft: OnChange<Chain> = (next, details) =>
    onChange(withLeft(row, next, typeOnTrial(builder, next, scopeOfChain(builder, left))), details);
  const options = COMPARISON_NAMES.filter((name) => name === comparison || comparisonFits(name, type)).map(
    (name) => ({ value: name, label: comparisonTitle(name, type) }),
  );
  const comparisonSelect = (
    <Select
      size="sm"
      aria-label="Comparison"
      className={styles.comparison}
      value={comparison}
      options={options}
      onChange={(next) => onChange({ ...row, comparison: next })}
    />
  );
  return (
    <div className={styles.chain}>
      <ChainView chain={left} label="Key" prompt="Choose or drop a key to test" onChange={changeLeft} />
      {!(isGap(left) && comparison === 'isTrue') && (
        <Clause lead={comparisonSelect} isTall={!isOneLine(right)}>
          {takesValue(comparison) && (
            <ChainView
              chain={right}
              prefersTyped
              label="Compared with"
              expected={counterpartOf(comparison, type)}
              // Enter takes a suggestion that starts with what was typed, which is wrong for a part of a text.
              suggestions={COMPARISONS[comparison].form.kind === 'operator' ? suggestions : undefined}
              onChange={(next, details) => onChange({ ...row, right: next }, details)}
            />
          )}
        </Clause>
      )}
    </div>
  );
}
