import { type Flow, outputOf, withVariableOfType } from '../../engine/project/index.ts';
import { currentFlow, editFlow } from '../store/index.ts';

export type PortRole = 'input' | 'output';

/** What `giveToFlow` would do, in words. */
export function roleEffect(flow: Flow, role: PortRole): string {
  const output = role === 'output' ? outputOf(flow) : undefined;
  return output
    ? `Changes the type of ${output.name}, the output of ${flow.name}.`
    : `Adds an ${role} to the flow ${flow.name}.`;
}

/** Makes a named type that of an input, or of the output, of the flow that is shown. */
export function giveToFlow(name: string, role: PortRole): void {
  const announce = `${name} is now ${role === 'input' ? 'an input' : 'the output'} of ${currentFlow().name}.`;
  editFlow(`Use as ${role}`, (flow) => withVariableOfType(flow, name, role), { announce });
}
