// The structure of a pattern that the built-in RegExp has accepted with the `u` flag. Node names are ECMA-262's.

export interface Alternative {
  elements: Element[];
}

export interface Disjunction {
  alternatives: Alternative[];
}

export interface CapturingGroup extends Disjunction {
  type: 'CapturingGroup';
  /** Counted from 1, in the order of the opening brackets. */
  number: number;
}

export interface Quantifier {
  type: 'Quantifier';
  element: Element;
  min: number;
  max: number;
  greedy: boolean;
}

export type Assertion =
  | { type: 'Assertion'; kind: 'start' | 'end' }
  | { type: 'Assertion'; kind: 'word'; negate: boolean }
  | ({ type: 'Assertion'; kind: 'lookahead' | 'lookbehind'; negate: boolean } & Disjunction);

export type Element =
  | Assertion
  | CapturingGroup
  | Quantifier
  | ({ type: 'Group' } & Disjunction)
  /** A group's number, or its name. */
  | { type: 'Backreference'; group: number | string }
  /** Whatever matches one code point: a character, an escape, a class or the dot. */
  | { type: 'Character'; raw: string };

export interface PatternTree extends Disjunction {
  groupCount: number;
  groupNumbers: ReadonlyMap<string, number>;
}

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y;
const SIGN_BOUNDS: Record<string, [min: number, max: number]> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};
const CLASS = /\[(?:[^\\\]]|\\[^])*\]/;
const SURROGATE_PAIR = /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w/;
const ESCAPE = /\\(?:[upP]\{[^}]*\}|u\w{4}|x\w\w|c\w|[^])/;
const CHARACTER = new RegExp(`${CLASS.source}|${SURROGATE_PAIR.source}|${ESCAPE.source}|[^]`, 'uy');

/** A group's name may be spelled with escapes. */
const nameOf = (spelling: string): string =>
  spelling.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt(long ?? short ?? '', 16)),
  );

class PatternParser {
  private position = 0;
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();

  constructor(private readonly source: string) {}

  parse(): PatternTree {
    const { alternatives } = this.disjunction();
    return { alternatives, groupCount: this.groupCount, groupNumbers: this.groupNumbers };
  }

  /** `token` must be sticky. */
  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.source);
    if (match) this.position = token.lastIndex;
    return match;
  }

  /** Reads up to the end, or through the bracket that closes the group. */
  private disjunction(): Disjunction {
    let elements: Element[] = [];
    const alternatives = [{ elements }];
    while (!this.take(/\)|$/y)) {
      if (this.take(/\|/y)) alternatives.push({ elements: (elements = []) });
      else elements.push(this.quantified(this.assertion() ?? this.group() ?? this.atom()));
    }
    return { alternatives };
  }

  private quantified(element: Element): Element {
    const match = this.take(QUANTIFIER);
    if (!match) return element;
    const [, sign = '', least, comma, most, lazy] = match;
    const [min, max] = SIGN_BOUNDS[sign] ?? [Number(least), comma ? Number(most || Infinity) : Number(least)];
    return { type: 'Quantifier', element, min, max, greedy: !lazy };
  }

  private assertion(): Assertion | undefined {
    const type = 'Assertion';
    if (this.take(/\^/y)) return { type, kind: 'start' };
    if (this.take(/\$/y)) return { type, kind: 'end' };
    const word = this.take(/\\([bB])/y);
    if (word) return { type, kind: 'word', negate: word[1] === 'B' };
    const look = this.take(/\(\?(<?)([=!])/y);
    if (!look) return undefined;
    return {
      type,
      kind: look[1] ? 'lookbehind' : 'lookahead',
      negate: look[2] === '!',
      ...this.disjunction(),
    };
  }

  private group(): Element | undefined {
    if (this.take(/\(\?:/y)) return { type: 'Group', ...this.disjunction() };
    const opening = this.take(/\((?:\?<([^>]+)>)?/y);
    if (!opening) return undefined;
    if (this.take(/\?/y)) throw new SyntaxError('Pattern: Invalid group');
    const number = ++this.groupCount;
    if (opening[1] !== undefined) {
      const name = nameOf(opening[1]);
      if (this.groupNumbers.has(name)) throw new SyntaxError('Pattern: Duplicate capture group name');
      this.groupNumbers.set(name, number);
    }
    return { type: 'CapturingGroup', number, ...this.disjunction() };
  }

  private atom(): Element {
    const [, number, name] = this.take(/\\([1-9]\d*)|\\k<([^>]+)>/y) ?? [];
    if (number !== undefined) return { type: 'Backreference', group: Number(number) };
    if (name !== undefined) return { type: 'Backreference', group: nameOf(name) };
    return { type: 'Character', raw: this.take(CHARACTER)?.[0] ?? '' };
  }
}

/**
 * Throws a SyntaxError for what is no pattern. That includes flags inside a group and a group name used twice, which
 * only newer engines know, so that a pattern means the same in Node 20 and in a browser.
 */
export function parsePattern(source: string): PatternTree {
  new RegExp(source, 'u');
  return new PatternParser(source).parse();
}
