import type { Project } from '../project/model.ts';
import { type Operation, operationsIn, routeKey } from '../project/operations.ts';

/** How an operation stands in one version. `rival` is the name of the other flow with its method and path. */
export type Standing = { kind: 'answers' | 'absent' } | { kind: 'conflict' | 'replaced'; rival: string };

/** `version` is undefined for a service without versions. */
export function standingIn(project: Project, operation: Operation, version: string | undefined): Standing {
  const alike = operationsIn(project, version).filter((other) => routeKey(other) === routeKey(operation));
  const rival = alike.find(({ at }) => at !== operation.at)?.flow.name;
  if (alike.some(({ at }) => at === operation.at))
    return rival === undefined ? { kind: 'answers' } : { kind: 'conflict', rival };
  return operation.isInEveryVersion && rival !== undefined ? { kind: 'replaced', rival } : { kind: 'absent' };
}
