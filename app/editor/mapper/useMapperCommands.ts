import { ArrowLeft, Trash2, WandSparkles } from 'lucide-react';
import { useEffect } from 'react';
import { isWithin } from '../../engine/json/index.ts';
import { closeMapper, useCommands, useReveal } from '../store/index.ts';
import { proposeLines, removeLine, showTarget } from './gestures.ts';
import type { MapperState } from './state.ts';

const group = 'Field mapper';

/** Ties the mapper to the editor: its commands and shortcuts, the focus, and places revealed from other panels. */
export function useMapperCommands(mapper: MapperState): void {
  const { model, focus, held, proposals } = mapper;
  const line = focus?.kind === 'line' ? model.lines.find(({ id }) => id === focus.id) : undefined;

  function stepBack(): void {
    if (!held && !line) return proposals.isShown ? proposals.dismiss() : closeMapper();
    mapper.setHeld(undefined);
    mapper.setFocus(undefined);
  }

  useCommands([
    {
      group,
      title: 'Auto-map keys',
      icon: WandSparkles,
      keywords: ['match', 'propose'],
      run: () => proposeLines(mapper),
    },
    {
      group,
      title: 'Accept all proposed lines',
      isEnabled: () => proposals.open.size > 0,
      run: () => proposals.accept([...proposals.open.values()]),
    },
    { group, title: 'Pick a key, connect it, or edit a value', shortcut: 'Enter' },
    {
      group,
      title: 'Remove the selected line',
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      isEnabled: () => line !== undefined,
      run: () => line && removeLine(mapper, line),
    },
    { group, title: 'Cancel, or go back to the flow', icon: ArrowLeft, shortcut: 'Escape', run: stepBack },
  ]);

  useReveal((pointer) => {
    if (!isWithin(pointer, model.target.id)) return;
    const innermost = (node: typeof model.target): typeof model.target => {
      const child = node.children.find(({ id }) => isWithin(pointer, id));
      return child ? innermost(child) : node;
    };
    showTarget(mapper, innermost(model.target));
  });

  // The button that opened the mapper has gone with the inspector.
  const { scroller } = mapper.sources;
  useEffect(() => scroller.current?.focus(), [scroller]);
}
