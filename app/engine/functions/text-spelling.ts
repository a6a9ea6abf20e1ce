// Text functions that spell the same text another way.
import { raise } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { STRING } from '../types/model.ts';
import { namedChoice } from './arguments.ts';
import type { FunctionDefinition } from './definition.ts';
import { textFunction } from './text-parts.ts';

const STYLE = namedChoice('style', 'a style of name', ['camel', 'pascal', 'snake', 'kebab']);
/** Words end at anything but a letter or digit, before a capital, and before the last capital of `XMLFile`. */
const BETWEEN_WORDS =
  /[^\p{L}\p{M}\p{N}]+|(?<=[\p{Ll}\p{N}]\p{M}?)(?=\p{Lu})|(?<=\p{Lu}\p{M}?)(?=\p{Lu}\p{M}?\p{Ll})/u;

function toCase(text: string, name: string): string {
  const style = STYLE.read(name);
  const words = text
    .replace(/['’]/g, '')
    .split(BETWEEN_WORDS)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
  if (style === 'snake' || style === 'kebab') return words.join(style === 'snake' ? '_' : '-');
  const capital = (word: string): string => word.replace(/^./u, (letter) => letter.toUpperCase());
  return words.map((word, index) => (index === 0 && style === 'camel' ? word : capital(word))).join('');
}

/** In other scripts a mark makes another letter, or is a vowel. */
const ACCENTS = /([\p{Script=Latin}\p{Script=Greek}])\p{Mn}+/gu;
/** Unicode does not take these apart. */
const STROKED = 'øØłŁđĐħĦŧŦı';
const UNSTROKED = 'oOlLdDhHtTi';
const STROKES = new RegExp(`[${STROKED}]`, 'g');

const removeAccents = (text: string): string =>
  text
    .normalize('NFD')
    .replace(ACCENTS, '$1')
    .replace(STROKES, (letter) => UNSTROKED.charAt(STROKED.indexOf(letter)))
    .normalize();

function urlEncode(text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    return raise('conversion-failed', 'This text holds half of a character, which a URL cannot spell.');
  }
}

function urlDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return raise('conversion-failed', `${excerpt(text)} has a % that does not begin a character in UTF-8.`);
  }
}

export const SPELLING_FUNCTIONS: FunctionDefinition[] = [
  textFunction({
    name: 'toUpper',
    aliases: ['toUpperCase'],
    title: 'Upper case',
    help: 'Writes every letter as a capital.',
    example: { expression: '"Ada".toUpper()', result: '"ADA"' },
    gives: STRING,
    implement: () => (text: string) => text.toUpperCase(),
  }),
  textFunction({
    name: 'toLower',
    aliases: ['toLowerCase'],
    title: 'Lower case',
    help: 'Writes every letter small.',
    example: { expression: '"Ada".toLower()', result: '"ada"' },
    gives: STRING,
    implement: () => (text: string) => text.toLowerCase(),
  }),
  textFunction({
    name: 'capitalize',
    searchWords: ['PROPER', 'toTitleCase'],
    title: 'Capitalise each word',
    help: 'Starts each word with a capital and writes the rest small.',
    example: { expression: '"ada LOVELACE".capitalize()', result: '"Ada Lovelace"' },
    gives: STRING,
    implement: () => (text: string) =>
      text.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase()),
  }),
  textFunction({
    name: 'toCase',
    searchWords: ['camelCase', 'PascalCase', 'toSnakeCase', 'kebab-case', 'slug'],
    title: 'Write as a name',
    help: 'Joins the words as firstName, FirstName, first_name or first-name.',
    example: { expression: '"First name".toCase("camel")', result: '"firstName"' },
    parameters: [STYLE.parameter],
    gives: STRING,
    implement: () => toCase,
  }),
  textFunction({
    name: 'normalize',
    searchWords: ['Unicode', 'NFC'],
    title: 'Unify accented letters',
    help: 'Makes one character of a letter and its separate accent, so that texts which look alike are equal.',
    example: { expression: '"u\\u0308".normalize().length()', result: '1' },
    gives: STRING,
    implement: () => (text: string) => text.normalize(),
  }),
  textFunction({
    name: 'removeAccents',
    searchWords: ['replaceSpecialChars', 'diacritics', 'umlauts'],
    title: 'Remove accents',
    help: 'Writes Latin and Greek letters without their accents and strokes.',
    example: { expression: '"Łódź café".removeAccents()', result: '"Lodz cafe"' },
    gives: STRING,
    implement: () => removeAccents,
  }),
  textFunction({
    name: 'urlEncode',
    searchWords: ['ENCODEURL', 'encodeUriComponent'],
    title: 'Encode for a URL',
    help: 'Makes the text safe as one part of a URL.',
    example: { expression: '"a&b c".urlEncode()', result: '"a%26b%20c"' },
    gives: STRING,
    implement: () => urlEncode,
  }),
  textFunction({
    name: 'urlDecode',
    searchWords: ['decodeUriComponent', 'uriComponentToString', 'percent'],
    title: 'Decode from a URL',
    help: 'Reads the % codes of one part of a URL. A plus stays a plus.',
    caution: 'Fails if a code is broken.',
    example: { expression: '"a%26b%20c".urlDecode()', result: '"a&b c"' },
    gives: STRING,
    implement: () => urlDecode,
  }),
];
