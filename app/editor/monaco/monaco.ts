// Monaco with the features that the editor uses. It is large: reach it only through `loadMonaco`.
import { editor, KeyCode, KeyMod, languages } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/suggest/register';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/wordOperations/register';
import { useTheme } from '../ui/index.ts';
import { GRAMMARS, PAIRS } from './grammars.ts';
import { themeFromTokens } from './theme.ts';

export * from 'monaco-editor/editor';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };

for (const [id, grammar] of Object.entries(GRAMMARS)) {
  languages.register({ id });
  languages.setMonarchTokensProvider(id, grammar);
  languages.setLanguageConfiguration(id, PAIRS);
}

// These belong to the page: the command palette, and Run.
editor.addKeybindingRules([
  { keybinding: KeyMod.CtrlCmd | KeyCode.KeyK, command: null },
  { keybinding: KeyMod.CtrlCmd | KeyCode.Enter, command: null },
]);

function followTheme(): void {
  editor.defineTheme('typeloom', themeFromTokens(useTheme.getState().theme));
  editor.setTheme('typeloom');
}

followTheme();
useTheme.subscribe(followTheme);

// Monaco measures letters once, so it must hear when the code font replaces its fallback.
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());
