import type { ReactNode } from 'react';
import { setServiceText } from '../../authoring/edits/index.ts';
import { getAt } from '../../engine/json/index.ts';
import { type VersionMode, versionModeOf, versionsOf } from '../../engine/project/index.ts';
import { ProblemsAt } from '../mapper/index.ts';
import { edit, useProject } from '../store/index.ts';
import { Field, Select, type SelectOption, TextArea, TextField } from '../ui/index.ts';
import styles from './api.module.css';

type Steps = Parameters<typeof setServiceText>[1];

const MODES: readonly SelectOption<VersionMode>[] = [
  { value: 'uri', label: 'In the path', description: '/v2/orders' },
  { value: 'header', label: 'In a header', description: 'api-version: v2' },
  { value: 'query', label: 'In the query', description: '/orders?api-version=v2' },
];

const pointerOf = (steps: Steps): string => `/service/${steps.join('/')}`;

function write(steps: Steps, text: string, mergeKey?: string): void {
  edit('Change the service', (project) => setServiceText(project, steps, text), { mergeKey });
}

interface ServiceFieldProps {
  steps: Steps;
  label: string;
  placeholder?: string;
  isLong?: boolean;
}

function ServiceField({ steps, label, placeholder, isLong }: ServiceFieldProps): ReactNode {
  const stored = getAt(useProject(), pointerOf(steps));
  const Control = isLong ? TextArea : TextField;
  return (
    <Field label={label}>
      <Control
        placeholder={placeholder}
        value={typeof stored === 'string' ? stored : ''}
        onChange={(text) => write(steps, text, pointerOf(steps))}
      />
    </Field>
  );
}

export function ServiceForm(): ReactNode {
  const project = useProject();
  const versions = versionsOf(project);
  const defaults = [{ value: '', label: 'None' }, ...versions.map((value) => ({ value, label: value }))];
  const isPlain = versions.length === 0;
  return (
    <div className={styles.form}>
      <h3>Versions</h3>
      {isPlain && (
        <p className={styles.faint}>The service has no versions. Add one to an operation to start.</p>
      )}
      <div className={styles.pair}>
        <Field label="Callers name the version">
          <Select
            disabled={isPlain}
            value={versionModeOf(project)}
            options={MODES}
            onChange={(mode) => write(['versionMode'], mode)}
          />
        </Field>
        <Field label="Default version" help="For a call that names none.">
          <Select
            disabled={isPlain}
            value={project.service?.defaultVersion ?? ''}
            options={defaults}
            onChange={(version) => write(['defaultVersion'], version)}
          />
        </Field>
      </div>
      <ProblemsAt at="/service/defaultVersion" />
      <h3>In the OpenAPI description</h3>
      <div className={styles.pair}>
        <ServiceField steps={['title']} label="Title" placeholder={project.name} />
        <ServiceField steps={['version']} label="Release" placeholder="1.0.0" />
      </div>
      <ServiceField steps={['summary']} label="Summary" />
      <ServiceField steps={['description']} label="Description" placeholder={project.description} isLong />
      <div className={styles.pair}>
        <ServiceField steps={['contact', 'name']} label="Contact name" />
        <ServiceField steps={['contact', 'email']} label="Contact email" />
        <ServiceField steps={['contact', 'url']} label="Contact page" placeholder="https://" />
        <ServiceField steps={['termsOfService']} label="Terms of service" placeholder="https://" />
        <ServiceField steps={['license', 'name']} label="Licence" />
        <ServiceField steps={['license', 'url']} label="Licence page" placeholder="https://" />
      </div>
    </div>
  );
}
