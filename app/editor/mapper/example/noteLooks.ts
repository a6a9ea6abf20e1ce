import { CircleDashed, CircleHelp, Pin, type LucideIcon } from 'lucide-react';
import type { Note } from '../../../engine/suggest/index.ts';
import type { Tone } from '../../ui/index.ts';

interface NoteLook {
  icon: LucideIcon;
  tone: Tone;
  /** On the row. */
  mark: string;
  /** Counted in the bar. */
  noun: string;
  help: string;
  /** Follows a note's own reason, which takes the place of the help. */
  advice: string;
}

export const NOTE_KINDS = ['ambiguous', 'constant', 'unexplained'] as const;

export const NOTE_LOOKS: Readonly<Record<Note['kind'], NoteLook>> = {
  ambiguous: {
    icon: CircleHelp,
    tone: 'accent',
    mark: 'unsure',
    noun: 'unsure choice',
    help: 'Each of these fits the examples. Pick the right one.',
    advice: 'Keep it if it is right, or add another example.',
  },
  constant: {
    icon: Pin,
    tone: 'accent',
    mark: 'fixed',
    noun: 'fixed value',
    help: 'It was not found in the input, so it is the same every time.',
    advice: 'Keep it, or drag a key onto it.',
  },
  unexplained: {
    icon: CircleDashed,
    tone: 'warning',
    mark: 'not found',
    noun: 'unexplained key',
    help: 'Nothing in the input explains its value. Drag a key onto it, or check the example for a slip.',
    advice: 'Drag a key onto it, or try a smaller example.',
  },
};
