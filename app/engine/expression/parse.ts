import { RunError } from '../json/errors.ts';
import { LIMITS } from '../json/limits.ts';
import { parseNumber } from '../json/numbers.ts';
import type { Range } from '../json/problems.ts';
import { type BinaryOperator, type Node, type ObjectEntry, PRECEDENCE } from './ast.ts';
import { unexpected } from './syntax-messages.ts';
import { type Token, tokenize } from './tokens.ts';

export interface SyntaxFault {
  message: string;
  range: Range;
}

export interface ParsedExpression {
  /** As much of a tree as the text gives, so that completion works in unfinished text. */
  node: Node;
  /** The first fault. Later ones are mostly its echoes, so they are not kept. */
  fault?: SyntaxFault;
}

const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const isBinaryOperator = (text: string): text is BinaryOperator => Object.hasOwn(PRECEDENCE, text);

class TooDeep extends Error {}

class Parser {
  fault: SyntaxFault | undefined;
  readonly #tokens: Token[];
  readonly #end: Token;
  #position = 0;
  /** Counts links in a chain as well as brackets, since both make the tree deeper. */
  #depth = 0;

  constructor(text: string) {
    this.#tokens = tokenize(text);
    this.#end = { kind: 'end', text: '', range: [text.length, text.length] };
  }

  parseAll(): Node {
    if (this.#tokens.length === 0) this.#complain('This needs a value.', this.#end.range);
    const node = this.#expression();
    if (this.#peek().kind !== 'end') this.#refuseNext('an operator such as + or ==');
    return node;
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#position + ahead] ?? this.#end;
  }

  #take(): Token {
    const token = this.#peek();
    this.#position++;
    return token;
  }

  #accept(symbol: string): boolean {
    const isThere = this.#peek().text === symbol;
    if (isThere) this.#position++;
    return isThere;
  }

