// From a table's columns to code that reads a line of CSV straight into a checked value.
// A cell that the cursor cannot read goes to its column's general reader, which may not change what is known of the file.
import { type Code, commaList, js, NO_CODE, statements } from '../../code/index.ts';
import { isNumeric } from '../../json/numbers.ts';
import type { Options } from '../../json/options.ts';
import { EXTRAS_SLOT, type Json, type Value } from '../../json/values.ts';
import { type Slot, slotsOf } from '../../runtime/slots.ts';
import { keptExtras, type ObjectType, resolve, type Type } from '../../types/model.ts';
import { constraintsOf } from '../../types/rules.ts';
import { emptyValue } from '../table/cell-reader.ts';
import { bendsIso } from '../table/date-cells.ts';
import type { ColumnUse } from '../table/row-reader.ts';
import type { Table } from '../table/table.ts';
import { roughly } from '../table/totals.ts';
import { Unreadable } from '../text-values.ts';
import type { CsvCursor } from './csv-cursor.ts';
import { giveUp } from './give-up.ts';
import { readGenerally } from './reader.ts';
import { CodeMaker } from './type-compiler.ts';

/** Gives the checked value of the row at the cursor and steps past it, or gives undefined, or gives up. */
export type CompiledRowReader = (cursor: CsvCursor) => Value | undefined;

/** A text that counts as empty may look like one of the values that the cursor reads. */
const LOOKS_LIKE_A_VALUE = /\d|true|false/i;

class RowCompiler extends CodeMaker {
  private readonly values = new Map<string, Code>();
  private readonly sums: Code[] = [];
  /** What the last cell that went to the general reader adds to its column's sum. */
  private readonly general = { amount: 0 };

  constructor(
    private readonly table: Table,
    private readonly type: ObjectType,
    private readonly options: Options,
  ) {
    super();
  }

  compile(): CompiledRowReader {
    const { width, uses } = this.table.reader;
    const cells = Array.from({ length: width }, (_, position) =>
      statements([
        position > 0 ? js`if (!cursor.nextCell()) return;` : NO_CODE,
        position === Math.min(1, width - 1) ? js`const afterFirst = cursor.index;` : NO_CODE,
        this.cellCode(uses.find((use) => use.position === position && isRead(use))),
      ]),
    );
    const members = slotsOf(this.type).map(
      (slot) => js`${slot.slot}: ${this.values.get(slot.key) ?? this.absentCode(slot)}`,
    );
    if (keptExtras(this.type)) members.push(js`${EXTRAS_SLOT}: new Map()`);
    // An empty row is no record, and a row of one cell may be a footer.
    return this.evaluate(js`return (cursor) => {
      ${statements(cells)}
      if (!cursor.hasTextFrom(afterFirst) || !cursor.endRow()) return;
      const row = { ${commaList(members)} };
      ${statements(this.sums)}
      return row;
    };`);
  }

  private cellCode(use: ColumnUse | undefined): Code {
    if (!use) return js`if (!cursor.skip()) return;`;
    const slot = slotsOf(this.type).find(({ key }) => key === use.binding?.key);
    const value = this.unit.local();
    const shortcut = this.shortcutFor(use);
    if (!slot) {
      const weigh = this.unit.constant((text: string | undefined) =>
        use.reader.weigh(text ?? giveUp(), false),
      );
      return js`if (${shortcut} === undefined) ${weigh}(cursor.string());`;
    }
    this.values.set(slot.key, value);
    const index = this.table.summed.indexOf(use);
    const amount = this.unit.local();
    if (index >= 0) {
      const [sums, lasts] = [this.unit.constant(this.table.sums), this.unit.constant(this.table.lasts)];
      this.sums.push(js`${sums}[${index}] += ${lasts}[${index}] = ${amount};`);
    }
    return js`let ${value} = ${this.constrained(slot.type, shortcut)}, ${amount} = ${value};
      if (${value} === undefined) {
        if (cursor.isAtEmptyCell()) { ${value} = ${this.emptyCode(slot)}; ${amount} = 0; }
        else {
          ${value} = ${this.unit.constant(this.generalReader(use, slot))}(cursor.string());
          ${amount} = ${this.unit.constant(this.general)}.amount;
        }
      }`;
  }

