import { parseProject } from '../../app/engine/file/index.ts';
import { compileProject, runJson } from '../../app/engine/run/index.ts';

/** A flow with the input `data` and one mapping into its output, in the shapes of a project file. */
export interface Mapping {
  from: object;
  to: object;
  value: string | object;
  /** Actions that follow the mapping. */
  after?: object[];
}

export function projectText({ from, to, value, after = [] }: Mapping, http?: object): string {
  const variables = [
    { name: 'data', role: 'input', type: from },
    { name: 'result', role: 'output', type: to },
  ];
  const actions = [{ kind: 'assign', target: 'result', value }, ...after];
  return JSON.stringify({
    format: 1,
    name: 'Benchmark',
    flows: [{ name: 'main', http, variables, actions }],
  });
}

/** Text to text, with the input and the output checked. */
export function typeloomMapper(mapping: Mapping): (text: string) => Promise<string | undefined> {
  const [flow] = compileProject(parseProject(projectText(mapping))).flows;
  if (!flow) throw new Error('The project has no flow.');
  return (text) => runJson(flow, new Map([['data', text]]));
}
