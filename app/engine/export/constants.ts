// Writes types, options and Json values out as code that builds them again.
import { type Code, commaList, identifier, js, statements } from '../code/index.ts';
import { Decimal } from '../json/numbers.ts';
import type { JsonObject } from '../json/values.ts';
import { definitionOf, type NamedType, type Type } from '../types/model.ts';

/** No run reads these. */
const NOTES = new Set(['description', 'stored']);

const PATTERN_KEYS = new Set(['pattern', 'patternProperties']);

/** Of a type's annotations a run reads only how it looks in XML. Others, such as `examples`, can hold real data. */
const runAnnotations = (all: JsonObject): JsonObject => new Map([...all].filter(([key]) => key === 'xml'));

/** Users' keys are always in Maps, so only the engine's own objects have properties. */
const isType = (value: object): value is Type => 'kind' in value;

class ConstantWriter {
  readonly lines: Code[] = [];
  /** The named types met so far, by name. */
  readonly named = new Map<string, NamedType>();
  /** True once a constraint or a rule with a pattern has been written. */
  hasPattern = false;
  /** What is one object here is one in the module, since the runtime keeps what it works out by identity. */
  readonly #declared = new Map<object, Code>();

  write(value: unknown): Code {
    if (value === null || value === undefined) return js`${value}`;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return js`${value}`;
    if (value instanceof Decimal) return js`new engine.Decimal(${value.text})`;
    if (Array.isArray(value)) return js`[${commaList(value.map((item) => this.write(item)))}]`;
    if (value instanceof Map) return this.#declare(value, () => js`new Map(${this.write([...value])})`);
    if (Object.getPrototypeOf(value) !== Object.prototype)
      throw new TypeError(`A constant cannot be exported: ${String(value)}`);
    if (!isType(value)) return this.#object(value);
    if (value.kind === 'named') this.named.set(value.name, value);
    return this.#declare(value, () => this.#object(value));
  }

  #object(value: object): Code {
    const members = Object.entries(value).filter(([key, member]) => member !== undefined && !NOTES.has(key));
    this.hasPattern ||= members.some(([key]) => PATTERN_KEYS.has(key));
    return js`{ ${commaList(members.map(([key, member]) => js`${key}: ${this.#member(key, member)}`))} }`;
  }

  #member(key: string, member: unknown): Code {
    if (key === 'definitions') return js`definitions`;
    return this.write(key === 'annotations' ? runAnnotations(member as JsonObject) : member);
  }

  #declare(value: object, make: () => Code): Code {
    const known = this.#declared.get(value);
    if (known) return known;
    const literal = make();
    const name = identifier('constant', this.#declared.size);
    this.#declared.set(value, name);
    this.lines.push(js`const ${name} = ${literal};`);
    return name;
  }
}

/** An expression for a copy of the value. Of the project's named types, it holds only those that the value reaches. */
export function constantCode(value: unknown): { code: Code; hasPattern: boolean } {
  const writer = new ConstantWriter();
  const result = writer.write(value);
  // Types recur only through `definitions`, which is why it is filled last. The loop also meets names added on the way.
  for (const [name, type] of writer.named) {
    const definition = writer.write(definitionOf(type));
    writer.lines.push(js`definitions.set(${name}, ${definition});`);
  }
  const code = statements([
    js`(() => {`,
    js`const definitions = new Map();`,
    ...writer.lines,
    js`return ${result};`,
    js`})()`,
  ]);
  return { code, hasPattern: writer.hasPattern };
}
