// How the graph is being looked at. None of this is part of the project, and none of it is undone.
import { create } from 'zustand';
import { actionAt, containersOf } from '../../authoring/edits/index.ts';
import { walkActions } from '../../engine/flow/index.ts';
import { isWithin, pointerTo } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { selectAction, useEditor } from '../store/index.ts';

interface GraphView {
  /** The pointers of the folded containers, in every flow. */
  folded: ReadonlySet<string>;
  search: string;
  /** The slot whose list of actions is open. */
  addingAt: string | undefined;
  /** The action whose card should take the focus as soon as it is drawn. */
  focusRequest: string | undefined;
}

const BLANK_VIEW: GraphView = { folded: new Set(), search: '', addingAt: undefined, focusRequest: undefined };

export const useGraphView = create<GraphView>(() => BLANK_VIEW);

export const focusSelection = (): void =>
  useGraphView.setState({ focusRequest: useEditor.getState().selection });

export function selectAndFocus(at: string | undefined): void {
  selectAction(at);
  focusSelection();
}

export const startAdding = (slot: string | undefined): void => useGraphView.setState({ addingAt: slot });

export function setFolded(containers: readonly string[], isFolded: boolean): void {
  const { selection } = useEditor.getState();
  const { folded } = useGraphView.getState();
  if (containers.every((at) => folded.has(at) === isFolded)) return;
  const others = [...folded].filter((at) => !containers.includes(at));
  useGraphView.setState({ folded: new Set(isFolded ? [...others, ...containers] : others) });
  const hiding = isFolded && selection !== undefined && containers.find((at) => isWithin(selection, at));
  if (hiding) selectAction(hiding);
}

export const unfoldAround = (at: string): void => setFolded(containersOf(at), false);

/** An action that only moved is the same object somewhere else; one that was edited is still in its place. */
function followFolds(folded: ReadonlySet<string>, before: Project, after: Project): ReadonlySet<string> {
  if ([...folded].every((at) => actionAt(before, at) === actionAt(after, at))) return folded;
  const all = after.flows.flatMap(({ actions }, index) => [
    ...walkActions(actions, pointerTo('/flows', index, 'actions')),
  ]);
  const places = new Map(all.map(({ action, at }) => [action, at]));
  const followed = [...folded].flatMap((at) => {
    const action = actionAt(before, at);
    const movedTo = action && places.get(action);
    return movedTo ?? (action && action.kind === actionAt(after, at)?.kind ? at : []);
  });
  return new Set(followed);
}

useEditor.subscribe((state, previous) => {
  if (state.projectId !== previous.projectId) return useGraphView.setState(BLANK_VIEW);
  if (state.project !== previous.project) {
    useGraphView.setState(({ folded }) => ({ folded: followFolds(folded, previous.project, state.project) }));
  }
  if (state.selection !== undefined) unfoldAround(state.selection);
});
