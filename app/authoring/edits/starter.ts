import { newFlow, newProject, type Project } from '../../engine/project/index.ts';

export const STARTER_INPUT = 'source';

/** A project whose one flow has an input, with the given JSON texts as its samples, and an output. */
export const starterProject = (name: string, samples: string[] = []): Project => ({
  ...newProject(name),
  flows: [
    {
      ...newFlow('main'),
      variables: [
        { name: STARTER_INPUT, role: 'input', ...(samples.length > 0 && { samples }) },
        { name: 'result', role: 'output' },
      ],
    },
  ],
});
