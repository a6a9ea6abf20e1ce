import { setAt } from '../../engine/json/index.ts';
import type { Flow, Project } from '../../engine/project/index.ts';
import { toast } from '../ui/index.ts';
import { whereaboutsOf, settle } from './places.ts';
import {
  BLANK_STATE,
  currentFlow,
  currentFlowPointer,
  useEditor,
  type ProjectVersion,
  type UndoEntry,
} from './state.ts';

export interface EditOptions {
  /** Edits that follow each other closely with the same key, such as a field's pointer, make one undo step. */
  mergeKey?: string;
  /** The action to select with the change, or null for none. Pass it whenever the selected action moves. */
  select?: string | null;
  /** The flow to show with the change. */
  flowIndex?: number;
  /** A toast that says what happened and offers Undo; for deletions and for changes out of sight. */
  announce?: string;
}

const MAX_STEPS = 500;
/** A pause in typing of this many milliseconds starts a new undo step. */
const MERGE_PAUSE_MS = 3000;

/** The one way to change the open project. `label` names the undo step, such as "Rename variable". */
export function edit(label: string, change: (project: Project) => Project, options: EditOptions = {}): void {
  const state = useEditor.getState();
  const project = change(state.project);
  if (project === state.project) return;

  const { mergeKey, select = state.selection, flowIndex = state.flowIndex } = options;
  const place = settle({ ...whereaboutsOf(state), flowIndex, selection: select ?? undefined }, project);
  const time = Date.now();
  const last = state.past.at(-1);
  const merges =
    mergeKey !== undefined &&
    last?.mergeKey === mergeKey &&
    state.future.length === 0 &&
    time - last.time < MERGE_PAUSE_MS;
  const before = merges ? last.before : { project: state.project, place: whereaboutsOf(state) };
  const step: UndoEntry = { label, before, after: { project, place }, mergeKey, time };
  const earlier = merges ? state.past.slice(0, -1) : state.past.slice(1 - MAX_STEPS);
  useEditor.setState({ project, ...place, past: [...earlier, step], future: [] });
  if (options.announce) offerUndo(options.announce);
}

/** The offer lasts only while the change is the latest, so that it can never undo a different one. */
function offerUndo(message: string): void {
  const dismiss = toast(message, { action: { label: 'Undo', run: undo } });
  const stop = useEditor.subscribe((state, previous) => {
    if (state.project === previous.project) return;
    dismiss();
    stop();
  });
}

/** Puts a value at a pointer; undefined removes what is there. */
export function editAt(label: string, pointer: string, value: unknown, options?: EditOptions): void {
  edit(label, (project) => setAt(project, pointer, value), options);
}

/** Changes the flow that is shown. */
export function editFlow(label: string, change: (flow: Flow) => Flow, options?: EditOptions): void {
  editAt(label, currentFlowPointer(), change(currentFlow()), options);
}

function restore(
  { project, place }: ProjectVersion,
  past: readonly UndoEntry[],
  future: readonly UndoEntry[],
): void {
  useEditor.setState({ project, ...place, past, future });
}

export function undo(): void {
  const { past, future } = useEditor.getState();
  const step = past.at(-1);
  if (step) restore(step.before, past.slice(0, -1), [...future, step]);
}

/** Takes back the latest change without a trace, if it gave this project: for an edit begun and then abandoned. */
export function withdraw(result: Project): boolean {
  const { project, past } = useEditor.getState();
  const step = past.at(-1);
  if (project !== result || step?.after.project !== result) return false;
  useEditor.setState({ project: step.before.project, past: past.slice(0, -1) });
  return true;
}

export function redo(): void {
  const { past, future } = useEditor.getState();
  const step = future.at(-1);
  if (step) restore(step.after, [...past, { ...step, mergeKey: undefined }], future.slice(0, -1));
}

/** Opens a project with an empty history, and returns its key. Without a key it is a new one, and is stored. */
export function openProject(project: Project, projectId: string = newProjectId()): string {
  useEditor.setState({ ...BLANK_STATE, project, projectId }, true);
  return projectId;
}

/**
 * Swaps in a state of the open project that was not edited here, keeping the user's place. The history is
 * dropped, since undoing past that state would silently take back someone else's work.
 */
export function replaceProject(project: Project, projectId: string): void {
  useEditor.setState((state) => ({ project, projectId, ...settle(state, project), past: [], future: [] }));
}

export function closeProject(): void {
  useEditor.setState(BLANK_STATE, true);
}

/** Not `crypto.randomUUID`, which a page served over plain HTTP does not have. */
export const newProjectId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36).padStart(7, '0')).join(
    '',
  );
