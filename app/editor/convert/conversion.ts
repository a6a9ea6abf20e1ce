// One file's way through the flow, and what can be taken from it.
import { type Format, formatDefinition } from '../../engine/formats/index.ts';
import { messageOf, refuseLargeDocument } from '../../engine/json/index.ts';
import { safeFileName, withoutExtension } from '../ui/index.ts';
import type { Correction, Outcome, Progress } from './worker/protocol.ts';

export type Stage =
  /** `earlier` is an outcome that only has to be saved in another format. */
  | { kind: 'waiting'; earlier?: Outcome }
  | { kind: 'running'; progress?: Progress }
  /** It has no result, and gets none until the user asks. */
  | { kind: 'held'; reason: string }
  /** The file is past a limit, whatever the flow. */
  | { kind: 'barred'; reason: string }
  /** `corrected` holds the positions of the bad rows that the user has corrected since. */
  | { kind: 'ended'; outcome: Outcome; format: Format; corrected: ReadonlySet<number> };

export interface Conversion {
  id: number;
  /** Absent for a flow that takes no file. */
  file?: File;
  title: string;
  /** What the names of its downloads begin with. No other conversion has the same. */
  stem: string;
  corrections: ReadonlyMap<number, Correction>;
  stage: Stage;
}

export interface Download {
  name: string;
  content: Blob;
  format: Format;
}

/** Why a file cannot be read at all, if it cannot. */
export function limitPassedBy(file: File): string | undefined {
  try {
    refuseLargeDocument(file.size);
    return undefined;
  } catch (error) {
    return `${messageOf(error)} Split it into smaller files.`;
  }
}

let lastId = 0;

/** Some file systems ignore the case of letters, so names that differ only in it count as the same. */
function freeStem(wanted: string, others: readonly Conversion[]): string {
  const taken = new Set(others.map(({ stem }) => stem.toLowerCase()));
  let stem = wanted;
  for (let copy = 2; taken.has(stem.toLowerCase()); copy++) stem = `${wanted} (${copy})`;
  return stem;
}

/** `title` names a run without a file. */
export function newConversion(source: File | string, others: readonly Conversion[]): Conversion {
  const file = typeof source === 'string' ? undefined : source;
  const title = typeof source === 'string' ? source : source.name;
  const reason = file && limitPassedBy(file);
  return {
    id: ++lastId,
    file,
    title,
    stem: freeStem(safeFileName(file ? withoutExtension(title) : title), others),
    corrections: new Map(),
    stage: reason === undefined ? { kind: 'waiting' } : { kind: 'barred', reason },
  };
}

export const isBusy = ({ stage }: Conversion): boolean =>
  stage.kind === 'waiting' || stage.kind === 'running';

export const outcomeOf = ({ stage }: Conversion): Outcome | undefined =>
  stage.kind === 'ended' ? stage.outcome : undefined;

const downloadOf = (name: string, content: Blob, format: Format): Download => ({
  name: `${name}.${formatDefinition(format).extensions[0]}`,
  content,
  format,
});

/** The only way to a result. There is none once a correction has been made that it lacks. */
export function resultOf({ stage, stem }: Conversion): Download | undefined {
  if (stage.kind !== 'ended' || stage.corrected.size > 0) return undefined;
  const { result } = stage.outcome;
  return result && downloadOf(`${stem}-result`, result, stage.format);
}

export function badRowsOf(conversion: Conversion): Download | undefined {
  const badRows = outcomeOf(conversion)?.badRows;
  return badRows && downloadOf(`${conversion.stem}-bad-rows`, badRows.file, badRows.format);
}
