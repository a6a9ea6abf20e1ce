import { raise } from '../json/errors.ts';
import { SECONDS_A_DAY } from './calendar.ts';

/** Gives a zone's offset in minutes at an instant. */
type ZoneRules = (epochSeconds: number) => number;

const FIXED_OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
const SHOWN_OFFSET = /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/;
/**
 * Intl also takes names that Java once made up, and reads BST as Bangladesh. Of the three-letter names, only IANA's
 * own are zones here, and CAT, EAT and JST, which have one meaning and no summer time.
 */
const NOT_IANA =
  /^(?:(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET|CAT|EAT|JST)[a-z]{3}$|SystemV\/)/i;
/** RFC 2822, section 4.3, in hours. */
const MAIL_ZONES = new Map(
  Object.entries({
    UT: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
  }),
);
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

export const MAIL_ZONE_NAMES = [...MAIL_ZONES.keys()];

/** As `parseOffset`, but also reads the names that mail and HTTP use, and `GMT+0100`. */
export function parseMailOffset(text: string): number | undefined {
  const hours = MAIL_ZONES.get(text.toUpperCase());
  return hours === undefined ? parseOffset(text.replace(/^(?:GMT|UTC)/i, '')) : hours * 60;
}

/** Local mean times have offsets with seconds. RFC 3339 has none, and takes the nearest minute for the same instant. */
function offsetShownBy(clock: Intl.DateTimeFormat, epochSeconds: number): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    SHOWN_OFFSET.exec(clock.format(epochSeconds * 1000)) ?? [];
  const size = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60;
  return Math.round(sign === '+' ? size : -size) + 0;
}

/** Asking Intl is slow, so a day that starts and ends with one offset is taken to have it throughout. */
function namedRules(clock: Intl.DateTimeFormat): ZoneRules {
  const exact: ZoneRules = (epochSeconds) => offsetShownBy(clock, epochSeconds);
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
  if (NOT_IANA.test(name)) return undefined;
  try {
    return namedRules(new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }));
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

export function zoneFault(name: string): string {
  const cause = /^[a-z]{3,4}$/i.test(name) ? ', as an abbreviation can stand for several' : '';
  return `"${name}" is not a time zone${cause}. Name one like "Europe/Berlin", or an offset like "+02:00".`;
}

export const offsetAt = (zone: string, epochSeconds: number): number =>
  (findRules(zone) ?? raise('conversion-failed', zoneFault(zone)))(epochSeconds);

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
