import type * as MonacoModule from './monaco.ts';

export type Monaco = typeof MonacoModule;
export type MonacoEditor = MonacoModule.editor.IStandaloneCodeEditor;

let loading: Promise<Monaco> | undefined;

/** Loads the bundled Monaco, once. */
export const loadMonaco = (): Promise<Monaco> => (loading ??= import('./monaco.ts'));
