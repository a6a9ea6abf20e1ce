import type { ComponentType, ReactNode } from 'react';
import { DEFAULT_MOST_PASSES } from '../../engine/flow/index.ts';
import type { Action, ActionKind } from '../../engine/project/index.ts';
import { resolve, type Type } from '../../engine/types/index.ts';
import { MappingField, NameField, WholeNumberField } from '../mapper/index.ts';
import { ExpressionField, TargetField } from '../values/index.ts';
import { CallForm } from './CallForm.tsx';
import { RequestForm } from './request/RequestForm.tsx';
import { SwitchForm } from './SwitchForm.tsx';

const isList = (type: Type): boolean => resolve(type).kind === 'list';

interface FormProps<Kind extends Action> {
  at: string;
  action: Kind;
}

const FORMS: { readonly [Kind in ActionKind]: ComponentType<FormProps<Extract<Action, { kind: Kind }>>> } = {
  assign: ({ at }) => (
    <>
      <TargetField at={`${at}/target`} label="To" />
      <MappingField at={`${at}/value`} label="Value" />
    </>
  ),
  addItem: ({ at }) => (
    <>
      <TargetField at={`${at}/list`} label="List" accepts={isList} />
      <MappingField at={`${at}/item`} label="Item" />
    </>
  ),
  removeItems: ({ at }) => (
    <>
      <TargetField at={`${at}/list`} label="List" accepts={isList} />
      <NameField at={`${at}/item`} label="Item name" help="Stands for each item in the condition." />
      <ExpressionField at={`${at}/where`} label="Remove where" />
    </>
  ),
  forEach: ({ at }) => (
    <>
      <ExpressionField at={`${at}/in`} label="List" />
      <NameField
        at={`${at}/item`}
        label="Item name"
        help="Stands for the current item inside the loop."
        optional
      />
      <NameField at={`${at}/index`} label="Position name" help="Counts the passes, starting at 0." optional />
    </>
  ),
  while: ({ at }) => (
    <>
      <ExpressionField at={`${at}/condition`} label="Condition" />
      <WholeNumberField
        at={`${at}/max`}
        label="Most passes"
        help="A loop that would go on after this many stops the run, so that it cannot go on for ever."
        placeholder={String(DEFAULT_MOST_PASSES)}
        range={[1, 1_000_000_000]}
      />
    </>
  ),
  break: () => null,
  continue: () => null,
  wait: ({ at }) => <ExpressionField at={`${at}/seconds`} label="Seconds" />,
  if: ({ at }) => <ExpressionField at={`${at}/condition`} label="Condition" />,
  switch: SwitchForm,
  call: CallForm,
  request: RequestForm,
  try: ({ at }) => (
    <NameField at={`${at}/error`} label="Error name" help="Holds the failure's code and message." optional />
  ),
  log: ({ at }) => <MappingField at={`${at}/value`} label="Value" />,
  fail: ({ at }) => (
    <>
      <ExpressionField at={`${at}/message`} label="Message" />
      <WholeNumberField
        at={`${at}/status`}
        label="HTTP status"
        help="The status and body are the reply when the flow is served as an API."
        placeholder="400"
        range={[400, 599]}
      />
      <MappingField at={`${at}/body`} label="Body" optional />
    </>
  ),
  exit: () => null,
};

export function ActionForm({ at, action }: FormProps<Action>): ReactNode {
  const Form = FORMS[action.kind] as ComponentType<FormProps<Action>>;
  return <Form at={at} action={action} />;
}
