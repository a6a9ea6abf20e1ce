// Which text each input of a flow is previewed with. These choices are not part of the project.
import { create } from 'zustand';
import { type Flow, inputsOf, SECRET_STAND_IN, type Variable } from '../../engine/project/index.ts';

export interface RefusedFile {
  file: File;
  causes: string[];
}

export interface InputChoice {
  /** The position of a sample; the last one stands in for one that is gone. */
  sample: number;
  /** Text that is being tried in its place. */
  tried?: string;
  /** A file that was to be tried, and gave no text. */
  refused?: RefusedFile;
}

type Choices = ReadonlyMap<string, InputChoice>;

const FIRST_SAMPLE: InputChoice = { sample: 0 };

export const useChoices = create<Choices>(() => new Map());

const keyOf = (flow: Flow, variable: Variable): string => `${flow.name}/${variable.name}`;

export const isSecret = (variable: Variable): boolean => variable.in === 'env';

export function choiceOf(choices: Choices, flow: Flow, variable: Variable): InputChoice {
  const choice = choices.get(keyOf(flow, variable)) ?? FIRST_SAMPLE;
  const last = Math.max((variable.samples?.length ?? 0) - 1, 0);
  return choice.sample > last ? { ...choice, sample: last } : choice;
}

export function chooseInput(flow: Flow, variable: Variable, choice: InputChoice): void {
  useChoices.setState((choices) => new Map(choices).set(keyOf(flow, variable), choice), true);
}

/** Undefined where there is nothing to run on. */
export function textOf(variable: Variable, { sample, tried }: InputChoice): string | undefined {
  if (tried !== undefined && !isSecret(variable)) return tried.trim() === '' ? undefined : tried;
  return variable.samples?.[sample] ?? (isSecret(variable) ? SECRET_STAND_IN : undefined);
}

export function chosenInputs(choices: Choices, flow: Flow): Map<string, string> {
  return new Map(
    inputsOf(flow).flatMap((variable) => {
      const text = textOf(variable, choiceOf(choices, flow, variable));
      return text === undefined ? [] : [[variable.name, text] as const];
    }),
  );
}