  /** The code gives undefined, and takes no step, where it cannot read the cell. */
  private shortcutFor({ reader }: ColumnUse): Code {
    const { empty = [], dates } = reader.evidence.file.form;
    const column = this.unit.constant(reader.evidence);
    const readsDates = !bendsIso(dates) && constraintsOf(reader.type).length === 0;
    if (empty.some((text) => reader.kind === 'string' || LOOKS_LIKE_A_VALUE.test(text))) return js`undefined`;
    switch (reader.kind) {
      case 'string':
        return js`cursor.filledString()`;
      case 'boolean':
        return js`cursor.boolean()`;
      case 'number':
        return js`cursor.number(${column})`;
      case 'integer':
      case 'timeStamp':
        return js`cursor.number(undefined)`;
      case 'date':
        return readsDates ? js`cursor.date(${column})` : js`undefined`;
      case 'dateTime':
        return readsDates ? js`cursor.dateTime(${this.options.timeZone})` : js`undefined`;
      default:
        return js`undefined`;
    }
  }

  private generalReader({ reader }: ColumnUse, slot: Slot): (text: string | undefined) => Value | undefined {
    const empty = emptyValue(slot, this.options);
    const isPlainText = reader.kind === 'string' && constraintsOf(slot.type).length === 0;
    return (text = giveUp()) => {
      const json = reader.isEmpty(text) ? empty : reader.read(text);
      this.general.amount = !(json instanceof Unreadable) && isNumeric(json) ? roughly(json) : 0;
      return isPlainText && typeof json === 'string' ? json : this.memberOf(slot, json);
    };
  }

  /** As `readValue` fills a key. Undefined stands for one that the row lacks. */
  private memberOf(slot: Slot, json: Json | Unreadable | undefined): Value | undefined {
    if (json instanceof Unreadable) giveUp();
    const given = json === undefined ? slot.default : json;
    if (given === undefined) return slot.required ? giveUp() : undefined;
    const value = readGenerally(slot.type, given, this.options, 1);
    return value === null && !slot.required && !slot.admitsNull ? undefined : value;
  }

  private emptyCode(slot: Slot): Code {
    const json = emptyValue(slot, this.options);
    if (json === undefined) return this.absentCode(slot);
    if (
      (json === null && slot.type.nullable) ||
      (json === '' && slot.type.kind === 'string' && !slot.type.constraints)
    )
      return js`${json}`;
    return js`${this.unit.constant(() => this.memberOf(slot, json))}()`;
  }

  private absentCode(slot: Slot): Code {
    if (slot.default === undefined && !slot.required) return js`undefined`;
    return js`${this.unit.constant(() => this.memberOf(slot, undefined))}()`;
  }
}

/** False for a column that is left behind. */
const isRead = ({ binding, steps }: ColumnUse): boolean =>
  binding ? binding.extra === undefined : steps === undefined;

/** Undefined unless the rows are plain objects, each of whose keys has at most one column, and that to itself. */
export function compileRowReader(
  table: Table,
  rowType: Type,
  options: Options,
): CompiledRowReader | undefined {
  const type = resolve(rowType);
  if (type.kind !== 'object' || constraintsOf(rowType).length > 0) return undefined;
  const { columns, uses } = table.reader;
  const isPlain = columns.members.every(
    (binding) => binding.kind === 'cell' && (binding.extra === undefined || type.extras === 'ignore'),
  );
  const positions = uses.filter(isRead).map(({ position }) => position);
  if (!isPlain || new Set(positions).size < positions.length) return undefined;
  return new RowCompiler(table, type, options).compile();
}
