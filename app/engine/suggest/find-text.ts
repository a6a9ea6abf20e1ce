// Explains a text as pieces of the input with literal text between them.
import { textLiteral, withOperator } from '../expression/print.ts';
import type { Json } from '../json/values.ts';
import { type Candidate, type Goal, sourcesFor, variety } from './candidates.ts';
import { byCost, JOIN_COST } from './costs.ts';
import { Joiner, type TextPart, type Way, WORDLIKE } from './joiner.ts';
import { mentions, nameBonus } from './names.ts';
import { AS_IS, attempt } from './transforms.ts';
import { type ExampleColumn, keysIn, kindOf, rowNumbersOf } from './table.ts';
import { cutReadings, hashReadings } from './text-cuts.ts';
import { doubtAboutPieces, isStray, NAME_WORDS } from './text-evidence.ts';
import type { TransformResult } from './text-transforms.ts';

const LONGEST_JOINED = 2000;
const MOST_USES = 8;
/** Past this, a derived value is used only whole: to take it apart too would be far-fetched. */
const DEAREST_TAKEN_APART = 3.4;
/** In an input with more keys, some transform gives nearly any short text. */
const MOST_KEYS_OF_A_SMALL_INPUT = 60;
const COST_FACTOR_IN_A_LARGE_INPUT = 1.4;
/** Up to an initial. A dearer transform takes a text apart, and needs more evidence than one short or plain word. */
const DEAREST_SIMPLE_TRANSFORM = 1.4;
/** A shorter piece occurs in most texts. */
const SHORTEST_TELLING_PIECE = 3;
/** A name bonus from which the name is such evidence. */
const TELLING_BONUS = 1;
/** A piece is idle where another gives the same for this much less. Closer ones stay, as alternatives. */
const IDLE_MARGIN = 0.3;
/** A whole text from a piece this cheap is believed, and no join is looked for. */
const CONVINCING_PIECE = 2;
/** Each character of a text that never changes makes a chance fit rarer, so its piece may cost this much more. */
const BELIEVED_PER_CHARACTER = 0.6;
const MOST_CHANCE_CUTS = 2;
const MOST_TWINS = 3;

function pieceOf(
  { table }: Goal,
  { column, bonus }: { column: ExampleColumn; bonus: number },
  { transform, text: probed }: TransformResult,
  accepts: (text: string, row: number) => boolean,
): TextPart[] {
  const texts: string[] = [];
  for (const row of rowNumbersOf(table)) {
    const text = table.size === 1 ? probed : attempt(transform, column.at(row));
    if (typeof text !== 'string' || !accepts(text, row)) return [];
    texts.push(text);
  }
  const isLarge = keysIn(table).length > MOST_KEYS_OF_A_SMALL_INPUT;
  const isChanceWord =
    isLarge &&
    bonus === 0 &&
    transform.cost > DEAREST_SIMPLE_TRANSFORM &&
    texts.every((text) => text === texts[0] && /^\p{Lu}?\p{Ll}+$/u.test(text));
  if (isChanceWord) return [];
  const cost = column.cost + transform.cost * (isLarge ? COST_FACTOR_IN_A_LARGE_INPUT : 1) - bonus;
  // Several texts that are all cut right show the place.
  const isShown = transform.doubt === 'cut' && new Set(texts).size > MOST_CHANCE_CUTS;
  const doubt = isShown ? undefined : transform.doubt;
  return [{ text: transform.write(column.text), cost, columns: [column], texts, doubt }];
}

