// Languages and regions, as the platform's `Intl` knows them.

/** True for a BCP 47 tag that `Intl` has data for. Any other would silently be taken for the machine's own. */
export function isLocale(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
