// Turns a pattern into instructions for `pattern-matcher.ts`, following ECMA-262's rules for the `u` flag.
import type { AST } from '@eslint-community/regexpp';

export interface Fork {
  op: 'fork';
  /** Where to go on, and where to try if that fails. */
  first: number;
  second: number;
}

export interface Look {
  op: 'look';
  isNegative: boolean;
  /** The looked-for part stands between this instruction and `next`. */
  next: number;
}

/** A repeat. Its rounds are counted as it runs, so its size does not depend on `min` and `max`. */
export interface Loop {
  min: number;
  max: number;
  isGreedy: boolean;
  /** Where its `round-start` and its `loop-end` stand. */
  head: number;
  exit: number;
}

export type Instruction =
  | Fork
  | Look
  | { op: 'character'; accepts: (codePoint: number) => boolean; isBackward: boolean }
  | { op: 'reference'; group: number; isBackward: boolean }
  | { op: 'edge'; holds: (text: string, position: number) => boolean }
  | { op: 'jump'; to: number }
  /** Slots 2n and 2n + 1 hold the start and end of group n. */
  | { op: 'save' | 'forget'; slot: number }
  /** A round beyond the least number fails if it takes no character. */
  | { op: 'loop-start' | 'round-start' | 'round-end' | 'loop-end'; loop: Loop }
  | { op: 'match' };

export interface PatternProgram {
  instructions: Instruction[];
  /** The whole match counts as group 0. */
  groupCount: number;
  hasReferences: boolean;
}

const isWordAt = (text: string, position: number): boolean => /\w/.test(text.charAt(position));

/** A single character class cannot backtrack, so the built-in RegExp answers for it. */
function characterTest(raw: string): (codePoint: number) => boolean {
  const native = new RegExp(`^${raw}$`, 'u');
  const answers = new Map<number, boolean>();
  return (codePoint) => {
    let answer = answers.get(codePoint);
    if (answer === undefined) {
      answer = native.test(String.fromCodePoint(codePoint));
      answers.set(codePoint, answer);
    }
    return answer;
  };
}

const isOneCharacter = ({ elements: [first, second] }: AST.Alternative): boolean =>
  !second &&
  (first?.type === 'Character' || first?.type === 'CharacterClass' || first?.type === 'CharacterSet');

/** In the order of their numbers. */
export function groupsIn(node: AST.Node): AST.CapturingGroup[] {
  if (node.type === 'Quantifier') return groupsIn(node.element);
  if (!('alternatives' in node)) return [];
  const inner = node.alternatives
    .flatMap((alternative): AST.Node[] => alternative.elements)
    .flatMap(groupsIn);
  return node.type === 'CapturingGroup' ? [node, ...inner] : inner;
}

class ProgramBuilder {
  private readonly instructions: Instruction[] = [];
  private readonly tests = new Map<string, (codePoint: number) => boolean>();
  private readonly groups: AST.CapturingGroup[];
  private readonly hasReferences: boolean;
  private readonly keepsGroups: boolean;

  constructor(
    private readonly pattern: AST.Pattern,
    keepsGroups: boolean,
  ) {
    this.groups = groupsIn(pattern);
    this.hasReferences = this.groups.some(({ references }) => references.length > 0);
    this.keepsGroups = keepsGroups || this.hasReferences;
  }

  build(): PatternProgram {
    this.group(0, this.pattern.alternatives, false);
    this.emit({ op: 'match' });
    const { instructions, hasReferences } = this;
    return { instructions, hasReferences, groupCount: this.groups.length + 1 };
  }

  private get here(): number {
    return this.instructions.length;
  }

  private emit<Emitted extends Instruction>(instruction: Emitted): Emitted {
    this.instructions.push(instruction);
    return instruction;
  }

  private fork(): Fork {
    return this.emit<Fork>({ op: 'fork', first: this.here + 1, second: this.here + 1 });
  }

