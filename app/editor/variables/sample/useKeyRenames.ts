import { useMemo, useState } from 'react';
import { renameKey } from '../../../authoring/edits/index.ts';
import { analyse, type Analysis } from '../../../engine/flow/index.ts';
import type { TypePath } from '../../../engine/types/index.ts';
import { useAnalysis } from '../../store/index.ts';

export interface KeyRename {
  path: TypePath;
  to: string;
}

export interface Renaming {
  /** Of the open project with the renames made. */
  analysis: Analysis;
  renames: readonly KeyRename[];
  setRenames: (renames: readonly KeyRename[]) => void;
}

/** The keys of a variable that, as the user says, have another name in its new samples. */
export function useKeyRenames(owner: string): Renaming {
  const current = useAnalysis();
  const [renames, setRenames] = useState<readonly KeyRename[]>([]);
  const analysis = useMemo(() => {
    if (renames.length === 0) return current;
    return analyse(
      renames.reduce((project, { path, to }) => renameKey(project, { owner, path }, to), current.project),
    );
  }, [current, owner, renames]);
  return { analysis, renames, setRenames };
}
