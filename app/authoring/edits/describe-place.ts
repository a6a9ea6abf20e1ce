// Puts a pointer into a project in the words that the editor uses for that place.
import { ACTIONS, blocksOf } from '../../engine/flow/index.ts';
import { stepsOf } from '../../engine/json/index.ts';
import type { Action, Flow, Project } from '../../engine/project/index.ts';

const FIELD_WORDS: ReadonlyMap<string, string> = new Map([
  ['target', 'To'],
  ['in', 'List'],
  ['url', 'Address'],
  ['is', 'Case'],
]);

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The steps that follow each marker, such as the keys in `fields/customer/fields/name`, as one dotted path. */
function keyPath(steps: readonly string[], markers: readonly string[]): string[] {
  const keys: string[] = [];
  for (let index = 0; index < steps.length - 1; index++) {
    if (markers.includes(steps[index] ?? '')) keys.push(steps[++index] ?? '');
  }
  return keys.length > 0 ? [keys.join('.')] : [];
}

function fieldWords(steps: readonly string[]): string[] {
  const [field, position] = steps;
  if (field === undefined) return [];
  if (field === 'cases' && position !== undefined) return [`Case ${Number(position) + 1}`];
  const keys = keyPath(steps, ['fields', 'inputs', 'query', 'headers']);
  return keys.length > 0 ? keys : [FIELD_WORDS.get(field) ?? capitalised(field)];
}

function actionWords(actions: readonly Action[], [position, ...steps]: readonly string[]): string[] {
  const action = actions[Number(position)];
  if (!action) return [];
  const name = `${Number(position) + 1}. ${action.label || ACTIONS[action.kind].title}`;
  const blocks = blocksOf(action);
  const block = blocks.find((candidate) =>
    candidate.steps.every((step, index) => String(step) === steps[index]),
  );
  if (!block) return [name, ...fieldWords(steps)];
  const branch = blocks.length > 1 ? [block.label] : [];
  return [name, ...branch, ...actionWords(block.actions, steps.slice(block.steps.length))];
}

function flowWords(flow: Flow, [part, ...steps]: readonly string[]): string[] {
  const [position, ...inside] = steps;
  switch (part) {
    case 'actions':
      return actionWords(flow.actions, steps);
    case 'variables':
      return [`Variable ${flow.variables[Number(position)]?.name ?? ''}`, ...keyPath(inside, ['properties'])];
    case 'tests':
      return [`Test ${flow.tests?.[Number(position)]?.name ?? ''}`];
    case 'http':
      return ['API'];
    case 'options':
      return ['Settings'];
    default:
      return [];
  }
}

/** From the outside in, such as `['Flow main', '2. For each', '1. Assign', 'customer.name']`. */
export function describePlace(project: Project, pointer: string): string[] {
  const [part, name, ...steps] = stepsOf(pointer);
  const flow = part === 'flows' ? project.flows[Number(name)] : undefined;
  if (flow) {
    const inside = flowWords(flow, steps);
    return project.flows.length > 1 || inside.length === 0 ? [`Flow ${flow.name}`, ...inside] : inside;
  }
  if (part === '$defs')
    return [name === undefined ? 'Types' : `Type ${name}`, ...keyPath(steps, ['properties'])];
  if (part === 'service') return ['API'];
  return [part === 'options' || part === 'hosts' ? 'Settings' : 'Project'];
}
