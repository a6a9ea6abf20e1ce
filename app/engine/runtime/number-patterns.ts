// Number patterns as spreadsheets have them, such as `#,##0.00`. `docs/functions.md` lists their signs.
import Big from 'big.js';
import { raise } from '../json/errors.ts';
import { type Numeric, toBig } from '../json/numbers.ts';
import { numberMarksOf } from './local-numbers.ts';

/** One side of the `;`, which parts the pattern for other numbers from that for negative ones. */
interface Section {
  prefix: string;
  suffix: string;
  isPercentage: boolean;
  fewestWhole: number;
  fewestDecimals: number;
  mostDecimals: number;
  /** The size of the last group of digits, and of those before it. */
  groups?: [last: number, others: number];
}

const AFFIX = String.raw`((?:'[^']*'|"[^"]*"|[^'"#\d;])*?)`;
const SECTION = new RegExp(
  String.raw`^${AFFIX}(?=\.?[#0])([#,]*[0,]*)(?:\.(?=[#0])(0*)(#*))?(?![.,])${AFFIX}(?:;(.+))?$`,
  's',
);
const QUOTED = /'([^']*)'|"([^"]*)"/g;
const LONGEST_PATTERN = 200;

const unquoted = (affix: string): string =>
  affix.replace(QUOTED, (quoted) => (quoted === "''" ? "'" : quoted.slice(1, -1)));

function sectionsOf(pattern: string): Section[] | undefined {
  const found = pattern.length <= LONGEST_PATTERN && SECTION.exec(pattern);
  if (!found) return undefined;
  const [, prefix = '', whole = '', needed = '', optional = '', suffix = '', rest] = found;
  const [last = 0, ...others] = whole
    .split(',')
    .slice(1)
    .map(({ length }) => length)
    .reverse();
  if (whole.endsWith(',') || whole.includes(',,')) return undefined;
  const section: Section = {
    prefix: unquoted(prefix),
    suffix: unquoted(suffix),
    isPercentage: (prefix + suffix).replace(QUOTED, '').includes('%'),
    fewestWhole: whole.replace(/[#,]/g, '').length,
    fewestDecimals: needed.length,
    mostDecimals: needed.length + optional.length,
    groups: last > 0 ? [last, others[0] ?? last] : undefined,
  };
  const further = rest === undefined ? [] : sectionsOf(rest);
  return further && further.length < 2 ? [section, ...further] : undefined;
}

const complaintAbout = (pattern: string): string =>
  `"${pattern}" is not a number pattern. Write one such as #,##0.00: a comma always stands for grouping and a point for decimals, and the locale gives the marks.`;

/** Why the text is no number pattern; undefined where it is one. */
export const numberPatternFault = (pattern: string): string | undefined =>
  sectionsOf(pattern) ? undefined : complaintAbout(pattern);

function grouped(digits: string, [last, others]: [number, number], mark: string): string {
  const groups: string[] = [];
  for (let end = digits.length, size = last; end > 0; end -= size, size = others)
    groups.push(digits.slice(Math.max(end - size, 0), end));
  return groups.reverse().join(mark);
}

const roundedFor = (size: Big, { isPercentage, mostDecimals }: Section): Big =>
  (isPercentage ? size.times(100) : size).round(mostDecimals, Big.roundHalfUp);

function written(size: Big, section: Section, locale: string): string {
  const { decimal, group } = numberMarksOf(locale);
  const [whole = '', fraction = ''] = roundedFor(size, section).toFixed().split('.');
  const decimals = fraction.padEnd(section.fewestDecimals, '0');
  const digits = (whole === '0' && decimals !== '' ? '' : whole).padStart(section.fewestWhole, '0');
  const number =
    (section.groups ? grouped(digits, section.groups, group) : digits) + (decimals && decimal + decimals);
  return section.prefix + number + section.suffix;
}

/** Halves are rounded away from zero, and what rounds to zero has no sign. */
export function formatNumber(value: Numeric, pattern: string, locale: string): string {
  const [usual, negative] = sectionsOf(pattern) ?? [];
  if (!usual) return raise('conversion-failed', complaintAbout(pattern));
  const big = toBig(value);
  const size = big.abs();
  if (big.s > 0 || roundedFor(size, negative ?? usual).eq(0)) return written(size, usual, locale);
  return negative ? written(size, negative, locale) : `-${written(size, usual, locale)}`;
}
