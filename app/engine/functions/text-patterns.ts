// Text functions that take a regular expression.
import { raise } from '../json/errors.ts';
import { refuseLargeDocument } from '../json/limits.ts';
import { type Numeric, numberText } from '../json/numbers.ts';
import type { Groups } from '../runtime/pattern-matcher.ts';
import { compilePattern, type Pattern, patternFault } from '../runtime/patterns.ts';
import { BOOLEAN, listOf, NUMBER, orNull, resolve, STRING } from '../types/model.ts';
import { type FunctionDefinition, valueParameter } from './definition.ts';
import { textFunction } from './text-parts.ts';

const PATTERN = valueParameter('pattern', STRING, '"\\\\d+"', {
  faultOf: patternFault,
  faultCode: 'invalid-pattern',
});
const GROUP = valueParameter('group', NUMBER, '0', {
  optional: true,
  needs: (given) => (resolve(given).kind === 'string' ? STRING : NUMBER),
});
const REFERENCE = /(\$(?:[$&]|\d\d?|<[^<>]*>))/;

/** The number of a group that is given by its number or name. Without either, the first group or the whole match. */
function groupNumber({ groupNames }: Pattern, group?: Numeric | string): number {
  if (group === undefined) return Math.min(groupNames.length, 1);
  if (group === 0) return 0;
  const index = groupNames.findIndex((name, position) => name === group || position + 1 === group);
  const shown = typeof group === 'string' ? `"${group}"` : numberText(group);
  return index < 0 ? raise('conversion-failed', `The pattern has no group ${shown}.`) : index + 1;
}

/** What a `$` in a replacement stands for, by JavaScript's rules: `$12` is `$1` and a 2 where there is no group 12. */
function referenceTo(pattern: Pattern, reference: string): (groups: Groups) => string {
  const name = reference.slice(1);
  const group =
    (number: number, rest = '') =>
    (groups: Groups) =>
      (groups[number] ?? '') + rest;
  const isGroup = (digits: string): boolean =>
    Number(digits) >= 1 && Number(digits) <= pattern.groupNames.length;
  if (name === '$') return () => '$';
  if (name === '&') return group(0);
  if (name.startsWith('<') && pattern.groupNames.some(Boolean))
    return group(groupNumber(pattern, name.slice(1, -1)));
  if (isGroup(name)) return group(Number(name));
  return isGroup(name.charAt(0)) ? group(Number(name.charAt(0)), name.slice(1)) : () => reference;
}

function replacePattern(text: string, source: string, replacement: string): string {
  const pattern = compilePattern(source);
  const parts = replacement
    .split(REFERENCE)
    .map((part, index) => (index % 2 === 0 ? () => part : referenceTo(pattern, part)));
  let result = '';
  let copied = 0;
  for (const { start, end, groups } of pattern.all(text)) {
    result += text.slice(copied, start);
    for (const part of parts) refuseLargeDocument((result += part(groups)).length);
    copied = end;
  }
  return result + text.slice(copied);
}

function splitPattern(text: string, source: string): string[] {
  const parts: string[] = [];
  let copied = 0;
  for (const { start, end } of compilePattern(source).all(text)) {
    // An empty match cuts between characters, and so makes no empty part.
    if (end === copied || start === text.length) continue;
    parts.push(text.slice(copied, start));
    copied = end;
  }
  return [...parts, text.slice(copied)];
}

export const PATTERN_FUNCTIONS: FunctionDefinition[] = [
  textFunction({
    name: 'matches',
    searchWords: ['REGEXTEST', 'regex'],
    title: 'Matches a pattern',
    help: 'True if a regular expression matches anywhere in the text.',
    example: { expression: '"A-17".matches("^[A-Z]-")', result: 'true' },
    parameters: [PATTERN],
    gives: BOOLEAN,
    implement: () => (text: string, pattern: string) => compilePattern(pattern).test(text),
  }),
  textFunction({
    name: 'extract',
    searchWords: ['REGEXEXTRACT', 'regex'],
    title: 'Extract by a pattern',
    help: 'The first match of a regular expression, or its first group if it has one, or the group of this number or name. Null if nothing matches.',
    example: { expression: '"Order A-17".extract("[0-9]+")', result: '"17"' },
    parameters: [PATTERN, GROUP],
    gives: orNull(STRING),
    implement: () => (text: string, source: string, group?: Numeric | string) => {
      const pattern = compilePattern(source);
      const number = groupNumber(pattern, group);
      return pattern.exec(text)?.[number] ?? null;
    },
  }),
  textFunction({
    name: 'extractAll',
    aliases: ['matchAll'],
    searchWords: ['REGEXEXTRACT', 'regex'],
    title: 'Extract all by a pattern',
    help: 'Every match of a regular expression, or its group as in extract(). A match without that group is left out.',
    example: { expression: '"3 of 12".extractAll("[0-9]+")', result: '["3","12"]' },
    parameters: [PATTERN, GROUP],
    gives: listOf(STRING),
    implement: () => (text: string, source: string, group?: Numeric | string) => {
      const pattern = compilePattern(source);
      const number = groupNumber(pattern, group);
      return Array.from(pattern.all(text), ({ groups }) => groups[number]).filter(
        (found) => found !== undefined,
      );
    },
  }),
  textFunction({
    name: 'replacePattern',
    searchWords: ['REGEXREPLACE', 'regex'],
    title: 'Replace by a pattern',
    help: 'Replaces every match of a regular expression. In the replacement, $1 is its first group, $& the match and $$ a dollar sign.',
    example: { expression: '"Byron, Ada".replacePattern("(.+), (.+)", "$2 $1")', result: '"Ada Byron"' },
    parameters: [PATTERN, valueParameter('replacement', STRING, '""')],
    gives: STRING,
    implement: () => replacePattern,
  }),
  textFunction({
    name: 'splitPattern',
    searchWords: ['TEXTSPLIT', 'regex'],
    title: 'Split by a pattern',
    help: 'Cuts the text at each match of a regular expression.',
    example: { expression: '"a, b;c".splitPattern("[,;] *")', result: '["a","b","c"]' },
    parameters: [{ ...PATTERN, starter: '"[,;] *"' }],
    gives: listOf(STRING),
    implement: () => splitPattern,
  }),
];
