import type { ReactNode } from 'react';
import type { RunProblem } from '../../../engine/json/index.ts';
import type { Project } from '../../../engine/project/index.ts';
import { lacksSampleReply } from '../../../engine/runtime/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { Alert } from '../../ui/index.ts';
import { ActionLink } from '../ActionLink.tsx';

const SHOWN_PROBLEMS = 5;

/** Why a run ended early, with the way to the action. */
export function RunFault({
  project,
  problems,
}: {
  project: Project;
  problems: readonly RunProblem[];
}): ReactNode {
  const at = problems.find((problem) => problem.at !== undefined)?.at;
  const link = at && <ActionLink project={project} at={at} />;
  if (problems.some(lacksSampleReply)) {
    return (
      <Alert tone="accent" title="Next, give the request a sample reply" actions={link}>
        The preview sends nothing. In the request’s form, press Send to get a real reply once, or paste one.
      </Alert>
    );
  }
  return (
    <Alert tone="danger" title="The run failed" actions={link}>
      {problems.slice(0, SHOWN_PROBLEMS).map(({ message }, index) => (
        <p key={index}>{withOptionWords(message)}</p>
      ))}
      {problems.length > SHOWN_PROBLEMS && <p>And {problems.length - SHOWN_PROBLEMS} more.</p>}
    </Alert>
  );
}
