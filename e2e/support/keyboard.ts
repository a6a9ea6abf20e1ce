import type { Locator } from '@playwright/test';
import { expect } from './index.ts';

const MAX_PRESSES = 60;

/** Presses Tab, or Shift+Tab, until the control has the focus. */
export async function tabTo(control: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
  const element = (await control.elementHandle())!;
  for (let presses = 0; presses < MAX_PRESSES; presses++) {
    if (await element.evaluate((node) => node === document.activeElement)) break;
    await control.page().keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

export async function pressByKeyboard(control: Locator, key?: 'Tab' | 'Shift+Tab'): Promise<void> {
  await tabTo(control, key);
  await control.page().keyboard.press('Enter');
}

/** Types into the search of the list that has just opened, and takes its first row. */
export async function searchAndPick(list: Locator, search: string): Promise<void> {
  await expect(list.getByRole('combobox')).toBeFocused();
  await list.page().keyboard.type(search);
  await expect(list.getByRole('option').first()).toHaveAttribute('aria-selected', 'true');
  await list.page().keyboard.press('Enter');
  await expect(list).toBeHidden();
}
