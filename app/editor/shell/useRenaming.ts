import { useEffect, useRef, useState, type RefObject } from 'react';

interface Renaming {
  isRenaming: boolean;
  start: () => void;
  finish: () => void;
  /** For the button that the field replaces. It gets the focus back, unless the user has put that elsewhere. */
  button: RefObject<HTMLButtonElement | null>;
}

export function useRenaming(): Renaming {
  const [phase, setPhase] = useState<'untouched' | 'renaming' | 'finished'>('untouched');
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (phase !== 'finished') return undefined;
    // Not at once: the Enter that ended the renaming would go on to press the button.
    const timer = setTimeout(() => document.activeElement === document.body && button.current?.focus());
    return () => clearTimeout(timer);
  }, [phase]);
  return {
    isRenaming: phase === 'renaming',
    start: () => setPhase('renaming'),
    finish: () => setPhase('finished'),
    button,
  };
}
