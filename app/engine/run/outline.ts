import type { Options } from '../json/options.ts';
import { pointerTo } from '../json/pointer.ts';
import { type Flow, inputsOf, outputOf, type Project, type Variable } from '../project/model.ts';
import { optionsOf } from '../project/options.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import type { Type } from '../types/model.ts';

/** All of a compiled flow but its code. */
export interface FlowOutline {
  flow: Flow;
  at: string;
  options: Options;
  inputs: { variable: Variable; type: Type }[];
  outputType?: Type;
  /** True where running it gives a promise. */
  isAsync: boolean;
}

export function outlineOf(project: Project, flow: Flow, isAsync: boolean): FlowOutline {
  const output = outputOf(flow);
  return {
    flow,
    at: pointerTo('/flows', project.flows.indexOf(flow)),
    options: optionsOf(project, flow),
    inputs: inputsOf(flow).map((variable) => ({ variable, type: typeOfVariable(project, variable) })),
    outputType: output && typeOfVariable(project, output),
    isAsync,
  };
}
