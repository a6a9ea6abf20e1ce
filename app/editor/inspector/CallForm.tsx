import { ArrowUpRight, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { callTo } from '../../authoring/edits/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import { type CallAction, inputsOf, type Mapping, outputOf } from '../../engine/project/index.ts';
import { FormSection, MappingField, ProblemsAt } from '../mapper/index.ts';
import { editAt, showFlow, useProject } from '../store/index.ts';
import { Button, Field, IconButton, Select } from '../ui/index.ts';
import { TargetField } from '../values/index.ts';
import styles from './Inspector.module.css';

interface CallProps {
  at: string;
  action: CallAction;
}

/** Lists what the callee takes, and after it whatever the action still gives that the callee no longer takes. */
function Inputs({ at, action, taken }: CallProps & { taken: string[] }): ReactNode {
  const inputsAt = pointerTo(at, 'inputs');
  const given = action.inputs ?? new Map<string, Mapping>();
  const names = [...new Set([...taken, ...given.keys()])];
  const give = (name: string): void => editAt('Give input', inputsAt, new Map(given).set(name, ''));
  const leaveOut = (name: string): void => editAt('Leave out input', pointerTo(inputsAt, name), undefined);
  return (
    <FormSection title="Inputs">
      {names.map((name) =>
        given.has(name) ? (
          <div key={name} className={styles.labelledRow}>
            <MappingField at={pointerTo(inputsAt, name)} label={name} />
            <IconButton icon={X} label={`Leave out ${name}`} onClick={() => leaveOut(name)} />
          </div>
        ) : (
          <Field key={name} label={name}>
            <Button icon={Plus} aria-label={`Give a value for ${name}`} onClick={() => give(name)}>
              Give a value
            </Button>
            <ProblemsAt at={pointerTo(inputsAt, name)} />
          </Field>
        ),
      )}
      {names.length === 0 && <p className={styles.help}>This flow takes no inputs.</p>}
      <ProblemsAt at={inputsAt} />
    </FormSection>
  );
}

export function CallForm({ at, action }: CallProps): ReactNode {
  const project = useProject();
  const callee = project.flows.find(({ name }) => name === action.flow);
  const targetAt = pointerTo(at, 'target');
  const hasInputs = callee !== undefined || Boolean(action.inputs?.size);
  const hasResult = action.target !== undefined || (callee !== undefined && outputOf(callee) !== undefined);
  const open = callee && (
    <Button
      size="sm"
      variant="ghost"
      icon={ArrowUpRight}
      onClick={() => showFlow(project.flows.indexOf(callee))}
    >
      Open
    </Button>
  );
  return (
    <>
      <Field label="Flow" actions={open}>
        <Select
          value={callee}
          placeholder={action.flow || 'Choose a flow…'}
          options={project.flows.map((flow) => ({
            value: flow,
            label: flow.name,
            description: flow.description,
          }))}
          onChange={(flow) => editAt('Change flow', at, callTo(project, flow, action))}
        />
      </Field>
      <ProblemsAt at={pointerTo(at, 'flow')} />
      {hasInputs && (
        <Inputs at={at} action={action} taken={callee ? inputsOf(callee).map(({ name }) => name) : []} />
      )}
      {hasResult && (
        <div className={styles.labelledRow}>
          <TargetField at={targetAt} label="Put the result in" />
          {action.target !== undefined && (
            <IconButton
              icon={X}
              label="Keep no result"
              onClick={() => editAt('Keep no result', targetAt, undefined)}
            />
          )}
        </div>
      )}
    </>
  );
}
