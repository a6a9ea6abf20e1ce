// Small conveniences such as the theme and panel sizes. Where the browser denies storage they are just not kept.

const keyOf = (name: string): string => `typeloom.preference.${name}`;

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

export function writePreference(name: string, value: string): void {
  try {
    localStorage.setItem(keyOf(name), value);
  } catch {
    // The preference lasts until the page is closed.
  }
}
