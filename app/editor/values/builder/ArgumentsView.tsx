import type { ReactNode } from 'react';
import {
  type Argument,
  asConditions,
  type Chain,
  chainOf,
  isCondition,
  newArgument,
  readChain,
  type Step,
  type StepOf,
  withSteps,
  writeChain,
} from '../../../authoring/builder/index.ts';
import { asReceiver } from '../../../engine/expression/index.ts';
import type { FunctionDefinition } from '../../../engine/functions/index.ts';
import { keptExtras, resolve } from '../../../engine/types/index.ts';
import { useProject } from '../../store/index.ts';
import { Select } from '../../ui/index.ts';
import styles from './builder.module.css';
import { ChainView } from './ChainView.tsx';
import { ConditionsView } from './ConditionsView.tsx';
import { BuilderContext, scopeOfChain, typeOfChain, useBuilder, type OnChange } from './context.ts';
import { fixedTextsOf, KeyChoice } from './KeyChoice.tsx';
import { AddButton, isOneLine, Clause, RemoveButton } from './parts.tsx';

interface ArgumentsViewProps {
  step: StepOf<'call'>;
  /** The value that the function is applied to. */
  receiver: Chain;
  definition: FunctionDefinition | undefined;
  onChange: OnChange<Step>;
}

/** A function's arguments, edited in place. */
export function ArgumentsView(props: ArgumentsViewProps): ReactNode {
  const { args } = props.step;
  if (args.length === 0) return null;
  return (
    <div className={styles.arguments}>
      {args.map((argument, position) => (
        <ArgumentLine key={position} {...props} argument={argument} position={position} />
      ))}
    </div>
  );
}

/** A button for the next argument that the function can take, if there is one. */
export function AddArgument({ step, receiver, definition, onChange }: ArgumentsViewProps): ReactNode {
  const builder = useBuilder();
  const next = definition?.parameters[step.args.length];
  if (!next) return null;
  const subject = { type: typeOfChain(builder, receiver), scope: scopeOfChain(builder, receiver) };
  if (next.mattersFor?.(resolve(subject.type)) === false) return null;
  return (
    <AddButton onClick={() => onChange({ ...step, args: [...step.args, newArgument(next, subject)] })}>
      <span className="visually-hidden">Add </span>
      {next.name}
    </AddButton>
  );
}

interface ArgumentLineProps extends ArgumentsViewProps {
  argument: Argument;
  position: number;
}

function ArgumentLine({
  step,
  receiver,
  definition,
  onChange,
  argument,
  position,
}: ArgumentLineProps): ReactNode {
  const builder = useBuilder();
  const parameter = definition?.parameters[position];
  const label = parameter?.name ?? `argument ${position + 1}`;
  const { value, parameter: item } = argument;
  const withValue = (next: Chain): Step => ({
    ...step,
    args: step.args.with(position, { ...argument, value: next }),
  });
  const change: OnChange<Chain> = (next, details) => onChange(withValue(next), details);
  const expected = parameter?.needs?.(typeOfChain(builder, value), typeOfChain(builder, receiver));
  const isRemovable = position === step.args.length - 1 && (!parameter || parameter.optional);
  const line = {
    lead: label,
    isTall: !isOneLine(value),
    end: isRemovable && (
      <RemoveButton
        label={`Remove ${label}`}
        onClick={() => onChange({ ...step, args: step.args.slice(0, -1) })}
      />
    ),
  };

  if (item !== undefined) {
    // What is offered inside a lambda is tried on the list's first item.
    const list = asReceiver(writeChain(receiver));
    const runnable = (text: string): string =>
      builder.runnable(`${list}.take(1).map(${item} => ${text}).first()`);
    return (
      <BuilderContext value={{ ...builder, runnable }}>
        {isCondition(parameter) ? (
          <ConditionsView
            group={asConditions(value)}
            onChange={(next, details) => change(chainOf(next), details)}
          />
        ) : (
          <Clause {...line} isTall lead={`${label} from each item`}>
            <ChainView
              chain={value}
              label={label}
              expected={expected}
              prompt="Choose a key of the item"
              onChange={change}
            />
          </Clause>
        )}
      </BuilderContext>
    );
  }

  if (parameter?.kind === 'typeName') {
    return (
      <Clause {...line}>
        <TypeNameSelect label={label} value={value} onChange={change} />
      </Clause>
    );
  }

  const owner = resolve(typeOfChain(builder, receiver));
  const chosen = parameter?.namesKeys ? fixedTextsOf(value) : undefined;
  // Other keys than the declared ones can only be typed, so those objects keep the list of values.
  if (chosen && owner.kind === 'object' && !keptExtras(owner)) {
    return (
      <Clause {...line} isTall>
        <KeyChoice label={label} keys={[...owner.fields.keys()]} chosen={chosen} onChange={change} />
      </Clause>
    );
  }

  const suggestions = parameter?.choices?.map((text) => ({
    text,
    label: parameter.labelOf?.(text),
    group: 'Choices',
    example: writeChain(withSteps(receiver, withValue(readChain({ text })))),
  }));
  return (
    <Clause {...line}>
      <ChainView
        chain={value}
        label={label}
        expected={expected}
        suggestions={suggestions}
        onChange={change}
      />
    </Clause>
  );
}

function TypeNameSelect({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Chain;
  onChange: OnChange<Chain>;
}): ReactNode {
  const names = [...(useProject().$defs?.keys() ?? [])];
  if (names.length === 0) return <p className={styles.note}>Name a type on the Types page first.</p>;
  return (
    <Select
      size="sm"
      aria-label={label}
      value={writeChain(value)}
      options={names.map((name) => ({ value: name, label: name }))}
      onChange={(text) => onChange(chainOf({ kind: 'key', text }))}
    />
  );
}
