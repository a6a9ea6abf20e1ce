import { isHostAllowed, parseUrl } from '../../engine/http/index.ts';

const HOST = /^(?:[\w-]+(?:\.[\w-]+)*|\[[\da-f:.]+\])(?::\d+)?$/;

/** The entry for a project's `hosts` that a typed name or a pasted address means; undefined where it means none. */
export function hostEntryOf(typed: string): string | undefined {
  const text = typed.trim();
  const hasScheme = /^https?:\/\//i.test(text);
  if (/\s/.test(text) || (!hasScheme && text.includes('://'))) return undefined;
  const url = parseUrl(hasScheme ? text : `http://${text}`);
  if (!url) return undefined;
  // Without a scheme, port 80 is no default to drop.
  const host = !hasScheme && /^[^/]*:80(?:\/|$)/.test(text) ? `${url.hostname}:80` : url.host;
  return HOST.test(host) ? host : undefined;
}

/**
 * The host that the project would have to allow for an address, given as the start of a JSON text or of an
 * expression. Undefined where it is allowed, or that start does not show the whole host.
 */
export function unlistedHostOf(quoted: string, hosts: readonly string[]): string | undefined {
  const url = parseUrl(/^"(https?:\/\/[^/?#"\\]+)(?:[/?#]|"$)/i.exec(quoted.trim())?.[1] ?? '');
  return url && !isHostAllowed(url, hosts) ? hostEntryOf(url.origin) : undefined;
}
