// Under `typeloom edit`, real requests go through the local server, to hosts that the user has confirmed.
import { create } from 'zustand';
import { LOCAL_ROUTES, type Relay } from '../../engine/http/index.ts';
import { callLocalServer, localHeaders, localServer } from '../storage/index.ts';
import { useEditor } from '../store/index.ts';
import { readPreference, writePreference } from '../ui/index.ts';

/** Without a relay, the browser itself sends. */
export type RelayChoice = { relay?: Relay } | 'declined';

export interface HostsQuestion {
  hosts: string[];
  answer: (isConfirmed: boolean) => void;
}

export const useHostsQuestion = create<{ question?: HostsQuestion }>(() => ({}));

/** Kept in the browser and not in the project, so that a file from someone else arrives with nothing confirmed. */
const preferenceOf = (projectId: string): string => `confirmedHosts.${projectId}`;

function askUser(hosts: string[]): Promise<boolean> {
  useHostsQuestion.getState().question?.answer(false);
  return new Promise((resolve) => {
    const answer = (isConfirmed: boolean): void => {
      useHostsQuestion.setState({ question: undefined });
      resolve(isConfirmed);
    };
    useHostsQuestion.setState({ question: { hosts, answer } });
  });
}

/**
 * Call it before a run that may really send. It asks the user about any of the open project's hosts that they have not
 * confirmed yet. Rejects, with words for the user, where the local server has stopped.
 */
export async function openRelay(): Promise<RelayChoice> {
  const { projectId, project } = useEditor.getState();
  if (!localServer() || projectId === undefined) return {};
  const { hosts = [] } = project;
  const known: unknown = JSON.parse(readPreference(preferenceOf(projectId)) ?? '[]');
  const unconfirmed = hosts.filter((host) => !(Array.isArray(known) && known.includes(host)));
  if (unconfirmed.length > 0 && !(await askUser(unconfirmed))) return 'declined';
  writePreference(preferenceOf(projectId), JSON.stringify(hosts));
  await callLocalServer(LOCAL_ROUTES.confirmHosts, { project: projectId, hosts });
  const url = new URL(LOCAL_ROUTES.relay, location.href).href;
  return { relay: { url, headers: localHeaders(), project: projectId } };
}
