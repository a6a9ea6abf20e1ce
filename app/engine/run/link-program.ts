// From a checked project to its loaded code, whichever way the kits of its functions are come by.
import { type Analysis, analysisFrom } from '../flow/analysis.ts';
import type { Translation } from '../flow/translate.ts';
import type { Kits } from '../functions/kits/index.ts';
import { isError, ProjectError } from '../json/problems.ts';
import type { Value } from '../json/values.ts';
import type { Project } from '../project/model.ts';
import type { RunContext } from '../runtime/run-context.ts';
import { outlineOf } from './outline.ts';
import type { CompiledFlow, Program } from './program.ts';
import { runtimeWith } from './runtime.ts';

type FlowFunction = (run: RunContext, ...values: Value[]) => Value | Promise<Value>;

/** Throws a ProjectError for a project with errors, unless it is `lenient`. */
export function checkedAnalysis(project: Project, { findings }: Translation, lenient = false): Analysis {
  const analysis = analysisFrom(project, findings);
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0 && !lenient) throw new ProjectError(errors);
  return analysis;
}

/** `source` is the translation's code, and `kits` hold those that it names. */
export function linkProgram(
  analysis: Analysis,
  translation: Translation,
  source: string,
  kits: Partial<Kits>,
): Program {
  const functions = new Function('rt', 'constants', source)(
    runtimeWith(kits),
    translation.constants,
  ) as FlowFunction[];
  const flows = translation.flows.map(({ flow, isAsync }, index): CompiledFlow => {
    const run = functions[index] as FlowFunction;
    return {
      ...outlineOf(analysis, flow, isAsync),
      execute: (values, context) => run(context, ...values),
    };
  });
  return { analysis, flows };
}
