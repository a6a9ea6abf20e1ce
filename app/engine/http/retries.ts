// When a request is tried again, and after how long.
import type { Reply } from '../runtime/run-context.ts';

/** These say that the same request may succeed later. */
const BUSY_STATUSES = [429, 502, 503, 504];
const FIRST_PAUSE_SECONDS = 0.5;
const LONGEST_OWN_PAUSE_SECONDS = 30;
/** A host that asks for more is not waited for: its reply is the result. */
export const LONGEST_ASKED_PAUSE_SECONDS = 300;

/** `Retry-After` is a number of seconds or a date (RFC 9110, 10.2.3). */
function askedPause(header = ''): number | undefined {
  if (/^\d+$/.test(header)) return Number(header);
  // Of HTTP's three forms of a date, one leaves its zone unsaid.
  const time = /^[a-z]{3}/i.test(header) ? Date.parse(header.replace(/(?: GMT)?$/, ' GMT')) : NaN;
  return Number.isNaN(time) ? undefined : Math.max(0, (time - Date.now()) / 1000);
}

/** The seconds to wait after a try, counted from 0, that gave this reply or none. Undefined where the reply stands. */
export function pauseAfter(
  attempt: number,
  reply: Pick<Reply, 'status' | 'headers'> | undefined,
): number | undefined {
  if (reply && !BUSY_STATUSES.includes(reply.status)) return undefined;
  const asked = askedPause(reply?.headers.get('retry-after'));
  if (asked === undefined) return Math.min(FIRST_PAUSE_SECONDS * 2 ** attempt, LONGEST_OWN_PAUSE_SECONDS);
  return asked <= LONGEST_ASKED_PAUSE_SECONDS ? asked : undefined;
}
