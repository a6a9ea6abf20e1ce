import { RunError, type RunProblem } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { type CompiledFlow, compileProject, type Program, readInputsToShow } from '../../engine/run/index.ts';
import { fixedHost, RunContext, type Tracer } from '../../engine/runtime/index.ts';
import { parseInputs, type Setup } from './setup.ts';
import { Halt } from './step-counter.ts';

/** How a run ended. `input` means that it could not begin. */
export type Ending =
  | { kind: 'finished' }
  | { kind: 'halted' }
  | { kind: 'input'; problems: RunProblem[] }
  | { kind: 'failed'; problems: RunProblem[] };

const programs = new WeakMap<Project, Program>();

/** The project compiled for previews: traced, and running whatever problems it has. */
export function previewProgram(project: Project): Program {
  const program = programs.get(project) ?? compileProject(project, { trace: true, lenient: true });
  programs.set(project, program);
  return program;
}

export function compiledFlow(program: Program, { flowIndex }: Setup): CompiledFlow {
  const flow = program.flows[flowIndex];
  if (!flow) throw new RangeError(`The project has no flow ${flowIndex}.`);
  return flow;
}

/** A context whose clock and GUIDs are those of a saved test, and whose requests give their sample replies. */
export const replayContext = (setup: Setup, tracer: Tracer): RunContext =>
  new RunContext(fixedHost({ now: setup.now }), tracer);

/** Runs a setup from its start. What the run does is learnt from the context's tracer. */
export async function replay(
  setup: Setup,
  context: RunContext,
  program: Program = previewProgram(setup.project),
): Promise<Ending> {
  const flow = compiledFlow(program, setup);
  const { documents, faults } = parseInputs(setup);
  if (faults.length > 0) return { kind: 'input', problems: faults };
  let stage: 'input' | 'failed' = 'input';
  try {
    const values = readInputsToShow(flow, documents);
    stage = 'failed';
    await flow.execute(values, context);
    return { kind: 'finished' };
  } catch (error) {
    if (error instanceof Halt) return { kind: 'halted' };
    if (error instanceof RunError) return { kind: stage, problems: error.problems };
    throw error;
  }
}
