// A backtracking matcher that counts its steps. It never tries the same fork twice in the same state, which
// makes its time linear in the text, save for lookarounds and backreferences.
import { raise } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { Memo } from './pattern-memo.ts';
import type { Instruction, Look, Loop, PatternProgram } from './pattern-program.ts';

export type Groups = (string | undefined)[];

export interface Match {
  /** In UTF-16 units. */
  start: number;
  end: number;
  /** The whole match, then its groups. */
  groups: Groups;
}

const UNSET = -1;
/** Marks an entry of the trail that restores a slot, where the others resume at an instruction. */
const RESTORE = -1;
const FAILED = -1;
/** Besides the fixed allowance, so that a text is never refused for its length alone. */
const STEPS_A_CHARACTER = 256;
/** In numbers of 8 bytes, three for each way back. */
const LONGEST_TRAIL = 3 * 2 ** 24;

const refuse = (): never =>
  raise('limit', 'The pattern takes too long on this text. Make the pattern simpler, or the text shorter.');

const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

const nextPosition = (text: string, position: number): number =>
  position + widthOf(text.codePointAt(position) ?? 0);

function codePointBefore(text: string, position: number): number | undefined {
  const pair = text.codePointAt(position - 2);
  return pair !== undefined && pair > 0xffff ? pair : text.codePointAt(position - 1);
}

class Matcher {
  private slots: number[] = [];
  private stepsLeft: number;
  /** By the first instruction of the part that was run. */
  private readonly memos = new Map<number, Memo>();
  /** Triples: (counts, position, state) to resume, or (value, slot, RESTORE). */
  private trail = new Float64Array(3 * 2 ** 4);
  private trailEnd = 0;

  constructor(
    private readonly program: PatternProgram,
    private readonly text: string,
  ) {
    this.stepsLeft = LIMITS.patternSteps + STEPS_A_CHARACTER * text.length;
  }

  search(from: number): Match | undefined {
    const { text, program } = this;
    this.slots = new Array<number>(program.groupCount * 2).fill(UNSET);
    for (let start = from; start <= text.length; start = nextPosition(text, start)) {
      if (!this.run(0, start)) continue;
      const groups = Array.from({ length: program.groupCount }, (_, group) => this.textOf(group));
      return { start, end: this.slots[1] ?? start, groups };
    }
    return undefined;
  }

  private textOf(group: number): string | undefined {
    const start = this.slots[2 * group] ?? UNSET;
    const end = this.slots[2 * group + 1] ?? UNSET;
    return start === UNSET || end === UNSET ? undefined : this.text.slice(start, end);
  }

  private readonly spend = (steps: number): void => {
    if ((this.stepsLeft -= steps) < 0) refuse();
  };

  private push(value: number, place: number, state: number): void {
    if (this.trailEnd === this.trail.length) {
      if (this.trailEnd >= LONGEST_TRAIL) refuse();
      const longer = new Float64Array(this.trailEnd * 2);
      longer.set(this.trail);
      this.trail = longer;
    }
    this.trail[this.trailEnd++] = value;
    this.trail[this.trailEnd++] = place;
    this.trail[this.trailEnd++] = state;
  }

  /** Undefined where what a fork leads to depends on the groups, and so on more than its state. */
  private memoOf(entry: number): Memo | undefined {
    if (this.program.hasReferences) return undefined;
    let memo = this.memos.get(entry);
    if (!memo) this.memos.set(entry, (memo = new Memo(this.spend)));
    return memo;
  }

  /** The highest count that a loop tells apart. A most that the text is too short to reach is as good as none. */
  private topCount({ min, max }: Loop): number {
    return max - min > this.text.length ? min : max;
  }

  /** The position after a character or a backreference, or FAILED. */
  private advance(instruction: Extract<Instruction, { isBackward: boolean }>, position: number): number {
    const { text } = this;
    const { isBackward } = instruction;
    if (instruction.op === 'character') {
      const codePoint = isBackward ? codePointBefore(text, position) : text.codePointAt(position);
      if (codePoint === undefined || !instruction.accepts(codePoint)) return FAILED;
      return position + (isBackward ? -widthOf(codePoint) : widthOf(codePoint));
    }
    const wanted = this.textOf(instruction.group) ?? '';
    this.spend(wanted.length >> 2);
    const fits = isBackward ? text.endsWith(wanted, position) : text.startsWith(wanted, position);
    const next = position + (isBackward ? -wanted.length : wanted.length);
    const splitsPair = widthOf(text.codePointAt(next - 1) ?? 0) === 2;
    return fits && !splitsPair ? next : FAILED;
  }

