import type { editor } from 'monaco-editor/editor';
import type { Theme } from '../ui/index.ts';

/** The token names that a grammar may use, and the design token that colours each. */
const TOKEN_COLOURS = {
  '': '--text',
  key: '--text',
  identifier: '--text',
  variable: '--accent-text',
  string: '--type-text',
  number: '--type-number',
  keyword: '--type-boolean',
  function: '--type-list',
  type: '--type-id',
  operator: '--text-muted',
  delimiter: '--text-faint',
  comment: '--text-faint',
  invalid: '--danger',
};

const PART_COLOURS = {
  focusBorder: '--accent-text',
  'editor.background': '--surface',
  'editor.foreground': '--text',
  'editor.selectionBackground': '--accent-border',
  'editor.inactiveSelectionBackground': '--accent-soft',
  'editorBracketMatch.background': '--accent-soft',
  'editorBracketMatch.border': '--accent-border',
  'editorLineNumber.foreground': '--text-faint',
  'editorLineNumber.activeForeground': '--text',
  'editorIndentGuide.background1': '--border',
  'editorError.foreground': '--danger',
  'editorWarning.foreground': '--warning',
  'editorWidget.background': '--surface-raised',
  'editorWidget.border': '--border-strong',
  'editorSuggestWidget.selectedBackground': '--accent-soft',
  'editorSuggestWidget.selectedForeground': '--text',
  'editorSuggestWidget.selectedIconForeground': '--text',
  'editorSuggestWidget.highlightForeground': '--accent-text',
  'editorSuggestWidget.focusHighlightForeground': '--accent-text',
  'list.hoverBackground': '--surface-hover',
  'textLink.foreground': '--accent-text',
};

/** Monaco takes only six-digit colours, and the build shortens those that it can. */
function colourOf(token: string): string {
  const colour = getComputedStyle(document.documentElement).getPropertyValue(token).trim();
  return colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
}

/** Reads the design tokens, so the page must already be in the given theme. */
export const themeFromTokens = (theme: Theme): editor.IStandaloneThemeData => ({
  base: theme === 'dark' ? 'vs-dark' : 'vs',
  inherit: false,
  rules: Object.entries(TOKEN_COLOURS).map(([token, colour]) => ({ token, foreground: colourOf(colour) })),
  colors: Object.fromEntries(Object.entries(PART_COLOURS).map(([part, colour]) => [part, colourOf(colour)])),
});
