import type { editor } from 'monaco-editor/editor';

export type EditorOptions = editor.IStandaloneEditorConstructionOptions & {
  'bracketPairColorization.enabled'?: boolean;
};

export const DOCUMENT_OPTIONS: EditorOptions = {
  theme: 'typeloom',
  automaticLayout: true,
  fontFamily: "'JetBrains Mono', ui-monospace, monospace",
  fontSize: 12,
  lineHeight: 18,
  tabSize: 2,
  tabFocusMode: true,
  editContext: false,
  fixedOverflowWidgets: true,
  contextmenu: false,
  // Dimmed, as it is on Linux by default, the last line's number has too little contrast.
  renderFinalNewline: 'on',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  renderLineHighlight: 'none',
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 2,
  padding: { top: 8, bottom: 8 },
  scrollbar: {
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  'bracketPairColorization.enabled': false,
  wordBasedSuggestions: 'off',
  renderValidationDecorations: 'on',
  lightbulb: { enabled: 'off' as editor.ShowLightbulbIconMode },
};

export const VALUE_OPTIONS: EditorOptions = {
  ...DOCUMENT_OPTIONS,
  lineNumbers: 'off',
  lineDecorationsWidth: 8,
  folding: false,
  wordWrap: 'on',
  guides: { indentation: false },
  padding: { top: 4, bottom: 4 },
};
