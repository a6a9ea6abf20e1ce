/** What holds a value, as against the small buttons beside a field's label. */
const FIELDS = '[aria-haspopup], [role=combobox], [role=textbox], input, textarea';

/** The forms' code is fetched when one is first shown. The focus waits for that, but not for so long that it would surprise. */
const LONGEST_WAIT_MS = 3000;

/** Moves the focus to the first field of the selected action's form. */
export function focusInspector(): void {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  requestAnimationFrame(function focusFirstField() {
    const form = document.querySelector('[data-action-form]');
    if (form) form.querySelector<HTMLElement>(FIELDS)?.focus();
    else if (performance.now() < deadline) requestAnimationFrame(focusFirstField);
  });
}
