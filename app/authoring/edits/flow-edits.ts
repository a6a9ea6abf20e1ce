import { freeName } from '../../engine/json/index.ts';
import { newFlow, type Project } from '../../engine/project/index.ts';

const freeFlowName = (project: Project, wish: string): string =>
  freeName(wish, (name) => project.flows.some((flow) => flow.name === name));

/** Adds an empty flow at the end. */
export const addFlow = (project: Project): Project => ({
  ...project,
  flows: [...project.flows, newFlow(freeFlowName(project, project.flows.length === 0 ? 'main' : 'flow'))],
});

/** Puts a copy after the flow. The copy is not published, since two flows cannot share a method and path. */
export function duplicateFlow(project: Project, index: number): Project {
  const original = project.flows[index];
  if (!original) return project;
  const { http, ...flow } = original;
  const copy = { ...flow, name: freeFlowName(project, `${flow.name}_copy`) };
  return { ...project, flows: project.flows.toSpliced(index + 1, 0, copy) };
}

/** Calls to the flow stay, and show as problems. */
export const removeFlow = (project: Project, index: number): Project => ({
  ...project,
  flows: project.flows.toSpliced(index, 1),
});

/** Makes the flow the first, which is the one that runs where none is named. */
export function moveFlowToFront(project: Project, index: number): Project {
  const flow = project.flows[index];
  return flow && index > 0 ? { ...project, flows: [flow, ...project.flows.toSpliced(index, 1)] } : project;
}
