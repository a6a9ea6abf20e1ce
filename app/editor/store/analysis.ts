import { analyse, type Analysis } from '../../engine/flow/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { useEditor, useProject } from './state.ts';

let latest: { project: Project; analysis: Analysis } | undefined;

function analysisOf(project: Project): Analysis {
  // Only the latest is kept: the undo history holds every earlier project, and would hold their analyses too.
  if (latest?.project !== project) latest = { project, analysis: analyse(project) };
  return latest.analysis;
}

/** The open project's analysis, made once for each state of the project. */
export const useAnalysis = (): Analysis => analysisOf(useProject());

/** The same, for an event handler. */
export const currentAnalysis = (): Analysis => analysisOf(useEditor.getState().project);
