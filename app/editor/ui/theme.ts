import { create } from 'zustand';
import { readPreference, writePreference } from './preferences.ts';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

const systemPrefersDark = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(choice: ThemeChoice): { choice: ThemeChoice; theme: Theme } {
  const systemTheme = systemPrefersDark.matches ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;
  document.documentElement.dataset.theme = theme;
  return { choice, theme };
}

function storedChoice(): ThemeChoice {
  const stored = readPreference('theme');
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}

/** What the user chose, and the theme that this comes to. The page already has it when subscribers hear. */
export const useTheme = create(() => applyTheme(storedChoice()));

export function chooseTheme(choice: ThemeChoice): void {
  writePreference('theme', choice);
  useTheme.setState(applyTheme(choice));
}

systemPrefersDark.addEventListener('change', () => useTheme.setState(applyTheme(useTheme.getState().choice)));
