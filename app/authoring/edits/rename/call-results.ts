// A Call flow copies its result into its target, pairing keys by name, and has no mapping in which that could be spelled
// out. Where a renamed key breaks the pairing, the result goes to a variable of its own and an Assign carries it on.
import { type Analysis, walkActions } from '../../../engine/flow/index.ts';
import { freeName, getAt, pointerTo, setAt } from '../../../engine/json/index.ts';
import {
  type CallAction,
  type Flow,
  outputOf,
  type Project,
  typeOfVariable,
} from '../../../engine/project/index.ts';
import { toSchema } from '../../../engine/schema/index.ts';
import type { Type } from '../../../engine/types/index.ts';
import { insertActions, slotAfter } from '../action-edits.ts';
import { bindingNameFault } from './binding.ts';
import type { KeyChange } from './key-change.ts';
import { spellOutCopy } from './key-copies.ts';

function resultTypeOf(project: Project, call: CallAction): Type | undefined {
  const callee = project.flows.find(({ name }) => name === call.flow);
  const output = callee && outputOf(callee);
  return output && typeOfVariable(project, output);
}

function withResultSpelledOut(
  before: Analysis,
  renamed: Project,
  flowAt: string,
  at: string,
  change: KeyChange,
): Project {
  const call = getAt(renamed, at) as CallAction;
  const { variables } = getAt(renamed, flowAt) as Flow;
  const [source, result] = [resultTypeOf(before.project, call), resultTypeOf(renamed, call)];
  const target = before.sites.get(pointerTo(at, 'target'))?.destination?.type;
  if (!source || !result || !target || call.target === undefined) return renamed;

  const variableAt = pointerTo(flowAt, 'variables', variables.length);
  const isTaken = (name: string): boolean =>
    variables.some((variable) => variable.name === name) ||
    bindingNameFault(before, pointerTo(variableAt, 'name'), name) !== undefined;
  const name = freeName(`${call.flow}Result`, isTaken);
  const value = spellOutCopy({ text: name, source, target, isNameTaken: isTaken }, change);
  if (value === undefined) return renamed;
  const declared = setAt(renamed, variableAt, { name, type: toSchema(result) });
  const assign = {
    kind: 'assign',
    target: call.target,
    value,
    ...(call.disabled && { disabled: true }),
  } as const;
  return insertActions(setAt(declared, pointerTo(at, 'target'), name), slotAfter(at), [assign]).project;
}

/** `before` is the analysis of the project as it was. This moves actions, so it is the last step of a rename. */
export function renameInCallResults(before: Analysis, renamed: Project, change: KeyChange): Project {
  return renamed.flows.reduce((outer, { actions }, index) => {
    const flowAt = pointerTo('/flows', index);
    return [...walkActions(actions, pointerTo(flowAt, 'actions'))]
      .filter(({ action }) => action.kind === 'call')
      .reduceRight((project, { at }) => withResultSpelledOut(before, project, flowAt, at, change), outer);
  }, renamed);
}
