import type { Options } from '../../engine/json/index.ts';

interface OptionWords {
  section: 'Reading input' | 'Writing output' | 'Dates and text';
  label: string;
  help: string;
}

/** Every option in plain words, in the order shown. */
export const OPTION_WORDS: Readonly<Record<keyof Options, OptionWords>> = {
  ignoreUnusedKeys: {
    section: 'Reading input',
    label: 'Check only the keys that the flow uses',
    help: 'A key or column that no action uses may be missing, empty or of another type. When off, such input is refused.',
  },
  allowImplicitConversion: {
    section: 'Reading input',
    label: 'Convert input to the expected type',
    help: 'Reads "12" as a number, "true" as a Boolean and 12 as text where the type asks for it. When off, such input is refused.',
  },
  strictSimpleLists: {
    section: 'Reading input',
    label: 'But never convert the items of simple lists',
    help: 'A list of numbers still refuses [1, "2"]. This matters only while input is converted.',
  },
  allowNullAsDefault: {
    section: 'Reading input',
    label: 'Accept null for any value',
    help: 'A null where the type does not allow one counts as not set. When off, such input is refused.',
  },
  serializeNullAsDefault: {
    section: 'Writing output',
    label: 'Write null for values that are not set',
    help: 'When off, a required value that no action has set stops the run.',
  },
  alwaysWriteFraction: {
    section: 'Writing output',
    label: 'Always write a decimal point',
    help: 'A whole Numerical is written as 5.0. An Integer stays 5.',
  },
  rawCsvText: {
    section: 'Writing output',
    label: 'Write CSV text exactly as it is',
    help: 'When off, text such as =A1 gets an apostrophe in front, so that a spreadsheet does not run it as a formula.',
  },
  timeZone: {
    section: 'Dates and text',
    label: 'Time zone',
    help: 'The zone of a time that does not name its own, such as 2025-03-01 09:30.',
  },
  locale: {
    section: 'Dates and text',
    label: 'Language',
    help: 'Sorts text as people of this language do, and gives the names of months and the look of numbers.',
  },
  encoding: {
    section: 'Dates and text',
    label: 'Text encoding',
    help: 'How text becomes bytes and back: for Binary values, files written, and files read that do not show their own.',
  },
};

const OPTION_ADVICE = /\b(turn on) (\w+)/gi;

/** The engine's advice names an option as a project file does. This names it as Settings does. */
export const withOptionWords = (message: string): string =>
  message.replace(OPTION_ADVICE, (whole, verb: string, name: string) =>
    Object.hasOwn(OPTION_WORDS, name)
      ? `${verb} “${OPTION_WORDS[name as keyof Options].label}” in Settings`
      : whole,
  );
