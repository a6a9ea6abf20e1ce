// Parameters that several functions share, and the reading of their values.
import { raise } from '../json/errors.ts';
import { isWhole, type Numeric, numberText } from '../json/numbers.ts';
import { datePatternFault, mendedDatePattern } from '../runtime/date-patterns.ts';
import { localeFault } from '../runtime/locales.ts';
import { NUMBER, STRING } from '../types/model.ts';
import { type Parameter, quoted, valueParameter } from './definition.ts';

/** A position, length or count. A huge one is only ever clamped, so it need not be exact. */
export function wholeArgument(value: Numeric, purpose: string): number {
  if (!isWhole(value)) {
    raise('conversion-failed', `${purpose} must be a whole number, but it is ${numberText(value)}.`);
  }
  return typeof value === 'number' ? value : Number(value.text);
}

export const COUNT: Parameter = valueParameter('count', NUMBER, '1');

/** A negative count is as good as none. */
export const countArgument = (value: Numeric): number => Math.max(wholeArgument(value, 'The count'), 0);

/** A parameter that takes one of a few names. `read` holds a name that was worked out in the run to the same list. */
export function namedChoice<Name extends string>(
  name: string,
  noun: string,
  names: readonly [Name, ...Name[]],
): { parameter: Parameter; read(text: string): Name } {
  const choices = quoted(names);
  const find = (text: string): Name | undefined => names.find((known) => known === text);
  const complaint = (text: string): string => `"${text}" is not ${noun}. Use one of ${choices.join(', ')}.`;
  return {
    parameter: valueParameter(name, STRING, JSON.stringify(names[0]), {
      choices,
      faultOf: (text) => (find(text) ? undefined : complaint(text)),
    }),
    read: (text) => find(text) ?? raise('conversion-failed', complaint(text)),
  };
}

export const DATE_PATTERN: Parameter = valueParameter('pattern', STRING, '"yyyy-MM-dd"', {
  choices: quoted([
    'yyyy-MM-dd',
    'dd.MM.yyyy',
    'dd/MM/yyyy',
    'MM/dd/yyyy',
    'd MMMM yyyy',
    'MMM d, yyyy',
    'yyyy-MM-dd HH:mm:ss',
    'yyyy-MM-dd HH:mm',
    'HH:mm',
    'yyyyMMdd',
  ]),
  faultOf: datePatternFault,
  mend: mendedDatePattern,
  faultCode: 'invalid-pattern',
});

/** Without it, a function takes the locale of the settings. */
export const LOCALE: Parameter = valueParameter('locale', STRING, '"en"', {
  optional: true,
  choices: quoted(['en', 'en-GB', 'en-IN', 'de', 'de-CH', 'fr', 'es', 'it', 'nl', 'pt-BR', 'pl', 'sv', 'ja']),
  labelOf: (choice) => new Intl.DisplayNames('en', { type: 'language' }).of(choice.slice(1, -1)),
  faultOf: localeFault,
});
