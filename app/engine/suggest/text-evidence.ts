// Whether a piece of a text that never changes is in it by design. A word or a digit may merely occur in both.
import { type Goal, variety } from './candidates.ts';
import type { Doubt } from './doubts.ts';
import { bearsOut, namesAgree } from './evidence.ts';
import { contextBonus, type TextPart } from './joiner.ts';
import { mentions } from './names.ts';

export const NAME_WORDS = ['first', 'last', 'name', 'middle', 'given', 'family', 'surname'];
/** A word in such a key names someone or something, so a fixed text would not have it. */
const PROPER_WORDS = [...NAME_WORDS, 'login', 'user', 'username', 'author', 'city', 'customer'];
const PLAIN_WORD = /^\p{L}+$/u;

const isSpokenFor = (goal: Goal, piece: TextPart): boolean =>
  new Set(piece.texts).size > 1 ||
  namesAgree(goal, piece) ||
  contextBonus(String(goal.values[0]), piece) > 0 ||
  piece.columns.some(({ names }) => mentions(names.at(-1) ?? '', PROPER_WORDS));

/** A word out of a sentence, or a digit in a longer number such as a version or an address. */
export function isStray(goal: Goal, piece: TextPart): boolean {
  const [own = ''] = piece.texts;
  const isOutOfSentence = PLAIN_WORD.test(own) && piece.text.includes('.split(" ")');
  const isInNumber =
    /^\d$/.test(own) && new RegExp(`\\d\\.?${own}|${own}\\.?\\d`).test(String(goal.values[0]));
  return (isOutOfSentence || isInNumber) && !isSpokenFor(goal, piece);
}

export function doubtAboutPieces(goal: Goal, pieces: readonly TextPart[]): Doubt | undefined {
  const isWeak = (piece: TextPart): boolean =>
    !isSpokenFor(goal, piece) &&
    (PLAIN_WORD.test(piece.texts[0] ?? '') || !bearsOut(piece.texts, piece.cost) || variety(goal) > 1);
  return pieces.find(({ doubt }) => doubt)?.doubt ?? (pieces.some(isWeak) ? 'chance' : undefined);
}
