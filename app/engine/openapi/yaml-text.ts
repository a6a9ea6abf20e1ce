import { type ScalarTag, stringify } from 'yaml';
import { Decimal, numberText } from '../runtime/numbers.ts';
import type { Json } from '../runtime/values.ts';

/** Writes a number with every digit. Its text is one that YAML reads as a number without a tag. */
const EXACT_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof Decimal || typeof value === 'number',
  resolve: (text) => new Decimal(text),
  stringify: ({ value }) => numberText(value as Decimal | number),
};

/** Text that an older YAML reader would take for something else, such as `no` or a date, is quoted. */
export const yamlText = (json: Json): string =>
  stringify(json, {
    customTags: (tags) => [EXACT_NUMBER, ...tags],
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
