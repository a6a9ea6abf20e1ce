import type { ReactNode } from 'react';
import type { Action } from '../../engine/project/index.ts';
import { resolve, type Type } from '../../engine/types/index.ts';
import { MappingField, NameField, WholeNumberField } from '../mapper/index.ts';
import { ExpressionField, TargetField } from '../values/index.ts';
import { CallForm } from './CallForm.tsx';
import { RequestForm } from './request/RequestForm.tsx';
import { SwitchForm } from './SwitchForm.tsx';

const isList = (type: Type): boolean => resolve(type).kind === 'list';

export function ActionForm({ at, action }: { at: string; action: Action }): ReactNode {
  switch (action.kind) {
    case 'assign':
      return (
        <>
          <TargetField at={`${at}/target`} label="To" />
          <MappingField at={`${at}/value`} label="Value" />
        </>
      );
    case 'addItem':
      return (
        <>
          <TargetField at={`${at}/list`} label="List" accepts={isList} />
          <MappingField at={`${at}/item`} label="Item" />
        </>
      );
    case 'removeItems':
      return (
        <>
          <TargetField at={`${at}/list`} label="List" accepts={isList} />
          <NameField at={`${at}/item`} label="Item name" help="Stands for each item in the condition." />
          <ExpressionField at={`${at}/where`} label="Remove where" />
        </>
      );
    case 'forEach':
      return (
        <>
          <ExpressionField at={`${at}/in`} label="List" />
          <NameField
            at={`${at}/item`}
            label="Item name"
            help="Stands for the current item inside the loop."
            optional
          />
          <NameField
            at={`${at}/index`}
            label="Position name"
            help="Counts the passes, starting at 0."
            optional
          />
        </>
      );
    case 'if':
      return <ExpressionField at={`${at}/condition`} label="Condition" />;
    case 'switch':
      return <SwitchForm at={at} action={action} />;
    case 'call':
      return <CallForm at={at} action={action} />;
    case 'request':
      return <RequestForm at={at} action={action} />;
    case 'try':
      return (
        <NameField
          at={`${at}/error`}
          label="Error name"
          help="Holds the failure's code and message."
          optional
        />
      );
    case 'log':
      return <MappingField at={`${at}/value`} label="Value" />;
    case 'fail':
      return (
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
      );
    case 'exit':
      return null;
  }
}
