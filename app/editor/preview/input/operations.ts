import { applyRemedy, type Offer } from '../../../authoring/trace/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import type { Flow, Variable } from '../../../engine/project/index.ts';
import { choiceOf, chooseInput, useChoices } from '../../runs/index.ts';
import { currentFlow, currentFlowPointer, edit } from '../../store/index.ts';
import { toast } from '../../ui/index.ts';

/** Keeps the text that is being tried as a sample, and goes on previewing it. */
export function addAsSample(name: string): void {
  const flow = currentFlow();
  const index = flow.variables.findIndex((variable) => variable.name === name);
  const variable = flow.variables[index];
  const text = variable && choiceOf(useChoices.getState(), flow, variable).tried;
  if (!variable || text === undefined) return;
  const owner = pointerTo(currentFlowPointer(), 'variables', index);
  edit('Add as sample', (project) => applyRemedy(project, { kind: 'addSample', owner, text }), {
    announce: `Added a sample to ${name}`,
  });
  chooseInput(flow, variable, { sample: currentFlow().variables[index]?.samples?.indexOf(text) ?? 0 });
}

/** Goes back to the sample, with a way to get back what was typed. */
export function discardTried(flow: Flow, variable: Variable): void {
  const choice = choiceOf(useChoices.getState(), flow, variable);
  chooseInput(flow, variable, { sample: choice.sample });
  if (!choice.tried || variable.samples?.includes(choice.tried)) return;
  const action = { label: 'Bring it back', run: () => chooseInput(flow, variable, choice) };
  toast('Discarded the input that you were trying', { action });
}

export function acceptOffer({ remedy, title, variable }: Offer): void {
  if (remedy.kind === 'addSample') addAsSample(variable);
  else edit(title, (project) => applyRemedy(project, remedy), { announce: `Done: ${title}` });
}
