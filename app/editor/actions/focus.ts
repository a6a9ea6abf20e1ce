/** What holds a value, as against the small buttons beside a field's label. */
const FIELDS = '[aria-haspopup], [role=combobox], [role=textbox], input, textarea';

function focusFirstField(): void {
  document.querySelector('[data-action-form]')?.querySelector<HTMLElement>(FIELDS)?.focus();
}

/** Moves the focus to the first field of the selected action's form. */
export function focusInspector(): void {
  requestAnimationFrame(focusFirstField);
}
