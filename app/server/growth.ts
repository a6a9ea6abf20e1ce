// How fast a flow's work can grow with its input, judged by its loops. It only decides where a request runs.
import { childrenOf, type Node, ungroup } from '../engine/expression/index.ts';
import { type Analysis, flowCalledBy, isLoop, listIteratedBy, walkActions } from '../engine/flow/index.ts';
import { isWithin, parentOf, pointerTo } from '../engine/json/index.ts';

/** True for a list that comes from a variable. One that comes from a loop's item is only a part of the outer list. */
function isWholeList(written: Node, variables: ReadonlySet<string>): boolean {
  const node = ungroup(written);
  if (node.kind === 'name') return variables.has(node.name);
  if ('target' in node) return isWholeList(node.target, variables);
  return childrenOf(node).some((child) => isWholeList(child, variables));
}

function degreeOfExpression(node: Node, variables: ReadonlySet<string>): number {
  const loops = node.kind === 'call' && isWholeList(node.target, variables) ? 1 : 0;
  return childrenOf(node).reduce(
    (highest, child) =>
      Math.max(highest, degreeOfExpression(child, variables) + (child.kind === 'lambda' ? loops : 0)),
    0,
  );
}

/**
 * The `d` for which the work on `n` items can reach about n^d. It is infinite for a flow that can call itself, or
 * that has a loop which no list bounds.
 */
export function growthDegree(
  analysis: Analysis,
  flowName: string,
  known = new Map<string, number>(),
): number {
  const index = analysis.project.flows.findIndex(({ name }) => name === flowName);
  const flow = analysis.project.flows[index];
  if (!flow || known.has(flowName)) return known.get(flowName) ?? 0;
  known.set(flowName, Infinity);

  const actionsAt = pointerTo('/flows', index, 'actions');
  const variables = new Set(flow.variables.map(({ name }) => name));
  const sites = [...analysis.sites.values()].filter(({ at }) => isWithin(at, actionsAt));
  const sources = sites.filter(
    ({ at, node }) => analysis.loopedLists.has(at) && isWholeList(node, variables),
  );
  const loopsAround = (at: string): number =>
    sources.filter((source) => source.at !== at && isWithin(at, parentOf(source.at))).length;

  const ofExpressions = sites.map(({ at, node }) => loopsAround(at) + degreeOfExpression(node, variables));
  const ofActions = [...walkActions(flow.actions, actionsAt)].map(({ action, at }) => {
    if (isLoop(action) && !listIteratedBy(action)) return Infinity;
    const called = flowCalledBy(action);
    return called === undefined ? 0 : loopsAround(at) + growthDegree(analysis, called, known);
  });
  const degree = Math.max(0, ...ofExpressions, ...ofActions);
  known.set(flowName, degree);
  return degree;
}
