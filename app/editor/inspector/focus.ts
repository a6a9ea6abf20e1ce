/** Moves the focus to the first control of the selected action's form. */
export function focusInspector(): void {
  requestAnimationFrame(() => {
    const form = document.querySelector('[data-action-form]');
    form?.querySelector<HTMLElement>('button:enabled, input, textarea, [tabindex="0"]')?.focus();
  });
}
