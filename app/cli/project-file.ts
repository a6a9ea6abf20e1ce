import { parseProject } from '../engine/file/index.ts';
import { ProjectError, RunError } from '../engine/json/index.ts';
import type { Flow, Project } from '../engine/project/index.ts';
import { readFileText } from './input.ts';
import { UsageError } from './report.ts';

/** Throws a ProjectError for a file that is not a project, and a UsageError for one that cannot be opened. */
export async function readProjectFile(path: string): Promise<Project> {
  try {
    return parseProject(await readFileText(path, { format: 'json' }));
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    throw new ProjectError([
      { code: 'invalid-project', severity: 'error', at: '', message: error.message, fixes: [] },
    ]);
  }
}

/** The flow of that name, or the first where none is named. */
export function chooseFlow<Holder extends { flow: Flow }>(
  flows: readonly Holder[],
  name: string | undefined,
): Holder {
  const chosen = name === undefined ? flows[0] : flows.find(({ flow }) => flow.name === name);
  if (chosen) return chosen;
  if (flows.length === 0) throw new UsageError('The project has no flows.');
  throw new UsageError(
    `The project has no flow "${name}". It has ${flows.map(({ flow }) => flow.name).join(', ')}.`,
  );
}
