// What reading an element gives, and how faults, notices and lines are taken from that.
import { LIMITS } from '../../json/limits.ts';
import { stepsOf } from '../../json/pointer.ts';
import type { Json } from '../../json/values.ts';
import { type Complaint, type Fault, problemOf } from '../../runtime/faults.ts';
import type { Parsed } from '../codec.ts';

/** A value, where it stood and what is wrong with it. */
export interface Reading {
  json: Json;
  line: number;
  complaint?: Complaint;
  hasFault?: boolean;
  /** Said only if this reading is kept, which a variant's may not be. */
  notices?: readonly string[];
  parts?: Map<string, Reading>;
}

const MOST_NOTICES = 10;

export const refused = (line: number, complaint: Complaint): Reading => ({
  json: null,
  line,
  complaint,
  hasFault: true,
});

export function whole(json: Json, line: number, parts: Map<string, Reading>, notices?: string[]): Reading {
  let hasFault = false;
  for (const part of parts.values()) hasFault ||= part.hasFault ?? false;
  return { json, line, parts, hasFault, notices };
}

export const noting = (reading: Reading, notice: string | undefined): Reading =>
  notice === undefined ? reading : { ...reading, notices: [notice, ...(reading.notices ?? [])] };

export function gatherNotices({ notices = [], parts }: Reading, gathered: Set<string>): Set<string> {
  for (const notice of notices) gathered.add(notice);
  for (const part of parts?.values() ?? []) gatherNotices(part, gathered);
  return gathered;
}

/** The first few, and how many more there are. */
export function shownNotices(notices: ReadonlySet<string>): string[] {
  const shown = [...notices].slice(0, MOST_NOTICES);
  const more = notices.size - shown.length;
  return more > 0 ? [...shown, `Further notices about the XML are not shown (${more}).`] : shown;
}

function faultsIn({ complaint, parts = new Map(), hasFault }: Reading, steps: Fault['steps']): Fault[] {
  if (!hasFault) return [];
  if (complaint) return [{ ...complaint, steps }];
  return [...parts].flatMap(([step, part]) =>
    faultsIn(part, [...steps, /^\d+$/.test(step) ? Number(step) : step]),
  );
}

export function parsedFrom(reading: Reading): Parsed {
  const lineOf = (path: string): number =>
    stepsOf(path).reduce((outer, step) => outer.parts?.get(step) ?? { json: null, line: outer.line }, reading)
      .line;
  const problems = faultsIn(reading, []).slice(0, LIMITS.reportedFaults).map(problemOf);
  return { json: reading.json, problems, linesOf: (paths) => paths.map(lineOf) };
}
