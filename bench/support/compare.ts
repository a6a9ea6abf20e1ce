// A time counts only once the output is known to be right.
const TOLERANCE = 1e-9;
const SHOWN_CHARACTERS = 60;

/** For Typeloom: every character must be right. */
export function requireExact(name: string, actual: string | undefined = '', expected: string): void {
  if (actual === expected) return;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const from = (text: string): string => text.slice(Math.max(index - 20, 0), index + SHOWN_CHARACTERS);
  throw new Error(`${name} wrote ${from(actual)} where ${from(expected)} is right.`);
}

function isClose(actual: unknown, expected: unknown): boolean {
  if (typeof actual === 'number' && typeof expected === 'number') {
    return Math.abs(actual - expected) <= Math.abs(expected) * TOLERANCE;
  }
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected)
    return actual === expected;
  return (
    Array.isArray(actual) === Array.isArray(expected) &&
    Object.keys(actual).length === Object.keys(expected).length &&
    Object.entries(expected).every(([key, member]) => isClose(Reflect.get(actual, key), member))
  );
}

/** For the peers, which compute with floats and round long ids. */
export function requireClose(name: string, actual: string, expected: string): void {
  if (!isClose(JSON.parse(actual), JSON.parse(expected))) {
    throw new Error(`${name} gave a wrong output, which starts ${actual.slice(0, 300)}`);
  }
}
