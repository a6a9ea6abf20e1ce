import type { Analysis } from '../flow/analysis.ts';
import type { Options } from '../json/options.ts';
import { pointerTo } from '../json/pointer.ts';
import { type Flow, outputOf, type Variable } from '../project/model.ts';
import { optionsOf } from '../project/options.ts';
import { typeOfVariable } from '../project/variable-types.ts';
import type { Type } from '../types/model.ts';
import { checkedInputsOf } from './keys/input-types.ts';

/** All of a compiled flow but its code. */
export interface FlowOutline {
  flow: Flow;
  at: string;
  options: Options;
  /** With the types that they are read by, which `ignoreUnusedKeys` may have cut. */
  inputs: { variable: Variable; type: Type }[];
  outputType?: Type;
  /** True where running it gives a promise. */
  isAsync: boolean;
}

export function outlineOf(analysis: Analysis, flow: Flow, isAsync: boolean): FlowOutline {
  const { project } = analysis;
  const output = outputOf(flow);
  return {
    flow,
    at: pointerTo('/flows', project.flows.indexOf(flow)),
    options: optionsOf(project, flow),
    inputs: checkedInputsOf(analysis, flow).inputs,
    outputType: output && typeOfVariable(project, output),
    isAsync,
  };
}
