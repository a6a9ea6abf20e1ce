import { create } from 'zustand';
import { pointerTo } from '../../engine/json/index.ts';
import { type Flow, newFlow, newProject, type Project } from '../../engine/project/index.ts';

export type Page = 'flow' | 'types' | 'convert' | 'api';
export type BottomTab = 'preview' | 'problems' | 'console' | 'tests';
export type DialogName =
  'example' | 'export' | 'sharePage' | 'shareProject' | 'projects' | 'settings' | 'commands' | 'shortcuts';

/** Where the user is in the project. Undo and redo bring it back with the project. */
export interface Whereabouts {
  page: Page;
  flowIndex: number;
  /** The selected action's pointer, such as `/flows/0/actions/2`. It always names an action of the current flow. */
  selection: string | undefined;
  /** Whether the field mapper covers the work area, showing the selected action. */
  isMapperOpen: boolean;
}

export interface ProjectVersion {
  project: Project;
  place: Whereabouts;
}

/** One undoable change. */
export interface UndoEntry {
  label: string;
  before: ProjectVersion;
  after: ProjectVersion;
  mergeKey?: string;
  /** When it was last added to, in milliseconds. */
  time: number;
}

export interface EditorState extends Whereabouts {
  /** The open project's key in storage. Undefined on the welcome screen, where `project` is a blank one. */
  projectId: string | undefined;
  project: Project;
  past: readonly UndoEntry[];
  future: readonly UndoEntry[];
  bottomTab: BottomTab;
  isBottomOpen: boolean;
  dialog: DialogName | undefined;
  /** The latest place asked for by `reveal`; a new object each time. */
  revealed: { pointer: string } | undefined;
  /** The name of a variable of the current flow whose Sample dialog should open. */
  sampleRequest: string | undefined;
  /** The files that this dialog should begin with. */
  sampleFiles: readonly File[];
  /** Files that the Convert page has yet to take up. */
  filesToConvert: readonly File[];
}

export const BLANK_STATE: EditorState = {
  projectId: undefined,
  project: newProject('Untitled'),
  past: [],
  future: [],
  page: 'flow',
  flowIndex: 0,
  selection: undefined,
  isMapperOpen: false,
  bottomTab: 'preview',
  isBottomOpen: true,
  dialog: undefined,
  revealed: undefined,
  sampleRequest: undefined,
  sampleFiles: [],
  filesToConvert: [],
};

/** Read with a selector. Change it only through the functions of this folder. */
export const useEditor = create<EditorState>(() => BLANK_STATE);

/** Stands in for the current flow of a project that has none, while no flow panel is shown. */
const NO_FLOW = newFlow('main');

export const currentFlow = (state: EditorState = useEditor.getState()): Flow =>
  state.project.flows[state.flowIndex] ?? NO_FLOW;

export const currentFlowPointer = (state: EditorState = useEditor.getState()): string =>
  pointerTo('/flows', state.flowIndex);

export const useProject = (): Project => useEditor((state) => state.project);

export const useFlow = (): Flow => useEditor(currentFlow);

/** Such as `/flows/0`. */
export const useFlowPointer = (): string => useEditor(currentFlowPointer);
