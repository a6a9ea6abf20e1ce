import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Dialog.module.css';
import { ignoreFloatingClicks, leaveEscapeToContent } from './escape.ts';
import { OutsideField } from './Field.tsx';

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** `sm`, `md` and `lg` are 420, 600 and 860 px wide and as tall as their content. `xl` fills most of the window. */
  size?: 'sm' | 'md' | 'lg' | 'xl';
  /** Leaves the body without padding, for content that runs to its edges. */
  flush?: boolean;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** Makes the dialog a form: called on Enter in a field, or by a button with `type="submit"`. */
  onSubmit?: () => void;
  onClose: () => void;
  children: ReactNode;
}

/**
 * Open for as long as it is rendered. A click outside closes it only where it has no footer, so that a slip of
 * the mouse never discards what was typed.
 */
export function Dialog({
  title,
  description,
  size = 'md',
  flush,
  footer,
  onSubmit,
  onClose,
  children,
}: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  const body = useRef<HTMLDivElement>(null);
  const Frame = onSubmit ? 'form' : 'div';

  function submit(event: FormEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onSubmit?.();
  }

  function focusContent(event: Event): void {
    event.preventDefault();
    const firstField = body.current?.querySelector<HTMLElement>(
      'input:not([type=checkbox], [type=file], [aria-hidden]), textarea',
    );
    (firstField ?? body.current)?.focus({ preventScroll: true });
  }

  function restoreFocus(event: Event): void {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  }

  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay data-modal className={styles.scrim}>
          <Primitive.Content
            className={clsx(styles.dialog, styles[size])}
            {...(!description && { 'aria-describedby': undefined })}
            onOpenAutoFocus={focusContent}
            onCloseAutoFocus={restoreFocus}
            onEscapeKeyDown={leaveEscapeToContent}
            onInteractOutside={footer ? (event) => event.preventDefault() : ignoreFloatingClicks}
          >
            <Frame className={styles.frame} onSubmit={submit}>
              <div className={styles.header}>
                <div>
                  <Primitive.Title className={styles.title}>{title}</Primitive.Title>
                  {description && (
                    <Primitive.Description className={styles.description}>
                      {description}
                    </Primitive.Description>
                  )}
                </div>
                <Button
                  variant="ghost"
                  size="sm"
                  icon={X}
                  aria-label="Close"
                  className={styles.close}
                  onClick={onClose}
                />
              </div>
              <OutsideField>
                <div ref={body} tabIndex={-1} className={clsx(styles.body, flush && styles.flush)}>
                  {children}
                </div>
                {footer && <div className={styles.footer}>{footer}</div>}
              </OutsideField>
            </Frame>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