/** Leaves out what gives the same as a simpler piece, such as `trim()` where there is nothing to trim. */
function withoutIdleTransforms(pieces: TextPart[]): TextPart[] {
  const isSimpler = (other: TextPart, piece: TextPart): boolean =>
    other.cost < piece.cost - IDLE_MARGIN && other.texts.every((text, row) => text === piece.texts[row]);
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
    (goal.near ?? keysIn(goal.table)).flatMap((key) =>
      kindOf(key) === 'string' ? [String(key.at(probe)).toLowerCase()] : [],
    ),
  );
  const piecesOf = (column: ExampleColumn, readings: TransformResult[]): TextPart[] => {
    const canBeShort =
      varies || wanted.length < SHORTEST_TELLING_PIECE || mentions(column.names.at(-1) ?? '', NAME_WORDS);
    const bonus = nameBonus(goal.path, column);
    const likely = readings.filter(({ transform, text, isCut }) => {
      const isShort = !canBeShort && text.length < SHORTEST_TELLING_PIECE;
      if (isCut && isShort) return false;
      return (
        varies ||
        bonus >= TELLING_BONUS ||
        transform.cost <= DEAREST_SIMPLE_TRANSFORM ||
        !(isShort || inKeys.has(text.toLowerCase()))
      );
    });
    return withoutIdleTransforms(
      likely.flatMap((reading) => pieceOf(goal, { column, bonus }, reading, accepts)),
    );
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
      .concat(cuts, hashReadings(value, wanted))
      .filter(({ text }) => accepts(text, probe));
    fittingByValue.set(value, readings);
    return readings;
  };

  return goal.effort.flatMap(sourcesFor(goal), (column) => {
    const value = ['string', 'number', 'boolean'].includes(kindOf(column)) ? column.at(probe) : null;
    if (value === null) return [];
    if (column.isJoin || column.cost > DEAREST_TAKEN_APART) {
      const isThere = typeof value !== 'string' || lowerWanted.includes(value.toLowerCase());
      if (!isThere) return [];
      if (column.isJoin && accepts(String(value), probe))
        return piecesOf(column, [{ transform: AS_IS, text: String(value) }]);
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
  const isBelievable = ({ cost }: TextPart): boolean =>
    variety(goal) > 1 || cost < CONVINCING_PIECE + BELIEVED_PER_CHARACTER * longest.length;
  const whole = pieces
    .filter((piece) => piece.texts.every((text, row) => text === texts[row]) && isBelievable(piece))
    .map((piece): TextPart => (isStray(goal, piece) ? { ...piece, doubt: 'chance' } : piece));
  const longestPiece = pieces.reduce(
    (most, piece) => Math.max(most, piece.texts[texts.indexOf(longest)]?.length ?? 0),
    0,
  );
  if (longest.length - longestPiece > LONGEST_JOINED || whole.some(({ cost }) => cost < CONVINCING_PIECE))
    return whole;

  // The start of an address is fixed, though other addresses have its parts.
  const site = variety(goal) === 1 ? (/https?:\/\/[^/\s]+\/?/.exec(longest)?.[0] ?? '') : '';
  const isOfSite = ({ text, texts: [own = ''], columns }: TextPart): boolean =>
    text !== columns[0]?.text && /\D/.test(own) && site.includes(own);
  const plain = new Joiner(
    goal,
    pieces.filter((piece) => !isOfSite(piece) && !isStray(goal, piece)),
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
  const used = pieces.filter(({ text }) =>
    way.parts.some((part) => typeof part !== 'string' && part.text === text),
  );
  const join = {
    ...joined(way.parts),
    cost: JOIN_COST.base + Math.min(way.cost, JOIN_COST.mostForParts),
    doubt: doubtAboutPieces(goal, used),
  };
  // Each piece could also be another that reads the same.
  const others = way.parts.flatMap((part, index) => {
    if (typeof part === 'string') return [];
    const twins = pieces.filter(
      ({ text, texts: own }) => text !== part.text && own.join() === part.texts.join(),
    );
    const base = pieces.find(({ text }) => text === part.text)?.cost ?? 0;
    return byCost(twins)
      .slice(0, MOST_TWINS)
      .map((twin) => ({
        ...joined(way.parts.with(index, twin)),
        doubt: join.doubt ?? twin.doubt,
        cost: join.cost + Math.max(twin.cost - base, JOIN_COST.leastForTwin),
      }));
  });
  return [...whole, join, ...others];
}
