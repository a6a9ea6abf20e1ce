export const SHORTCUTS = { run: 'Mod+Enter', stop: 'Mod+.', forward: ']', back: '[' } as const;
