import { useMemo, useState } from 'react';
import { type SampleReading, withReadings } from '../../../authoring/samples/index.ts';
import type { FileForm } from '../../../engine/formats/index.ts';
import { setAt } from '../../../engine/json/index.ts';
import {
  type Project,
  samplesOf,
  typeOfVariable,
  type Variable,
  withHints,
} from '../../../engine/project/index.ts';
import { type Hint, hintsFor } from '../../../engine/schema/index.ts';
import { typePathId } from '../../../engine/types/index.ts';

export interface SampleProposal {
  /** The variable as it would be saved, with the short version of each large sample. */
  variable: Variable;
  /** True where the user has chosen a hint or reset the type. */
  isEdited: boolean;
  takeHints: (hints: readonly Hint[]) => void;
  /** Drops the edits to the type, so that the samples alone decide. */
  resetType: () => void;
  /** The same variable with whole samples, which infer the same type as the short ones. */
  withWholeSamples: (texts: string[]) => Variable;
}

/** Keeps a list's identity for as long as its texts are the same, since types are cached by it. */
function useSameReadings(readings: SampleReading[]): SampleReading[] {
  const [kept, setKept] = useState(readings);
  const isSame =
    kept.length === readings.length && kept.every(({ json }, index) => json === readings[index]?.json);
  if (!isSame) setKept(readings);
  return isSame ? kept : readings;
}

/** What the dialog's samples, and the choices made in it, make of a variable. */
export function useProposal(
  project: Project,
  stored: Variable,
  latest: SampleReading[],
  file: FileForm | undefined,
): SampleProposal {
  const readings = useSameReadings(latest);
  const [takenIds, setTakenIds] = useState<ReadonlySet<string>>(new Set());
  const [isReset, setIsReset] = useState(false);

  const { merged, taken, variable } = useMemo(() => {
    const merged = withReadings(
      project,
      setAt(isReset ? setAt(stored, '/type', undefined) : stored, '/file', file),
      readings,
    );
    const offered =
      takenIds.size > 0 ? hintsFor(typeOfVariable(project, merged), samplesOf(merged), file) : [];
    const taken = offered.filter(({ path }) => takenIds.has(typePathId(path)));
    return { merged, taken, variable: taken.length > 0 ? withHints(project, merged, taken) : merged };
  }, [project, stored, readings, file, takenIds, isReset]);

  function withWholeSamples(samples: string[]): Variable {
    const whole = { ...merged, samples };
    return taken.length > 0 ? withHints(project, whole, taken) : whole;
  }

  return {
    variable,
    isEdited: isReset || taken.length > 0,
    takeHints: (hints) => setTakenIds(new Set([...takenIds, ...hints.map(({ path }) => typePathId(path))])),
    resetType: () => setIsReset(true),
    withWholeSamples,
  };
}
