// What is known about a project without running it: its problems, and the types and names at each place.
import { checkExpression } from '../expression/check-expression.ts';
import type { Destination } from '../expression/destination.ts';
import { EMPTY_SCOPE, type Scope } from '../expression/scope.ts';
import type { MappingSite, Site } from '../expression/site.ts';
import { isWithin, stepsOf } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import type { Project } from '../project/model.ts';
import { environmentOf, translateProject } from './translate.ts';
import type { Findings } from './translator.ts';

export interface Trial {
  /** Any place in a flow; it need not exist yet. Fixes are edits at it. */
  at: string;
  /** By default, the scope at that place. */
  scope?: Scope;
  /** Without one, any type will do. */
  destination?: Destination;
}

export interface Analysis {
  project: Project;
  /** In the order of the project file. */
  problems: Problem[];
  /** Every expression and target, by its pointer. */
  sites: ReadonlyMap<string, Site>;
  mappings: ReadonlyMap<string, MappingSite>;
  /** The pointers of the expressions that a loop, of actions or in a mapping, runs over. */
  loopedLists: ReadonlySet<string>;
  /** The problems at a pointer or inside what it names. */
  problemsWithin(pointer: string): Problem[];
  /** What can be read at an action, an empty slot, a mapping or an expression. */
  scopeAt(pointer: string): Scope;
  /** Checks an expression that is not in the project. Its problems are worked out when they are first read. */
  tryExpression(text: string, trial: Trial): { site: Site; isValid: boolean; readonly problems: Problem[] };
}

export function analysisFrom(project: Project, findings: Findings): Analysis {
  const { problems, sites, mappings, loopedLists, scopes } = findings;
  const scopeAt = (pointer: string): Scope => scopes.get(findings.anchorOf(pointer)) ?? EMPTY_SCOPE;
  return {
    project,
    problems,
    sites,
    mappings,
    loopedLists,
    problemsWithin: (pointer) => problems.filter(({ at }) => isWithin(at, pointer)),
    scopeAt,
    tryExpression(text, { at, scope = scopeAt(at), destination }) {
      const environment = environmentOf(project, project.flows[Number(stepsOf(at)[1])]);
      const checked = checkExpression(environment, { at, text, scope, destination });
      let found: Problem[] | undefined;
      return {
        site: checked.site,
        isValid: !checked.hasFault,
        get problems() {
          return (found ??= checked.problems());
        },
      };
    },
  };
}

export const analyse = (project: Project): Analysis =>
  analysisFrom(project, translateProject(project).findings);
