const LONGEST_NAME = 31;
// eslint-disable-next-line no-control-regex -- Excel refuses control characters in a name too.
const FORBIDDEN = /[\\/?*[\]:\0-\x1f]|^'|'$/g;
/** Excel keeps this name for itself. */
const RESERVED = 'history';

const cut = (name: string, length: number): string => name.slice(0, length).replace(/\p{Surrogate}$/u, '');

/** The nearest name that Excel allows, and that differs from the earlier ones in more than letter case. */
export function sheetNameFor(wanted: string, earlier: readonly string[] = []): string {
  const taken = new Set([RESERVED, ...earlier.map((name) => name.toLowerCase())]);
  const allowed = cut(wanted, LONGEST_NAME).replace(FORBIDDEN, '_') || 'Sheet';
  let name = allowed;
  for (let count = 2; taken.has(name.toLowerCase()); count++) {
    const ending = ` (${count})`;
    name = cut(allowed, LONGEST_NAME - ending.length) + ending;
  }
  return name;
}