  #complain(message: string, range: Range): void {
    this.fault ??= { message, range };
  }

  #refuseNext(needed: string): void {
    this.#complain(unexpected(this.#peek(), needed), this.#peek().range);
  }

  #expect(symbol: string, needed: string): void {
    if (!this.#accept(symbol)) this.#refuseNext(needed);
  }

  #deepen(): void {
    if (++this.#depth > LIMITS.nesting) throw new TooDeep();
  }

  #rangeFrom(start: number, last?: Node): Range {
    return [start, Math.max(this.#peek(-1).range[1], last?.range[1] ?? start)];
  }

  #expression(): Node {
    const depth = this.#depth;
    this.#deepen();
    const isLambda = this.#peek().kind === 'word' && this.#peek(1).text === '=>';
    const node = isLambda ? this.#lambda() : this.#conditional();
    this.#depth = depth;
    return node;
  }

  #lambda(): Node {
    const { text: parameter, range: parameterRange } = this.#take();
    this.#take();
    const body = this.#expression();
    return {
      kind: 'lambda',
      parameter,
      parameterRange,
      body,
      range: this.#rangeFrom(parameterRange[0], body),
    };
  }

  #conditional(): Node {
    const test = this.#binary(0);
    if (!this.#accept('?')) return test;
    const whenTrue = this.#expression();
    this.#expect(':', 'a : and the value for the other case');
    const whenFalse = this.#expression();
    return {
      kind: 'conditional',
      test,
      whenTrue,
      whenFalse,
      range: this.#rangeFrom(test.range[0], whenFalse),
    };
  }

  #binary(looserThan: number): Node {
    const depth = this.#depth;
    let left = this.#unary();
    for (;;) {
      const operator = this.#peek().text;
      if (!isBinaryOperator(operator) || PRECEDENCE[operator] <= looserThan) break;
      this.#take();
      this.#deepen();
      const right = this.#binary(PRECEDENCE[operator]);
      left = { kind: 'binary', operator, left, right, range: this.#rangeFrom(left.range[0], right) };
    }
    this.#depth = depth;
    return left;
  }

  #unary(): Node {
    const { text: operator, range } = this.#peek();
    if (operator !== '-' && operator !== '!') return this.#postfix();
    this.#take();
    this.#deepen();
    const operand = this.#unary();
    return { kind: 'unary', operator, operand, range: this.#rangeFrom(range[0], operand) };
  }

  #postfix(): Node {
    const depth = this.#depth;
    let target = this.#primary();
    while (['.', '['].includes(this.#peek().text)) {
      this.#deepen();
      target = this.#take().text === '.' ? this.#member(target) : this.#index(target);
    }
    this.#depth = depth;
    return target;
  }

  #index(target: Node): Node {
    const index = this.#expression();
    this.#expect(']', 'a closing ]');
    return { kind: 'index', target, index, range: this.#rangeFrom(target.range[0], index) };
  }

  #member(target: Node): Node {
    const [start] = target.range;
    if (this.#peek().kind !== 'word') {
      this.#refuseNext('a key or a function');
      const range = this.#rangeFrom(start);
      return { kind: 'key', target, key: '', keyRange: [range[1], range[1]], range };
    }
    const { text, range } = this.#take();
    if (!this.#accept('('))
      return { kind: 'key', target, key: text, keyRange: range, range: this.#rangeFrom(start) };
    const args = this.#separated(')', () => this.#expression());
    return {
      kind: 'call',
      target,
      name: text,
      nameRange: range,
      args,
      range: this.#rangeFrom(start, args.at(-1)),
    };
  }

  #separated<Item>(closer: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (this.#peek().text !== closer) {
      items.push(parseItem());
      if (!this.#accept(',')) break;
    }
    this.#expect(closer, `a comma or a closing ${closer}`);
    return items;
  }

  #primary(): Node {
    const { kind, text, range } = this.#peek();
    if (kind === 'number') return { kind: 'literal', value: this.#number(this.#take()), range };
    if (kind === 'text') return { kind: 'literal', value: this.#text(this.#take()), range };
    if (kind === 'word') {
      this.#take();
      const value = KEYWORDS.get(text);
      return value === undefined ? { kind: 'name', name: text, range } : { kind: 'literal', value, range };
    }
    if (this.#accept('(')) {
      if (this.#peek().text === ')')
        this.#complain('A value is still to be chosen here.', [range[0], this.#peek().range[1]]);
      const inner = this.#expression();
      this.#expect(')', 'a closing )');
      return { kind: 'group', inner, range: this.#rangeFrom(range[0], inner) };
    }
    if (this.#accept('[')) {
      const items = this.#separated(']', () => this.#expression());
      return { kind: 'list', items, range: this.#rangeFrom(range[0], items.at(-1)) };
    }
    if (this.#accept('{')) {
      const entries = this.#separated('}', () => this.#entry());
      return { kind: 'object', entries, range: this.#rangeFrom(range[0], entries.at(-1)?.value) };
    }
    this.#refuseNext('a value');
    return { kind: 'missing', range: [range[0], range[0]] };
  }

  #entry(): ObjectEntry {
    const token = this.#peek();
    if (token.kind === 'word' || token.kind === 'text') this.#take();
    else this.#refuseNext('a key');
    const key = token.kind === 'text' ? this.#text(token) : token.text;
    this.#expect(':', "a : and the key's value");
    return { key, keyRange: token.range, value: this.#expression() };
  }

  #number({ text, range }: Token): ReturnType<typeof parseNumber> {
    try {
      return parseNumber(text);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      this.#complain(error.message, range);
      return 0;
    }
  }

  #text({ text, range }: Token): string {
    try {
      return JSON.parse(text) as string;
    } catch {
      const isClosed = /^"(?:[^"\\]|\\[^])*"$/.test(text);
      const escapes = 'Inside text, write \\\\ for a backslash, \\" for a quote and \\n for a new line.';
      this.#complain(isClosed ? escapes : 'This text has no closing quote (").', range);
      return text.slice(1);
    }
  }
}

function parseAfresh(text: string): ParsedExpression {
  const parser = new Parser(text);
  try {
    const node = parser.parseAll();
    return { node, fault: parser.fault };
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    const range: Range = [0, text.length];
    const message = `This expression is more than ${LIMITS.nesting} steps deep. Split it over several actions.`;
    return { node: { kind: 'missing', range }, fault: { message, range } };
  }
}

/** Every edit checks the whole project again, and leaves nearly all of its expressions as they were. */
const recent = new Map<string, ParsedExpression>();
const KEPT_EXPRESSIONS = 10_000;
const LONGEST_KEPT = 500;

/** Never throws, whatever the text. Equal texts may share one tree. */
export function parseExpression(text: string): ParsedExpression {
  const known = recent.get(text);
  if (known) return known;
  const parsed = parseAfresh(text);
  if (recent.size >= KEPT_EXPRESSIONS) recent.clear();
  if (text.length <= LONGEST_KEPT) recent.set(text, parsed);
  return parsed;
}
