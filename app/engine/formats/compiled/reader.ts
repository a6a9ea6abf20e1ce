// From a type to code that reads JSON text straight into values of that type, with no Json in between.
// What has no code of its own (a One of, a conversion) is parsed and handed to `runtime/read.ts`, value by value.
import { type Code, commaList, js, type Linker, NO_CODE, statements } from '../../code/index.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT } from '../../json/json-codes.ts';
import { isWhole, type Numeric } from '../../json/numbers.ts';
import type { Options } from '../../json/options.ts';
import { EXTRAS_SLOT, type Json, type Value } from '../../json/values.ts';
import { Trials } from '../../runtime/read.ts';
import { readExact } from '../../runtime/read-simple.ts';
import { type Slot, slotsOf } from '../../runtime/slots.ts';
import { admitsNull, isSimple, keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { constraintsOf, needsJsonForm } from '../../types/rules.ts';
import { type Cursor, scanning } from './cursor.ts';
import { giveUp } from './give-up.ts';
import { KeyTable } from './key-table.ts';
import { Literal } from './literal.ts';
import { type Container, TypeCompiler } from './type-compiler.ts';

/** Gives what `readValue` gives for the parsed text, or undefined: always for bad data, and seldom for good. */
export type CompiledReader = (text: string) => Value | undefined;

const wholeNumber = (number: Numeric | undefined): Numeric | undefined =>
  number === undefined || isWhole(number) ? number : giveUp();

const isAnyJson = (type: Type): boolean =>
  resolve(type).kind === 'json' && admitsNull(type) && constraintsOf(type).length === 0;

export function readGenerally(type: Type, json: Json, options: Options, depth: number): Value {
  const { value, fault } = new Trials(options).readAfresh(type, json, depth);
  return fault ? giveUp() : value;
}

/** In the code, `depth` counts the lists and objects around the value at `cursor`. */
class ReaderCompiler extends TypeCompiler {
  constructor(
    private readonly options: Options,
    link?: Linker,
  ) {
    super(link);
  }

  compile(type: Type): (cursor: Cursor) => Value {
    return this.load(js`(cursor, depth = 0) => ${this.valueCode(type)}`);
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
    if (isAnyJson(type)) return js`cursor.json(depth)`;
    const read = (cursor: Cursor, depth: number): Value =>
      readGenerally(type, cursor.json(depth), options, depth);
    const general = js`${this.unit.constant(read)}(cursor, depth)`;
    const otherwise = type.nullable ? js`(cursor.takeNull() ? null : ${general})` : general;
    const shortcut = this.shortcutFor(type);
    return shortcut ? js`(${shortcut} ?? ${otherwise})` : otherwise;
  }

  /** The code gives undefined, and takes no step, unless the text has the kind of JSON that the type calls for. */
  private shortcutFor(type: Type): Code | undefined {
    const resolved = resolve(type);
    switch (resolved.kind) {
      case 'null':
      case 'unknown':
      case 'json':
      case 'oneOf':
        return undefined;
      case 'boolean':
        return this.constrained(type, js`cursor.boolean()`);
      case 'number':
        return this.constrained(type, js`cursor.number()`);
      case 'integer':
      case 'timeStamp':
        return this.constrained(type, js`${this.unit.constant(wholeNumber)}(cursor.number())`);
      case 'string':
        return this.constrained(type, js`cursor.string()`);
      case 'list':
      case 'dictionary':
      case 'object': {
        if (needsJsonForm(type)) return undefined;
        const read = js`${this.functionFor(resolved)}(cursor, depth)`;
        const [opener, value] =
          resolved.kind === 'list' ? [OPEN_LIST, this.sized(type, read)] : [OPEN_OBJECT, read];
        return js`(cursor.peek() === ${opener} ? ${value} : undefined)`;
      }
      default: {
        const { timeZone } = this.options;
        const parse = (text: string | undefined): Value | undefined =>
          text === undefined ? undefined : (readExact(resolved, text, timeZone) ?? giveUp());
        return js`${this.unit.constant(parse)}(${this.constrained(type, js`cursor.string()`)})`;
      }
    }
  }

  /** Keys mostly come in the type's order, so each case falls through to the next where just that key follows. */
  private objectCode(type: ObjectType, eachMember: (body: Code) => Code): Code {
    const slots = slotsOf(type);
    const table = this.unit.constant(new KeyTable(slots.map(({ key }) => key)));
    const cases = slots.map(({ slot, type: held }, position) => {
      const next = slots[position + 1];
      const follower = next && Literal.of(`,${JSON.stringify(next.key)}:`);
      const isFollowed = follower ? js`cursor.take(${this.unit.constant(follower)})` : js`false`;
      return js`case ${position}:
        struct[${slot}] = ${this.valueCode(held)};
        if (!${isFollowed}) { likely = ${position + 1}; break; }`;
    });
    const members = slots.map(({ slot }) => js`${slot}: undefined`);
    if (keptExtras(type)) members.push(js`${EXTRAS_SLOT}: new Map()`);
    return statements([
      js`(cursor, depth) {`,
      js`const struct = { ${commaList(members)} };`,
      js`let likely = 0;`,
      eachMember(
        js`switch (cursor.key(${table}, likely)) { ${statements(cases)} default: ${this.extraKeyCode(type)}; }`,
      ),
      ...slots.map((slot) => this.settlingCode(slot)),
      js`return struct; }`,
    ]);
  }

  private extraKeyCode({ extras, cutFrom }: ObjectType): Code {
    if (extras === 'ignore') return js`cursor.skip(depth)`;
    if (cutFrom) {
      const isUnused = js`${this.unit.constant(cutFrom.fields)}.has(cursor.unlistedKey())`;
      return js`if (${isUnused}) cursor.skip(depth); else ${this.extraKeyCode({ ...cutFrom, extras, cutFrom: undefined })}`;
    }
    if (extras === 'refuse') return this.giveUp;
    return js`struct[${EXTRAS_SLOT}].set(cursor.unlistedKey(), ${this.valueCode(extras)})`;
  }

  /** Deals with a key that the text did not have, and with null in a key that is optional instead. */
  private settlingCode({ slot, type, required, default: start }: Slot): Code {
    const held = js`struct[${slot}]`;
    let whenAbsent = required ? js`if (${held} === undefined) ${this.giveUp};` : NO_CODE;
    if (start !== undefined) {
      const readDefault = (depth: number): Value => readGenerally(type, start, this.options, depth);
      whenAbsent = js`if (${held} === undefined) ${held} = ${this.unit.constant(readDefault)}(depth);`;
    }
    return required || admitsNull(type)
      ? whenAbsent
      : js`${whenAbsent} if (${held} === null) ${held} = undefined;`;
  }
}

export function compileReader(type: Type, options: Options, link?: Linker): CompiledReader {
  const read = new ReaderCompiler(options, link).compile(type);
  return (text) => scanning(text, read);
}
