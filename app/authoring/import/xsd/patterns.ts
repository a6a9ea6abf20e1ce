// XSD's patterns in JavaScript's dialect. Theirs hold for the whole text, take ^ and $ as plain characters, subtract
// one class from another, and mean all of Unicode by \d and \w.
import { patternFault } from '../../../engine/runtime/index.ts';
import { blockNamed } from './blocks.ts';

const LAST_CODE_POINT = 0x10ffff;
const NAME_START =
  '3A 41-5A 5F 61-7A C0-D6 D8-F6 F8-2FF 370-37D 37F-1FFF 200C-200D 2070-218F 2C00-2FEF 3001-D7FF F900-FDCF FDF0-FFFD 10000-EFFFF';

/** The code points of each escape that stands for several, in hexadecimal. Its capital stands for all others. */
const SETS: Readonly<Record<string, string>> = {
  s: '9-A D 20',
  i: NAME_START,
  c: `${NAME_START} 2D-2E 30-39 B7 300-36F 203F-2040`,
};
const CATEGORIES: Readonly<Record<string, string>> = {
  d: '\\p{Nd}',
  D: '\\P{Nd}',
  w: '\\p{L}\\p{M}\\p{N}\\p{S}',
  W: '\\p{P}\\p{Z}\\p{C}',
};

export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const inClass = (character: string): string => character.replace(/[\\^[\]-]/, '\\$&');

/** What stands between the brackets of a class for these code points, or for all others. */
function rangesText(spelled: string, isNegated: boolean): string {
  const ranges = spelled.split(' ').map((range) => {
    const [first = 0, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
    return [first, last] as const;
  });
  ranges.sort(([left], [right]) => left - right);
  const gaps = [...ranges, [LAST_CODE_POINT + 1]].map(
    ([first], index) => [(ranges[index - 1]?.[1] ?? -1) + 1, first - 1] as const,
  );
  const point = (code: number): string =>
    code >= 0x20 && code < 0x7f ? inClass(String.fromCharCode(code)) : `\\u{${code.toString(16)}}`;
  return (isNegated ? gaps : ranges)
    .filter(([first, last]) => first <= last)
    .map(([first, last]) => (first === last ? point(first) : `${point(first)}-${point(last)}`))
    .join('');
}

class Translation {
  private position = 0;

  constructor(private readonly source: string) {}

  /** Passes over what the expression matches here, and gives it. The expression is sticky. */
  private take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.source);
    if (match) this.position = expression.lastIndex;
    return match;
  }

  whole(): string {
    let text = '';
    while (this.position < this.source.length) text += this.piece();
    return text;
  }

  private piece(): string {
    if (this.take(/\((?:\?:)?/y)) return '(?:';
    const operator = this.take(/[)|?*+]|\{\d+(?:,\d*)?\}/y);
    if (operator) return operator[0];
    if (this.take(/\./y)) return '[^\\n\\r]';
    if (this.take(/\[/y)) return this.characterClass();
    const set = this.set();
    return set === undefined ? this.character(literalPattern) : `[${set}]`;
  }

  private character(escape: (character: string) => string): string {
    const control = this.take(/\\[nrt]/y);
    if (control) return control[0];
    const [, character] = this.take(/\\([^\p{L}\p{N}])/uy) ?? this.take(/([^\\])/uy) ?? [];
    if (character !== undefined) return escape(character);
    const isOver = this.position >= this.source.length;
    throw new SyntaxError(
      isOver ? 'A [ is not closed.' : `XSD has no ${this.source.slice(this.position, this.position + 2)}.`,
    );
  }

  /** An escape for several characters, as the content of a class. */
  private set(): string | undefined {
    const [, letter] = this.take(/\\([sicdw])/iy) ?? [];
    if (letter) return CATEGORIES[letter] ?? rangesText(SETS[letter.toLowerCase()] ?? '', !(letter in SETS));
    const [property, sign, name = ''] = this.take(/\\([pP])\{([^}]*)\}/y) ?? [];
    if (!name.startsWith('Is')) return property;
    const block = blockNamed(name.slice('Is'.length));
    if (block === undefined) throw new SyntaxError(`The block ${name} is not known.`);
    return rangesText(block, sign === 'P');
  }

  private characterClass(): string {
    let content = this.take(/\^/y) ? '^' : '';
    while (!this.take(/\]/y)) {
      if (this.take(/-\[/y)) {
        const subtracted = this.characterClass();
        this.take(/\]/y);
        return `(?:(?!${subtracted})[${content}])`;
      }
      const set = this.set();
      content += set ?? this.character(inClass);
      if (set === undefined && this.take(/-(?![[\]]|\\[sicdwp])/iy)) content += `-${this.character(inClass)}`;
    }
    return `[${content}]`;
  }
}

/** The pattern for a whole text, without anchors. Throws a SyntaxError, with a sentence, for one that is not valid. */
export function translatePattern(source: string): string {
  const translated = new Translation(source).whole();
  const fault = patternFault(translated);
  if (fault !== undefined) throw new SyntaxError(fault);
  return translated;
}

export const anchored = (pattern: string): string =>
  pattern.includes('|') ? `^(?:${pattern})$` : `^${pattern}$`;

/** Texts that start with this many characters, and sort after or before the bound. Digits are all that may differ. */
export function comparingPattern(bound: string, side: 'after' | 'before', isInclusive: boolean): string {
  const ways = [...bound].flatMap((character, index) => {
    const digit = /\d/.test(character) ? Number(character) : NaN;
    const [low, high] = side === 'after' ? [digit + 1, 9] : [0, digit - 1];
    return low <= high ? `${bound.slice(0, index)}[${low}-${high}]` : [];
  });
  return `^(?:${[...ways, ...(isInclusive ? [bound] : [])].join('|') || '(?!)'})`;
}
