import type { ReactNode } from 'react';
import type { RequestAction } from '../../../engine/project/index.ts';
import { resolve, type Type } from '../../../engine/types/index.ts';
import { MappingField, ProblemsAt } from '../../mapper/index.ts';
import { editAt } from '../../store/index.ts';
import { Field, Select } from '../../ui/index.ts';
import { ExpressionField, TargetField } from '../../values/index.ts';
import { HostNotice } from './HostNotice.tsx';
import { Limits } from './Limits.tsx';
import { headerNameFault, NamedValues } from './NamedValues.tsx';
import { ReplySection } from './ReplySection.tsx';
import { SecretsSection } from './SecretsSection.tsx';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const METHODS_WITHOUT_BODY = ['GET', 'HEAD'];

function isResponse(type: Type): boolean {
  const resolved = resolve(type);
  return resolved.kind === 'object' && resolved.isResponse === true;
}

export function RequestForm({ at, action }: { at: string; action: RequestAction }): ReactNode {
  const hasBody = action.body !== undefined || !METHODS_WITHOUT_BODY.includes(action.method);
  return (
    <>
      <Field label="Method">
        <Select
          value={action.method}
          placeholder={action.method}
          options={METHODS.map((method) => ({ value: method, label: method }))}
          onChange={(method) => editAt('Change method', `${at}/method`, method)}
        />
      </Field>
      <ProblemsAt at={`${at}/method`} />
      <ExpressionField at={`${at}/url`} label="URL" />
      <HostNotice at={`${at}/url`} url={action.url} />
      <NamedValues at={`${at}/query`} title="Query" noun="parameter" values={action.query} />
      <NamedValues
        at={`${at}/headers`}
        title="Headers"
        noun="header"
        values={action.headers}
        nameFault={headerNameFault}
      />
      {hasBody && <MappingField at={`${at}/body`} label="Body" optional />}
      <SecretsSection />
      <TargetField at={`${at}/target`} label="Put the reply in" accepts={isResponse} />
      <ReplySection key={at} at={at} action={action} />
      <Limits at={at} action={action} />
    </>
  );
}
