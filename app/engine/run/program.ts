// A project, checked and ready to run.
import type { Analysis } from '../flow/analysis.ts';
import type { Probe } from '../flow/tracing.ts';
import { translateProject } from '../flow/translate.ts';
import { KITS } from '../functions/kits/index.ts';
import type { Value } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import type { RunContext } from '../runtime/run-context.ts';
import { checkedAnalysis, linkProgram } from './link-program.ts';
import type { FlowOutline } from './outline.ts';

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

/** Throws a ProjectError for a project with errors. It evaluates code, which a page's security policy forbids. */
export function compileProject(
  project: Project,
  { trace, lenient, probes = [] }: CompileOptions = {},
): Program {
  const translation = translateProject(project, trace || probes.length > 0, probes);
  const analysis = checkedAnalysis(project, translation, lenient);
  return linkProgram(analysis, translation, translation.code().source, KITS);
}
