// The only way to make JavaScript. Text put into a `js` template is quoted, so nothing a user wrote can become code.

class Code {
  // A private member makes the class nominal: no look-alike object passes for it.
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get source(): string {
    return this.#source;
  }
}

export type { Code };

type Part = Code | string | number | boolean | null | undefined;

function render(part: Part): string {
  if (part instanceof Code) return part.source;
  return typeof part === 'string' ? JSON.stringify(part) : String(part);
}

/** Parts that are Code go in as they are; every other part becomes a literal. */
export function js(fixed: TemplateStringsArray, ...parts: Part[]): Code {
  let source = fixed[0] ?? '';
  parts.forEach((part, index) => (source += render(part) + (fixed[index + 1] ?? '')));
  return new Code(source);
}

export const NO_CODE = js``;

export const LINE_END = new Code('\n');

export const separated = (parts: readonly Part[], separator: Code): Code =>
  new Code(parts.map(render).join(separator.source));

export const commaList = (parts: readonly Part[]): Code => separated(parts, js`, `);

export const statements = (lines: readonly Code[]): Code =>
  new Code(lines.map(render).filter(Boolean).join('\n'));

/** Identifiers are a fixed word and a number, never a user's name. */
export const identifier = (
  purpose: 'constant' | 'shared' | 'flow' | 'local' | 'type',
  number: number,
): Code => new Code(`${purpose}${number}`);

/** Holds a place for `withGapsFilled`. Quoted text and comments hold no control character, so none passes for a gap. */
export const gap = (number: number): Code => new Code(`\0${number}\0`);

export const withGapsFilled = ({ source }: Code, fill: (number: number) => Code): Code =>
  separated(
    source.split('\0').map((part, index) => (index % 2 === 0 ? new Code(part) : fill(Number(part)))),
    NO_CODE,
  );

/** The name of an exported TypeScript type, where it is only a word with a capital, which no keyword is. */
export const typeName = (name: string): Code | undefined =>
  /^[A-Z]\w*$/.test(name) ? new Code(name) : undefined;

/** One line of comment. The text cannot end it, nor hold a tag that a compiler acts on. */
export function comment(text: string): Code {
  const line = text.replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ').trim();
  return new Code(`/** ${line.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@')} */`);
}
