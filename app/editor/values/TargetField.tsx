import { ChevronDown, Pencil, Plus } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import {
  isUnfinished,
  isWritable,
  placesIn,
  readChain,
  typeForNewTarget,
  writeChain,
} from '../../authoring/builder/index.ts';
import type { Scope } from '../../engine/expression/index.ts';
import { isWord } from '../../engine/json/index.ts';
import { outputOf } from '../../engine/project/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { ProblemAlert } from '../problems/index.ts';
import { useAnalysis, useFlow } from '../store/index.ts';
import {
  Button,
  lazyPart,
  Picker,
  type PickerItem,
  Popover,
  TypeBadge,
  TypeIcon,
  useDropTarget,
} from '../ui/index.ts';
import { EntryKey } from './builder/EntryKey.tsx';
import styles from './fields.module.css';
import { keyItem } from './keyItem.tsx';
import { KeyText } from './KeyText.tsx';
import { useFollowingFocus } from './useFollowingFocus.ts';
import { useSite } from './useSite.ts';
import { writerAt } from './writerAt.ts';

const NewVariableDialog = lazyPart(
  async () => (await import('../types/NewVariableDialog.tsx')).NewVariableDialog,
);

export interface TargetFieldProps {
  /** The target's pointer, such as `/flows/0/actions/2/target`. */
  at: string;
  label: string;
  /** Narrows the places that are offered, to lists for example. */
  accepts?: (type: Type) => boolean;
}

type PlaceChoice = { text: string } | { newName: string };

const GROUPS: Readonly<Record<string, string>> = {
  output: 'Output',
  local: 'Local variables',
  input: 'Inputs',
};

/** Picks, or takes by a drop, the place that an action writes to. It is a group named by its label. */
export function TargetField({ at, label, accepts = () => true }: TargetFieldProps): ReactNode {
  const analysis = useAnalysis();
  const flow = useFlow();
  const site = useSite(at);
  const focusProps = useFollowingFocus(site.text);
  const [isListOpen, setIsListOpen] = useState(false);
  const [newName, setNewName] = useState<string>();
  const write = writerAt(at, { label });
  const dropRef = useDropTarget({
    accepts: (payload) =>
      payload.kind === 'key' && accepts(payload.type) && isWritable(payload.expression, site.scope),
    onDrop: (payload) => payload.kind === 'key' && write(payload.expression),
  });

  function pick(choice: PlaceChoice): void {
    setIsListOpen(false);
    if ('text' in choice) write(choice.text);
    else setNewName(choice.newName);
  }

  const isOpen = isUnfinished(site.text);
  const problems = analysis.problemsWithin(at).filter(({ code }) => !isOpen || code !== 'syntax');
  const chain = readChain(site);
  const last = chain.steps.at(-1);
  const holder = { ...chain, steps: chain.steps.slice(0, -1) };
  const shown = last?.kind === 'index' ? writeChain(holder) : site.text.trim();
  const trigger = (
    <Button
      data-slot
      data-empty={shown === '' ? '' : undefined}
      aria-label={shown === '' ? `Choose ${label}` : `${label}: ${shown}`}
      className={styles.target}
    >
      {shown === '' ? (
        <span className="truncate">Choose a place, or drop one here</span>
      ) : (
        <>
          <TypeIcon type={site.type} />
          <KeyText text={shown} />
        </>
      )}
      <ChevronDown aria-hidden />
    </Button>
  );

  return (
    <div role="group" aria-label={label} {...focusProps}>
      <div ref={dropRef} className={styles.field}>
        <div className={styles.heading}>
          <span className={styles.label}>{label}</span>
          {site.type.kind !== 'unknown' && (
            <TypeBadge hideIcon type={site.type} className={styles.resultType} />
          )}
        </div>
        <Popover
          flush
          label="Choose a place"
          trigger={trigger}
          open={isListOpen}
          onOpenChange={setIsListOpen}
          className={styles.popover}
        >
          <Places scope={site.scope} accepts={accepts} onPick={pick} />
        </Popover>
        {last?.kind === 'index' && (
          <EntryKey site={site} problems={problems} holder={holder} step={last} onChange={write} />
        )}
        {problems.map((problem, index) => (
          <ProblemAlert key={index} problem={problem} />
        ))}
      </div>
      {newName !== undefined && (
        <Suspense>
          <NewVariableDialog
            initial={{
              name: newName,
              role: outputOf(flow) ? 'local' : 'output',
              type: typeForNewTarget(analysis, at, accepts),
            }}
            onCreated={(name) => write(name)}
            onClose={() => setNewName(undefined)}
          />
        </Suspense>
      )}
    </div>
  );
}

interface PlacesProps {
  scope: Scope;
  accepts: (type: Type) => boolean;
  onPick: (choice: PlaceChoice) => void;
}

function Places({ scope, accepts, onPick }: PlacesProps): ReactNode {
  const places = placesIn(scope).filter(({ type }) => accepts(type));
  const items = places.map((place) => ({
    ...keyItem(place),
    ...(place.entryOf && { label: `An entry of ${place.entryOf}`, shownLabel: undefined }),
    value: { text: place.text },
    group: GROUPS[place.binding.kind],
  }));

  function itemsForSearch(search: string): PickerItem<PlaceChoice>[] {
    const text = search.trim();
    const isPath = !isWord(text) && isWritable(text, scope) && !places.some((place) => place.text === text);
    if (isPath)
      return [{ value: { text }, label: `Use ${text}`, icon: <Pencil aria-hidden />, group: 'As typed' }];
    if (!isWord(text) || scope.bindings.has(text)) return [];
    return [
      { value: { newName: text }, label: `New variable ${text}…`, icon: <Plus aria-hidden />, group: 'New' },
    ];
  }

  return (
    <Picker<PlaceChoice>
      label="Search variables and keys"
      emptyText="No variable or key fits here."
      items={items}
      itemsForSearch={itemsForSearch}
      onPick={onPick}
      footer={
        <Button size="sm" icon={Plus} onClick={() => onPick({ newName: '' })}>
          New variable…
        </Button>
      }
    />
  );
}
