import { analyse, type Analysis } from '../../engine/flow/index.ts';
import { getAt, isWithin, type Problem, setAt } from '../../engine/json/index.ts';
import { typeOfVariable, type Variable } from '../../engine/project/index.ts';
import { diffTypes, type TypeChange } from '../../engine/schema/index.ts';

export interface Effect {
  changes: TypeChange[];
  /** The problems that the change brings, in any flow. */
  caused: Problem[];
  /** The problems that it clears. */
  cleared: Problem[];
}

function missingFrom(problems: readonly Problem[], others: readonly Problem[]): Problem[] {
  const idOf = ({ code, at, range }: Problem): string => `${code} ${at} ${range?.join()}`;
  const known = new Set(others.map(idOf));
  return problems.filter((problem) => !known.has(idOf(problem)));
}

/** What would follow if the variable at a pointer were replaced. */
export function effectOfChange({ project, problems }: Analysis, at: string, changed: Variable): Effect {
  const before = typeOfVariable(project, getAt(project, at) as Variable);
  const after = analyse(setAt(project, at, changed)).problems;
  return {
    changes: diffTypes(before, typeOfVariable(project, changed)),
    caused: missingFrom(after, problems).filter((problem) => !isWithin(problem.at, at)),
    cleared: missingFrom(problems, after),
  };
}
