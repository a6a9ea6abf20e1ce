// The library's entry. `docs/library.md` is its manual.
import { parseProject } from '../file/file.ts';
import { analyse } from '../flow/analysis.ts';
import { sendRequest } from '../http/send.ts';
import { type Problem, ProjectError } from '../json/problems.ts';
import { compileProject, type Program } from '../run/program.ts';
import { InvalidProjectError, type Project, type ProjectProblem } from './api.ts';
import { jsonRouteOf, runnerOf } from './runner.ts';

export { FlowError, InvalidProjectError } from './api.ts';
export type {
  FileFormat,
  FileResult,
  Flow,
  FlowProblem,
  InputFile,
  PlainJson,
  Project,
  ProjectProblem,
  RunFileOptions,
  RunJsonOptions,
  RunOptions,
} from './api.ts';

const publicProblem = ({ code, severity, message, at, range }: Problem): ProjectProblem => ({
  code,
  severity,
  message,
  at,
  ...(range && { range }),
});

function withPublicErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ProjectError ? new InvalidProjectError(error.problems.map(publicProblem)) : error;
  }
}

function unknownFlow(name: string | undefined, known: readonly string[]): InvalidProjectError {
  const message =
    known.length === 0
      ? 'The project has no flows.'
      : `The project has no flow "${name}". It has ${known.join(', ')}.`;
  return new InvalidProjectError([{ code: 'unknown-name', severity: 'error', message, at: '/flows' }]);
}

/**
 * Reads the text of a project file. Throws an InvalidProjectError for text that is no project, or of a newer format.
 * A project that only has errors in its flows does load, and `check` lists them.
 */
export function loadProject(text: string): Project {
  if (typeof text !== 'string') throw new TypeError('loadProject takes the text of a project file.');
  const project = withPublicErrors(() => parseProject(text.replace(/^\uFEFF/, '')));
  const flowNames = project.flows.map(({ name }) => name);
  let program: Program | undefined;
  return {
    name: project.name,
    flowNames,
    check: () => (program?.analysis ?? analyse(project)).problems.map(publicProblem),
    compile(flowName = flowNames[0]) {
      program ??= withPublicErrors(() => compileProject(project));
      const chosen = program.flows.find(({ flow }) => flow.name === flowName);
      if (!chosen) throw unknownFlow(flowName, flowNames);
      return runnerOf(chosen, () => jsonRouteOf(chosen), sendRequest);
    },
  };
}
