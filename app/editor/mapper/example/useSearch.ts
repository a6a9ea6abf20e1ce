import { useEffect, useRef, useState } from 'react';
import { starterProject } from '../../../authoring/edits/index.ts';
import { compareWithOwn, type ExampleComparison } from '../../../authoring/mapping/index.ts';
import { getAt, messageOf, pointerTo } from '../../../engine/json/index.ts';
import type { Mapping, Project } from '../../../engine/project/index.ts';
import type { Suggestion } from '../../../engine/suggest/index.ts';
import { closeDialog, edit, openMapper, openProject, showBottomTab, useEditor } from '../../store/index.ts';
import { currentReview, useReviewState } from './review.ts';
import { search } from './search.ts';
import type { ReadPairs } from './usePairs.ts';

export interface SearchResult extends ExampleComparison {
  /** Undefined on the welcome screen. */
  before: Project | undefined;
  found: Suggestion;
  exampleCount: number;
}

type Stage =
  | { kind: 'writing'; fault?: string }
  | { kind: 'searching' }
  /** The result would change the user's own work, so it waits for their word. */
  | { kind: 'asking'; finding: SearchResult };

export interface ExampleSearch {
  stage: Stage;
  start: (readPairs: () => Promise<ReadPairs>) => Promise<void>;
  /** Ends the search, or drops its result, and goes back to the examples. */
  cancel: () => void;
  take: (finding: SearchResult, chosen: Suggestion) => void;
}

const mappingAt = ({ action }: Suggestion): string => pointerTo(action, 'value');

async function find({ pairs, facts }: ReadPairs, signal: AbortSignal): Promise<SearchResult> {
  const { projectId, project: open, flowIndex } = useEditor.getState();
  const before = projectId === undefined ? undefined : open;
  const project = before ?? starterProject('Untitled');
  const found = await search({ project, flowIndex, pairs, facts }, signal);
  const review = currentReview();
  const earlier = review?.at === mappingAt(found) ? review.found : undefined;
  return { ...compareWithOwn(project, found, earlier), before, found, exampleCount: pairs.length };
}

function openForReview({ before, found, exampleCount }: SearchResult, chosen: Suggestion): void {
  const { project, action } = chosen;
  const at = mappingAt(chosen);
  if (before) edit('Map by example', () => project, { select: action });
  else openProject(project);
  const notes = chosen.notes.map((note) => ({ ...note, value: getAt(project, note.at) }));
  const { projectId } = useEditor.getState();
  const review = { projectId, at, found: getAt(found.project, at) as Mapping, exampleCount, before, notes };
  useReviewState.setState({ review, opened: undefined });
  closeDialog();
  openMapper(action);
  showBottomTab('preview');
}

export function useSearch(): ExampleSearch {
  const [stage, setStage] = useState<Stage>({ kind: 'writing' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function take(finding: SearchResult, chosen: Suggestion): void {
    const isStale = finding.before !== undefined && finding.before !== useEditor.getState().project;
    if (isStale) setStage({ kind: 'writing', fault: 'The project changed in the meantime. Search again.' });
    else openForReview(finding, chosen);
  }

  async function start(readPairs: () => Promise<ReadPairs>): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    setStage({ kind: 'searching' });
    try {
      const finding = await find(await readPairs(), signal);
      if (finding.clashes.length + finding.overwritten.length > 0) setStage({ kind: 'asking', finding });
      else take(finding, finding.keepingMine);
    } catch (error) {
      if (!signal.aborted) setStage({ kind: 'writing', fault: messageOf(error) });
    }
  }

  function cancel(): void {
    running.current?.abort();
    setStage({ kind: 'writing' });
  }

  return { stage, start, cancel, take };
}
