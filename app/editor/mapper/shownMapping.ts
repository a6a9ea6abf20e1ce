import { create } from 'zustand';
import { mainMappingOf } from '../../authoring/mapping/index.ts';
import { isWithin } from '../../engine/json/index.ts';
import { actionPointerOf, openMapper, useAnalysis, useEditor } from '../store/index.ts';

/** An action such as Call flow has several mappings; this is the one last asked for. */
const useAskedFor = create<{ at?: string }>(() => ({}));

export function openMapperAt(at: string): void {
  useAskedFor.setState({ at });
  openMapper(actionPointerOf(at));
}

/** The pointer of the mapping that the field mapper shows. */
export function useShownMapping(): string | undefined {
  const analysis = useAnalysis();
  const selection = useEditor((state) => state.selection);
  const { at } = useAskedFor();
  if (selection === undefined) return undefined;
  return mainMappingOf(analysis, selection) ?? (at !== undefined && isWithin(at, selection) ? at : undefined);
}
