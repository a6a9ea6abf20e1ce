import { type ScalarTag, stringify } from 'yaml';
import { Decimal, isNumeric, numberText, type Numeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';

/** Writes a number with every digit, as JSON would. */
const EXACT_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: isNumeric,
  test: /^-?\d+(?:\.\d+)?(?:e[+-]\d+)?$/,
  resolve: (text) => new Decimal(text),
  stringify: ({ value }) => numberText(value as Numeric),
};

/** Text that an older YAML reader would take for something else, such as `no` or a date, is quoted. */
export const yamlText = (json: Json): string =>
  stringify(json, {
    customTags: (tags) => [EXACT_NUMBER, ...tags],
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
