// The project's list of hosts: the only places that an HTTP request action may reach.
import { advised } from '../json/advice.ts';
import { raise, RunError } from '../json/errors.ts';

const DEFAULT_PORTS = new Map([
  ['http:', '80'],
  ['https:', '443'],
]);

/** A name or an address, and perhaps a port. */
const HOST_ENTRY = /^(\[[\da-f:.]+\]|[^\s/?#@:\\]+)(?::(\d{1,5}))?$/i;

export function parseUrl(text: string, base?: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

export const isWebUrl = (url: URL): boolean => DEFAULT_PORTS.has(url.protocol);

/** An entry without a port stands for the usual port of http or https, and for no other. */
function allows(entry: string, url: URL): boolean {
  const [, name, port] = HOST_ENTRY.exec(entry.trim()) ?? [];
  if (name === undefined || parseUrl(`http://${name}`)?.hostname !== url.hostname) return false;
  return port === undefined
    ? url.port === ''
    : Number(port) === Number(url.port || DEFAULT_PORTS.get(url.protocol));
}

export const isHostAllowed = (url: URL, hosts: readonly string[]): boolean =>
  isWebUrl(url) && hosts.some((entry) => allows(entry, url));

/** `from` is the address that redirected to this one, if one did. */
export function refuseUnlistedHost(url: URL, hosts: readonly string[], from?: URL): void {
  if (isHostAllowed(url, hosts)) return;
  if (!isWebUrl(url))
    raise('host-not-allowed', `Only http and https addresses can be called, not ${url.protocol} ones.`);
  const start = from ? `${from.host} redirects to ${url.host}, which` : url.host;
  const fault = advised(`${start} is not among the project's hosts.`, 'Add it there to allow the call.');
  throw new RunError([{ code: 'host-not-allowed', ...fault }]);
}
