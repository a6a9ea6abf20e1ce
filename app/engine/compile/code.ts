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

export const commaList = (parts: readonly Part[]): Code => new Code(parts.map(render).join(', '));

export const statements = (lines: readonly Code[]): Code =>
  new Code(lines.map(render).filter(Boolean).join('\n'));

/** Identifiers are a fixed word and a number, never a user's name. */
export const identifier = (purpose: 'constant' | 'shared' | 'flow' | 'local', number: number): Code =>
  new Code(`${purpose}${number}`);
