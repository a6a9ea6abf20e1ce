import { tzOffset } from '@date-fns/tz/tzOffset';
import { raise } from '../json/errors.ts';
import { SECONDS_A_DAY } from './calendar.ts';

/** Gives a zone's offset in minutes at an instant. */
type ZoneRules = (epochSeconds: number) => number;

const FIXED_OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
const CACHED_ZONES = 1000;
const CACHED_DAYS = 50_000;
const knownZones = new Map<string, ZoneRules>();

/** Reads `Z`, `+02`, `+0200` or `+02:00` as minutes. */
export function parseOffset(text: string): number | undefined {
  if (text === 'Z' || text === 'z') return 0;
  const parts = FIXED_OFFSET.exec(text);
  if (!parts) return undefined;
  const minutes = Number(parts[2]) * 60 + Number(parts[3] ?? 0);
  return parts[1] === '-' ? 0 - minutes : minutes;
}

/** Asking Intl is slow, so a day that starts and ends with one offset is taken to have it throughout. */
function namedRules(name: string): ZoneRules {
  const exact: ZoneRules = (epochSeconds) => Math.round(tzOffset(name, new Date(epochSeconds * 1000))) + 0;
  const byDay = new Map<number, number>();
  const atStartOf = (day: number): number => {
    let offset = byDay.get(day);
    if (offset === undefined) {
      if (byDay.size >= CACHED_DAYS) byDay.clear();
      offset = exact(day * SECONDS_A_DAY);
      byDay.set(day, offset);
    }
    return offset;
  };
  return (epochSeconds) => {
    const day = Math.floor(epochSeconds / SECONDS_A_DAY);
    const offset = atStartOf(day);
    return offset === atStartOf(day + 1) ? offset : exact(epochSeconds);
  };
}

function makeRules(name: string): ZoneRules | undefined {
  const fixed = name === 'UTC' ? 0 : parseOffset(name);
  if (fixed !== undefined) return () => fixed;
  try {
    return namedRules(new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return undefined;
  }
}

function findRules(name: string): ZoneRules | undefined {
  const known = knownZones.get(name);
  if (known) return known;
  const rules = makeRules(name);
  if (knownZones.size >= CACHED_ZONES) knownZones.clear();
  if (rules) knownZones.set(name, rules);
  return rules;
}

/** True for an IANA name such as `Europe/Berlin`, `UTC`, or a fixed offset such as `+02:00`. */
export const isTimeZone = (name: string): boolean => findRules(name) !== undefined;

export function offsetAt(zone: string, epochSeconds: number): number {
  const rules =
    findRules(zone) ??
    raise('conversion-failed', `"${zone}" is not a time zone. Use a name such as "Europe/Berlin" or "UTC".`);
  return rules(epochSeconds);
}

/**
 * The instant at which a zone's clocks show a time. Of a time that they show twice it is the first; a time
 * that they skip is read with the offset from before the change, and so lands after it.
 */
export function instantAt(zone: string, wallSeconds: number): number {
  const before = offsetAt(zone, wallSeconds - SECONDS_A_DAY);
  const first = wallSeconds - before * 60;
  if (offsetAt(zone, first) === before) return first;
  const after = offsetAt(zone, wallSeconds + SECONDS_A_DAY);
  const second = wallSeconds - after * 60;
  return offsetAt(zone, second) === after ? second : first;
}
