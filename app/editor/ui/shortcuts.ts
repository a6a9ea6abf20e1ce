// A shortcut is written like `Mod+Shift+Z`. `Mod` is ⌘ on Apple's systems and Ctrl elsewhere, and the last part
// is a `KeyboardEvent.key`.

const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '');

const KEY_CAPS: Readonly<Record<string, string>> = {
  Mod: IS_APPLE ? '⌘' : 'Ctrl',
  Alt: IS_APPLE ? '⌥' : 'Alt',
  Escape: 'Esc',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

export const keyCapsOf = (shortcut: string): string[] =>
  shortcut.split('+').map((key) => KEY_CAPS[key] ?? key);

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesShortcut(event: KeyPress, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const key = parts.at(-1) ?? '';
  // Whether a sign such as "?" needs Shift depends on the keyboard's layout.
  const isSign = /^[^\p{L}\p{N}]$/u.test(key);
  // With Alt, or on a layout without Latin letters, the key's place is all there is to go by.
  const matchesPlace =
    !/^[ -~]$/.test(event.key) && (event.code === `Key${key}` || event.code === `Digit${key}`);
  return (
    (event.key.toLowerCase() === key.toLowerCase() || matchesPlace) &&
    parts.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    parts.includes('Alt') === event.altKey &&
    (isSign || parts.includes('Shift') === event.shiftKey)
  );
}

/** True where key presses are typing, and so belong to the field. */
export const isTextEntry = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input, textarea, [contenteditable], .monaco-editor') !== null;
