// Where the user was. Each tab remembers its own place for a reload; a new tab goes to the latest of any.
import {
  type BottomTab,
  type EditorState,
  type Page,
  settle,
  useEditor,
  type Whereabouts,
  whereaboutsOf,
} from '../store/index.ts';

const KEY = 'typeloom.visit.1';
const STORAGES = ['sessionStorage', 'localStorage'] as const;
const PAGES: readonly Page[] = ['flow', 'types', 'convert', 'api'];
const TABS: readonly BottomTab[] = ['preview', 'problems', 'console', 'tests'];

export interface Visit extends Whereabouts {
  projectId: string | undefined;
  bottomTab: BottomTab;
}

const visitText = (state: EditorState): string =>
  JSON.stringify({ ...whereaboutsOf(state), projectId: state.projectId, bottomTab: state.bottomTab });

function storedVisit(): Partial<Visit> {
  try {
    return Object(JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

export function lastVisit(): Visit {
  const { projectId, page, flowIndex, selection, isMapperOpen, bottomTab } = storedVisit();
  return {
    projectId: typeof projectId === 'string' ? projectId : undefined,
    page: PAGES.find((known) => known === page) ?? 'flow',
    flowIndex: Number.isInteger(flowIndex) ? Number(flowIndex) : 0,
    selection: typeof selection === 'string' ? selection : undefined,
    isMapperOpen: isMapperOpen === true,
    bottomTab: TABS.find((known) => known === bottomTab) ?? 'preview',
  };
}

export function returnTo(visit: Visit): void {
  useEditor.setState(({ project }) => ({ ...settle(visit, project), bottomTab: visit.bottomTab }));
}

export function watchVisit(): void {
  useEditor.subscribe((state, previous) => {
    const text = visitText(state);
    if (text === visitText(previous)) return;
    try {
      for (const storage of STORAGES) window[storage].setItem(KEY, text);
    } catch {
      // The next visit starts on the welcome screen.
    }
  });
}
