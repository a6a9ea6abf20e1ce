// The values that a key takes anywhere in the samples, found without running the flow.
import {
  type Binding,
  descendantsOf,
  type Node,
  type NodeOf,
  type Site,
  staticKeyOf,
  ungroup,
} from '../../engine/expression/index.ts';
import { type Analysis, isAction, listIteratedBy } from '../../engine/flow/index.ts';
import { keepsItems, makeupOfFunction, picksItem } from '../../engine/functions/index.ts';
import { getAt, type Json, parentOf, pointerTo } from '../../engine/json/index.ts';
import { samplesOf, type Variable } from '../../engine/project/index.ts';
import { allItemsOf, valuesOfKey } from '../../engine/schema/index.ts';

/** The innermost call that has a lambda which declares the name. */
function callDeclaring(site: Site, name: NodeOf<'name'>): Node | undefined {
  const declares = (node: Node): boolean =>
    node.kind === 'lambda' && node.parameter === name.name && descendantsOf(node).includes(name);
  return descendantsOf(site.node).findLast((node) => node.kind === 'call' && node.args.some(declares));
}

/** For a variable, its samples; for a loop's item, the items of its list in the samples. */
export function sampleValuesOfBinding(analysis: Analysis, { kind, declaredAt }: Binding): Json[] {
  const owner = parentOf(declaredAt);
  if (kind === 'input') return samplesOf((getAt(analysis.project, owner) as Variable | undefined) ?? {});
  if (kind !== 'item') return [];
  const loop = getAt(analysis.project, owner);
  const listKey = isAction(loop) ? listIteratedBy(loop)?.key : 'in';
  const list = listKey === undefined ? undefined : analysis.sites.get(pointerTo(owner, listKey));
  return list ? allItemsOf(sampleValuesOf(analysis, list, list.node)) : [];
}

/** Empty where the node is worked out, and does not just read an input. */
export function sampleValuesOf(analysis: Analysis, site: Site, written: Node): Json[] {
  const node = ungroup(written);
  if (node.kind === 'name') {
    const call = callDeclaring(site, node);
    if (call?.kind === 'call') return allItemsOf(sampleValuesOf(analysis, site, call.target));
    const binding = site.scope.bindings.get(node.name);
    return binding ? sampleValuesOfBinding(analysis, binding) : [];
  }
  if (node.kind === 'binary' && node.operator === '??') return sampleValuesOf(analysis, site, node.left);
  if (!('target' in node)) return [];
  const values = sampleValuesOf(analysis, site, node.target);
  const key = staticKeyOf(node);
  if (key !== undefined) return valuesOfKey(values, key);
  if (node.kind !== 'call' || picksItem(makeupOfFunction(node.name))) return allItemsOf(values);
  return keepsItems(makeupOfFunction(node.name)) ? values : [];
}
