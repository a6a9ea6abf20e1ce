import clsx from 'clsx';
import { Popover as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { ignoreFloatingClicks, leaveEscapeToContent } from './escape.ts';
import { OutsideField } from './Field.tsx';
import floating from './floating.module.css';

export interface PopoverProps {
  /** The accessible name. */
  label: string;
  /** The button that opens it. */
  trigger?: ReactElement;
  /** In place of a trigger: the element or point on the screen to open beside. Pass `open` as well. */
  anchor?: Element | { x: number; y: number };
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  side?: 'top' | 'right' | 'bottom' | 'left';
  align?: 'start' | 'center' | 'end';
  /** Leaves out the padding. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

const measurable = (anchor: NonNullable<PopoverProps['anchor']>): Pick<Element, 'getBoundingClientRect'> =>
  anchor instanceof Element ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };

/** What a pick has given the focus, such as a field that it made appear, keeps it. */
function leaveTakenFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Popover({
  label,
  trigger,
  anchor,
  open,
  onOpenChange,
  side,
  align = 'start',
  flush,
  className,
  children,
}: PopoverProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      {anchor && <Primitive.Anchor virtualRef={{ current: measurable(anchor) }} />}
      <Primitive.Portal>
        <Primitive.Content
          aria-label={label}
          side={side}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className={clsx(floating.surface, !flush && floating.padded, className)}
          onCloseAutoFocus={leaveTakenFocus}
          onEscapeKeyDown={leaveEscapeToContent}
          onInteractOutside={ignoreFloatingClicks}
          // An open dialog would otherwise take this for scrolling of the page behind it, and stop it.
          onWheel={(event) => event.stopPropagation()}
        >
          <OutsideField>{children}</OutsideField>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
