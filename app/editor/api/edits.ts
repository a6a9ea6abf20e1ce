import { hasStoredValue, publish, setInputSource } from '../../authoring/edits/index.ts';
import { setAt } from '../../engine/json/index.ts';
import type { HttpOperation, InputSource, Variable } from '../../engine/project/index.ts';
import { currentFlow, editFlow, showFlow, showPage, useEditor } from '../store/index.ts';

/** Makes a flow the current one without leaving the page. */
export function selectFlow(flowIndex: number): void {
  showFlow(flowIndex);
  showPage('api');
}

export const publishFlow = (): void =>
  editFlow('Publish flow', (flow) => publish(useEditor.getState().project, flow));

export const unpublishFlow = (): void =>
  editFlow('Unpublish flow', (flow) => setAt(flow, '/http', undefined), {
    announce: `${currentFlow().name} is no longer published`,
  });

export function setOperation<Name extends keyof HttpOperation>(name: Name, value: HttpOperation[Name]): void {
  editFlow(`Change ${name}`, (flow) => setAt(flow, `/http/${name}`, value));
}

export function moveInput(input: Variable, source: InputSource): void {
  const { project } = useEditor.getState();
  const losesValues = source === 'env' && hasStoredValue(project, currentFlow(), input);
  editFlow(`Change where ${input.name} comes from`, (flow) => setInputSource(project, flow, input, source), {
    announce: losesValues
      ? `${input.name} is a secret now, so its values were removed from the project`
      : undefined,
  });
}
