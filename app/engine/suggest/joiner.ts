// The cheapest way to spell the texts of all rows at once from given pieces and literal characters.
import type { Candidate, Goal } from './candidates.ts';
import { byCost, CONTEXT_BONUS, JOIN_COST } from './costs.ts';
import { mentions, wordsIn } from './names.ts';

export interface TextPart extends Candidate {
  /** For each row. */
  texts: string[];
}

export const WORDLIKE = /[\p{L}\p{N}]/u;
const MOST_STATES = 5000;
/** How many characters around a piece are read for words that name it: about two words. */
const CONTEXT_BEFORE = 14;
const CONTEXT_AFTER = 12;
/** A piece this cheap is a key as it stands, or one that its name speaks for. */
const DEAREST_PLAIN_PIECE = 1.2;

export interface Way {
  positions: number[];
  cost: number;
  parts: (TextPart | string)[];
}

function literalCost(character: string): number {
  if (/\d/.test(character)) return JOIN_COST.digit;
  return WORDLIKE.test(character) ? JOIN_COST.letter : JOIN_COST.punctuation;
}

/** How much the words around a piece in a text speak for it. */
export function contextBonus(text: string, { texts: [own = ''], columns }: TextPart): number {
  const start = text.indexOf(own);
  const around = `${text.slice(Math.max(start - CONTEXT_BEFORE, 0), start)} ${text.slice(start + own.length, start + own.length + CONTEXT_AFTER)}`;
  const words = [...wordsIn(around), ...(text[start - 1] === '#' ? ['number'] : [])];
  const names = columns[0]?.names ?? [];
  return (
    (mentions(names.at(-1) ?? '', words) ? CONTEXT_BONUS.key : 0) +
    (mentions(names.at(-2) ?? '', words) ? CONTEXT_BONUS.owner : 0) +
    (start === 0 && mentions(names.at(-2) ?? '', ['sender']) ? CONTEXT_BONUS.senderFirst : 0)
  );
}

export class Joiner {
  readonly #texts: string[];
  readonly #pieces: TextPart[];

  constructor(
    readonly goal: Goal,
    pieces: TextPart[],
    readonly isLiteral = (_: string): boolean => true,
  ) {
    this.#texts = goal.values.map(String);
    const cheapest = new Map<string, TextPart>();
    for (const piece of byCost(pieces.map((own) => ({ ...own, cost: this.#costInText(own) })))) {
      const key = piece.texts.join('\u0000');
      if (!cheapest.has(key)) cheapest.set(key, piece);
    }
    this.#pieces = [...cheapest.values()];
  }

  #costInText(piece: TextPart): number {
    const bonus = contextBonus(this.#texts[0] ?? '', piece);
    return (
      JOIN_COST.piece +
      JOIN_COST.pieceShare * Math.max(piece.cost - bonus, JOIN_COST.leastOfPiece) +
      JOIN_COST.dearPieceShare * Math.max(piece.cost - JOIN_COST.dearPieceFrom, 0)
    );
  }

  /** A piece that is the same in all rows may not begin or end inside a literal word, unless it is long. */
  #canTouchLiteral(piece: TextPart, inner: string | undefined, outer: string | undefined): boolean {
    if (!WORDLIKE.test(inner ?? '') || !WORDLIKE.test(outer ?? '') || new Set(piece.texts).size > 1)
      return true;
    // One digit is enough where it is a key's and other numbers stand beside it, as in "12x7" or "2x Pen".
    const isAmongNumbers = piece.cost < DEAREST_PLAIN_PIECE && /\dx(\d| )/.test(this.#texts[0] ?? '');
    return (
      /\d/.test(inner ?? '') !== /\d/.test(outer ?? '') &&
      ((piece.texts[0]?.length ?? 0) >= 2 || isAmongNumbers)
    );
  }

  *#onward({ positions, cost, parts }: Way): Generator<Way> {
    const last = parts.at(-1);
    for (const piece of this.#pieces) {
      if (!piece.texts.every((text, row) => this.#texts[row]?.startsWith(text, positions[row]))) continue;
      if (typeof last === 'string' && !this.#canTouchLiteral(piece, piece.texts[0]?.[0], last.at(-1)))
        continue;
      const moved = positions.map((position, row) => position + (piece.texts[row]?.length ?? 0));
      yield { positions: moved, cost: cost + piece.cost, parts: [...parts, piece] };
    }
    const next = this.#texts[0]?.[positions[0] ?? 0];
    if (
      next === undefined ||
      !this.isLiteral(next) ||
      this.#texts.some((text, row) => text[positions[row] ?? 0] !== next)
    )
      return;
    if (typeof last === 'object' && !this.#canTouchLiteral(last, last.texts[0]?.at(-1), next)) return;
    yield {
      positions: positions.map((position) => position + 1),
      cost: cost + literalCost(next),
      parts: typeof last === 'string' ? parts.with(-1, last + next) : [...parts, next],
    };
  }

  cheapest(): Way | undefined {
    const open: Way[] = [{ positions: this.#texts.map(() => 0), cost: 0, parts: [] }];
    const seen = new Set<string>();
    for (
      let way = open.pop();
      way && seen.size < MOST_STATES && !this.goal.effort.isExhausted;
      way = open.pop()
    ) {
      const { positions, parts } = way;
      if (this.#texts.every((text, row) => positions[row] === text.length)) return way;
      const state = `${positions.join()} ${typeof parts.at(-1)}`;
      if (seen.has(state)) continue;
      seen.add(state);
      for (const next of this.#onward(way))
        open.splice(open.findLastIndex(({ cost }) => cost > next.cost) + 1, 0, next);
    }
    return undefined;
  }
}
