// From a type to code that reads JSON text straight into values of that type, with no Json in between.
// What has no code of its own (a One of, a conversion) is parsed and handed to `runtime/read.ts`, value by value.
import { type Code, commaList, js, NO_CODE, statements } from '../../compile/code.ts';
import { LIMITS } from '../../runtime/limits.ts';
import { isWhole, type Numeric } from '../../runtime/numbers.ts';
import type { Options } from '../../runtime/options.ts';
import { readExact } from '../../runtime/read-simple.ts';
import { Trials } from '../../runtime/read.ts';
import { type Slot, slotsOf } from '../../runtime/slots.ts';
import { EXTRAS_SLOT, type Json, type Value } from '../../runtime/values.ts';
import { isSimple, keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { counted } from '../../words.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, QUOTE } from '../json-codes.ts';
import { Cursor } from './cursor.ts';
import { giveUp, rethrowUnexpected } from './give-up.ts';
import { KeyTable } from './key-table.ts';
import { constraintsOf, type Container, needsJsonForm, TypeCompiler } from './type-compiler.ts';

/** Gives what `readValue` gives for the parsed text, or undefined: always for bad data, and seldom for good. */
export type CompiledReader = (text: string) => Value | undefined;

/** How a value is read where the text has the kind of JSON that its type calls for. */
interface Shortcut {
  applies: Code;
  value: Code;
}

const wholeNumber = (number: Numeric): Numeric => (isWhole(number) ? number : giveUp());

function readGenerally(type: Type, json: Json, options: Options, depth: number): Value {
  const { value, fault } = new Trials(options).readAfresh(type, json, depth);
  return fault ? giveUp() : value;
}

/** In the code, `depth` counts the lists and objects around the value at `cursor`. */
class ReaderCompiler extends TypeCompiler {
  constructor(private readonly options: Options) {
    super();
  }

  compile(type: Type): (cursor: Cursor, depth: number) => Value {
    return this.load(js`(cursor, depth) => ${this.valueCode(type)}`);
  }

  protected functionCode(type: Container): Code {
    const closer = type.kind === 'list' ? CLOSE_LIST : CLOSE_OBJECT;
    const eachMember = (body: Code): Code =>
      js`if (cursor.enter(${closer}, depth++)) do { ${body} } while (cursor.hasMore(${closer}));`;
    if (type.kind === 'object') return this.objectCode(type, eachMember);
    if (type.kind === 'dictionary') {
      const entries = eachMember(js`entries.set(cursor.anyKey(), ${this.valueCode(type.values)});`);
      return js`(cursor, depth) { const entries = new Map(); ${entries} return entries; }`;
    }
    const isStrict = this.options.strictSimpleLists && isSimple(type.items);
    const item = this.valueCode(
      type.items,
      isStrict ? { ...this.options, allowImplicitConversion: false } : undefined,
    );
    // An array that has grown keeps spare room, which adds up over many short lists.
    return js`(cursor, depth) {
      const items = [];
      ${eachMember(js`items.push(${item});`)}
      return items.length < 16 ? items.slice() : items;
    }`;
  }

  private valueCode(type: Type, options = this.options): Code {
    const read = (cursor: Cursor, depth: number): Value =>
      readGenerally(type, cursor.json(depth), options, depth);
    const general = js`${this.unit.constant(read)}(cursor, depth)`;
    const otherwise = type.nullable ? js`(cursor.takeNull() ? null : ${general})` : general;
    const shortcut = this.shortcutFor(type);
    return shortcut ? js`(${shortcut.applies} ? ${shortcut.value} : ${otherwise})` : otherwise;
  }

  private shortcutFor(type: Type): Shortcut | undefined {
    const resolved = resolve(type);
    const isAt = (code: number): Code => js`cursor.peek() === ${code}`;
    switch (resolved.kind) {
      case 'null':
      case 'unknown':
      case 'oneOf':
        return undefined;
      case 'json':
        if (resolved.notNull || constraintsOf(type).length > 0) return undefined;
        return { applies: js`true`, value: js`cursor.json(depth)` };
      case 'boolean':
        return { applies: js`cursor.isAtBoolean()`, value: this.constrained(type, js`cursor.boolean()`) };
      case 'number':
        return { applies: js`cursor.isAtNumber()`, value: this.constrained(type, js`cursor.number()`) };
      case 'integer':
      case 'timeStamp': {
        const number = js`${this.unit.constant(wholeNumber)}(cursor.number())`;
        return { applies: js`cursor.isAtNumber()`, value: this.constrained(type, number) };
      }
      case 'string':
        return { applies: isAt(QUOTE), value: this.constrained(type, js`cursor.string()`) };
      case 'list':
      case 'dictionary':
      case 'object': {
        if (needsJsonForm(type)) return undefined;
        const value = js`${this.functionFor(resolved)}(cursor, depth)`;
        if (resolved.kind !== 'list') return { applies: isAt(OPEN_OBJECT), value };
        return { applies: isAt(OPEN_LIST), value: this.counted(type, value) };
      }
      default: {
        const { timeZone } = this.options;
        const parse = this.unit.constant((text: string) => readExact(resolved, text, timeZone) ?? giveUp());
        return { applies: isAt(QUOTE), value: js`${parse}(${this.constrained(type, js`cursor.string()`)})` };
      }
    }
  }

  /** Keys mostly come in the type's order, so the one after the last that was found is tried first. */
  private objectCode(type: ObjectType, eachMember: (body: Code) => Code): Code {
    const slots = slotsOf(type).map((slot) => ({ ...slot, local: this.unit.local() }));
    const table = this.unit.constant(new KeyTable(slots.map(({ key }) => key)));
    const cases = slots.map(
      ({ local, type: held }, position) =>
        js`case ${position}: ${local} = ${this.valueCode(held)}; likely = ${position + 1}; break;`,
    );
    const members = slots.map((slot) => js`${slot.slot}: ${this.slotCode(slot, slot.local)}`);
    const extras = keptExtras(type);
    return statements([
      js`(cursor, depth) {`,
      js`let ${commaList([js`likely = 0`, ...slots.map(({ local }) => local)])};`,
      extras ? js`const extras = new Map();` : NO_CODE,
      eachMember(
        js`switch (cursor.key(${table}, likely)) { ${statements(cases)} default: ${this.extraKeyCode(type)}; }`,
      ),
      js`return { ${commaList(extras ? [...members, js`${EXTRAS_SLOT}: extras`] : members)} };`,
      js`}`,
    ]);
  }

  private extraKeyCode({ extras }: ObjectType): Code {
    if (extras === 'ignore') return js`cursor.skip(depth)`;
    if (extras === 'refuse') return this.giveUp;
    return js`extras.set(cursor.unlistedKey(), ${this.valueCode(extras)})`;
  }

  /** What a Struct holds for a key. `found` is undefined where the text did not have it. */
  private slotCode({ type, required, admitsNull, default: start }: Slot, found: Code): Code {
    let value = found;
    if (start !== undefined) {
      const readDefault = this.unit.constant((depth: number) =>
        readGenerally(type, start, this.options, depth),
      );
      value = js`(${found} === undefined ? ${readDefault}(depth) : ${found})`;
    } else if (required) {
      value = js`(${found} === undefined ? ${this.giveUp} : ${found})`;
    }
    return required || admitsNull ? value : js`${value} ?? undefined`;
  }
}

export function compileReader(type: Type, options: Options): CompiledReader {
  const read = new ReaderCompiler(options).compile(type);
  return (text) => {
    if (text.length > LIMITS.documentBytes) return undefined;
    try {
      const cursor = new Cursor(text);
      const value = read(cursor, 0);
      return cursor.isAtEnd() ? value : undefined;
    } catch (error) {
      rethrowUnexpected(error);
      return undefined;
    }
  };
}
