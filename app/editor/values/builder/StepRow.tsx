import clsx from 'clsx';
import { Pencil } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import {
  type Chain,
  operatorTitle,
  type Step,
  type StepOf,
  tablesIn,
  withSteps,
} from '../../../authoring/builder/index.ts';
import { type FunctionDefinition, functionsNamed } from '../../../engine/functions/index.ts';
import { INTEGER, isNumberType, NUMBER, resolve, STRING, type Type } from '../../../engine/types/index.ts';
import { edit } from '../../store/index.ts';
import { SegmentedControl } from '../../ui/index.ts';
import { AddArgument, ArgumentsView } from './ArgumentsView.tsx';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { isFaulty, typeOfChain, useBuilder, type Builder, type OnChange } from './context.ts';
import { LazyTableDialog } from './LazyTableDialog.ts';
import { isOneLine, Clause, RemoveButton } from './parts.tsx';
import type { SuggestedStart } from './startItems.tsx';
import { StepPicker } from './StepPicker.tsx';

interface StepRowProps {
  step: Step;
  /** The value before this step. */
  before: Chain;
  expected?: Type;
  /** Hears what is to stand in place of the value up to and including this step. */
  onChange: OnChange<Chain>;
}

const SEPARATORS: readonly SuggestedStart[] = [
  { text: '" "', label: 'A space', group: 'Separators' },
  { text: '", "', label: 'A comma and a space', group: 'Separators' },
];

const PLACEMENTS = [
  { value: 'replace', label: 'Replace this step' },
  { value: 'insert', label: 'Insert before it' },
] as const;

function definitionOf({ site }: Builder, step: Step): FunctionDefinition | undefined {
  if (step.kind !== 'call') return undefined;
  return (step.node && site.facts.get(step.node)?.definition) ?? functionsNamed(step.name)[0];
}

function titleOf(step: Step, type: Type, definition: FunctionDefinition | undefined): string {
  switch (step.kind) {
    case 'call':
      return definition?.title ?? step.name;
    case 'key':
      return `Key ${step.key}`;
    case 'index':
      return resolve(type).kind === 'list' || step.index.start.kind === 'number'
        ? 'Item at position'
        : 'Value for key';
    case 'operator':
      return operatorTitle(step.operator, type);
    case 'lookup':
      return `Look up in ${step.table}`;
    case 'negate':
      return 'Change the sign';
  }
}

function operandOf(step: Step): Chain | undefined {
  if (step.kind === 'index') return step.index;
  return step.kind === 'operator' ? step.operand : undefined;
}

/** One step: its name, which opens the list of others, and what it needs to know. */
export function StepRow({ step, before, expected, onChange }: StepRowProps): ReactNode {
  const builder = useBuilder();
  const [placement, setPlacement] = useState<'replace' | 'insert'>('replace');
  const type = typeOfChain(builder, before);
  const definition = definitionOf(builder, step);
  const title = titleOf(step, type, definition);
  const operand = operandOf(step);
  const change: OnChange<Step> = (next, details) => onChange(withSteps(before, next), details);

  const name = (
    <StepPicker
      value={before}
      expected={placement === 'replace' ? expected : undefined}
      onPick={(next, details) => onChange(placement === 'replace' ? next : withSteps(next, step), details)}
      footer={
        <SegmentedControl
          size="sm"
          label="Where the step goes"
          value={placement}
          options={PLACEMENTS}
          onChange={setPlacement}
        />
      }
      trigger={
        <button
          type="button"
          title={definition && [definition.help, definition.caution].join(' ').trim()}
          className={clsx(styles.stepName, !operand && isFaulty(builder, step) && styles.faulty)}
          onClick={() => setPlacement('replace')}
        >
          {title}
        </button>
      }
    />
  );
  return (
    <li className={styles.step}>
      <Clause
        lead={name}
        isTall={operand && !isOneLine(operand)}
        end={<RemoveButton label={`Remove the step ${title}`} onClick={() => onChange(before)} />}
      >
        {step.kind === 'operator' && (
          <ChainView
            chain={step.operand}
            label={title}
            expected={isNumberType(type) ? NUMBER : type}
            suggestions={step.operator === '+' && resolve(type).kind === 'string' ? SEPARATORS : []}
            onChange={(next, details) => change({ ...step, operand: next }, details)}
          />
        )}
        {step.kind === 'index' && (
          <ChainView
            chain={step.index}
            label={title}
            expected={resolve(type).kind === 'list' ? INTEGER : STRING}
            onChange={(next, details) => change({ ...step, index: next }, details)}
          />
        )}
        {step.kind === 'call' && (
          <AddArgument step={step} receiver={before} definition={definition} onChange={change} />
        )}
        {step.kind === 'lookup' && <TableButton step={step} lookedUp={before} />}
      </Clause>
      {step.kind === 'call' && (
        <ArgumentsView step={step} receiver={before} definition={definition} onChange={change} />
      )}
    </li>
  );
}

function TableButton({ step, lookedUp }: { step: StepOf<'lookup'>; lookedUp: Chain }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const table = tablesIn(useBuilder().site.scope).find(({ name }) => name === step.table);
  return (
    <>
      <button
        type="button"
        aria-label="Edit the table"
        title="Edit the table"
        className={styles.tool}
        onClick={() => setIsOpen(true)}
      >
        <Pencil aria-hidden />
      </button>
      {isOpen && (
        <Suspense>
          <LazyTableDialog
            table={table}
            lookedUp={lookedUp}
            onSave={(_, change) => edit('Edit lookup table', change)}
            onClose={() => setIsOpen(false)}
          />
        </Suspense>
      )}
    </>
  );
}
