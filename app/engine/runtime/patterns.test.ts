import fc from 'fast-check';
import { expect, it } from 'vitest';
import { safeLength } from './pattern-cost.ts';
import { runPattern } from './pattern-matcher.ts';
import { buildProgram } from './pattern-program.ts';
import { parsePattern } from './pattern-tree.ts';
import { compilePattern, patternFault } from './patterns.ts';

const CHARACTERS =
  String.raw`a b 1 . 😀 \d \W \n \. \| \) \\ \/ \0 \cJ \x61 \u0062 \u{1F600} \ud83d\ude00 \p{L} \P{Script=Latin}
  [ab] [^a] [] [^] [\]a] [(|)] [\\] [[] [a-z😀]`.split(/\s+/);
/** References are bracketed because V8 misreads an emoji straight after one to a later group. */
const OTHERS = String.raw`^ $ \b \B (?:\1) (?:\2) (?:\k<n>) (?:\k<\u006e>)`.split(' ');
const OPENINGS = ['(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'];
const QUANTIFIERS = [
  '',
  '',
  '',
  '*',
  '+',
  '?',
  '*?',
  '+?',
  '??',
  '{2}',
  '{0}',
  '{1,}',
  '{0,2}',
  '{1,2}?',
  '{1,3}',
  '{2,5}?',
  '{0,99}',
];

const { pattern } = fc.letrec((tie) => {
  const group = fc
    .tuple(fc.constantFrom(...OPENINGS), tie('pattern'))
    .map(([open, inner]) => `${open}${inner})`);
  const atom = fc.oneof({ maxDepth: 2 }, fc.constantFrom(...CHARACTERS), group);
  const term = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(atom, fc.constantFrom(...QUANTIFIERS)).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: fc.constantFrom(...OTHERS) },
  );
  const alternative = fc.array(term, { maxLength: 3 }).map((terms) => terms.join(''));
  return { pattern: fc.array(alternative, { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|')) };
});
const text = fc.string({
  unit: fc.constantFrom('a', 'a', 'b', '1', '😀', '\n', '.', ')', '\\', ']'),
  maxLength: 6,
});

/** Tried at each code point in turn, since V8's own search also stops in the middle of a surrogate pair. */
function nativeMatches(source, searched) {
  const native = new RegExp(source, 'uy');
  const matches: unknown[][] = [];
  for (let at = 0; at <= searched.length;) {
    native.lastIndex = at;
    const match = native.exec(searched);
    if (match) matches.push([...match]);
    at += match?.[0].length || (searched.codePointAt(at) > 0xffff ? 2 : 1);
  }
  return matches;
}

it('the counting matcher finds what the built-in RegExp finds', () => {
  const valid = pattern.filter((source) => patternFault(source) === undefined);
  fc.assert(
    fc.property(valid, fc.array(text, { minLength: 8, maxLength: 8 }), (source, texts) => {
      const program = buildProgram(parsePattern(source));
      expect(texts.map((each) => [...runPattern(program, each)].map(({ groups }) => groups))).toEqual(
        texts.map((each) => nativeMatches(source, each)),
      );
      const bare = buildProgram(parsePattern(source), false);
      expect(texts.map((each) => runPattern(bare, each).next().value?.groups[0])).toEqual(
        texts.map((each) => nativeMatches(source, each)[0]?.[0]),
      );
    }),
  );
});

it.each([
  ['([a-', 'unterminated character class'],
  ['a\\-', 'need a backslash'],
  ['(?i:a)', 'invalid group'],
  ['(?<n>a)|(?<n>b)', 'duplicate capture group name'],
  ['('.repeat(20_000) + ')'.repeat(20_000), 'nested too deeply'],
])('refuses the faulty pattern %#', (source, cause) => {
  expect(patternFault(source)).toContain(cause);
});

it('leaves a harmless pattern to the built-in RegExp, and ends on an explosive one', () => {
  expect(safeLength(parsePattern('^\\d{3}-[(a+)+]+$'))).toBeGreaterThan(1_000_000);
  expect(safeLength(parsePattern('^(a+)+$'))).toBeLessThan(40);
  expect(compilePattern('^(a+)+$').test(`${'a'.repeat(40)}!`)).toBe(false);
});

const SENTENCE = 'An ordinary sentence with some words ';

it.each(
  [
    ['^(.|\\n){1,32767}$', SENTENCE, true],
    ['^(.|\\n){1,32767}$', 'a'.repeat(32_767), true],
    ['^(.|\\n){1,32767}$', 'a'.repeat(32_768), false],
    ['^(\\w+\\s?){1,5000}$', SENTENCE.repeat(500), true],
    ['^(\\w+\\s?){1,5000}$', `${SENTENCE.repeat(500)}.`, false],
    ['^(\\w+\\s?){1,2000}$', SENTENCE.repeat(500), false],
    ['^(([a-z]{1,1000} ?){1,1000},?){1,1000}$', 'some words,and more', true],
    ['^(.|\\n)*$', SENTENCE.repeat(120_000), true],
  ].map(([source, searched, matches]) => ({ source, searched, matches, length: String(searched).length })),
)(
  '$source takes an ordinary text of $length characters',
  ({ source, searched, matches }) => expect(compilePattern(source).test(searched)).toBe(matches),
  30_000,
);

it('all matches in a text share one limit', () => {
  const matches = compilePattern('(a*)*\\1b|c').all(`${'a'.repeat(14)}c`.repeat(1000));
  expect(() => [...matches]).toThrow('takes too long');
});
