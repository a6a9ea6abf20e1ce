import { type AST, RegExpParser } from '@eslint-community/regexpp';

/**
 * Throws a SyntaxError for what is no pattern. That includes flags inside a group and a group name used twice, which
 * only newer engines know: the edition is fixed so that a pattern means the same in Node 20 and in a browser.
 */
export function parsePattern(source: string): AST.Pattern {
  // The built-in RegExp will run the pattern, so it must accept it too.
  new RegExp(source, 'u');
  return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: true });
}
