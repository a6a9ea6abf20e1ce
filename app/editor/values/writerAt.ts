import { setAt } from '../../engine/json/pointer.ts';
import { edit } from '../store/index.ts';
import type { Change } from './builder/context.ts';

/** Stores an expression's text as an undoable change. Empty text removes an optional one. */
export function writerAt(
  at: string,
  { label, optional }: { label: string; optional?: boolean },
): Change<string> {
  return (text, { isTyping, alongside } = {}) => {
    const stored = optional && text === '' ? undefined : text;
    edit(`Change ${label}`, (project) => setAt(alongside?.(project) ?? project, at, stored), {
      mergeKey: isTyping ? at : undefined,
    });
  };
}
