import type { ReactNode } from 'react';
import { isSafeToRepeat } from '../../../engine/http/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { resolve, type Type } from '../../../engine/types/index.ts';
import { MappingField, ProblemsAt, WholeNumberField } from '../../mapper/index.ts';
import { editAt } from '../../store/index.ts';
import { Alert, Field, Select } from '../../ui/index.ts';
import { ExpressionField, TargetField } from '../../values/index.ts';
import { HostNotice } from './HostNotice.tsx';
import { Limits } from './Limits.tsx';
import { headerNameFault, NamedValues } from './NamedValues.tsx';
import { ReplySection } from './ReplySection.tsx';
import { SecretsSection } from './SecretsSection.tsx';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const METHODS_WITHOUT_BODY = ['GET', 'HEAD'];
const MOST_RETRIES = 20;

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
      <WholeNumberField
        at={`${at}/retries`}
        label="Retries"
        help="Tries again, after a pause, where the host is busy or gives no reply."
        placeholder="0"
        range={[0, MOST_RETRIES]}
      />
      {Boolean(action.retries) && !isSafeToRepeat(action.method) && (
        <Alert tone="warning">
          A {action.method} request is not safe to repeat. If the host acted on it but its reply was lost, a
          retry does the same again, such as placing a second order.
        </Alert>
      )}
    </>
  );
}
