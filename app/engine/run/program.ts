// A project, checked and ready to run.
import { type Analysis, analysisFrom } from '../flow/analysis.ts';
import type { Probe } from '../flow/tracing.ts';
import { translateProject } from '../flow/translate.ts';
import { isError, ProjectError } from '../json/problems.ts';
import type { Value } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import type { RunContext } from '../runtime/run-context.ts';
import { type FlowOutline, outlineOf } from './outline.ts';
import { RUNTIME } from './runtime.ts';

export type { Probe } from '../flow/tracing.ts';

export interface CompileOptions {
  /** Adds calls to the run's tracer. */
  trace?: boolean;
  /** Compiles in spite of errors. An expression that has one gives null. */
  lenient?: boolean;
  /** Reported to the tracer, by their position here, whenever the run reaches their place. */
  probes?: readonly Probe[];
}

export interface CompiledFlow extends FlowOutline {
  /** Takes a value for each input, and changes none of them. Gives null for a flow without an output. */
  execute(values: readonly Value[], run: RunContext): Value | Promise<Value>;
}

export interface Program {
  analysis: Analysis;
  flows: CompiledFlow[];
}

type FlowFunction = (run: RunContext, ...values: Value[]) => Value | Promise<Value>;

/** Throws a ProjectError for a project with errors. It evaluates code, which a page's security policy forbids. */
export function compileProject(
  project: Project,
  { trace, lenient, probes = [] }: CompileOptions = {},
): Program {
  const translation = translateProject(project, trace || probes.length > 0, probes);
  const analysis = analysisFrom(project, translation.findings);
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0 && !lenient) throw new ProjectError(errors);

  const load = new Function('rt', 'constants', translation.code().source);
  const functions = load(RUNTIME, translation.constants) as FlowFunction[];
  const flows = translation.flows.map(({ flow, isAsync }, index): CompiledFlow => {
    const run = functions[index] as FlowFunction;
    return {
      ...outlineOf(analysis, flow, isAsync),
      execute: (values, context) => run(context, ...values),
    };
  });
  return { analysis, flows };
}
