import { useState, type ReactNode } from 'react';
import { counted, isError } from '../../engine/json/index.ts';
import type { Flow, Project } from '../../engine/project/index.ts';
import { showProblems, useAnalysis, useFlow } from '../store/index.ts';
import { Alert, Button, Dialog, Field, Select } from '../ui/index.ts';
import styles from './export.module.css';

export interface ChosenFlow {
  project: Project;
  flow: Flow;
  /** True while the project has errors. */
  disabled: boolean;
}

interface FlowDialogProps {
  title: string;
  description: string;
  footer: (chosen: ChosenFlow) => ReactNode;
  children: (chosen: ChosenFlow) => ReactNode;
  onClose: () => void;
}

/** A dialog that gives one flow to run outside the editor. It asks which, and leads to any errors first. */
export function FlowDialog({ title, description, footer, children, onClose }: FlowDialogProps): ReactNode {
  const { project, problems } = useAnalysis();
  const [picked, setPicked] = useState(useFlow());
  const flow = project.flows.find(({ name }) => name === picked.name) ?? project.flows[0];
  const errors = problems.filter(isError).length;
  if (!flow) {
    return (
      <Dialog title={title} size="sm" onClose={onClose}>
        This project has no flow yet. Add one, and then share it.
      </Dialog>
    );
  }

  const chosen = { project, flow, disabled: errors > 0 };
  const show = (
    <Button size="sm" onClick={() => (onClose(), showProblems())}>
      Show the problems
    </Button>
  );
  return (
    <Dialog title={title} description={description} footer={footer(chosen)} onClose={onClose}>
      <div className={styles.content}>
        {errors > 0 && (
          <Alert tone="danger" title={`The project has ${counted(errors, 'error')}`} actions={show}>
            Only a project without errors can run outside the editor.
          </Alert>
        )}
        {project.flows.length > 1 && (
          <Field label="Flow">
            <Select
              value={flow}
              onChange={setPicked}
              options={project.flows.map((value) => ({ value, label: value.name }))}
            />
          </Field>
        )}
        {children(chosen)}
      </div>
    </Dialog>
  );
}
