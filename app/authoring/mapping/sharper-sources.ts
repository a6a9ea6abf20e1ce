import { isVariable } from '../../engine/expression/index.ts';
import { getAt, parentOf, setAt } from '../../engine/json/index.ts';
import {
  type Project,
  samplesOf,
  typeOfVariable,
  type Variable,
  withHints,
} from '../../engine/project/index.ts';
import { type Hint, hintsFor } from '../../engine/schema/index.ts';
import {
  describeWithArticle,
  isAssignableOrNull,
  typePathId,
  type TypeStep,
} from '../../engine/types/index.ts';
import type { MapperModel } from './model.ts';
import type { TargetNode } from './targets.ts';
import { ancestry } from './tree.ts';

export interface SharperSource {
  title: string;
  hint: Hint;
  /** The project once the hint is taken. */
  project: Project;
}

/** The hints that would mend a target's broken lines at their source, such as a CSV column that is still text. */
export function sharperSources({ analysis, lines }: MapperModel, target: TargetNode): SharperSource[] {
  const { project } = analysis;
  return lines
    .filter((line) => line.target === target && line.isBroken)
    .flatMap(({ source }) => {
      const [root, ...below] = ancestry(source);
      if (!root?.binding || !isVariable(root.binding) || isAssignableOrNull(source.type, target.type))
        return [];
      const owner = parentOf(root.binding.declaredAt);
      const variable = getAt(project, owner) as Variable;
      const id = typePathId(
        below.map(({ kind, name }): TypeStep => (kind === 'item' ? 'items' : { key: name })),
      );
      const hints = hintsFor(typeOfVariable(project, variable), samplesOf(variable), variable.file);
      const hint = hints.find(({ path }) => typePathId(path) === id);
      if (!hint || !isAssignableOrNull(hint.type, target.type)) return [];
      const title = `Make ${source.name} ${describeWithArticle({ ...hint.type, nullable: false })}`;
      return [{ title, hint, project: setAt(project, owner, withHints(project, variable, [hint])) }];
    });
}
