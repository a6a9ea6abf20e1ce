// The names that a loop or an object gives besides that of its item: its named values, and a loop's row number.
import { keyChainsIn, parseExpression, withCall } from '../../engine/expression/index.ts';
import { freeName, getAt, pointerTo, setAt } from '../../engine/json/index.ts';
import { expressionsIn, type Mapping, namesDeclaredIn, type Project } from '../../engine/project/index.ts';
import { isNumberType } from '../../engine/types/index.ts';
import { clear } from './clear.ts';
import { isKind } from './drop.ts';
import { withPresenceTest } from './matches.ts';
import type { MapperModel } from './model.ts';
import { makeRoom, mappingAt, put } from './scaffold.ts';
import { isBlank, loopIn, type TargetNode } from './targets.ts';
import { ancestry } from './tree.ts';

const reads = (mapping: Mapping | undefined, name: string): boolean =>
  expressionsIn(mapping ?? '').some(({ text }) =>
    keyChainsIn(parseExpression(text).node).some((chain) => chain.name === name),
  );

/** The innermost targets whose own value or list comes from the name. */
function readersOf(target: TargetNode, name: string): TargetNode[] {
  if (reads(target.expression ?? loopIn(target.mapping)?.in, name)) return [target];
  return typeof target.mapping === 'object' ? target.parts.flatMap((part) => readersOf(part, name)) : [];
}

/** Removes a named value, with the lines that come from it. */
export function withoutNamedValue(project: Project, owner: TargetNode, name: string): Project {
  const loop = loopIn(mappingAt(project, owner));
  const unfiltered = loop ? put(project, owner, withPresenceTest(loop, name)) : project;
  const valuesAt = pointerTo(owner.id, 'with');
  const isLast = (getAt(project, valuesAt) as Map<string, string>).size === 1;
  const without = setAt(unfiltered, isLast ? valuesAt : pointerTo(valuesAt, name), undefined);
  return owner.parts.flatMap((part) => readersOf(part, name)).reduce(clear, without);
}

const loopAround = (target: TargetNode): TargetNode | undefined =>
  ancestry(target).findLast((node) => node !== target && node.item);

function rowNumberText(index: string, target: TargetNode): string {
  const number = `${index} + 1`;
  return isKind(target.type, 'string') ? withCall(number, 'toString') : number;
}

export function takesRowNumber(target: TargetNode): boolean {
  const fits = isNumberType(target.type) || isKind(target.type, 'string') || isKind(target.type, 'json');
  return fits && typeof target.mapping !== 'object' && !isBlank(loopIn(loopAround(target)?.mapping)?.in);
}

export function isRowNumber(target: TargetNode): boolean {
  const index = loopIn(loopAround(target)?.mapping)?.index;
  return index !== undefined && target.expression === rowNumberText(index, target);
}

/** Gives a target the number of its row in the innermost loop around it, counted from 1. */
export function withRowNumber(model: MapperModel, target: TargetNode): Project {
  const list = loopAround(target);
  const loop = loopIn(list?.mapping);
  if (!list || !loop) return model.analysis.project;
  const { bindings } = model.analysis.scopeAt(list.id);
  const taken = namesDeclaredIn(loop);
  const index = loop.index ?? freeName('index', (name) => bindings.has(name) || taken.includes(name));
  const counted = setAt(makeRoom(model, target).project, pointerTo(list.id, 'index'), index);
  return put(counted, target, rowNumberText(index, target));
}
