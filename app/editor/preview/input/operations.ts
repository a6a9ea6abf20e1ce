import { applyRemedy, type Offer } from '../../../authoring/trace/index.ts';
import { jsonText, messageOf, pointerTo, RunError } from '../../../engine/json/index.ts';
import { type Flow, optionsOf, typeOfVariable, type Variable } from '../../../engine/project/index.ts';
import { choiceOf, chooseInput, useChoices } from '../../runs/index.ts';
import { currentFlow, currentFlowPointer, edit, useEditor } from '../../store/index.ts';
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

/** A file as JSON text, read as the command line would. Undefined, after saying why, where it cannot be read. */
export async function readInputFile(file: File, variable: Variable): Promise<string | undefined> {
  const { project } = useEditor.getState();
  const options = optionsOf(project, currentFlow());
  try {
    const { decodeFile, formatOfFile, readDocument } = await import('../../../engine/formats/index.ts');
    const format = formatOfFile(file.name) ?? 'json';
    const decoded = decodeFile(new Uint8Array(await file.arrayBuffer()), {
      format,
      encoding: options.encoding,
    });
    decoded.notices.forEach((notice) => toast(notice));
    if (format === 'json') return decoded.text;
    const read = await readDocument(decoded.text, {
      format,
      options,
      type: typeOfVariable(project, variable),
    });
    read.notices.forEach((notice) => toast(notice));
    return jsonText(read.json, { indent: 2 });
  } catch (error) {
    const fault = error instanceof RunError ? error.problems[0] : undefined;
    const place = fault?.line === undefined ? '' : ` at line ${fault.line}`;
    toast(`${file.name} cannot be read${place}. ${fault?.message ?? messageOf(error)}`, { tone: 'danger' });
    return undefined;
  }
}
