// How much the names of a source and of an output key speak for mapping the one to the other.
import { NAME_BONUS } from './costs.ts';
import { nameParts, type NameParts, partsSimilarity, SIMILARITY, singular } from './match-names.ts';
import type { ExampleColumn } from './table.ts';

/** Words that often stand for each other across APIs, though they do not mean the same. */
const RELATED_WORDS = [
  ['author', 'user', 'creator', 'reporter', 'opener'],
  ['actor', 'sender', 'by', 'who'],
  ['name', 'title', 'label', 'login', 'username'],
  ['summary', 'title', 'subject', 'headline'],
  ['description', 'body', 'text', 'content'],
  ['status', 'state'],
  ['event', 'action', 'type', 'kind'],
  ['id', 'key', 'reference', 'code', 'number'],
  ['created', 'opened', 'date', 'since'],
  ['updated', 'modified', 'changed'],
  ['tag', 'label'],
  ['project', 'repository'],
  ['owner', 'organization'],
  ['item', 'line', 'position', 'row'],
  ['active', 'enabled', 'status'],
  ['quantity', 'count', 'unit', 'stock'],
];

export const ID_WORDS = ['id', 'key', 'code', 'sku', 'number'];

const BY_ITS_MAKER = /^(created|opened|reported|submitted|written)[-_ ]?by$/i;

/** The likeness of related words, or of words with one stem: enough to break a tie, and less than one shared word of two. */
const LOOSELY_ALIKE = 0.3;
/** Shorter words start others by chance. */
const SHORTEST_STEM = 4;
/** Every object has an id, so the word alone says little about which one is meant. */
const MOST_ALIKE_AS_BARE_ID = 0.6;

const MOST_REMEMBERED = 50_000;
const known = new Map<string, NameParts>();

function partsOf(name: string): NameParts {
  if (known.size > MOST_REMEMBERED) known.clear();
  const parts = known.get(name) ?? nameParts(name);
  known.set(name, parts);
  return parts;
}

export const wordsIn = (name: string): ReadonlySet<string> => partsOf(name).words;

export const mentions = (name: string, words: Iterable<string>): boolean =>
  [...words].some((word) => wordsIn(name).has(word));

const alike = (left: string, right: string): number => partsSimilarity(partsOf(left), partsOf(right));

const RELATIVES = new Map(
  RELATED_WORDS.flat().map((word) => [word, RELATED_WORDS.filter((group) => group.includes(word)).flat()]),
);

const areRelated = (left: string, right: string): boolean =>
  [...wordsIn(left)].some((word) => mentions(right, RELATIVES.get(word) ?? []));

/** As `stars` and `stargazers_count` do. */
const shareAStem = (left: string, right: string): boolean =>
  [...wordsIn(left)].some((word) =>
    [...wordsIn(right)].some(
      (other) =>
        Math.min(word.length, other.length) >= SHORTEST_STEM &&
        (word.startsWith(other) || other.startsWith(word)),
    ),
  );

const likenesses = new Map<string, number>();

/** From 0 to 1. */
function likeness(left: string | undefined, right: string | undefined): number {
  if (left === undefined || right === undefined) return 0;
  if (likenesses.size > MOST_REMEMBERED) likenesses.clear();
  const pair = `${left}\u0000${right}`;
  const found =
    likenesses.get(pair) ??
    Math.max(alike(left, right), areRelated(left, right) || shareAStem(left, right) ? LOOSELY_ALIKE : 0);
  likenesses.set(pair, found);
  return found;
}

/** Whether the key, or the object that holds it, names the kind of summary that a column is. */
export const isHinted = (path: readonly string[], { hints }: Pick<ExampleColumn, 'hints'>): boolean =>
  hints !== undefined &&
  path
    .slice(-2)
    .some((key, index, own) => (index === own.length - 1 || singular(key) === key) && mentions(key, hints));

/** What is taken off a column's cost for an output key at `path`: up to about 3. */
export function nameBonus(
  path: readonly string[],
  { names, hints, isJoin }: Pick<ExampleColumn, 'names' | 'hints' | 'isJoin'>,
): number {
  const [key, parent] = [path.at(-1)?.replace(BY_ITS_MAKER, 'author'), path.at(-2)];
  if (key === undefined) return 0;
  const [source, owner] = [names.at(-1), names.at(-2)];
  const ofKey = Math.max(
    likeness(key, source),
    owner === undefined ? 0 : alike(key, `${owner} ${source}`),
    parent === undefined || source === undefined ? 0 : alike(`${parent} ${key}`, source),
  );
  const ofOwner = Math.max(likeness(key, owner), likeness(parent, owner));
  const isBareId = owner !== undefined && ofOwner === 0 && alike(key, 'id') >= SIMILARITY.sameMeaning;
  const isPluralJoin = isJoin === true && singular(key) !== key;
  return (
    (isPluralJoin ? NAME_BONUS.pluralJoin + NAME_BONUS.owner * likeness(key, owner) : 0) +
    NAME_BONUS.key * (isBareId ? Math.min(ofKey, MOST_ALIKE_AS_BARE_ID) : ofKey) +
    NAME_BONUS.owner * ofOwner +
    (isHinted(path, { hints }) ? NAME_BONUS.hint : 0)
  );
}
