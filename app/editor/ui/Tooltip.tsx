import { Tooltip as Primitive } from 'radix-ui';
import type { FocusEvent, ReactElement, ReactNode } from 'react';
import { Kbd } from './Kbd.tsx';
import styles from './Tooltip.module.css';

interface TooltipProps {
  content: ReactNode;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
  /** One element that takes a ref and event handlers. */
  children: ReactElement;
}

/** Focus that a closing menu or dialog hands back has no origin, and should not raise a tooltip. */
function ignoreReturningFocus(event: FocusEvent): void {
  if (!event.relatedTarget || !event.target.matches(':focus-visible')) event.preventDefault();
}

export function Tooltip({ content, shortcut, side = 'bottom', children }: TooltipProps): ReactNode {
  if (!content) return children;
  return (
    <Primitive.Root>
      <Primitive.Trigger asChild onFocus={ignoreReturningFocus}>
        {children}
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content className={styles.tooltip} side={side} sideOffset={6} collisionPadding={8}>
          {content}
          {shortcut && <Kbd shortcut={shortcut} />}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function TooltipProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <Primitive.Provider delayDuration={450} disableHoverableContent>
      {children}
    </Primitive.Provider>
  );
}
