import { setAt } from '../../engine/json/index.ts';
import { edit } from '../store/index.ts';
import type { OnChange } from './builder/context.ts';

/** Stores an expression's text as an undoable change. Empty text removes an optional one. */
export function writerAt(
  at: string,
  { label, optional }: { label: string; optional?: boolean },
): OnChange<string> {
  return (text, { isTyping, alongside } = {}) => {
    const stored = optional && text === '' ? undefined : text;
    edit(`Change ${label}`, (project) => setAt(alongside?.(project) ?? project, at, stored), {
      mergeKey: isTyping ? at : undefined,
    });
  };
}
