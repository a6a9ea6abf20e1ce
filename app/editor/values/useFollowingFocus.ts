import { useLayoutEffect, useRef, type HTMLAttributes, type RefObject } from 'react';

type Props = Pick<HTMLAttributes<HTMLElement>, 'onClickCapture' | 'onKeyDownCapture' | 'onBlur'> & {
  ref: RefObject<HTMLDivElement | null>;
};

const OPEN_SLOTS = '[data-slot=open]';
const CONTROLS = '[data-slot], textarea';

const all = (field: HTMLElement | null, selector: string): HTMLElement[] => [
  ...(field?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/**
 * Props for a field whose controls come and go with its text. After a click or a key press changes the text, the
 * focus goes to the first slot that has newly opened. If the control that had it is gone, it stays in the field.
 */
export function useFollowingFocus(text: string): Props {
  const ref = useRef<HTMLDivElement>(null);
  const before = useRef<{ slots: HTMLElement[]; position: number }>(undefined);

  function remember(): void {
    const controls = all(ref.current, CONTROLS);
    const position = controls.findIndex((control) => control.matches(':focus, [aria-expanded=true]'));
    before.current = { slots: all(ref.current, OPEN_SLOTS), position };
  }

  useLayoutEffect(() => {
    const { current: field } = ref;
    const { current: known } = before;
    before.current = undefined;
    if (!known) return undefined;
    all(field, OPEN_SLOTS)
      .find((slot) => !known.slots.includes(slot))
      ?.focus();
    // A closing list hands the focus back to its button a moment later, if that button is still there.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => {
        const controls = all(field, CONTROLS);
        if (document.activeElement === document.body) (controls[known.position] ?? controls[0])?.focus();
      });
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [text]);

  return {
    ref,
    onClickCapture: remember,
    onKeyDownCapture: remember,
    onBlur: ({ relatedTarget }) => {
      if (relatedTarget && !ref.current?.contains(relatedTarget)) before.current = undefined;
    },
  };
}
