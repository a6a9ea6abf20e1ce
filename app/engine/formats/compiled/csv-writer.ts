// From the type of a row to code that checks a value and writes it as a line of CSV.
// What has no code of its own (a One of, a list, text that needs quotes) is handed to the general writer, cell by cell.
import { type Code, js, NO_CODE, statements } from '../../code/index.ts';
import { POINT } from '../../json/json-codes.ts';
import { withFraction } from '../../json/numbers.ts';
import type { Value } from '../../json/values.ts';
import { type Slot, slotsOf } from '../../runtime/slots.ts';
import { writeValue } from '../../runtime/write.ts';
import { isSimple, keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { constraintsOf } from '../../types/rules.ts';
import type { WriteContext } from '../codec.ts';
import { CsvSpeller, FORMULA_STARTS, QUOTED_SIGNS } from '../csv/speller.ts';
import { cellOf } from '../table/write.ts';
import { giveUp } from './give-up.ts';
import type { JsonBuffer } from './json-buffer.ts';
import { CodeMaker } from './type-compiler.ts';
import { allOrNothing, booleanText, type CompiledWriter, fixedText } from './writer.ts';

const LONE_SURROGATE = /\p{Surrogate}/u;
/** Numbers and dates are written without a look at the separator, so it must be none of their signs. */
const USUAL_SEPARATOR = /^[,;\t|]$/;

function signTable(signs: string): Uint8Array {
  const table = new Uint8Array(128);
  for (const sign of signs) table[sign.charCodeAt(0)] = 1;
  return table;
}

class RowWriterCompiler extends CodeMaker {
  private readonly speller: CsvSpeller;

  constructor(private readonly context: WriteContext) {
    super();
    this.speller = new CsvSpeller(context);
  }

  compile(type: ObjectType): (buffer: JsonBuffer, row: Value) => void {
    const { separator, lineEnd } = this.speller;
    const cells = slotsOf(type).map(
      (slot, position) => js`
      ${position > 0 ? js`buffer.byte(${separator.charCodeAt(0)});` : NO_CODE}
      { const member = row[${slot.slot}] ?? null; ${this.cellCode(slot)} }`,
    );
    return this.evaluate(js`return (buffer, row) => {
      if (row === null) ${this.giveUp};
      const start = buffer.length;
      ${statements(cells)}
      if (buffer.length === start) buffer.ascii('""');
      ${fixedText(lineEnd)};
    };`);
  }

  private cellCode({ slot, type, required, admitsNull }: Slot): Code {
    const { options, notify } = this.context;
    const write = this.unit.constant((buffer: JsonBuffer, value: Value) => {
      const { json, faults } = writeValue(type, value, options, 1);
      if (faults.length > 0) giveUp();
      this.writeCell(buffer, cellOf(type, json, notify));
    });
    const general = js`${write}(buffer, member);`;
    const isAnyJson = resolve(type).kind === 'json' && constraintsOf(type).length === 0;
    const isNullEmpty = type.nullable === true || isAnyJson || (!required && !admitsNull);
    // An optional key that is absent is an empty cell, whatever its type makes of null.
    const isChecked = required ? js`true` : js`row[${slot}] === null`;
    const whenNull = isNullEmpty ? NO_CODE : js`if (${isChecked}) ${general}`;
    return js`if (member === null) { ${whenNull} } else { ${this.shortcutFor(type) ?? general} }`;
  }

  private writeCell(buffer: JsonBuffer, cell: Parameters<CsvSpeller['cell']>[0]): void {
    const text = this.speller.cell(cell);
    if (LONE_SURROGATE.test(text)) giveUp();
    buffer.raw(text);
  }

  /** Writes a member that is not null. */
  private shortcutFor(type: Type): Code | undefined {
    const { form, options } = this.context;
    const { kind } = resolve(type);
    const member = this.constrained(type, js`member`);
    const isFree = constraintsOf(type).length === 0;
    const mark = form?.decimal?.charCodeAt(0) ?? POINT;
    switch (kind) {
      case 'string': {
        const [starts, signs] = [FORMULA_STARTS, QUOTED_SIGNS + this.speller.separator].map((text) =>
          this.unit.constant(signTable(text)),
        );
        const write = this.unit.constant((buffer: JsonBuffer, text: string) => this.writeCell(buffer, text));
        return js`if (!buffer.bareText(${member}, ${starts}, ${signs})) ${write}(buffer, member);`;
      }
      case 'boolean':
        return js`${booleanText(member)};`;
      case 'number': {
        if (form?.decimal === this.speller.separator) return undefined;
        const value = options.alwaysWriteFraction
          ? js`${this.unit.constant(withFraction)}(member)`
          : js`member`;
        return js`buffer.number(${this.constrained(type, value)}, ${mark});`;
      }
      case 'integer':
      case 'timeStamp':
        return js`buffer.number(${member}, ${mark});`;
      case 'date':
        return isFree && form?.dates === undefined ? js`buffer.date(member);` : undefined;
      case 'dateTime':
        return isFree ? js`buffer.dateTime(member);` : undefined;
      default:
        return undefined;
    }
  }
}

/** Undefined unless the context's type is a plain object whose keys are the columns. */
export function compileRowWriter(context: WriteContext): CompiledWriter | undefined {
  const type = resolve(context.type);
  const { flatten, separator = ',' } = context.form ?? {};
  if (type.kind !== 'object' || type.fields.size === 0 || keptExtras(type) || type.isResponse)
    return undefined;
  if (constraintsOf(context.type).length > 0 || !USUAL_SEPARATOR.test(separator)) return undefined;
  if (flatten && !slotsOf(type).every((slot) => isSimple(slot.type))) return undefined;
  return allOrNothing(new RowWriterCompiler(context).compile(type));
}
