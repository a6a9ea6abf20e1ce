// Users' regular expressions: ECMA-262 with the `u` flag. None can hang. The built-in RegExp runs only on texts
// short enough for its worst case to be harmless, and a matcher that counts its steps takes the rest.
import { raise } from '../json/errors.ts';
import { safeLength } from './pattern-cost.ts';
import { type Groups, runPattern } from './pattern-matcher.ts';
import { buildProgram, type PatternProgram } from './pattern-program.ts';
import { parsePattern } from './pattern-tree.ts';

/** Both methods search anywhere in the text, and throw `limit` where they would take too long. */
export interface Pattern {
  test(text: string): boolean;
  /** The first match, then its groups. */
  exec(text: string): Groups | null;
}

const CACHED_PATTERNS = 500;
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
  let program: PatternProgram | undefined;

  const exec = (text: string): Groups | null => {
    if (text.length <= longestSafe) {
      try {
        return native.exec(text);
      } catch {
        // The built-in engine ran out of stack. The matcher below keeps its own.
      }
    }
    program ??= buildProgram(tree);
    return runPattern(program, text);
  };
  return { exec, test: (text) => exec(text) !== null };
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