  private look(instruction: Look, body: number, position: number): boolean {
    const before = this.slots.slice();
    this.spend(before.length + 8);
    if (!this.run(body, position)) return instruction.isNegative;
    if (instruction.isNegative) {
      this.slots = before;
      return false;
    }
    for (const [slot, value] of before.entries()) {
      if (value !== this.slots[slot]) this.push(value, slot, RESTORE);
    }
    return true;
  }

  /** Runs from an instruction to its `match`. After a failure the slots are as they were. */
  private run(entry: number, start: number): boolean {
    const { instructions } = this.program;
    const { length } = instructions;
    const memo = this.memoOf(entry);
    const trailStart = this.trailEnd;
    let counter = entry;
    let position = start;
    // How many of the enclosing rounds have taken no character yet.
    let emptyRounds = 0;
    // The rounds done by each enclosing loop, as the digits of one number: the innermost last, each to its own base.
    let counts = 0;

    for (;;) {
      this.spend(1);
      const instruction = instructions[counter++];
      let holds = true;
      switch (instruction?.op) {
        case 'character':
        case 'reference': {
          const next = this.advance(instruction, position);
          holds = next !== FAILED;
          if (next !== position) emptyRounds = 0;
          position = next;
          break;
        }
        case 'fork':
          holds = memo?.isNew(counter + length * (emptyRounds + length * counts), position) ?? true;
          if (holds) this.push(counts, position, instruction.second + length * emptyRounds);
          counter = instruction.first;
          break;
        case 'jump':
          counter = instruction.to;
          break;
        case 'save':
        case 'forget':
          this.push(this.slots[instruction.slot] ?? UNSET, instruction.slot, RESTORE);
          this.slots[instruction.slot] = instruction.op === 'save' ? position : UNSET;
          break;
        case 'loop-start': {
          const base = this.topCount(instruction.loop) + 1;
          counts *= base;
          if ((counts + base) * length * length > Number.MAX_SAFE_INTEGER) refuse();
          break;
        }
        case 'round-start': {
          const { min, max, isGreedy, exit } = instruction.loop;
          const top = this.topCount(instruction.loop);
          const count = counts % (top + 1);
          if (count < min) break;
          if (count === max) {
            counter = exit;
            break;
          }
          const fork = counter + length * (emptyRounds + length * (counts - count));
          if (memo)
            holds =
              top - min > 1 ? memo.hasMoreRoundsLeft(fork, position, count) : memo.isNew(fork, position);
          if (!holds) break;
          this.push(
            counts,
            position,
            isGreedy ? exit + length * emptyRounds : counter + length * (emptyRounds + 1),
          );
          if (isGreedy) emptyRounds++;
          else counter = exit;
          break;
        }
        case 'round-end': {
          const top = this.topCount(instruction.loop);
          const count = counts % (top + 1);
          holds = count < instruction.loop.min || emptyRounds === 0;
          if (count < top) counts++;
          counter = instruction.loop.head;
          break;
        }
        case 'loop-end':
          counts = Math.floor(counts / (this.topCount(instruction.loop) + 1));
          break;
        case 'edge':
          holds = instruction.holds(this.text, position);
          break;
        case 'look':
          holds = this.look(instruction, counter, position);
          counter = instruction.next;
          break;
        default:
          // The forks on the way here did not fail, so the next run must be free to try them.
          this.memos.delete(entry);
          this.trailEnd = trailStart;
          return true;
      }

      while (!holds) {
        if (this.trailEnd === trailStart) return false;
        const state = this.trail[--this.trailEnd] ?? 0;
        const place = this.trail[--this.trailEnd] ?? 0;
        const value = this.trail[--this.trailEnd] ?? 0;
        holds = state !== RESTORE;
        if (holds)
          [counter, emptyRounds, position, counts] = [
            state % length,
            Math.floor(state / length),
            place,
            value,
          ];
        else this.slots[place] = value;
      }
    }
  }
}

/** Gives what `String.prototype.matchAll` would, or throws `limit`. All matches share one allowance of steps. */
export function* runPattern(program: PatternProgram, text: string): Generator<Match, undefined> {
  const matcher = new Matcher(program, text);
  for (let match = matcher.search(0); match;) {
    yield match;
    match = matcher.search(match.end > match.start ? match.end : nextPosition(text, match.end));
  }
}