  private numberOf(group: AST.CapturingGroup): number {
    return this.groups.indexOf(group) + 1;
  }

  private choice(alternatives: AST.Alternative[], isBackward: boolean): void {
    // A choice such as `.|\n` is one class, and leaves nothing to come back to.
    if (alternatives.length > 1 && alternatives.every(isOneCharacter))
      return this.character(`(?:${alternatives.map(({ raw }) => raw).join('|')})`, isBackward);
    const exits: { to: number }[] = [];
    for (const [index, { elements }] of alternatives.entries()) {
      const fork = index < alternatives.length - 1 ? this.fork() : undefined;
      for (const element of isBackward ? elements.toReversed() : elements) this.element(element, isBackward);
      if (fork) {
        exits.push(this.emit({ op: 'jump', to: 0 }));
        fork.second = this.here;
      }
    }
    for (const exit of exits) exit.to = this.here;
  }

  private group(number: number, alternatives: AST.Alternative[], isBackward: boolean): void {
    this.emit({ op: 'save', slot: 2 * number + Number(isBackward) });
    this.choice(alternatives, isBackward);
    this.emit({ op: 'save', slot: 2 * number + Number(!isBackward) });
  }

  private repeat({ element, min, max, greedy }: AST.Quantifier, isBackward: boolean): void {
    const loop: Loop = { min, max, isGreedy: greedy, head: this.here + 1, exit: 0 };
    this.emit({ op: 'loop-start', loop });
    this.emit({ op: 'round-start', loop });
    for (const group of this.keepsGroups ? groupsIn(element) : []) {
      for (const end of [0, 1]) this.emit({ op: 'forget', slot: 2 * this.numberOf(group) + end });
    }
    this.element(element, isBackward);
    this.emit({ op: 'round-end', loop });
    loop.exit = this.here;
    this.emit({ op: 'loop-end', loop });
  }

  private character(raw: string, isBackward: boolean): void {
    const accepts = this.tests.get(raw) ?? characterTest(raw);
    this.tests.set(raw, accepts);
    this.emit({ op: 'character', accepts, isBackward });
  }

  private assertion(node: AST.Assertion): void {
    if (node.kind === 'lookahead' || node.kind === 'lookbehind') {
      const look = this.emit<Look>({ op: 'look', isNegative: node.negate, next: 0 });
      this.choice(node.alternatives, node.kind === 'lookbehind');
      this.emit({ op: 'match' });
      look.next = this.here;
    } else if (node.kind === 'word') {
      const isInside = node.negate;
      this.emit({
        op: 'edge',
        holds: (text, at) => (isWordAt(text, at - 1) === isWordAt(text, at)) === isInside,
      });
    } else {
      const isStart = node.kind === 'start';
      this.emit({ op: 'edge', holds: (text, at) => at === (isStart ? 0 : text.length) });
    }
  }

  private element(node: AST.Element, isBackward: boolean): void {
    switch (node.type) {
      case 'Group':
        this.choice(node.alternatives, isBackward);
        break;
      case 'CapturingGroup':
        if (this.keepsGroups) this.group(this.numberOf(node), node.alternatives, isBackward);
        else this.choice(node.alternatives, isBackward);
        break;
      case 'Quantifier':
        this.repeat(node, isBackward);
        break;
      case 'Assertion':
        this.assertion(node);
        break;
      case 'Backreference':
        for (const group of [node.resolved].flat()) {
          this.emit({ op: 'reference', group: this.numberOf(group), isBackward });
        }
        break;
      case 'Character':
        this.emit({ op: 'character', accepts: (codePoint) => codePoint === node.value, isBackward });
        break;
      default:
        this.character(node.raw, isBackward);
    }
  }
}

/** Without `keepsGroups` it finds only the whole match, which takes less time and memory. */
export const buildProgram = (pattern: AST.Pattern, keepsGroups = true): PatternProgram =>
  new ProgramBuilder(pattern, keepsGroups).build();
