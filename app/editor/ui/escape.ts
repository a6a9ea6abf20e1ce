const ESCAPE_USERS = '.suggest-widget.visible, .find-widget.visible, .parameter-hints-widget.visible';

/** Keeps a dialog or popover open when Escape is meant for something in it: a completion list, a draft, a drag. */
export function leaveEscapeToContent(event: KeyboardEvent): void {
  const target = event.target instanceof Element ? event.target : undefined;
  const isTaken =
    target?.closest('[data-keeps-escape], [data-dragging]') ??
    target?.closest('.monaco-editor')?.querySelector(ESCAPE_USERS);
  if (isTaken) event.preventDefault();
}

/** Keeps a dialog or popover open when a click lands on something that floats above it, or that feeds it by drags. */
export function ignoreFloatingClicks(event: Event): void {
  if (
    event.target instanceof Element &&
    event.target.closest('[data-toasts], [data-keeps-popovers], .context-view')
  )
    event.preventDefault();
}
