import { inputsOf } from '../../../engine/project/model.ts';
import { load, withFlows } from '../../../engine/testing/projects.ts';
import type { Setup } from '../setup.ts';

/** The first flow of a project, on its first samples unless other inputs are given. */
export function setupOf(flows: object | object[], inputs: Record<string, string> = {}): Setup {
  const named = [flows].flat().map((flow) => ({ name: 'main', actions: [], ...flow }));
  const project = load(withFlows(named));
  const texts = inputsOf(project.flows[0]!).map(
    ({ name, samples }) => [name, inputs[name] ?? samples![0]!] as const,
  );
  return { project, flowIndex: 0, inputs: new Map(texts), now: '2025-03-01T09:30:00Z' };
}

export const input = (name: string, sample: unknown) => ({
  name,
  role: 'input',
  samples: [JSON.stringify(sample)],
});

export const output = (name: string, sample: unknown) => ({ ...input(name, sample), role: 'output' });

export const ORDER = input('order', {
  id: 'A-17',
  lines: [
    { sku: 'pen', qty: 2, tags: ['a', 'b'] },
    { sku: 'ink', qty: 0, tags: ['c'] },
    { sku: 'pad', qty: 5, tags: ['d', 'skip', 'e'] },
  ],
});
