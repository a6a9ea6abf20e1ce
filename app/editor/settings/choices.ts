import type { Options } from '../../engine/json/index.ts';
import { isEncoding, isLocale, isTimeZone } from '../../engine/runtime/index.ts';
import type { PickerItem } from '../ui/index.ts';

export interface OptionChoices {
  searchLabel: string;
  list: () => PickerItem<string>[];
  /** Whether a name that is not in the list will do as well. */
  accepts: (name: string) => boolean;
}

const ENCODINGS = [
  ['utf-8', 'Every language. The usual choice.'],
  ['utf-16le', 'What Windows calls Unicode'],
  ['utf-16be', 'UTF-16, high byte first'],
  ['windows-1252', 'Western European, from older Windows programs'],
  ['iso-8859-1', 'Latin-1'],
  ['ascii', 'English letters only'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['shift_jis', 'Japanese'],
  ['gbk', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
] as const;

function timeZones(): PickerItem<string>[] {
  const local = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return Array.from(new Set(['UTC', local, ...Intl.supportedValuesOf('timeZone')]), (zone) => ({
    value: zone,
    label: zone,
    keywords: [zone.replaceAll('_', ' ')],
    detail: zone === local ? 'This computer' : undefined,
  }));
}

const COMMON_LOCALES = 'en en-GB de de-CH fr es it nl pt pt-BR pl cs sv da nb fi tr el ru uk ja ko zh'.split(
  ' ',
);

function locales(): PickerItem<string>[] {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const tags = [...new Set([navigator.language, ...COMMON_LOCALES])].filter(isLocale);
  return [
    {
      value: '',
      label: 'None',
      description: 'Text sorts by its characters’ numbers, and months are in English.',
    },
    ...tags.map((tag) => ({ value: tag, label: names.of(tag) ?? tag, keywords: [tag], detail: tag })),
  ];
}

export const CHOICES: Readonly<Partial<Record<keyof Options, OptionChoices>>> = {
  locale: {
    searchLabel: 'Search languages, or type de-AT',
    list: locales,
    accepts: (tag) => tag === '' || isLocale(tag),
  },
  timeZone: { searchLabel: 'Search for a city, or type +02:00', list: timeZones, accepts: isTimeZone },
  encoding: {
    searchLabel: 'Search encodings',
    list: () => ENCODINGS.map(([value, description]) => ({ value, label: value, description })),
    accepts: isEncoding,
  },
};
