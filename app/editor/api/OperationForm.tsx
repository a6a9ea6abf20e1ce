import type { ReactNode } from 'react';
import { setPath } from '../../authoring/edits/index.ts';
import { formatDefinition, FORMATS } from '../../engine/formats/index.ts';
import { JSON_MEDIA } from '../../engine/http/index.ts';
import { isWithin } from '../../engine/json/index.ts';
import { isBodiless, METHODS, type Operation, outputOf, pathFault } from '../../engine/project/index.ts';
import { headerNameFault, NamedValues } from '../inspector/index.ts';
import { FormSection, WholeNumberField } from '../mapper/index.ts';
import { ProblemAlert } from '../problems/index.ts';
import { editAt, editFlow, showPage, useAnalysis } from '../store/index.ts';
import { Button, Checkbox, CommitField, Field, PanelHeader, Select, TextField } from '../ui/index.ts';
import styles from './api.module.css';
import { setOperation, unpublishFlow } from './edits.ts';
import { InputSources } from './InputSources.tsx';
import { VersionChoice } from './VersionChoice.tsx';

const MEDIA_NAMES = new Map(FORMATS.map(formatDefinition).map(({ media, title }) => [media, title]));

const withSlash = (typed: string): string => typed.trim().replace(/^(?!\/)/, '/');

function MediaChoice({ media }: Pick<Operation, 'media'>): ReactNode {
  function toggle(type: string, isOn: boolean): void {
    const next = isOn ? [...media, type] : media.filter((other) => other !== type);
    setOperation('media', next.join() === JSON_MEDIA ? undefined : next);
  }
  return (
    <FormSection title="Formats of the body and the answer">
      <div className={styles.choices}>
        {[...new Set([...MEDIA_NAMES.keys(), ...media])].map((type) => (
          <Checkbox
            key={type}
            label={MEDIA_NAMES.get(type) ?? type}
            checked={media.includes(type)}
            disabled={media.join() === type}
            onChange={(isOn) => toggle(type, isOn)}
          />
        ))}
      </div>
    </FormSection>
  );
}

export function OperationForm({ operation }: { operation: Operation }): ReactNode {
  const { flow, at, method, status } = operation;
  const output = outputOf(flow);
  // A header's field shows its own problems.
  const problems = useAnalysis()
    .problemsWithin(`${at}/http`)
    .filter((problem) => !isWithin(problem.at, `${at}/http/headers`));
  const describe = (text: string): void =>
    editAt('Describe flow', `${at}/description`, text || undefined, { mergeKey: `${at}/description` });

  return (
    <>
      <PanelHeader title={`Operation of ${flow.name}`}>
        <Button size="sm" variant="ghost" onClick={() => showPage('flow')}>
          Open the flow
        </Button>
        <Button size="sm" onClick={unpublishFlow}>
          Unpublish
        </Button>
      </PanelHeader>
      <div className={styles.form}>
        <div className={styles.address}>
          <Field label="Method">
            <Select
              value={method}
              placeholder={method}
              options={METHODS.map((value) => ({ value, label: value }))}
              onChange={(chosen) => setOperation('method', chosen)}
            />
          </Field>
          <Field label="Path" help="Put an input's name in braces to read it from the path: /orders/{id}.">
            <CommitField
              code
              value={flow.http?.path ?? ''}
              validate={(typed) => pathFault(withSlash(typed))}
              onCommit={(typed) => editFlow('Change path', (edited) => setPath(edited, withSlash(typed)))}
            />
          </Field>
          <WholeNumberField
            at={`${at}/http/status`}
            label="Status"
            help={output && isBodiless(status) ? `Leaves out ${output.name}.` : undefined}
            placeholder={output ? '200' : '204'}
            range={[200, 599]}
          />
        </div>
        {problems.map((problem, index) => (
          <ProblemAlert key={index} problem={problem} />
        ))}
        <InputSources operation={operation} />
        <div className={styles.pair}>
          <VersionChoice operation={operation} />
          <MediaChoice media={operation.media} />
        </div>
        <Field label="What it does">
          <TextField
            placeholder="Optional: a sentence for those who call it"
            value={flow.description ?? ''}
            onChange={describe}
          />
        </Field>
        <NamedValues
          at={`${at}/http/headers`}
          title="Response headers"
          noun="header"
          values={flow.http?.headers}
          nameFault={headerNameFault}
        />
      </div>
    </>
  );
}
