import { isEncoding, isTimeZone } from '../../engine/runtime/index.ts';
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

export const CHOICES: Readonly<Record<'timeZone' | 'encoding', OptionChoices>> = {
  timeZone: { searchLabel: 'Search for a city, or type +02:00', list: timeZones, accepts: isTimeZone },
  encoding: {
    searchLabel: 'Search encodings',
    list: () => ENCODINGS.map(([value, description]) => ({ value, label: value, description })),
    accepts: isEncoding,
  },
};
