import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, Menu } from './index.ts';
import { chooseTheme, useTheme } from './theme.ts';

export const THEME_CHOICES = [
  { choice: 'light', label: 'Light', icon: Sun },
  { choice: 'dark', label: 'Dark', icon: Moon },
  { choice: 'system', label: 'Same as the system', icon: Monitor },
] as const;

export function ThemeMenu(): ReactNode {
  const { choice: chosen, theme } = useTheme();
  const items = THEME_CHOICES.map(({ choice, ...item }) => ({
    ...item,
    checked: choice === chosen,
    onSelect: () => chooseTheme(choice),
  }));
  return (
    <Menu
      align="end"
      items={items}
      trigger={<IconButton icon={theme === 'dark' ? Moon : Sun} label="Theme" />}
    />
  );
}
