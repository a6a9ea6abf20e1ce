import { useEffect, useEffectEvent } from 'react';
import { isWithin } from '../../engine/json/index.ts';
import { actionPointerOf, flowIndexOf, whereaboutsOf, settle } from './places.ts';
import { useEditor, type BottomTab, type DialogName, type Page, type Whereabouts } from './state.ts';

function goTo(change: Partial<Whereabouts>): void {
  useEditor.setState((state) => ({
    ...settle({ ...whereaboutsOf(state), ...change }, state.project),
    revealed: undefined,
  }));
}

/** Selects an action, in whichever flow it is; undefined selects none. */
export function selectAction(pointer: string | undefined): void {
  if (pointer === useEditor.getState().selection) return;
  goTo({ selection: pointer, flowIndex: flowIndexOf(pointer ?? '') ?? useEditor.getState().flowIndex });
}

export const showFlow = (flowIndex: number): void => goTo({ page: 'flow', flowIndex });

export const showPage = (page: Page): void => goTo({ page });

/** Opens the field mapper wide, on the given action or else the selected one. */
export function openMapper(pointer?: string): void {
  if (pointer !== undefined) selectAction(pointer);
  goTo({ page: 'flow', isMapperOpen: true });
}

export const closeMapper = (): void => goTo({ isMapperOpen: false });

export const showBottomTab = (bottomTab: BottomTab): void =>
  useEditor.setState({ bottomTab, isBottomOpen: true });

export const setBottomOpen = (isBottomOpen: boolean): void => useEditor.setState({ isBottomOpen });

export const openDialog = (dialog: DialogName): void => useEditor.setState({ dialog });

export const closeDialog = (): void => useEditor.setState({ dialog: undefined });

/** Asks the variables panel to open a variable's Sample dialog. The panel passes undefined when it has. */
export function requestSample(variableName: string | undefined, sampleFiles: readonly File[] = []): void {
  if (variableName !== undefined) goTo({ page: 'flow', isMapperOpen: false });
  useEditor.setState({ sampleRequest: variableName, sampleFiles });
}

/** Goes to the Convert page, which runs the current flow on these files. */
export function convertFiles(files: readonly File[]): void {
  showPage('convert');
  useEditor.setState(({ filesToConvert }) => ({ filesToConvert: [...filesToConvert, ...files] }));
}

/** Gives those files once. */
export function takeFilesToConvert(): readonly File[] {
  const { filesToConvert } = useEditor.getState();
  if (filesToConvert.length > 0) useEditor.setState({ filesToConvert: [] });
  return filesToConvert;
}

export function showProblems(): void {
  showPage('flow');
  showBottomTab('problems');
}

function pageOf(pointer: string): Page {
  if (isWithin(pointer, '/$defs')) return 'types';
  return isWithin(pointer, '/service') || /^\/flows\/\d+\/http(\/|$)/.test(pointer) ? 'api' : 'flow';
}

/** Goes to any place in the project: its page, flow and action. Panels finish the way with `useReveal`. */
export function reveal(pointer: string): void {
  const state = useEditor.getState();
  const selection = actionPointerOf(pointer);
  const isMapperOpen = state.isMapperOpen && selection === state.selection;
  goTo({
    page: pageOf(pointer),
    flowIndex: flowIndexOf(pointer) ?? state.flowIndex,
    selection,
    isMapperOpen,
  });
  useEditor.setState({ revealed: { pointer } });
  if (/^(\/hosts|(\/flows\/\d+)?\/options)(\/|$)/.test(pointer)) openDialog('settings');
  if (/^\/flows\/\d+\/tests(\/|$)/.test(pointer)) showBottomTab('tests');
}

/** Hears each revealed pointer, including the one that made this component appear. */
export function useReveal(onReveal: (pointer: string) => void): void {
  const revealed = useEditor((state) => state.revealed);
  const hear = useEffectEvent(onReveal);
  useEffect(() => {
    if (revealed) hear(revealed.pointer);
  }, [revealed]);
}
