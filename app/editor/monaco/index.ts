// The text editor for JSON and expressions. Monaco is large, so it loads when text is first edited.
export { CodeEditor, type CodeMarker } from './CodeEditor.tsx';
export type { Monaco, MonacoEditor } from './load.ts';
