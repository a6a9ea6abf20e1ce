import { create } from 'zustand';
import { readPreference, writePreference } from './preferences.ts';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

const PREFERS_DARK = '(prefers-color-scheme: dark)';

function applyTheme(choice: ThemeChoice): { choice: ThemeChoice; theme: Theme } {
  const systemTheme = matchMedia(PREFERS_DARK).matches ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;
  document.documentElement.dataset.theme = theme;
  return { choice, theme };
}

function storedChoice(): ThemeChoice {
  const stored = readPreference('theme');
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}

/** What the user chose, and the theme that this comes to. The page already has it when subscribers hear. */
export const useTheme = create<ReturnType<typeof applyTheme>>(() => ({ choice: 'system', theme: 'light' }));

export function chooseTheme(choice: ThemeChoice): void {
  writePreference('theme', choice);
  useTheme.setState(applyTheme(choice));
}

/** Gives the page the stored theme, and follows the system's from then on. Call it once, before rendering. */
export function startTheme(): void {
  useTheme.setState(applyTheme(storedChoice()));
  matchMedia(PREFERS_DARK).addEventListener('change', () =>
    useTheme.setState(applyTheme(useTheme.getState().choice)),
  );
}
