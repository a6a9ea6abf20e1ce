import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../engine/json/index.ts';
import { describeField, type TypeChange } from '../../../engine/schema/index.ts';
import { nameSimilarity } from '../../../engine/suggest/index.ts';
import { keyOfStep, type TypePath, typePathId } from '../../../engine/types/index.ts';
import { Badge, Button, Menu, type Tone } from '../../ui/index.ts';
import styles from './sample.module.css';
import type { Renaming } from './useKeyRenames.ts';

const SHOWN_CHANGES = 100;

const LOOKS: Readonly<Record<TypeChange['change'], { word: string; tone: Tone }>> = {
  removed: { word: 'Removed', tone: 'danger' },
  changed: { word: 'Changed', tone: 'warning' },
  added: { word: 'New', tone: 'success' },
};
/** What can break something comes first. */
const ORDER = ['removed', 'changed', 'added'] as const;

function describeChange(change: TypeChange): string {
  if (change.change === 'changed') return `${describeField(change.before)} → ${describeField(change.after)}`;
  return describeField(change.change === 'added' ? change.after : change.before);
}

const parentId = (path: TypePath): string => typePathId(path.slice(0, -1));

interface KeyChangesProps {
  changes: TypeChange[];
  nameOf: (path: TypePath) => string;
  renaming: Renaming;
}

/** The keys that come, go or change. One that goes can be declared the same as one that comes beside it. */
export function KeyChanges({
  changes,
  nameOf,
  renaming: { renames, setRenames },
}: KeyChangesProps): ReactNode {
  const shown = ORDER.flatMap((kind) => changes.filter(({ change }) => change === kind)).slice(
    0,
    SHOWN_CHANGES,
  );

  function renameMenu({ path }: TypeChange): ReactNode {
    const likeness = (to: string): number => nameSimilarity(keyOfStep(path.at(-1)) ?? '', to);
    const items = changes
      .filter((other) => other.change === 'added' && parentId(other.path) === parentId(path))
      .flatMap((other) => keyOfStep(other.path.at(-1)) ?? [])
      .sort((left, right) => likeness(right) - likeness(left))
      .map((to) => ({ label: to, onSelect: () => setRenames([...renames, { path, to }]) }));
    const trigger = (
      <Button size="sm" variant="ghost">
        Renamed to <ChevronDown aria-hidden />
      </Button>
    );
    return items.length > 0 && <Menu align="end" items={items} trigger={trigger} />;
  }

  return (
    <ul aria-label="Keys">
      {renames.map(({ path, to }, index) => (
        <li key={typePathId(path)} className={styles.changeLine}>
          <Badge tone="accent">Renamed</Badge>
          <code className="truncate">
            {nameOf(path)} → {to}
          </code>
          <span className="truncate">Its uses follow.</span>
          <Button size="sm" variant="ghost" onClick={() => setRenames(renames.toSpliced(index, 1))}>
            Undo
          </Button>
        </li>
      ))}
      {shown.map((change) => (
        <li key={typePathId(change.path)} className={styles.changeLine}>
          <Badge tone={LOOKS[change.change].tone}>{LOOKS[change.change].word}</Badge>
          <code className="truncate">{nameOf(change.path)}</code>
          <span className="truncate">{describeChange(change)}</span>
          {change.change === 'removed' && renameMenu(change)}
        </li>
      ))}
      {changes.length > shown.length && <li>And {counted(changes.length - shown.length, 'more change')}.</li>}
    </ul>
  );
}
