// Apart from `editing.ts`, which the welcome screen loads, because applying a fix needs most of the engine.
import { applyFix } from '../../engine/file/index.ts';
import type { Problem } from '../../engine/json/index.ts';
import { edit } from './editing.ts';

export function acceptFix(fix: Problem['fixes'][number]): void {
  edit(fix.title, (project) => applyFix(project, fix));
}
