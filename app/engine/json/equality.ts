// Comparison by value. Both sides must be of like type, which the checker sees to.
import { compareNumbers, Decimal, isNumeric, withoutFraction } from './numbers.ts';
import { CalendarDate, DateTime, EXTRAS_SLOT, Guid, type Struct, type Value, Variant } from './values.ts';

export type Identity = string | number | boolean | null;

/** Starts the identity of every value that is not its own. */
const MARK = '\u0000';
const FIRST_SURROGATE = 0xd800;
const AFTER_SURROGATES = 0xe000;

const dayNumber = ({ year, month, day }: CalendarDate): number => (year * 100 + month) * 100 + day;

function presentSlots(struct: Struct): Map<string, Value> {
  const slots = new Map<string, Value>();
  for (const [slot, value] of Object.entries(struct)) {
    const isEmptyExtras = slot === EXTRAS_SLOT && value instanceof Map && value.size === 0;
    if (value !== undefined && !isEmptyExtras) slots.set(slot, value);
  }
  return slots;
}

/** A text that only equal values share. Each part shows where it ends, so joined parts stay apart. */
function spell(value: Value): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Decimal) {
    const plain = withoutFraction(value);
    return typeof plain === 'number' ? String(plain) : plain.text;
  }
  if (value instanceof Guid) return `g${value.text.toLowerCase()}`;
  if (value instanceof CalendarDate) return `d${dayNumber(value)}`;
  if (value instanceof DateTime) return `i${value.epochSeconds}.${value.fraction}`;
  if (value instanceof Uint8Array) return `b(${value.join()})`;
  if (value instanceof Variant) return `v${value.index}(${spell(value.value)})`;
  if (Array.isArray(value)) return `[${value.map(spell).join()}]`;
  const entries = value instanceof Map ? value : presentSlots(value);
  const members = Array.from(entries, ([key, member]) => `${spell(key)}:${spell(member)}`);
  return `{${members.sort().join()}}`;
}

/** A primitive to use as a Map's key. Two values have the same identity exactly where they are equal. */
export function identityOf(value: Value): Identity {
  if (typeof value === 'string') return value[0] === MARK ? MARK + spell(value) : value;
  if (typeof value !== 'object') return value;
  const plain = value instanceof Decimal ? withoutFraction(value) : value;
  return typeof plain !== 'object' || plain === null ? plain : MARK + spell(plain);
}

function equalEntries(left: Map<string, Value>, right: Map<string, Value>): boolean {
  if (left.size !== right.size) return false;
  for (const [key, value] of left) {
    const other = right.get(key);
    if (other === undefined || !equals(value, other)) return false;
  }
  return true;
}

/** Ignores the order of keys, the offset of a DateTime and the letter case of a GUID. Absent is not null. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left instanceof Decimal || right instanceof Decimal) {
    return isNumeric(left) && isNumeric(right) && identityOf(left) === identityOf(right);
  }
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
    return left.every((item, index) => equals(item, right[index] ?? null));
  }
  if (left instanceof Map || right instanceof Map) {
    return left instanceof Map && right instanceof Map && equalEntries(left, right);
  }
  return spell(left) === spell(right);
}

/** Moves surrogates above every other unit, which makes UTF-16 sort as its code points do. */
function codePointRank(unit: number): number {
  if (unit < FIRST_SURROGATE) return unit;
  return unit < AFTER_SURROGATES ? unit + 0x2000 : unit - 0x800;
}

function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const leftUnit = left.charCodeAt(index);
    const rightUnit = right.charCodeAt(index);
    if (leftUnit !== rightUnit) return Math.sign(codePointRank(leftUnit) - codePointRank(rightUnit));
  }
  return Math.sign(left.length - right.length);
}

/** Where unlike values, as Json can hold them, stand among each other. */
function kindRank(value: Value): number {
  if (value === null) return 0;
  if (typeof value === 'boolean') return 1;
  if (isNumeric(value)) return 2;
  return typeof value === 'string' ? 3 : 4;
}

/** -1, 0 or 1. Text is ordered by code point, false comes before true, and null before everything. */
export function compareValues(left: Value, right: Value): number {
  if (typeof left === 'string' && typeof right === 'string') return compareText(left, right);
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (left instanceof DateTime && right instanceof DateTime) {
    return Math.sign(left.epochSeconds - right.epochSeconds) || compareText(left.fraction, right.fraction);
  }
  if (left instanceof CalendarDate && right instanceof CalendarDate) {
    return Math.sign(dayNumber(left) - dayNumber(right));
  }
  return Math.sign(kindRank(left) - kindRank(right)) || compareText(spell(left), spell(right));
}
