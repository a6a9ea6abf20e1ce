// What the actions of a flow write to, and the required keys of its output that none does.
import { listInWords } from '../expression/finding.ts';
import { parseExpression } from '../expression/parse.ts';
import { itemsPath, type Path, type PathStep, targetPathOf } from '../expression/paths.ts';
import { keyStep } from '../expression/print.ts';
import type { Action } from '../project/model.ts';
import { defaultOf, resolve, type Type } from '../types/model.ts';
import { enabledActions, writtenBy } from './actions/catalog.ts';

/** The paths that these actions, and those inside them, can change. */
export function writesOf(actions: readonly Action[]): Path[] {
  return enabledActions(actions).flatMap((action) => {
    const written = writtenBy(action);
    const path = written && targetPathOf(parseExpression(written.text).node);
    if (!path) return [];
    return [written.part === 'items' ? itemsPath(path) : path];
  });
}

function neverSetPaths(name: string, type: Type, writes: readonly PathStep[][]): string[] {
  if (defaultOf(type) !== undefined || writes.some((steps) => steps.length === 0)) return [];
  const object = resolve(type);
  if (object.kind !== 'object') return writes.length === 0 ? [name] : [];
  return [...object.fields].flatMap(([key, field]) => {
    const inner = writes.flatMap(([step, ...rest]) =>
      step?.kind === 'key' && step.text === key ? [rest] : [],
    );
    if (inner.length > 0) return neverSetPaths(name + keyStep(key), field.type, inner);
    return field.required && defaultOf(field.type) === undefined ? [name + keyStep(key)] : [];
  });
}

/** Says which required parts of an output no action sets; undefined where there are none. */
export function neverSetMessage(name: string, type: Type, writes: readonly Path[]): string | undefined {
  const own = writes.filter(({ root }) => root === name).map(({ steps }) => steps);
  const paths = neverSetPaths(name, type, own);
  return paths.length === 0 ? undefined : `No action sets ${listInWords(paths)} yet.`;
}
