import { raiseAll, type RunCode } from '../json/errors.ts';
import { CalendarDate } from '../json/values.ts';
import { datePatternFault, formatDate, parseWithPattern } from '../runtime/date-patterns.ts';
import { dateOf, dateText } from '../runtime/dates.ts';
import type { Format } from './catalog.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export const LINE_ENDS = ['\n', '\r\n'] as const;

/** How the files of an input or of the output look: a variable's `file`. `docs/data.md` explains each key. */
export interface FileForm {
  /** Used where neither a flag nor an extension names one. */
  format?: Format;
  /** Reading, these three settle what a file leaves open, and yield to one that plainly shows another form. */
  separator?: string;
  decimal?: (typeof DECIMAL_MARKS)[number];
  /** A date pattern, such as `dd/MM/yyyy`. */
  dates?: string;
  /** False where there is no header row, so that columns go to the type's keys in order. */
  header?: boolean;
  /** Texts that count as an empty cell. */
  empty?: string[];
  /** How many last rows, such as totals, to leave out. */
  skipLast?: number;
  sheet?: string;
  /** Writes objects as dotted columns, and a row for each item of a row's one list of objects. */
  flatten?: boolean;
  bom?: boolean;
  lineEnd?: (typeof LINE_ENDS)[number];
}

/** The form for a file whose name is known: `.tsv` means tabs. */
export const formOfFile = (name: string | undefined, form: FileForm | undefined): FileForm | undefined =>
  /\.tsv$/i.test(name ?? '') ? { ...form, separator: '\t' } : form;

function separatorFault(separator: string): string | undefined {
  if (separator.length !== 1)
    return 'The separator must be one character, such as a comma, a semicolon or a tab.';
  if (/["\r\n\0\p{L}\p{N}\p{Surrogate}]/u.test(separator))
    return 'The separator cannot be a letter, a digit, a quote or a line break.';
  return undefined;
}

/** A day whose parts differ, so that a pattern which loses or swaps one shows. */
const TRIAL_DAY = new CalendarDate(2025, 11, 23);

function datesFault(pattern: string): string | undefined {
  const fault = datePatternFault(pattern);
  if (fault !== undefined) return fault;
  const read = pattern.includes('y') && parseWithPattern(formatDate(TRIAL_DAY, pattern), pattern, 'UTC');
  if (read && dateText(dateOf(read)) === dateText(TRIAL_DAY)) return undefined;
  return `The date pattern "${pattern}" must have the day (dd), the month (MM) and the year (yyyy).`;
}

/** Why a form cannot work, by key. */
export function fileFormFaults({
  separator,
  dates,
  sheet,
}: FileForm): { key: keyof FileForm; message: string }[] {
  const isSheetName = sheet === undefined || /^(?!')[^\\/?*[\]:\p{Cc}]{1,31}(?<!')$/u.test(sheet);
  const messages = {
    separator: separator === undefined ? undefined : separatorFault(separator),
    dates: dates === undefined ? undefined : datesFault(dates),
    sheet: isSheetName
      ? undefined
      : "A sheet's name has 1 to 31 characters, none of \\ / ? * [ ] : and no ' at either end.",
  };
  return (['separator', 'dates', 'sheet'] as const).flatMap((key) => {
    const message = messages[key];
    return message === undefined ? [] : [{ key, message }];
  });
}

/** For a form that no project has checked, as one that a program gives. */
export function refuseUnworkable({ separator, dates }: FileForm, code: RunCode): void {
  raiseAll(fileFormFaults({ separator, dates }).map(({ message }) => ({ code, message })));
}
