// Users' regular expressions: ECMA-262 with the `u` flag. None can hang. The built-in RegExp runs only on texts
// short enough for its worst case to be harmless, and a matcher that counts its steps takes the rest.
import { raise } from '../json/errors.ts';
import { safeLength } from './pattern-cost.ts';
import { type Groups, type Match, runPattern } from './pattern-matcher.ts';
import { buildProgram, groupsIn, type PatternProgram } from './pattern-program.ts';
import { parsePattern } from './pattern-tree.ts';

/** The methods search anywhere in the text, and throw `limit` where they would take too long. */
export interface Pattern {
  test(text: string): boolean;
  /** The first match, then its groups. */
  exec(text: string): Groups | null;
  /** Every match, from left to right and without overlap. */
  all(text: string): Iterable<Match>;
  /** The name of each group from group 1 on, or null for one that has none. */
  groupNames: (string | null)[];
}

const CACHED_PATTERNS = 500;
const LONGEST_GATHERED = 1_000_000;
const compiled = new Map<string, Pattern>();

/** Why the text is no pattern; undefined where it is one. */
export function patternFault(source: string): string | undefined {
  try {
    safeLength(parsePattern(source));
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) return 'This pattern is nested too deeply.';
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    const advice = cause === 'invalid escape' ? ' Only ^ $ \\ . * + ? ( ) [ ] { } | / need a backslash.' : '';
    return `This is not a valid pattern: ${cause}.${advice}`;
  }
}

function makePattern(source: string): Pattern {
  const fault = patternFault(source);
  if (fault !== undefined) raise('conversion-failed', `The pattern ${source} cannot be used. ${fault}`);
  const tree = parsePattern(source);
  const native = new RegExp(source, 'u');
  const longestSafe = safeLength(tree);
  const everywhere = new RegExp(source, 'gu');
  let withGroups: PatternProgram | undefined;
  let withoutGroups: PatternProgram | undefined;

  /** Undefined where the built-in RegExp cannot be trusted with the text. */
  function natively<Result>(text: string, search: (text: string) => Result): Result | undefined {
    try {
      return text.length <= longestSafe ? search(text) : undefined;
    } catch {
      // The built-in engine ran out of stack. The counting matcher keeps its own.
      return undefined;
    }
  }
  const nativeTest = (text: string): boolean => native.test(text);
  const nativeExec = (text: string): Groups | null => native.exec(text);
  const nativeAll = (text: string): Match[] =>
    Array.from(text.matchAll(everywhere), (groups) => ({
      start: groups.index,
      end: groups.index + groups[0].length,
      groups,
    }));
  const counted = (text: string): Generator<Match, undefined> =>
    runPattern((withGroups ??= buildProgram(tree)), text);

  return {
    groupNames: groupsIn(tree).map(({ name }) => name),
    test: (text) =>
      natively(text, nativeTest) ??
      !runPattern((withoutGroups ??= buildProgram(tree, false)), text).next().done,
    exec(text) {
      const groups = natively(text, nativeExec);
      return groups === undefined ? (counted(text).next().value?.groups ?? null) : groups;
    },
    // A long text may have millions of matches, which the counting matcher hands over one by one.
    all: (text) => (text.length <= LONGEST_GATHERED && natively(text, nativeAll)) || counted(text),
  };
}

/** Throws `conversion-failed` for a source that `patternFault` finds fault with. */
export function compilePattern(source: string): Pattern {
  let pattern = compiled.get(source);
  if (!pattern) {
    pattern = makePattern(source);
    if (compiled.size >= CACHED_PATTERNS) compiled.clear();
    compiled.set(source, pattern);
  }
  return pattern;
}
