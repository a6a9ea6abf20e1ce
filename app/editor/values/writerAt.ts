import { withHolderNames } from '../../authoring/mapping/index.ts';
import { setAt } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { currentAnalysis, edit } from '../store/index.ts';
import type { OnChange } from './builder/context.ts';

/** Stores an expression's text as an undoable change. Empty text removes an optional one, and an object whose keys it reads gets its name. */
export function writerAt(
  at: string,
  { label, optional }: { label: string; optional?: boolean },
): OnChange<string> {
  return (text, { isTyping, alongside } = {}) => {
    const stored = optional && text === '' ? undefined : text;
    const written = (project: Project): Project =>
      withHolderNames(setAt(alongside?.(project) ?? project, at, stored), currentAnalysis(), at);
    edit(`Change ${label}`, written, {
      mergeKey: isTyping ? at : undefined,
    });
  };
}
