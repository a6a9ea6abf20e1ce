// From a type to code that checks a value and writes it as compact JSON, with no Json in between.
// What has no code of its own (a One of, a value that is not set) is handed to `runtime/write.ts`, value by value.
import { type Code, commaList, js, type Linker, NO_CODE, statements } from '../../code/index.ts';
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, OPEN_LIST, OPEN_OBJECT, QUOTE } from '../../json/json-codes.ts';
import { withFraction } from '../../json/numbers.ts';
import type { Options } from '../../json/options.ts';
import { EXTRAS_SLOT, type Value } from '../../json/values.ts';
import { toBase64, toHex } from '../../runtime/bytes.ts';
import { dateText, dateTimeText } from '../../runtime/dates.ts';
import { type Slot, slotsOf } from '../../runtime/slots.ts';
import { writeValue } from '../../runtime/write.ts';
import { keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { constraintsOf, needsJsonForm } from '../../types/rules.ts';
import { giveUp, rethrowUnexpected } from './give-up.ts';
import { type JsonBuffer, PACKED_BYTES, utf8 } from './json-buffer.ts';
import { type Container, TypeCompiler } from './type-compiler.ts';

/** Adds the text of what `writeValue` gives. Where that has a fault, it adds nothing and gives false. */
export type CompiledWriter = (buffer: JsonBuffer, value: Value) => boolean;

/** Code that adds a text which is known beforehand, eight bytes at a time. */
export function fixedText(text: string): Code {
  const bytes = utf8(text);
  const padded = new Uint8Array(bytes.length + PACKED_BYTES);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const calls = Array.from({ length: Math.ceil(bytes.length / PACKED_BYTES) }, (_, index) => {
    const start = index * PACKED_BYTES;
    const count = Math.min(bytes.length - start, PACKED_BYTES);
    return js`buffer.packed(${words.getInt32(start, true)}, ${words.getInt32(start + 4, true)}, ${count})`;
  });
  return js`(${commaList(calls)})`;
}

export const booleanText = (value: Code): Code =>
  js`(${value} ? ${fixedText('true')} : ${fixedText('false')})`;

/** In the code, `member` is the value to write, and `depth` counts the lists and objects around it. */
class WriterCompiler extends TypeCompiler {
  constructor(
    private readonly options: Options,
    link?: Linker,
  ) {
    super(link);
  }

  compile(type: Type): (buffer: JsonBuffer, member: Value) => void {
    return this.load(js`(buffer, member, depth = 0) => { ${this.valueCode(type)} }`);
  }

  protected functionCode(type: Container): Code {
    const [opener, closer] = type.kind === 'list' ? [OPEN_LIST, CLOSE_LIST] : [OPEN_OBJECT, CLOSE_OBJECT];
    return js`(buffer, value, depth) {
      buffer.open(${opener}, depth++);
      ${this.membersCode(type)}
      buffer.close(${closer});
    }`;
  }

  private membersCode(type: Container): Code {
    switch (type.kind) {
      case 'list':
        return js`for (let index = 0; index < value.length; index++) {
          const member = value[index];
          ${this.memberCode(type.items)}
        }`;
      case 'dictionary':
        return js`for (const [key, member] of value) { buffer.key(key); ${this.memberCode(type.values)} }`;
      case 'object':
        return statements([...slotsOf(type).map((slot) => this.slotCode(slot)), this.extrasCode(type)]);
    }
  }

  private slotCode({ key, slot, type, required, admitsNull }: Slot): Code {
    const write = js`${fixedText(`${JSON.stringify(key)}:`)}; ${this.memberCode(type)}`;
    if (required) return js`{ const member = value[${slot}] ?? null; ${write} }`;
    const isPresent = admitsNull ? js`member !== undefined` : js`member !== undefined && member !== null`;
    return js`{ const member = value[${slot}]; if (${isPresent}) { ${write} } }`;
  }

  private extrasCode(type: ObjectType): Code {
    const extras = keptExtras(type);
    if (!extras) return NO_CODE;
    return js`for (const [key, member] of value[${EXTRAS_SLOT}] ?? []) {
      if (!${this.unit.constant(type.fields)}.has(key)) { buffer.key(key); ${this.memberCode(extras)} }
    }`;
  }

  private memberCode(type: Type): Code {
    return js`${this.valueCode(type)} buffer.byte(${COMMA});`;
  }

  private valueCode(type: Type): Code {
    const write = this.unit.constant((buffer: JsonBuffer, value: Value, depth: number) => {
      const { json, faults } = writeValue(type, value, this.options, depth);
      if (faults.length > 0) giveUp();
      buffer.json(json, depth);
    });
    const general = js`${write}(buffer, member, depth)`;
    const whenNull = type.nullable ? fixedText('null') : general;
    return js`if (member === null) ${whenNull}; else ${this.shortcutFor(type) ?? general};`;
  }

  /** Writes a member that is not null. */
  private shortcutFor(type: Type): Code | undefined {
    const resolved = resolve(type);
    const through = (convert: unknown): Code => js`${this.unit.constant(convert)}(member)`;
    const string = (text: Code): Code => js`buffer.string(${this.constrained(type, text)})`;
    const number = (value: Code): Code => js`buffer.number(${this.constrained(type, value)})`;
    const quoted = (write: Code): Code => js`(buffer.byte(${QUOTE}), ${write}, buffer.byte(${QUOTE}))`;
    const isFree = constraintsOf(type).length === 0;
    switch (resolved.kind) {
      case 'null':
      case 'unknown':
      case 'oneOf':
        return undefined;
      case 'json':
        return isFree ? js`buffer.json(member, depth)` : undefined;
      case 'boolean':
        return booleanText(this.constrained(type, js`member`));
      case 'number':
        return number(this.options.alwaysWriteFraction ? through(withFraction) : js`member`);
      case 'integer':
      case 'timeStamp':
        return number(js`member`);
      case 'string':
      case 'duration':
        return string(js`member`);
      case 'guid':
        return string(js`member.text`);
      case 'date':
        return isFree ? quoted(js`buffer.date(member)`) : string(through(dateText));
      case 'dateTime':
        return isFree ? quoted(js`buffer.dateTime(member)`) : string(through(dateTimeText));
      case 'binary':
        return string(through(resolved.encoding === 'base64' ? toBase64 : toHex));
      case 'list':
      case 'dictionary':
      case 'object': {
        if (needsJsonForm(type)) return undefined;
        const value = resolved.kind === 'list' ? this.sized(type, js`member`) : js`member`;
        return js`${this.functionFor(resolved)}(buffer, ${value}, depth)`;
      }
    }
  }
}

export const compileWriter = (type: Type, options: Options, link?: Linker): CompiledWriter =>
  allOrNothing(new WriterCompiler(options, link).compile(type));

/** Takes back what `write` has added where it gives up. */
export function allOrNothing(write: (buffer: JsonBuffer, value: Value) => void): CompiledWriter {
  return (buffer, value) => {
    const start = buffer.length;
    try {
      write(buffer, value);
      return true;
    } catch (error) {
      rethrowUnexpected(error);
      buffer.length = start;
      return false;
    }
  };
}
