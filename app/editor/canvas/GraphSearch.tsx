import { Search } from 'lucide-react';
import { useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { walkActions } from '../../engine/flow/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import { focusSelection, useGraphView } from '../actions/index.ts';
import { selectAction, useCommands, useEditor, useFlow, useFlowPointer } from '../store/index.ts';
import { SearchField } from '../ui/index.ts';
import styles from './Canvas.module.css';
import { matchesSearch } from './search.ts';
import { graphHasKeys } from './useGraphCommands.ts';

/** Selects the first match as the user types; Enter goes on to the next, and Shift+Enter back. */
export function GraphSearch(): ReactNode {
  const { actions } = useFlow();
  const listAt = pointerTo(useFlowPointer(), 'actions');
  const search = useGraphView((view) => view.search);
  const selection = useEditor((state) => state.selection);
  const field = useRef<HTMLInputElement>(null);
  const all = useMemo(() => [...walkActions(actions, listAt)], [actions, listAt]);
  const matchesOf = (text: string): string[] =>
    all.filter(({ action }) => matchesSearch(action, text)).map(({ at }) => at);
  const matches = matchesOf(search);
  const position = matches.findIndex((at) => at === selection);

  useCommands([
    {
      title: 'Search the actions',
      group: 'Actions',
      icon: Search,
      shortcut: ['Mod+F', '/'],
      isEnabled: graphHasKeys,
      run: () => field.current?.select(),
    },
  ]);

  function change(text: string): void {
    useGraphView.setState({ search: text });
    const [first] = matchesOf(text);
    if (first !== undefined) selectAction(first);
  }

  function handleKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Enter' && matches.length > 0) {
      selectAction(matches.at(shiftKey ? Math.max(position, 0) - 1 : (position + 1) % matches.length));
    }
    if (key === 'Escape') {
      change('');
      focusSelection();
    }
  }

  const found = position < 0 ? `${matches.length} found` : `${position + 1} of ${matches.length}`;
  return (
    <>
      <span aria-live="polite" className={styles.found}>
        {search.trim() !== '' && found}
      </span>
      <SearchField
        ref={field}
        label="Search actions"
        size="sm"
        className={styles.search}
        value={search}
        onChange={change}
        onKeyDown={handleKeyDown}
      />
    </>
  );
}
