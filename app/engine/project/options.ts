import { DEFAULT_OPTIONS, type Options } from '../json/options.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Problem } from '../json/problems.ts';
import { isEncoding } from '../runtime/encodings.ts';
import { isLocale } from '../runtime/locales.ts';
import { isTimeZone } from '../runtime/zones.ts';
import type { Flow, Project } from './model.ts';

/** The options that hold in a flow: its own, else the project's, else the defaults. */
export const optionsOf = (project: Pick<Project, 'options'>, flow?: Pick<Flow, 'options'>): Options => ({
  ...DEFAULT_OPTIONS,
  ...project.options,
  ...flow?.options,
});

/** What is wrong with the options of the project or flow at `at`. */
export function optionProblems({ encoding, timeZone, locale }: Partial<Options> = {}, at: string): Problem[] {
  const problem = (option: string, message: string): Problem[] => [
    { code: 'invalid-project', severity: 'error', at: pointerTo(at, 'options', option), message, fixes: [] },
  ];
  return [
    ...(encoding === undefined || isEncoding(encoding)
      ? []
      : problem('encoding', `"${encoding}" is not a known encoding. Try utf-8 or windows-1252.`)),
    ...(timeZone === undefined || isTimeZone(timeZone)
      ? []
      : problem('timeZone', `"${timeZone}" is not a time zone. Name one like Europe/Berlin, or UTC.`)),
    ...(!locale || isLocale(locale)
      ? []
      : problem('locale', `"${locale}" is not a known language. Name one like de or en-GB.`)),
  ];
}
