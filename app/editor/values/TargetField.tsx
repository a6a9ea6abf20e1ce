import type { ReactNode } from 'react';
import { writableKeys } from '../../engine/expression/keys.ts';
import { getAt } from '../../engine/project/pointer.ts';
import type { Type } from '../../engine/types/model.ts';
import { editAt, useAnalysis } from '../store/index.ts';
import { Button, Field, PickerPopover, useDropTarget } from '../ui/index.ts';

export interface TargetFieldProps {
  /** The target's pointer, such as `/flows/0/actions/2/target`. */
  at: string;
  label: string;
  /** Narrows the places that are offered, to lists for example. */
  accepts?: (type: Type) => boolean;
}

/** Picks, or takes by a drop, the place that an action writes to. It is a group named by its label. */
export function TargetField({ at, label, accepts = () => true }: TargetFieldProps): ReactNode {
  const analysis = useAnalysis();
  const stored = getAt(analysis.project, at);
  const write = (next: string): void => editAt(`Change ${label}`, at, next);
  const items = writableKeys(analysis.scopeAt(at))
    .filter(({ type }) => accepts(type))
    .map(({ text }) => ({ value: text, label: text }));
  const dropRef = useDropTarget({
    accepts: (payload) => payload.kind === 'key' && accepts(payload.type),
    onDrop: (payload) => payload.kind === 'key' && write(payload.expression),
  });
  return (
    <div ref={dropRef} role="group" aria-label={label}>
      <Field label={label}>
        <PickerPopover
          label="Search places"
          items={items}
          onPick={write}
          trigger={<Button>{typeof stored === 'string' && stored !== '' ? stored : 'Choose a place'}</Button>}
        />
      </Field>
    </div>
  );
}
