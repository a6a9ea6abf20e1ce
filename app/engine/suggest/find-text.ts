// Explains a text as pieces of the input with literal text between them: the cheapest way through all rows at once.
import { textLiteral, withOperator } from '../expression/print.ts';
import type { Json } from '../json/values.ts';
import { type Candidate, columnsIn, type Goal, variety } from './candidates.ts';
import { byCost } from './costs.ts';
import { mentions, nameBonus, wordsIn } from './names.ts';
import { AS_IS, attempt } from './steps.ts';
import { type ExampleColumn, keysIn, kindOf, rowNumbersOf } from './table.ts';
import { cutReadings, type TransformResult } from './text-steps.ts';

export interface TextPart extends Candidate {
  /** For each row. */
  texts: string[];
}

const WORDLIKE = /[\p{L}\p{N}]/u;
const NAME_WORDS = ['first', 'last', 'name', 'middle', 'given', 'family', 'surname'];
const LONGEST_JOINED = 2000;
const MOST_USES = 8;
const MOST_STATES = 5000;
/** Past this, a derived value is used only whole: to take it apart too would be far-fetched. */
const DEAREST_TAKEN_APART = 3.4;

function pieceOf(
  { table }: Goal,
  { column, bonus }: { column: ExampleColumn; bonus: number },
  { step, text: probed }: TransformResult,
  accepts: (text: string, row: number) => boolean,
): TextPart[] {
  const texts: string[] = [];
  for (const row of rowNumbersOf(table)) {
    const text = table.size === 1 ? probed : attempt(step, column.at(row));
    if (typeof text !== 'string' || !accepts(text, row)) return [];
    texts.push(text);
  }
  // In a large input some step gives nearly any short text, so steps cost more there, and a plain word is no evidence.
  const isLarge = keysIn(table).length > 60;
  const isChanceWord =
    isLarge &&
    bonus === 0 &&
    step.cost > 1.4 &&
    texts.every((text) => text === texts[0] && /^\p{Lu}?\p{Ll}+$/u.test(text));
  if (isChanceWord) return [];
  const cost = column.cost + step.cost * (isLarge ? 1.4 : 1) - bonus;
  return [{ text: step.write(column.text), cost, columns: [column], texts }];
}

/** Leaves out what gives the same as a simpler piece, such as `trim()` where there is nothing to trim. */
function withoutIdleSteps(pieces: TextPart[]): TextPart[] {
  const isSimpler = (other: TextPart, piece: TextPart): boolean =>
    other.cost < piece.cost - 0.3 && other.texts.every((text, row) => text === piece.texts[row]);
  return pieces.filter((piece) => !pieces.some((other) => isSimpler(other, piece)));
}

/** The pieces whose text passes `accepts` in every row. `probe` is the row to try first. */
export function piecesFor(
  goal: Goal,
  probe: number,
  wanted: string,
  accepts: (text: string, row: number) => boolean,
): TextPart[] {
  const lowerWanted = wanted.toLowerCase();
  const varies = variety(goal) > 1;
  // To take a text apart for what a key holds whole is far-fetched, unless other rows call for it.
  const inKeys = new Set(
    keysIn(goal.table).flatMap((key) =>
      kindOf(key) === 'string' ? [String(key.at(probe)).toLowerCase()] : [],
    ),
  );
  const piecesOf = (column: ExampleColumn, readings: TransformResult[]): TextPart[] => {
    const canBeShort = varies || wanted.length < 3 || mentions(column.names.at(-1) ?? '', NAME_WORDS);
    const bonus = nameBonus(goal.path, column);
    const likely = readings.filter(({ step, text, isCut }) => {
      const isShort = !canBeShort && text.length < 3;
      if (isCut && isShort) return false;
      return varies || bonus >= 1 || step.cost <= 1.4 || !(isShort || inKeys.has(text.toLowerCase()));
    });
    return withoutIdleSteps(likely.flatMap((reading) => pieceOf(goal, { column, bonus }, reading, accepts)));
  };

  // Many columns share a value, so what can be read from it is worked out once.
  const usesByValue = new Map<Json, number>();
  const fittingByValue = new Map<Json, TransformResult[]>();
  const fitting = (value: Json): TransformResult[] => {
    const known = fittingByValue.get(value);
    if (known) return known;
    const cuts = typeof value === 'string' ? cutReadings(value, wanted) : [];
    const readings = goal
      .readings(value)
      .concat(cuts)
      .filter(({ text }) => accepts(text, probe));
    fittingByValue.set(value, readings);
    return readings;
  };

  return columnsIn(goal.table).flatMap((column) => {
    const value = ['string', 'number', 'boolean'].includes(kindOf(column)) ? column.at(probe) : null;
    if (value === null) return [];
    if (column.isJoin || column.cost > DEAREST_TAKEN_APART) {
      const isThere = typeof value !== 'string' || lowerWanted.includes(value.toLowerCase());
      if (!isThere) return [];
      if (column.isJoin && accepts(String(value), probe))
        return piecesOf(column, [{ step: AS_IS, text: String(value) }]);
    }
    // With one row, a value that many keys have already given is not worth working out from a list again.
    const uses = (usesByValue.get(value) ?? 0) + 1;
    usesByValue.set(value, uses);
    if (goal.table.size === 1 && uses > MOST_USES && column.cost > DEAREST_TAKEN_APART) return [];
    const readings = fitting(value);
    return readings.length === 0
      ? []
      : piecesOf(column, column.isJoin ? readings.filter(({ isCut }) => !isCut) : readings);
  });
}

