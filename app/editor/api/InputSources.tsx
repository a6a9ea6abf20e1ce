import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { setWireKey } from '../../authoring/edits/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import {
  type InputSource,
  type Operation,
  type WireInput,
  wireInputsOf,
} from '../../engine/project/index.ts';
import { FormSection, ProblemsAt } from '../mapper/index.ts';
import { editFlow, useProject } from '../store/index.ts';
import { CommitField, Select, type SelectOption, TypeIcon } from '../ui/index.ts';
import styles from './api.module.css';
import { moveInput } from './edits.ts';
import { UnreadKeys } from './UnreadKeys.tsx';

const SOURCES: readonly SelectOption<InputSource>[] = [
  { value: 'body', label: 'Body', description: 'The data that the caller sends' },
  { value: 'path', label: 'Path', description: 'A part of the address: /orders/17' },
  { value: 'query', label: 'Query', description: 'After the address: ?page=2' },
  { value: 'header', label: 'Header', description: 'A header of the request' },
  { value: 'cookie', label: 'Cookie', description: 'A cookie of the request' },
  { value: 'env', label: 'Secret', description: "From the server's environment; never stored" },
];

function WireName({ input, isWholeBody }: { input: WireInput; isWholeBody: boolean }): ReactNode {
  const { variable, source } = input;
  if (isWholeBody) return <span className={styles.faint}>The whole body</span>;
  if (source === 'env') {
    return (
      <span className={styles.name}>
        <Lock aria-hidden />
        <code className="truncate">TYPELOOM_VAR_{variable.name}</code>
      </span>
    );
  }
  return (
    <CommitField
      code
      aria-label={`Name of ${variable.name} in the request`}
      placeholder={variable.name}
      value={variable.key ?? ''}
      validate={(key) =>
        source === 'path' && /[{}/?#]/.test(key) ? 'A name in a path cannot hold { } / ? or #.' : undefined
      }
      onCommit={(key) =>
        editFlow('Change name in the request', (flow) => setWireKey(flow, variable, key.trim()))
      }
    />
  );
}

export function InputSources({ operation: { flow, at } }: { operation: Operation }): ReactNode {
  const inputs = wireInputsOf(useProject(), flow);
  const inBody = inputs.filter(({ source }) => source === 'body');
  return (
    <FormSection title="Inputs: where each comes from, and its name there">
      {inputs.length === 0 && (
        <p className={styles.faint}>
          This flow takes no input. Add an input variable on the Flow page to give it one.
        </p>
      )}
      {inputs.map((input) => {
        const { variable, type, source, isRequired } = input;
        const variableAt = pointerTo(at, 'variables', flow.variables.indexOf(variable));
        return (
          <div key={variable.name} className={styles.stack}>
            <div className={styles.input}>
              <span className={styles.name}>
                <TypeIcon type={type} />
                <span className="truncate">{variable.name}</span>
                {!isRequired && <span className={styles.faint}>optional</span>}
              </span>
              <Select
                aria-label={`${variable.name} comes from`}
                value={source}
                options={SOURCES}
                onChange={(chosen) => moveInput(variable, chosen)}
              />
              <WireName input={input} isWholeBody={inBody.length === 1 && source === 'body'} />
            </div>
            <ProblemsAt at={variableAt} />
            {source === 'body' && <UnreadKeys at={variableAt} name={variable.name} />}
          </div>
        );
      })}
    </FormSection>
  );
}
