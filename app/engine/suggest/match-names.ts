import { distance } from 'fastest-levenshtein';

/** Spellings that mean the same in a key; each is read as the first of its group. */
const SAME_WORDS = [
  ['quantity', 'qty'],
  ['number', 'no', 'nr', 'num', 'nb'],
  ['description', 'desc'],
  ['address', 'addr'],
  ['amount', 'amt'],
  ['phone', 'tel', 'telephone'],
  ['id', 'identifier'],
  ['url', 'uri', 'link', 'href'],
  ['organization', 'organisation', 'org'],
  ['repository', 'repo'],
  ['message', 'msg'],
  ['reference', 'ref'],
  ['customer', 'cust', 'client'],
  ['email', 'mail'],
  ['sender', 'actor'],
  ['zip', 'zipcode', 'postcode', 'postalcode'],
  ['firstname', 'givenname', 'forename'],
  ['lastname', 'familyname', 'surname'],
  ['birthdate', 'dob', 'dateofbirth', 'birthday'],
];

const USUAL_WORD = new Map(SAME_WORDS.flatMap((group) => group.map((word) => [word, group[0] ?? word])));
const usual = (word: string): string => USUAL_WORD.get(word) ?? word;

/** The lower-case words of a key in any style: `HTMLUrl2` and `html_url_2` give html, url and 2. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .replace(
      /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L})/gu,
      ' ',
    );
  return spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The singular of a regular English plural; any other word as it is. */
export function singular(word: string): string {
  if (/[^aeiou]ies$/i.test(word)) return `${word.slice(0, -3)}y`;
  if (/(ss|x|ch|sh)es$/i.test(word)) return word.slice(0, -2);
  return /.[^siu]s$/i.test(word) ? word.slice(0, -1) : word;
}

/** How alike two names are, from 0 to 1. This is a scale of its own, on which more is better. */
export const SIMILARITY = {
  equal: 1,
  /** Only the style differs: `first_name` and `FirstName`. */
  sameLetters: 0.95,
  /** A plural, a short form or a synonym. */
  sameMeaning: 0.9,
  /** Times the share of words in common. Their order may matter, so this stays below the same meaning. */
  allWordsShared: 0.85,
  /** One letter differs. That beats sharing one word of two. */
  slip: 0.7,
};
/** Shorter names that differ in one letter are different words, as `date` and `rate` are. */
const SHORTEST_WITH_A_SLIP = 6;

/** A name taken apart once, for comparing it with many others. */
export interface NameParts {
  name: string;
  letters: string;
  meaning: string;
  words: ReadonlySet<string>;
  digits: string;
}

export function nameParts(name: string): NameParts {
  const written = wordsOf(name);
  const words = written.map((word) => usual(singular(word)));
  const letters = written.join('');
  const meaning = USUAL_WORD.get(letters) ?? usual(words.join(''));
  return { name, letters, meaning, words: new Set(words), digits: letters.replace(/\D/g, '') };
}

export function partsSimilarity(left: NameParts, right: NameParts): number {
  if (left.name === right.name) return SIMILARITY.equal;
  if (left.letters === '' || right.letters === '') return 0;
  if (left.letters === right.letters) return SIMILARITY.sameLetters;
  if (left.meaning === right.meaning) return SIMILARITY.sameMeaning;
  // line1 and line2 look alike, but are never the same key.
  if (left.digits !== right.digits && left.digits !== '' && right.digits !== '') return 0;
  let shared = 0;
  for (const word of left.words) if (right.words.has(word)) shared++;
  const byWords = (SIMILARITY.allWordsShared * 2 * shared) / (left.words.size + right.words.size);
  const length = Math.max(left.letters.length, right.letters.length);
  const couldBeSlip =
    length >= SHORTEST_WITH_A_SLIP && Math.abs(left.letters.length - right.letters.length) <= 1;
  return couldBeSlip && distance(left.letters, right.letters) === 1
    ? Math.max(SIMILARITY.slip, byWords)
    : byWords;
}

/** How alike two keys are, on the scale of `SIMILARITY`. */
export const nameSimilarity = (left: string, right: string): number =>
  partsSimilarity(nameParts(left), nameParts(right));