interface Way {
  positions: number[];
  cost: number;
  parts: (TextPart | string)[];
}

/** A literal digit is suspect, since numbers mostly come from the input. */
function literalCost(character: string): number {
  if (/\d/.test(character)) return 1.6;
  return WORDLIKE.test(character) ? 0.75 : 0.05;
}

class Joiner {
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

  /** The words around a piece say what it is, as in "3 comments" or "#17". A sentence starts with who acted. */
  #costInText(piece: TextPart): number {
    const [text = '', own = ''] = [this.#texts[0], piece.texts[0]];
    const start = text.indexOf(own);
    const around = `${text.slice(Math.max(start - 14, 0), start)} ${text.slice(start + own.length, start + own.length + 12)}`;
    const words = [...wordsIn(around), ...(text[start - 1] === '#' ? ['number'] : [])];
    const names = piece.columns[0]?.names ?? [];
    const bonus =
      (mentions(names.at(-1) ?? '', words) ? 0.4 : 0) +
      (mentions(names.at(-2) ?? '', words) ? 0.15 : 0) +
      (start === 0 && mentions(names.at(-2) ?? '', ['sender']) ? 0.05 : 0);
    return 0.5 + 0.45 * Math.max(piece.cost - bonus, -1) + 0.6 * Math.max(piece.cost - 2, 0);
  }

  /** A piece that is the same in all rows may not begin or end inside a literal word, unless it is long. */
  #canTouchLiteral(piece: TextPart, inner: string | undefined, outer: string | undefined): boolean {
    if (!WORDLIKE.test(inner ?? '') || !WORDLIKE.test(outer ?? '') || new Set(piece.texts).size > 1)
      return true;
    // One digit is enough where it is a key's and other numbers stand beside it, as in "12x7" or "2x Pen".
    const isAmongNumbers = piece.cost < 1.2 && /\dx(\d| )/.test(this.#texts[0] ?? '');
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
    for (let way = open.pop(); way && seen.size < MOST_STATES; way = open.pop()) {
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

function joined(parts: Way['parts']): Candidate {
  const texts = parts.map((part) => (typeof part === 'string' ? textLiteral(part) : part.text));
  const pieces = parts.filter((part) => typeof part !== 'string');
  return {
    text: texts.reduce((left, right) => withOperator(left, '+', right)),
    cost: 0,
    columns: pieces.flatMap(({ columns }) => columns),
  };
}

/** The goal's values are all texts. */
export function findText(goal: Goal): Candidate[] {
  const texts = goal.values.map(String);
  const longest = texts.reduce((most, text) => (text.length > most.length ? text : most));
  const pieces = piecesFor(
    goal,
    texts.indexOf(longest),
    longest,
    (text, row) => texts[row]?.includes(text) ?? false,
  );
  // A short text that never changes is found inside some longer one by chance.
  const isBelievable = ({ cost }: TextPart): boolean => variety(goal) > 1 || cost < 2 + 0.6 * longest.length;
  const whole = pieces.filter(
    (piece) => piece.texts.every((text, row) => text === texts[row]) && isBelievable(piece),
  );
  const longestPiece = pieces.reduce(
    (most, piece) => Math.max(most, piece.texts[texts.indexOf(longest)]?.length ?? 0),
    0,
  );
  if (longest.length - longestPiece > LONGEST_JOINED || whole.some(({ cost }) => cost < 2)) return whole;

  // The start of an address is fixed, though other addresses have its parts.
  const site = variety(goal) === 1 ? (/https?:\/\/[^/\s]+\/?/.exec(longest)?.[0] ?? '') : '';
  const isOfSite = ({ text, texts: [own = ''], columns }: TextPart): boolean =>
    text !== columns[0]?.text && /\D/.test(own) && site.includes(own);
  const plain = new Joiner(
    goal,
    pieces.filter((piece) => !isOfSite(piece)),
  ).cheapest();
  // Initials are too short to beat literal text, so they get a try of their own.
  const ofNames = pieces.filter(({ columns }) =>
    columns.every(({ names }) => mentions(names.at(-1) ?? '', NAME_WORDS)),
  );
  const isConstant = plain?.parts.every((part) => typeof part === 'string');
  const hasLetters = plain?.parts.some((part) => typeof part === 'string' && WORDLIKE.test(part));
  const named = hasLetters ? new Joiner(goal, ofNames, (next) => !WORDLIKE.test(next)).cheapest() : undefined;
  const way = named ?? (isConstant ? undefined : plain);
  if (!way || way.parts.length < 2) return whole;
  const join = { ...joined(way.parts), cost: 1.5 + Math.min(way.cost, 3.5) };
  // Each piece could also be another that reads the same.
  const others = way.parts.flatMap((part, index) => {
    if (typeof part === 'string') return [];
    const twins = pieces.filter(
      ({ text, texts: own }) => text !== part.text && own.join() === part.texts.join(),
    );
    const base = pieces.find(({ text }) => text === part.text)?.cost ?? 0;
    return byCost(twins)
      .slice(0, 3)
      .map((twin) => ({
        ...joined(way.parts.with(index, twin)),
        cost: join.cost + Math.max(twin.cost - base, 0.01),
      }));
  });
  return [...whole, join, ...others];
}
