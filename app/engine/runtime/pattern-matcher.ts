// A backtracking matcher that counts its steps. It never tries the same fork twice in the same state, which
// makes its time linear in the text, save for lookarounds and backreferences.
import { raise } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import type { Instruction, Look, PatternProgram } from './pattern-program.ts';

export type Groups = (string | undefined)[];

const UNSET = -1;
/** Marks an entry of the trail that restores a slot, where the others resume at an instruction. */
const RESTORE = -1;
const FAILED = -1;

/** For each fork and count of empty rounds, a bit for each position at which it has been tried. */
type Tried = Map<number, Uint8Array>;

const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

function codePointBefore(text: string, position: number): number | undefined {
  const pair = text.codePointAt(position - 2);
  return pair !== undefined && pair > 0xffff ? pair : text.codePointAt(position - 1);
}

class Matcher {
  private slots: number[];
  private steps = 0;
  /** By the first instruction of the part that was run. */
  private readonly triedByPart = new Map<number, Tried>();

  constructor(
    private readonly program: PatternProgram,
    private readonly text: string,
  ) {
    this.slots = new Array<number>(program.groupCount * 2).fill(UNSET);
  }

  search(): Groups | null {
    const { text } = this;
    for (let start = 0; start <= text.length; start += widthOf(text.codePointAt(start) ?? 0)) {
      if (this.run(0, start))
        return Array.from({ length: this.program.groupCount }, (_, group) => this.textOf(group));
    }
    return null;
  }

  private textOf(group: number): string | undefined {
    const start = this.slots[2 * group] ?? UNSET;
    const end = this.slots[2 * group + 1] ?? UNSET;
    return start === UNSET || end === UNSET ? undefined : this.text.slice(start, end);
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.patternSteps) {
      raise(
        'limit',
        'The pattern takes too long on this text. Make the pattern simpler, or the text shorter.',
      );
    }
  }

  /** Notes that a fork is tried, and says whether that is the first time. */
  private isNew(tried: Tried, fork: number, position: number): boolean {
    if (this.program.hasReferences) return true;
    let row = tried.get(fork);
    if (!row) {
      row = new Uint8Array((this.text.length >> 3) + 1);
      this.spend(16 + (row.length >> 3));
      tried.set(fork, row);
    }
    const bits = row[position >> 3] ?? 0;
    row[position >> 3] = bits | (1 << (position & 7));
    return bits !== row[position >> 3];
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

  private look(instruction: Look, body: number, position: number, trail: number[]): boolean {
    const before = this.slots.slice();
    this.spend(before.length + 8);
    if (!this.run(body, position)) return instruction.isNegative;
    if (instruction.isNegative) {
      this.slots = before;
      return false;
    }
    for (const [slot, value] of before.entries()) {
      if (value !== this.slots[slot]) trail.push(value, slot, RESTORE);
    }
    return true;
  }

  /** Runs from an instruction to its `match`. After a failure the slots are as they were. */
  private run(entry: number, start: number): boolean {
    const { instructions } = this.program;
    const tried: Tried = this.triedByPart.get(entry) ?? new Map();
    this.triedByPart.set(entry, tried);
    // Triples: (empty rounds, position, instruction) to resume, or (value, slot, RESTORE).
    const trail: number[] = [];
    let counter = entry;
    let position = start;
    // How many of the enclosing rounds have taken no character yet.
    let emptyRounds = 0;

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
          holds = this.isNew(tried, counter + emptyRounds * instructions.length, position);
          if (holds) trail.push(emptyRounds, position, instruction.second);
          counter = instruction.first;
          break;
        case 'jump':
          counter = instruction.to;
          break;
        case 'save':
        case 'forget':
          trail.push(this.slots[instruction.slot] ?? UNSET, instruction.slot, RESTORE);
          this.slots[instruction.slot] = instruction.op === 'save' ? position : UNSET;
          break;
        case 'round-start':
          emptyRounds++;
          break;
        case 'round-end':
          holds = emptyRounds === 0;
          break;
        case 'edge':
          holds = instruction.holds(this.text, position);
          break;
        case 'look':
          holds = this.look(instruction, counter, position, trail);
          counter = instruction.next;
          break;
        default:
          // The forks on the way here did not fail, so the next run must be free to try them.
          this.triedByPart.delete(entry);
          return true;
      }

      while (!holds) {
        const resumeAt = trail.pop();
        if (resumeAt === undefined) return false;
        const place = trail.pop() ?? 0;
        const value = trail.pop() ?? 0;
        holds = resumeAt !== RESTORE;
        if (holds) [counter, position, emptyRounds] = [resumeAt, place, value];
        else this.slots[place] = value;
      }
    }
  }
}

/** Gives what `RegExp.prototype.exec` would, or throws `limit`. */
export const runPattern = (program: PatternProgram, text: string): Groups | null =>
  new Matcher(program, text).search();
