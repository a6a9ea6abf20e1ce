// Sends a flow's requests for the editor's page, which most APIs would refuse. It is a door into the user's network,
// so a request, and each redirect, goes only to a host that the project lists and that the user has confirmed for it.
import * as z from 'zod/mini';
import {
  isHostAllowed,
  LOCAL_ROUTES,
  packReply,
  parseUrl,
  type RelayedReply,
  type RelayedRequest,
  unpackRequest,
} from '../../engine/http/index.ts';
import { raise, RunError } from '../../engine/json/index.ts';
import { sendFromNode } from '../../host/index.ts';
import type { PageCall } from './server.ts';

const HOSTS = z.object({ project: z.string(), hosts: z.array(z.string()) });

/** Through itself, a flow could read the page's token. */
const reachesEditor = (entry: string, port: number): boolean =>
  ['127.0.0.1', 'localhost'].some((name) => isHostAllowed(new URL(`http://${name}:${port}`), [entry]));

export function relayCalls(): [string, PageCall][] {
  const confirmed = new Map<string, string[]>();

  const confirm: PageCall = (body, { port }) => {
    const { project, hosts } = HOSTS.parse(body);
    confirmed.set(
      project,
      hosts.filter((entry) => !reachesEditor(entry, port)),
    );
  };

  const relay: PageCall = async (body, { signal }): Promise<RelayedReply> => {
    const { project, hosts: listed } = HOSTS.parse(body);
    const hosts = listed.filter((entry) => confirmed.get(project)?.includes(entry));
    try {
      const request = unpackRequest(body as RelayedRequest);
      const url = parseUrl(request.url ?? '');
      if (url && isHostAllowed(url, listed) && !isHostAllowed(url, hosts))
        raise('host-not-allowed', `${url.host} has not been confirmed for this project.`);
      return packReply(await sendFromNode({ ...request, hosts }, signal));
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return { problems: error.problems };
    }
  };

  return [
    [LOCAL_ROUTES.confirmHosts, confirm],
    [LOCAL_ROUTES.relay, relay],
  ];
}
